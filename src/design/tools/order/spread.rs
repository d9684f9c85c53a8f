//! How far the loads and the space of a made spring can lie from the drawing's.

use crate::base::Quantity;
use crate::base::range::Range;
use crate::base::{Message, Result, message};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::Source;
use crate::design::tools::proposal::Proposal;
use crate::kinds::AnySpring;
use crate::safety::Duty;

/// ± for each quantity that tolerances reach. Empty without tolerances.
#[derive(Debug, Clone, Default)]
pub(super) struct Spread(Vec<(Quantity, f64)>);

impl Spread {
    pub fn of(proposal: &Proposal, duty: &Duty) -> Result<Self> {
        let Some(spring) = proposal.any_spring() else { return Ok(Self::default()) };
        Self::at_points(&spring, &proposal.duty.clone().unwrap_or_default(), duty)
    }

    /// Of `spring` at the working points of `worked`, within the tolerances of `duty`.
    pub fn at_points(spring: &AnySpring, worked: &Duty, duty: &Duty) -> Result<Self> {
        if !duty.has_tolerances() {
            return Ok(Self::default());
        }
        let Duty { point1, point2, .. } = *worked;
        Ok(Self(spring.spread(&Duty { point1, point2, ..duty.clone() })?))
    }

    /// The limits that a nominal spring must keep, for every made one to keep those of `problem`. A
    /// dimension that the sheet fixes is the nominal one.
    pub fn taken_from<'a>(&self, problem: &Problem<'a>) -> Problem<'a> {
        let mut narrowed = problem.clone();
        for rule in narrowed.rules.iter_mut().filter(|rule| {
            rule.source == Source::Sheet
                && !problem.fixes(rule.quantity)
                && !rule.counts_tolerances()
        }) {
            let spread = self
                .0
                .iter()
                .find(|(quantity, _)| *quantity == rule.quantity)
                .map_or(0.0, |found| found.1);
            rule.bound = (rule.bound - spread * rule.side.sign()).max(rule.bound * 1e-6);
        }
        narrowed
    }

    /// Names a limit that is narrower than the spread.
    pub fn too_wide_for(&self, problem: &Problem) -> Option<Message> {
        self.0.iter().find_map(|&(quantity, spread)| {
            let Range { min, max } = problem.range(quantity);
            let unit = quantity.info().unit;
            let allowed = (max - min) / 2.0;
            (allowed > 0.0 && spread > allowed).then(|| {
                message!(
                    "spread-too-wide",
                    quantity = quantity,
                    spread = unit.of(spread),
                    allowed = unit.of(allowed)
                )
            })
        })
    }
}
