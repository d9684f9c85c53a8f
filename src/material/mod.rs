//! Wire grades, strength and fatigue data, and standard sizes.

mod by_size;
mod fatigue;
#[rustfmt::skip]
mod fatigue_tables;
mod grades;
#[rustfmt::skip]
mod size_tables;
mod spec;
#[rustfmt::skip]
mod strength_tables;
mod wire;

pub use by_size::Sizing;
pub use fatigue::{CurvatureFactor, FatigueDiagram, STATIC_CYCLES, Service};
pub use grades::{GRADES, Grade};
pub use spec::{CustomMaterial, MaterialSpec};
pub use wire::Material;
