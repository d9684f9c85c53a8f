//! What makes a spring safe, as data. A criterion sets tiers of limits on a metric. The calculator
//! judges by them, the solver takes its constraints from them, and stock is ranked by them.
//! docs/verdicts.md gives the rules in words.

mod context;
mod criterion;
mod metric;
mod stress_limits;
mod tiers;

pub use context::{Context, DataCover};
pub use criterion::{Applied, Criterion, Miss};
pub use metric::{Metric, Site, Spot};
pub use stress_limits::StressLimits;
pub use tiers::{ConditionCode, ConditionKind, Outcome, Skip, Tier, Tiers};
