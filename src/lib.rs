//! Checks and designs compression springs, conical and telescoping ones above all, and extension and torsion springs.
//!
//! ```
//! use coilwright::{SpringSpec, Spring, law_of};
//! use coilwright::base::input::Either;
//!
//! let material = Either::Short("EN10270-1-DH".to_owned());
//! let spring = Spring::new(&SpringSpec::new(1.0, [10.0, 20.0], 25.0, 3.5, material))?;
//! assert!(law_of(&spring).length_at(10.0) < 25.0);
//! # Ok::<(), coilwright::Error>(())
//! ```

// Each module imports only from those above it.
pub mod base;

pub mod material;

pub mod geometry;

pub mod statics;

pub mod dynamics;

pub mod analysis;

pub mod kinds;

pub mod simulation;

pub mod design;

pub mod files;

#[cfg(feature = "plots")]
pub mod plot;

#[cfg(feature = "exports")]
mod wasm;

pub use analysis::{Analysis, Duty, analyze};
pub use base::{Error, Result};
pub use geometry::{Spring, SpringSpec};
pub use statics::{LoadLaw, law_of};
