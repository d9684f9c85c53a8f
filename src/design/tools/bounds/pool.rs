//! The springs that have been found for one sheet, and the bounds that they give.

use crate::base::Quantity;
use crate::base::range::Range;
use crate::design::problem::posed::Problem;
use crate::design::problem::sheet::Objective;
use crate::design::search::local::Solution;
use crate::kinds::layout::{Layout, Point};
use std::collections::BTreeMap;

/// Values closer than this share are the same.
pub(super) const SAME: f64 = 1e-6;

/// The range of each quantity. Empty when the sheet has no solution.
pub type Bounds = BTreeMap<Quantity, Range>;

/// A spring that keeps every rule.
struct Member {
    point: Point,
    /// Of the pool's quantities, in their order.
    values: Vec<f64>,
}

/// One end of one quantity's range.
#[derive(Debug, Clone, Copy)]
pub(super) struct End {
    /// The quantity's place in the pool.
    column: usize,
    pub objective: Objective,
}

impl End {
    fn both(column: usize, quantity: Quantity) -> [Self; 2] {
        [Objective::Minimize(quantity), Objective::Maximize(quantity)]
            .map(|objective| Self { column, objective })
    }

    pub fn opposite(self) -> Self {
        let [least, greatest] = Self::both(self.column, self.objective.quantity());
        if self.is_least() { greatest } else { least }
    }

    pub fn is_least(self) -> bool {
        matches!(self.objective, Objective::Minimize(_))
    }
}

pub(super) struct Pool<'a> {
    pub problem: &'a Problem<'a>,
    quantities: Vec<Quantity>,
    members: Vec<Member>,
}

impl<'a> Pool<'a> {
    /// Empty, for every quantity that the problem admits.
    pub fn new(problem: &'a Problem<'a>) -> Self {
        let known = problem.sheet.shape.quantities().iter().copied();
        let quantities = known.filter(|quantity| problem.admit(*quantity, "").is_ok()).collect();
        Self { problem, quantities, members: Vec::new() }
    }

    /// The ends that must be sought. The active coils are the total less a constant, so the springs
    /// that bound the one bound the other.
    pub fn ends(&self) -> Vec<End> {
        let columns = self.quantities.iter().copied().enumerate();
        let sought = columns.filter(|(_, quantity)| *quantity != Quantity::ActiveCoils);
        sought.flat_map(|(column, quantity)| End::both(column, quantity)).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    pub fn add(&mut self, point: Point) {
        let candidate = self.problem.candidate(&point);
        let values = self.quantities.iter().map(|quantity| candidate.value(*quantity)).collect();
        self.members.push(Member { point, values });
    }

    /// The member nearest to `end`, of one layout or of any.
    pub fn best(&self, end: End, layout: Option<Layout>) -> Option<Solution> {
        self.best_among(end, |point| layout.is_none_or(|layout| point.layout == layout))
    }

    pub fn best_among(&self, end: End, admits: impl Fn(&Point) -> bool) -> Option<Solution> {
        let mut best = None::<(f64, &Member)>;
        for member in &self.members {
            let score = end.objective.sign() * member.values[end.column];
            if best.is_none_or(|(least, _)| score < least) && admits(&member.point) {
                best = Some((score, member));
            }
        }
        best.map(|(score, member)| Solution { point: member.point, score })
    }

    /// The rules' own limit on `end`, if `best` has reached it. A limit of 0 is reached at the
    /// solver's stand-in for 0.
    pub fn limit_reached(&self, end: End, best: &Solution) -> Option<f64> {
        use Quantity::*;
        let problem = self.problem;
        let quantity = end.objective.quantity();
        let value = best.score.abs();
        let limit =
            if end.is_least() { problem.range(quantity).min } else { problem.range(quantity).max };
        let is_idle = |demands: &[Quantity]| {
            problem.vanished(&best.point).is_some() && !problem.has_least(demands)
        };
        let vanishes = || match quantity.counterpart() {
            _ if quantity.may_vanish() => problem
                .candidate(&best.point)
                .difference(quantity)
                .is_some_and(|it| value <= 1e-7 * it.whole),
            Travel | Energy => is_idle(&[Travel, Energy]),
            Load2 => is_idle(&[Travel, Energy, Load1]) && value < 1e-3,
            _ => false,
        };
        ((value - limit).abs() <= SAME * value || (limit == 0.0 && vanishes())).then_some(limit)
    }

    /// As the user should read it: a limit of the sheet exactly, and 0 where the solver has only a
    /// stand-in.
    fn bound(&self, end: End) -> Option<f64> {
        let best = self.best(end, None)?;
        Some(self.limit_reached(end, &best).unwrap_or(best.score.abs()))
    }

    pub fn bounds(&self) -> Bounds {
        let range = |(column, quantity): (usize, &Quantity)| {
            let [least, greatest] = End::both(column, *quantity);
            Some((*quantity, Range { min: self.bound(least)?, max: self.bound(greatest)? }))
        };
        self.quantities.iter().enumerate().filter_map(range).collect()
    }
}
