//! What every other folder stands on: errors, messages, units, the table of quantities and numerical helpers.

pub mod error;
pub mod input;
mod message;
pub mod numeric;
pub mod quantity;
pub mod real;
pub mod rounding;
pub mod typed_number;
pub mod units;
pub mod warning;

pub use error::{Error, Problem, Result};
pub(crate) use message::message;
pub use message::{Argument, Measure, Message};
pub use quantity::Quantity;
pub use real::Real;
pub use units::{Unit, UnitSystem};
pub use warning::{Severity, Warning};
