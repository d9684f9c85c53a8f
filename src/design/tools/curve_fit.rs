//! The spring whose curve passes through given points: the worst miss, counted in tolerances, is
//! made least.

use super::as_built::{BothCurves, by_formula_only, usable};
use super::optimum::optimize;
use super::proposal::Proposal;
use crate::base::error::{in_range, optional_in_range};
use crate::base::{Error, Message, Quantity, Result, Unit, message};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Row, Side};
use crate::design::problem::sheet::{Limit, Objective, Sheet};
use crate::design::search::global::Effort;
use crate::design::search::local::{Goal, Solution, better};
use crate::geometry::{Spring, SpringSpec};
use crate::kinds::layout::Point;
use crate::kinds::measure::Measure;
use crate::safety::WorkingPoint;
use crate::statics::law_of;
use serde::{Deserialize, Serialize};

const DEFAULT_TOLERANCE: f64 = 0.05;
/// Misses are scaled down so that the solver's first steps stay short.
const STEP: f64 = 20.0;
/// At most so many fits are simulated.
const MOST_FITS: usize = 6;
/// A simulated fit is not corrected further once it uses no more than this share of each tolerance.
const CLOSE_ENOUGH: f64 = 0.5;

/// A point that the curve should pass through.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct TargetPoint {
    /// The spring's length there.
    pub length: f64,
    /// The force that it should have there.
    pub load: f64,
    /// ± on the load; if left out, 5 % of it, but at least 0.5 % of the greatest load.
    #[serde(default)]
    pub tolerance: Option<f64>,
}

/// The spring that comes closest to some points of a curve.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct CurveFit {
    /// Whether the spring is feasible and every point is within its tolerance.
    pub meets: bool,
    /// Its working points are the least and the greatest load given.
    pub proposal: Proposal,
    /// In the order given.
    pub points: Vec<FittedPoint>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct FittedPoint {
    pub length: f64,
    pub load: f64,
    pub tolerance: f64,
    /// The spring's load at this length.
    pub fitted: f64,
    pub within: bool,
}

/// The sheet's material, checks and limits hold, but the points replace its limits on the working
/// points.
pub fn fit_curve(sheet: &Sheet, points: &[TargetPoint]) -> Result<CurveFit> {
    Ok(fit_from(sheet, points, None)?.fit)
}

/// A fit, and where the solver found it.
struct Fitted {
    fit: CurveFit,
    point: Option<Point>,
}

/// Many springs can meet a few points. One that is reached from `near` goes before any other.
fn fit_from(sheet: &Sheet, points: &[TargetPoint], near: Option<Point>) -> Result<Fitted> {
    use Quantity::*;
    if !Problem::new(sheet)?.profile().goes_solid {
        return Err(Error::because("shape", message!("fit-needs-compression")));
    }
    let mut targets = targets(points)?;
    let mut sorted = targets.clone();
    sorted.sort_by(|a, b| b.length.total_cmp(&a.length));
    if sorted
        .windows(2)
        .any(|pair| pair[1].length == pair[0].length || pair[1].load <= pair[0].load)
    {
        return Err(Error::because("points", message!("targets-out-of-order")));
    }
    let first = &sorted[0];
    let last = &sorted[sorted.len() - 1];
    let around = |value: f64, share: f64| Limit {
        min: Some(value * (1.0 - share)),
        max: Some(value * (1.0 + share)),
    };
    let mut duty = Sheet { objective: Objective::Minimize(FreeVolume), ..sheet.clone() };
    duty.limits.retain(|quantity, _| ![Length1, Length2, Travel, Energy].contains(quantity));
    duty.limits.extend([(Load1, around(first.load, 0.0)), (Load2, around(last.load, 0.0))]);
    let mut guide = duty.clone();
    guide
        .limits
        .extend([(Length1, around(first.length, 0.02)), (Length2, around(last.length, 0.02))]);

    // Length from load is defined for every spring, so it leads the way. The true misses in load
    // finish the fit.
    let both = |measure, bound, scale: f64| {
        [Side::Min, Side::Max].map(|side| Row { measure, side, bound, scale: Some(scale * STEP) })
    };
    let by_length = |index: usize| {
        let point = &sorted[index];
        let longer = &sorted[index.saturating_sub(1)];
        let shorter = &sorted[(index + 1).min(sorted.len() - 1)];
        both(
            Measure::LengthUnder(point.load),
            point.length,
            point.tolerance * (longer.length - shorter.length) / (shorter.load - longer.load),
        )
    };
    let by_length: Vec<Row> = (0..sorted.len()).flat_map(by_length).collect();
    let by_load: Vec<Row> = sorted
        .iter()
        .flat_map(|point| both(Measure::LoadAt(point.length), point.load, point.tolerance))
        .collect();
    let problem = Problem::new(&duty)?;
    let effort = Effort { entries: 64, starts: 8, last_resort: 12 };
    let from_afar = || -> Result<Option<Solution>> {
        let starts = Problem::new(&guide)?.starts(duty.objective, effort);
        let rough = problem.solutions(Goal::Least(&by_length), &starts, effort);
        let finished = rough.iter().map(|it| problem.improve(Goal::Least(&by_load), &it.point));
        Ok(finished.fold(None, better))
    };
    let nearby = near.and_then(|near| problem.solve(Goal::Least(&by_load), &near));
    let best = match nearby {
        // The score is the worst miss, in steps.
        Some(found) if found.score * STEP <= CLOSE_ENOUGH => nearby,
        _ => better(nearby, from_afar()?),
    };
    let point = best.map(|best| best.point);
    let proposal = match best {
        Some(best) => problem.propose(&best.point)?,
        None => optimize(&duty)?,
    };
    let Some(spec) = &proposal.spring else {
        return Ok(Fitted { fit: CurveFit { meets: false, proposal, points: Vec::new() }, point });
    };
    let law = law_of(&Spring::new(&SpringSpec { temperature: sheet.temperature, ..spec.clone() })?);
    for point in &mut targets {
        point.fitted = law.load_at(point.length);
        point.within = (point.fitted - point.load).abs() <= point.tolerance
            && point.length >= law.solid_length();
    }
    let meets = proposal.feasible && targets.iter().all(|point| point.within);
    Ok(Fitted { fit: CurveFit { meets, proposal, points: targets }, point })
}

/// [`fit_curve`] for the simulated curve. The points' `fitted` loads are the simulated ones.
///
/// Each point's load is corrected by what the last fit's simulation gave there, and fitted anew. If
/// no fit can be simulated, the formula's is given with a warning.
pub fn fit_curve_as_built(sheet: &Sheet, points: &[TargetPoint]) -> Result<CurveFit> {
    let asked = targets(points)?;
    let worst_miss = |fit: &CurveFit| {
        let miss = |it: &FittedPoint| (it.fitted - it.load).abs() / it.tolerance;
        let infeasible = if fit.proposal.feasible { 0.0 } else { 1e9 };
        fit.points.iter().map(miss).fold(infeasible, f64::max)
    };
    let Fitted { mut fit, mut point } = fit_from(sheet, points, None)?;
    let mut best: Option<CurveFit> = None;
    for round in 0..MOST_FITS {
        let built = match fit.simulated(&asked) {
            Ok(built) => built,
            Err(reason) if best.is_none() && !fit.points.is_empty() => {
                fit.proposal.warnings.insert(0, by_formula_only(reason));
                break;
            }
            Err(_) => break,
        };
        let correct = |(built, by_formula): (&FittedPoint, &FittedPoint)| {
            let mut ratio = usable(by_formula.fitted / built.fitted);
            // A corrected spring has another ratio, and taking each in full swings to and fro. So
            // later ones go halfway from the last.
            if round > 0 && built.load > 0.0 {
                ratio = (ratio + by_formula.load / built.load) / 2.0;
            }
            let tolerance = Some(built.tolerance * ratio);
            TargetPoint { length: built.length, load: built.load * ratio, tolerance }
        };
        let corrected: Vec<_> = built.points.iter().zip(&fit.points).map(correct).collect();
        let is_close = worst_miss(&built) <= CLOSE_ENOUGH;
        best = best.filter(|it| worst_miss(it) <= worst_miss(&built)).or(Some(built));
        // The correction holds only for a spring like the one that was simulated.
        match (!is_close).then(|| fit_from(sheet, &corrected, point)) {
            Some(Ok(next)) => Fitted { fit, point } = next,
            _ => break,
        }
    }
    Ok(best.unwrap_or(fit))
}

impl CurveFit {
    /// The same spring, with its simulated loads beside the points that were `asked`.
    fn simulated(&self, asked: &[FittedPoint]) -> std::result::Result<Self, Message> {
        let mut proposal = self.proposal.clone();
        let lengths = [Quantity::Length1, Quantity::Length2].map(|it| proposal.value(it));
        let shortest = asked.iter().map(|point| point.length).fold(lengths[1], f64::min);
        let curves = BothCurves::simulating(&proposal, shortest)?;
        let as_built = |point: &FittedPoint| {
            let fitted = curves.built_load(point.length).unwrap_or(0.0);
            FittedPoint { fitted, within: (fitted - point.load).abs() <= point.tolerance, ..*point }
        };
        let points: Vec<FittedPoint> = asked.iter().map(as_built).collect();
        proposal.built_loads = curves.loads(&proposal);
        proposal.built_curve = Some(curves.built);
        // The two models agree on a length, and not on a load.
        if let Some(duty) = &mut proposal.duty {
            duty.point1 = duty.point1.and(Some(WorkingPoint::Length(lengths[0])));
            duty.point2 = Some(WorkingPoint::Length(lengths[1]));
        }
        proposal.forget_corrected_limits();
        let meets = proposal.feasible && points.iter().all(|point| point.within);
        Ok(Self { meets, proposal, points })
    }
}

fn targets(points: &[TargetPoint]) -> Result<Vec<FittedPoint>> {
    if !(3..=20).contains(&points.len()) {
        return Err(Error::because("points", message!("targets-count", count = points.len())));
    }
    let greatest = points.iter().fold(0.0, |greatest, point| point.load.max(greatest));
    let target = |point: &TargetPoint| {
        let length = in_range("length", point.length, 0.01, 1e5, Unit::Length)?;
        let load = in_range("load", point.load, 0.0, 1e8, Unit::Force)?;
        let tolerance = optional_in_range("tolerance", point.tolerance, 1e-6, 1e8, Unit::Force)?;
        let tolerance = tolerance.unwrap_or(DEFAULT_TOLERANCE * load.max(greatest / 10.0));
        Ok(FittedPoint { length, load, tolerance, fitted: 0.0, within: false })
    };
    points
        .iter()
        .enumerate()
        .map(|(index, point)| {
            target(point).map_err(|error: Error| error.within(&format!("points[{index}]")))
        })
        .collect()
}
