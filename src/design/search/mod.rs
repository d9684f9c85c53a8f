//! Finds the best spring of a problem.

mod catalogue;
mod intervals;
pub mod local;
mod sqp;
pub mod working_points;
