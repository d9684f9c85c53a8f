//! When a run is given up, because it will not end below a cost that is already known.

use super::algebra::{dot, longest};
use super::curvature::Curvature;
use super::step::{Purpose, Step, Tangents};
use crate::base::Real;

/// Keeping the rows seldom lowers the cost, so a run that is this far behind need not go on to keep
/// them.
const FAR_BEHIND: f64 = 0.5;
/// A run has found its way after this many steps, and its gains no longer grow.
const SETTLED: usize = 6;
/// What the quadratic model may be wrong by, for each unit of a step's length and of its bend.
const ERROR_BY_LENGTH: f64 = 0.1;
const ERROR_BY_BEND: f64 = 8.0;

/// The cost that a run must beat to be of use.
#[derive(Debug, Clone, Copy)]
pub struct Rival {
    pub cost: f64,
    /// Also gives up runs that are only likely to lose. That saves a fifth of all steps and costs
    /// a winner now and then, so it suits a search whose many runs overlap.
    pub is_hasty: bool,
}

/// A run, as it is about to take a step.
pub struct Prospect<'a> {
    pub here: &'a Tangents,
    pub step: &'a Step,
    pub curvature: &'a Curvature,
    /// The gain in merit that the step promises.
    pub predicted: f64,
    /// By the trust region.
    pub is_cut_short: bool,
    pub steps_taken: usize,
}

impl Rival {
    /// Whether it is no use to bring the run within its rows.
    pub fn makes_futile(&self, run: &Prospect) -> bool {
        self.is_hasty && run.step.purpose == Purpose::Restore && self.lead_after(run) > FAR_BEHIND
    }

    /// Near its end a run's steps shrink, and all that are left gain less than a few times the next
    /// one.
    pub fn beats(&self, run: &Prospect) -> bool {
        let length = longest(&run.step.change);
        let gains_left = 4.0 * run.predicted.abs();
        let is_near_end = !run.is_cut_short && length < 0.3 && run.here.violation() < 0.1;
        if is_near_end && run.here.cost() - gains_left - 0.01 * length > self.cost {
            return true;
        }
        if !self.is_hasty {
            return false;
        }
        // A step that nothing cuts short ends at the model's own minimum.
        let bend = dot(&run.step.change, &run.curvature.times(&run.step.change));
        let lead = self.lead_after(run);
        (!run.is_cut_short && lead > ERROR_BY_LENGTH * length + ERROR_BY_BEND * bend)
            || (run.steps_taken >= SETTLED && lead > gains_left)
    }

    /// How far the rival is still ahead after the step, if the aims are straight.
    fn lead_after(&self, Prospect { here, step, .. }: &Prospect) -> f64 {
        let aims = here.aims().iter().map(|aim| aim.after(&step.change));
        aims.fold(f64::NEG_INFINITY, Real::greater) - self.cost
    }
}
