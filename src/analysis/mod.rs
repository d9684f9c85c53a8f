//! The calculator: everything known about one spring in one duty.

mod checks;
mod duty;
mod report;
mod state;

pub use checks::{Check, Fatigue, Verdict};
pub use duty::{Duty, WorkingPoint};
pub use report::{Analysis, analyze};
pub use state::{PeakStress, State, StressProfile, state_at, stress_profile};
