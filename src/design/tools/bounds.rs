//! The allowable range of every quantity (assistance level 4), and the nearest workable limit (level 3).

use crate::base::rounding::{round_down, round_up};
use crate::base::{Quantity, Result};
use crate::design::problem::layout::{Layout, Point};
use crate::design::problem::posed::{Precision, Problem};
use crate::design::problem::range::Range;
use crate::design::problem::rule::Side;
use crate::design::problem::sheet::{Objective, Sheet};
use crate::design::search::local::{Effort, Goal};
use serde::Serialize;
use std::collections::{BTreeMap, VecDeque};

/// Empty when the sheet has no solution.
pub type Bounds = BTreeMap<Quantity, Range>;

/// Springs that keep every rule, each with its value of every quantity. Each bound starts from the best of them,
/// and adds its own solution.
struct Pool<'a> {
    problem: &'a Problem<'a>,
    quantities: Vec<Quantity>,
    members: Vec<(Point, Vec<f64>)>,
}

impl Pool<'_> {
    fn add(&mut self, point: Point) {
        let candidate = self.problem.candidate(&point);
        self.members.push((point, self.quantities.iter().map(|quantity| candidate.value(*quantity)).collect()));
    }

    /// The member with the least `sign × value`, of one layout or of any.
    fn extreme(&self, column: usize, sign: f64, layout: Option<Layout>) -> Option<(Point, f64)> {
        let members = self.members.iter().filter(|member| layout.is_none_or(|layout| member.0.layout == layout));
        let (point, values) = members.min_by(|a, b| (sign * a.1[column]).total_cmp(&(sign * b.1[column])))?;
        Some((*point, values[column]))
    }

    /// The bound as the user should read it: a limit of the sheet exactly, and 0 where the solver has only a stand-in.
    fn reading(&self, column: usize, sign: f64) -> Option<(f64, bool)> {
        use Quantity::*;
        let (quantity, (point, value)) = (self.quantities[column], self.extreme(column, sign, None)?);
        let Range { min, max } = self.problem.range(quantity);
        let limit = if sign > 0.0 { min } else { max };
        let vanishes = limit == 0.0
            && match quantity.counterpart() {
                _ if quantity.may_vanish() => {
                    self.problem.candidate(&point).difference(quantity).is_some_and(|it| value <= 1e-7 * it.whole)
                }
                Travel | Energy => {
                    self.problem.vanished(&point).is_some() && !self.problem.has_least(&[Travel, Energy])
                }
                Load2 => {
                    self.problem.vanished(&point).is_some()
                        && !self.problem.has_least(&[Travel, Energy, Load1])
                        && value < 1e-3
                }
                _ => false,
            };
        let on_limit = vanishes || (value - limit).abs() <= 1e-6 * value;
        Some((if on_limit { limit } else { value }, on_limit))
    }
}

pub fn allowable_bounds(sheet: &Sheet) -> Result<Bounds> {
    let problem = Problem { precision: Precision::ValueOnly, ..Problem::new(sheet)? };
    if problem.too_hot().is_some() {
        return Ok(Bounds::new());
    }
    let quantities =
        sheet.shape.quantities().iter().copied().filter(|quantity| problem.admit(*quantity, "").is_ok()).collect();
    let mut pool = Pool { problem: &problem, quantities, members: Vec::new() };
    // Ranked the same way for every objective, because the bounds do not depend on it.
    let starts = problem.starts(Objective::Minimize(Quantity::FreeVolume), Effort::USUAL);
    problem.solutions(Goal::Least(&[]), &starts, Effort::USUAL).into_iter().for_each(|found| pool.add(found.point));
    if pool.members.is_empty() {
        let Some(found) = Problem::new(sheet)?.best(Objective::Minimize(Quantity::FreeLength), Effort::USUAL) else {
            return Ok(Bounds::new());
        };
        pool.add(found.point);
    }

    let columns = 0..pool.quantities.len();
    let mut tasks: Vec<_> = columns
        .clone()
        .flat_map(|column| [1.0, -1.0].map(|sign| (column, sign)))
        .flat_map(|task| problem.layouts.iter().map(move |layout| (task, *layout, f64::INFINITY)))
        .collect();
    // Each bound is sought from the best spring so far. The leading layout then tries from the opposite end of the
    // range, which escapes most local optima; a cylinder's lower bounds have next to none. The last round reruns
    // a bound only where a later solution has beaten it.
    for from_afar in [false, true, false] {
        for ((column, sign), layout, reached) in &mut tasks {
            let Some((start, value)) = pool.extreme(*column, if from_afar { -*sign } else { *sign }, Some(*layout))
            else {
                continue;
            };
            let settled = || pool.reading(*column, *sign).is_some_and(|(_, on_limit)| on_limit);
            let leads = || pool.extreme(*column, *sign, None).is_some_and(|(best, _)| best.layout == *layout);
            let due = if from_afar {
                (*sign < 0.0 || layout.family.is_cone()) && leads()
            } else {
                *sign * value < *reached - 1e-6 * value
            };
            if !due || settled() {
                continue;
            }
            let quantity = pool.quantities[*column];
            let objective = if *sign > 0.0 { Objective::Minimize(quantity) } else { Objective::Maximize(quantity) };
            *reached = reached.min(*sign * value);
            if let Some(found) = problem.solve(Goal::Best(objective), &start).filter(|found| found.score < *reached) {
                *reached = found.score;
                pool.add(found.point);
            }
        }
    }
    let range = |column| {
        Some((pool.quantities[column], Range { min: pool.reading(column, 1.0)?.0, max: pool.reading(column, -1.0)?.0 }))
    };
    Ok(columns.filter_map(range).collect())
}

/// A limit that would give the sheet a solution.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Offer {
    pub quantity: Quantity,
    pub side: Side,
    pub value: f64,
}

/// Keeps the bounds of the last few sheets for the next edit: those of the sheet before an edit say at once how far
/// the edited limit may go. They are reused only for the very same limits, never as starts, so that no answer
/// depends on what was typed before.
#[derive(Debug, Default)]
pub struct BoundsMemory {
    recent: VecDeque<(Sheet, Bounds)>,
}

impl BoundsMemory {
    const SIZE: usize = 16;

    pub fn bounds(&mut self, sheet: &Sheet) -> Result<Bounds> {
        Problem::new(sheet)?;
        let mut key = Sheet { objective: Objective::Minimize(Quantity::FreeVolume), ..sheet.clone() };
        key.limits.retain(|_, limit| limit.min.or(limit.max).is_some());
        if let Some((_, bounds)) = self.recent.iter().find(|(known, _)| *known == key) {
            return Ok(bounds.clone());
        }
        let bounds = allowable_bounds(&key)?;
        self.recent.truncate(Self::SIZE - 1);
        self.recent.push_front((key, bounds.clone()));
        Ok(bounds)
    }

    /// The nearest limit on `quantity` that the rest of the sheet allows, rounded to the workable side.
    /// `None` if its limits are workable already, or if the rest has no solution either.
    pub fn nearest_workable(&mut self, sheet: &Sheet, quantity: Quantity) -> Result<Option<Offer>> {
        Problem::new(sheet)?.admit(quantity, "quantity")?;
        let mut rest = sheet.clone();
        let limit = rest.limits.remove(&quantity).unwrap_or_default();
        let range = match quantity {
            _ if sheet.shape.further_quantities().contains(&quantity) => {
                let problem = Problem::new(&rest)?;
                let extreme = |objective| problem.best(objective, Effort::USUAL).map(|best| best.score.abs());
                let min = limit.max.and_then(|_| extreme(Objective::Minimize(quantity))).unwrap_or(0.0);
                extreme(Objective::Maximize(quantity)).map(|max| Range { min, max })
            }
            _ => self.bounds(&rest)?.get(&quantity).copied(),
        };
        let offer = |side: Side, value: f64| Offer {
            quantity,
            side,
            value: if side == Side::Min { round_down(value) } else { round_up(value) },
        };
        Ok(range.and_then(|range| match (limit.min, limit.max) {
            (Some(min), _) if min > range.max && range.max > 0.0 => Some(offer(Side::Min, range.max)),
            (_, Some(max)) if max < range.min => Some(offer(Side::Max, range.min)),
            _ => None,
        }))
    }
}
