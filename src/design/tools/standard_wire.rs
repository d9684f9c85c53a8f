//! The best designs in wire that can be bought, by best-first branch and bound over sizes and coil steps.
//! The optimum over a range of sizes and coils bounds every choice inside it.

use super::optimum::optimize;
use super::progress::Progress;
use super::proposal::Proposal;
use crate::base::error::{count_in_range, in_range, optional_in_range};
use crate::base::input::Either;
use crate::base::{Error, Quantity, Result, Unit, UnitSystem, message};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Side, Source};
use crate::design::problem::sheet::Sheet;
use crate::design::search::global::Effort;
use crate::design::search::local::{Goal, Solution, better};
use serde::{Deserialize, Serialize};

const MOST_SIZES: usize = 500;
const MOST_BRANCHES: usize = 3000;

#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct StandardWireOptions {
    /// "metric" if left out; a list is in mm.
    #[cfg_attr(feature = "bindings", tsify(type = "UnitSystem | number[]"))]
    pub sizes: Option<Either<UnitSystem, Vec<f64>>>,
    /// The total coils are a multiple of this, such as 0.25.
    pub coil_step: Option<f64>,
    /// How many sizes to return; 3 if left out.
    pub count: Option<f64>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct StandardWire {
    pub continuous: Proposal,
    /// The best design in each of the best sizes, best first.
    pub choices: Vec<WireChoice>,
    /// False if the search was cut short, so that a further choice may exist.
    pub complete: bool,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct WireChoice {
    pub proposal: Proposal,
    /// What it loses against the continuous optimum, as a fraction of the objective.
    pub cost: f64,
}

/// Inclusive ranges of positions in the list of sizes, and of coil steps.
#[derive(Debug, Clone, Copy)]
struct Branch {
    sizes: (usize, usize),
    steps: Option<(usize, usize)>,
}

impl Branch {
    fn is_leaf(&self) -> bool {
        self.sizes.0 == self.sizes.1 && self.steps.is_none_or(|steps| steps.0 == steps.1)
    }
}

/// The two choices around `below` on their own, and what is left on either side.
fn split((first, last): (usize, usize), below: usize) -> impl Iterator<Item = (usize, usize)> {
    let below = below.clamp(first, last - 1);
    let outer = [(below > first).then(|| (first, below - 1)), (below + 1 < last).then_some((below + 2, last))];
    [(below, below), (below + 1, below + 1)].into_iter().chain(outer.into_iter().flatten())
}

pub fn standard_wire(sheet: &Sheet, options: &StandardWireOptions, progress: Progress) -> Result<StandardWire> {
    let (problem, objective) = (Problem::new(sheet)?, sheet.objective);
    let count = count_in_range("count", options.count.unwrap_or(3.0), 1, 20)?;
    let step = optional_in_range("coilStep", options.coil_step, 0.1, 1.0, Unit::None)?;
    let sizes = sizes(&problem, options)?;
    let mut result = StandardWire { continuous: optimize(sheet)?, choices: Vec::new(), complete: true };
    if !result.continuous.feasible || sizes.is_empty() {
        return Ok(result);
    }
    let confined = |branch: &Branch| {
        let wire = (Quantity::WireDiameter, sizes[branch.sizes.0], sizes[branch.sizes.1]);
        let coils = branch
            .steps
            .zip(step)
            .map(|((first, last), step)| (problem.kind().coils(), first as f64 * step, last as f64 * step));
        let limits = [wire]
            .into_iter()
            .chain(coils)
            .flat_map(|(quantity, min, max)| [(quantity, Side::Min, min), (quantity, Side::Max, max)]);
        problem.with_rules(limits.map(|(quantity, side, bound)| problem.rule(quantity, side, bound, Source::Sheet)))
    };
    let bound = |branch: Branch, parent: Option<&Solution>| {
        let problem = confined(&branch);
        let near = parent.and_then(|parent| problem.solve(Goal::Best(objective), &parent.point));
        Some((branch, better(near, problem.best(objective, Effort::USUAL))?))
    };
    let all = Branch {
        sizes: (0, sizes.len() - 1),
        steps: step.map(|step| (1, (crate::geometry::MAX_COILS / step) as usize)),
    };
    let mut open: Vec<(Branch, Solution)> = bound(all, None).into_iter().collect();
    for visited in 0.. {
        // A tie goes to a finished choice, or a flat objective would be split without end.
        let rank = |(branch, best): &(Branch, Solution)| {
            best.score - if branch.is_leaf() { 1e-6 * best.score.abs() } else { 0.0 }
        };
        let Some(next) = (0..open.len()).min_by(|a, b| rank(&open[*a]).total_cmp(&rank(&open[*b]))) else { break };
        if result.choices.len() == count || visited == MOST_BRANCHES {
            result.complete = visited < MOST_BRANCHES;
            break;
        }
        progress((result.choices.len() as f64 / count as f64).max(visited as f64 / MOST_BRANCHES as f64));
        let (branch, best) = open.remove(next);
        let value = |quantity| problem.candidate(&best.point).value(quantity);
        if branch.sizes.0 < branch.sizes.1 {
            let below = sizes.partition_point(|size| *size <= value(Quantity::WireDiameter)).saturating_sub(1);
            open.extend(split(branch.sizes, below).filter_map(|sizes| bound(Branch { sizes, ..branch }, Some(&best))));
        } else if let Some((steps, step)) = branch.steps.zip(step).filter(|_| !branch.is_leaf()) {
            let below = (value(Quantity::TotalCoils) / step) as usize;
            open.extend(
                split(steps, below).filter_map(|steps| bound(Branch { steps: Some(steps), ..branch }, Some(&best))),
            );
        } else {
            let proposal = confined(&branch).finish(objective, best)?;
            if proposal.feasible {
                let cost = objective.loss(best.score.abs(), result.continuous.value(objective.quantity())).max(0.0);
                result.choices.push(WireChoice { proposal, cost });
                open.retain(|(other, _)| other.sizes != branch.sizes);
            }
        }
    }
    Ok(result)
}

pub(super) fn sizes(problem: &Problem, options: &StandardWireOptions) -> Result<Vec<f64>> {
    let mut sizes = match options.sizes.clone().unwrap_or(Either::Short(UnitSystem::Metric)) {
        Either::Short(system) => return Ok(problem.material.standard_sizes(system)),
        Either::Long(sizes) => sizes,
    };
    if !(1..=MOST_SIZES).contains(&sizes.len()) {
        return Err(Error::because("sizes", message!("wire-sizes-count", most = MOST_SIZES)));
    }
    for (index, size) in sizes.iter().enumerate() {
        in_range(&format!("sizes[{index}]"), *size, 0.005, 200.0, Unit::Length)?;
    }
    sizes.sort_by(f64::total_cmp);
    sizes.dedup();
    Ok(sizes)
}
