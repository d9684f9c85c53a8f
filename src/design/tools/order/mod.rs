//! A spring that can be ordered: standard wire, round dimensions, a margin, and the rules of good
//! practice. `optimize` keeps to the pure optimum.

mod alternatives;
mod brief;
mod height;
mod limits;
mod options;
mod practice;
mod request;
mod rounding;
mod search;
mod simulated;
mod spread;

pub use alternatives::{Alternative, Merit};
pub use options::OrderOptions;
pub use practice::Practice;

use super::optimum::optimize_with;
use super::proposal::Proposal;
use super::standard_wire::WireChoice;
use crate::base::error::count_in_range;
use crate::base::{Message, Result, message};
use crate::design::problem::sheet::Sheet;
use crate::simulation::LoadsBy;
use alternatives::alternatives;
use brief::{Brief, Found};
use request::Request;
use serde::Serialize;
use spread::Spread;

/// Springs that can be ordered, beside the optimum.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Orderable {
    /// The optimum, in wire of any size.
    pub continuous: Proposal,
    /// The best spring in each of the best sizes, best first, by outside diameter and total coils.
    pub choices: Vec<WireChoice>,
    /// If the options ask for them: the best choice, and up to two springs that are better in another
    /// respect.
    pub alternatives: Vec<Alternative>,
    /// Why there is no choice, although the sheet has a solution.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation: Option<String>,
    /// `explanation`, before it is text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation_phrase: Option<Message>,
}

/// The best springs in standard wire, with round dimensions and a margin. They keep each
/// [`Practice`] that the job allows, and carry a warning for each other.
///
/// With [`LoadsBy::Simulation`] a compression spring's simulated loads meet the job, and are in its
/// proposal's `built_loads`. If no such spring is found, the closest is given and is not `feasible`.
/// The simulation takes round wire only, so a spring of rectangular wire is always found by formula.
///
/// ```
/// use coilwright::design::{OrderOptions, Sheet, orderable};
/// use coilwright::{GradeId, Quantity::*};
///
/// let job = Sheet::builder(GradeId::EnDh).between(Load2, 95.0, 105.0).at_least(Travel, 10.0);
/// let found = orderable(&job.build()?, &OrderOptions::default())?;
/// assert_eq!(found.choices[0].proposal.value(TotalCoils) % 0.25, 0.0);
/// # Ok::<(), coilwright::Error>(())
/// ```
pub fn orderable(sheet: &Sheet, options: &OrderOptions) -> Result<Orderable> {
    let request = Request::new(sheet, options);
    let mut brief = request.brief()?;
    let is_simulated = options.loads_by == LoadsBy::Simulation
        && brief.job.profile().goes_solid
        && sheet.wire_height_ratio.is_none();
    let usual_count = if is_simulated { 1.0 } else { 3.0 };
    let count = count_in_range("count", options.count.unwrap_or(usual_count), 1, 20)?;
    let mut result = Orderable {
        continuous: optimize_with(sheet, brief.pass)?,
        choices: Vec::new(),
        alternatives: Vec::new(),
        explanation: None,
        explanation_phrase: None,
    };
    if !result.continuous.feasible {
        return Ok(result);
    }
    if options.tolerances.is_some() || options.tolerance_grade.is_some() {
        brief.spread = Some(Spread::of(&result.continuous, &brief.job.duty)?);
    }
    let offers = match is_simulated {
        true => request.by_simulation(&brief, count)?,
        false => request.by_formula(&brief, count)?,
    };
    if offers.choices.is_empty() {
        let too_wide = brief.spread.and_then(|spread| spread.too_wide_for(&brief.job));
        let why = too_wide.unwrap_or_else(|| message!("nothing-to-order"));
        result.explanation = Some(why.to_string());
        result.explanation_phrase = Some(why);
    }
    let quantity = sheet.objective.quantity();
    let best = result.continuous.value(quantity);
    let priced = |Found { proposal, .. }| WireChoice {
        cost: sheet.objective.loss(proposal.value(quantity), best).max(0.0),
        proposal,
    };
    result.choices = offers.choices.into_iter().map(priced).collect();
    result.alternatives = offers.alternatives;
    Ok(result)
}

/// What is offered for one job.
#[derive(Default)]
struct Offers {
    choices: Vec<Found>,
    alternatives: Vec<Alternative>,
}

impl Request<'_> {
    fn by_formula(&self, brief: &Brief, count: usize) -> Result<Offers> {
        let offered = |found: Found| brief.remarks(&found).map(|it| found.with_remarks(it));
        let found = brief.best(self.sheet.objective, count);
        let choices = found.into_iter().map(offered).collect::<Result<Vec<_>>>()?;
        let alternatives = match self.options.alternatives {
            true => alternatives(brief, &choices, &offered)?,
            false => Vec::new(),
        };
        Ok(Offers { choices, alternatives })
    }
}
