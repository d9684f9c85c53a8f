//! Finds the best spring of a problem.

mod catalogue;
pub mod global;
mod intervals;
pub mod local;
mod program;
pub mod regimes;
mod sqp;
pub mod working_points;
