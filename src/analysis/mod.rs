//! The calculator: everything known about one spring in one duty.

pub(crate) mod cautions;
pub(crate) mod checks;
pub(crate) mod criteria;
mod duty;
mod fatigue;
mod findings;
pub(crate) mod judgement;
mod report;
mod specimen;
mod state;

pub use checks::{Check, Condition, SkippedCheck, Verdict};
pub use criteria::ConditionCode;
pub use duty::{Duty, StressFactor, WorkingPoint};
pub use fatigue::Fatigue;
pub use findings::Findings;
pub use report::{Analysis, analyze};
pub use state::{PeakStress, State, StressProfile, state_at, stress_profile};
