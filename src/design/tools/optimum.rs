//! The best spring for a sheet.

use super::conflict::no_solution;
use super::proposal::{Proposal, Status};
use crate::base::Result;
use crate::design::problem::posed::Problem;
use crate::design::problem::sheet::Sheet;
use crate::design::search::global::{Effort, Pass};
use crate::design::search::local::Solution;

/// The best spring for `sheet`, or else the closest one and what stands in the way.
///
/// It is the best of several local optima, each to 1e-9, and is called feasible only after the
/// calculator has checked it.
///
/// ```
/// use coilwright::design::{Objective, Sheet, optimize};
/// use coilwright::{GradeId, Quantity::*};
///
/// let sheet = Sheet::builder(GradeId::AstmA228).exactly(Load2, 50.0).at_least(Travel, 10.0);
/// let lightest = optimize(&sheet.clone().build()?)?;
/// let shortest = optimize(&sheet.objective(Objective::Minimize(FreeLength)).build()?)?;
/// assert!(shortest.value(FreeLength) <= lightest.value(FreeLength));
/// # Ok::<(), coilwright::Error>(())
/// ```
pub fn optimize(sheet: &Sheet) -> Result<Proposal> {
    optimize_with(sheet, Pass::Usual)
}

/// [`optimize`], followed by a longer search that now and then finds a better cone. If it finds
/// none, the answer is that of `optimize`.
pub fn optimize_thoroughly(sheet: &Sheet) -> Result<Proposal> {
    optimize_with(sheet, Pass::Thorough)
}

pub(super) fn optimize_with(sheet: &Sheet, pass: Pass) -> Result<Proposal> {
    let proposal = propose(sheet, |problem| problem.best_in(pass, sheet.objective))?;
    // A better score is no gain if its spring does no work, or if the calculator refuses it.
    if pass == Pass::Thorough && !proposal.feasible {
        let usual = optimize(sheet)?;
        return Ok(if usual.feasible { usual } else { proposal });
    }
    Ok(proposal)
}

impl Sheet {
    /// `optimize` from `factor` times as many starts, to measure how often the best spring is missed.
    #[doc(hidden)]
    pub fn optimum_from_more_starts(&self, factor: usize) -> Result<Proposal> {
        propose(self, |problem| problem.best(self.objective, Effort::usual_times(factor)))
    }
}

fn propose(sheet: &Sheet, search: impl Fn(&Problem) -> Option<Solution>) -> Result<Proposal> {
    let problem = Problem::new(sheet)?;
    if let Some(why) = problem.too_hot() {
        return Ok(Proposal::without_spring(Status::NoSolution, why));
    }
    match search(&problem) {
        Some(best) => problem.finish(sheet.objective, best),
        None => no_solution(&problem),
    }
}
