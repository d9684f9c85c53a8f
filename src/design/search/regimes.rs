//! Why a cone has several local optima, and how to get from one to the next.
//!
//! Its law changes form at a few borders, and a run that follows the slope stops at each:
//!
//! - In a cylinder no quantity has a slope in the exponent, and the solid length has none in the
//!   taper.
//! - Between 1 and 1.1 times flare, the least gaps give way to a reserve of stroke. Both are least
//!   halfway.
//! - The solid length falls as a square root just before the coils nest, so nesting draws in every
//!   run near it.
//! - Until the first coil closes, the lengths do not depend on the gap; after that a closed coil
//!   takes no more stress.
//! - A steep exponent closes the small end first, and a flat one the large end.
//!
//! So the best spring is carried across each border beside it, and a run is confined to the far
//! side. Only a run that beats the best there is then set free.

use super::local::{Confinement, Goal, Miss, Solution, better};
use crate::base::Quantity::{
    ActiveCoils, FreeLength, GreatestIndex, LeastIndex, MeanDiameter, TransitionLoad, WireDiameter,
};
use crate::base::range::Range;
use crate::design::problem::posed::{Precision, Problem};
use crate::design::problem::rule::{Row, Side};
use crate::design::problem::sheet::Objective;
use crate::kinds::Candidate;
use crate::kinds::layout::{
    Domain, EXPONENT, Exponent, Family, GAP, INDEX, LOAD, Layout, Point, TAPER,
};
use crate::kinds::measure::Measure;
use crate::safety::criteria::Spot;

/// Below this flare, the ratio of the end diameters, a cone counts as a cylinder.
const CYLINDRICAL: f64 = 1.02;
/// The flare from which only the reserve of stroke applies.
const MARKED: f64 = 1.1;
/// From this percentage of the transition load, load 2 counts as beyond it.
const BEYOND_TRANSITION: f64 = 110.0;
/// The logarithm of a gap, in wire diameters, that closes under next to no load.
const CLOSED_GAP: f64 = -5.0;
const FLAT_EXPONENTS: Range = Range::new(0.0, 1.0);
const STEEP_EXPONENTS: Range = Range::new(2.0, 3.0);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Regime {
    Wide,
    SlightTaper,
    SlightTaperWithSteepExponent,
    Cylinder,
    NearlyNesting,
    ClearOfNesting,
    Progressive,
    LinearPhase,
    OtherExponents,
    OtherSideOfNesting,
    SmallEndClosed,
}

use Regime::*;

const REGIMES: [Regime; 11] = [
    Wide,
    SlightTaper,
    SlightTaperWithSteepExponent,
    Cylinder,
    NearlyNesting,
    ClearOfNesting,
    Progressive,
    LinearPhase,
    OtherExponents,
    OtherSideOfNesting,
    SmallEndClosed,
];

/// Where a spring stands among the borders.
struct Standing<'a> {
    point: Point,
    candidate: Candidate<'a, f64>,
    flare: f64,
    /// The radial step at the small end, in wire diameters.
    nesting: f64,
    /// Load 2 in percent of the transition load.
    linear_use: f64,
}

/// How to enter a regime, and what keeps a run in it.
struct Crossing {
    layout: Layout,
    flare: f64,
    rows: Vec<Row>,
    /// For a free spiral.
    exponents: Option<Range>,
}

/// How often a regime held a spring that kept the rules, and how often none was found.
#[derive(Debug, Clone, Copy, Default)]
struct Tally {
    feasible: u32,
    infeasible: u32,
}

/// Serves any number of goals on one problem, and learns which regimes that problem rules out.
pub struct RegimeSearch<'a> {
    problem: &'a Problem<'a>,
    tallies: [Tally; REGIMES.len()],
}

impl<'a> RegimeSearch<'a> {
    pub fn new(problem: &'a Problem<'a>) -> Self {
        Self { problem, tallies: Default::default() }
    }

    /// `best`, or a better solution in a regime one or two borders away.
    pub fn improve(&mut self, goal: Goal, mut best: Solution) -> Solution {
        if !best.point.layout.family.is_cone() {
            return best;
        }
        for _ in 0..2 {
            let before = best;
            best = self.across_each_border(goal, before);
            if best.score > before.score - 1e-3 * before.score.abs() {
                break;
            }
        }
        best
    }

    fn across_each_border(&mut self, goal: Goal, from: Solution) -> Solution {
        let problem = self.problem;
        let beats =
            |found: &Solution, best: &Solution| found.score < best.score - 1e-6 * best.score.abs();
        // A run that has met a kink takes it for curvature and stops short, so it is started
        // afresh.
        let mut best =
            problem.solve(goal, &from.point).filter(|again| beats(again, &from)).unwrap_or(from);
        let standing = Standing::new(problem, from.point);
        for (regime, tally) in REGIMES.into_iter().zip(&mut self.tallies) {
            let is_ruled_out = tally.infeasible >= 4 + 8 * tally.feasible;
            // A closed end is the way to the least transition load, however seldom it is open.
            let is_needed = regime == SmallEndClosed
                && matches!(goal, Goal::Best(Objective::Minimize(TransitionLoad)));
            let Some(crossing) =
                standing.crossing(problem, regime).filter(|_| is_needed || !is_ruled_out)
            else {
                continue;
            };
            let narrow = |domain: &mut Domain| {
                if let Some(exponents) = crossing.exponents {
                    (domain.lower[EXPONENT], domain.upper[EXPONENT]) =
                        (exponents.min, exponents.max);
                }
                if regime == SmallEndClosed {
                    domain.upper[GAP] = CLOSED_GAP;
                }
            };
            let confinement = Confinement {
                narrow: Some(&narrow),
                rows: &crossing.rows,
                rival: Some(best.score),
            };
            let outcome = problem.solve_confined(
                goal,
                &standing.carried(problem, regime, &crossing),
                &confinement,
            );
            match outcome {
                Err(Miss::Infeasible) => tally.infeasible += 1,
                _ => tally.feasible += 1,
            }
            if let Some(found) = outcome.ok().filter(|found| beats(found, &best)) {
                best = better(Some(found), problem.solve(goal, &found.point)).unwrap_or(found);
            }
        }
        best
    }
}

impl<'a> Standing<'a> {
    fn new(problem: &'a Problem, point: Point) -> Self {
        let candidate = problem.candidate(&point);
        let [flare, nesting, linear_use] =
            [Measure::Flare, Measure::Nesting, Measure::LinearUse(Spot::Worst)]
                .map(|it| candidate.measure(it));
        Self { point, candidate, flare, nesting, linear_use }
    }

    /// `None` if the spring is in `regime` already, or far from it, or if the problem has no such
    /// springs.
    fn crossing(&self, problem: &Problem, regime: Regime) -> Option<Crossing> {
        use Side::{Max, Min};
        let own = self.point.layout;
        let flare = self.flare;
        let nesting = self.nesting;
        let is_free = own.exponent == Exponent::Free;
        let is_cylinder = flare < CYLINDRICAL;
        let is_progressive = self.linear_use >= BEYOND_TRANSITION;
        let stacking =
            problem.layouts.iter().copied().find(|layout| layout.family == Family::Stacking);
        let flared = |side, bound| Row::new(Measure::Flare, side, bound);
        let nested =
            |side, bound| Row { scale: Some(1.0), ..Row::new(Measure::Nesting, side, bound) };
        let loaded = |side, bound| Row::new(Measure::LinearUse(Spot::Worst), side, bound);
        let to = |layout, flare, rows: &[Row]| Crossing {
            layout,
            flare,
            rows: rows.to_vec(),
            exponents: None,
        };
        let with =
            |exponents, crossing| Crossing { exponents: is_free.then_some(exponents), ..crossing };
        let widest = problem.range(GreatestIndex).max / problem.range(LeastIndex).min;
        Some(match regime {
            Wide if flare < widest / 2.0 => {
                to(own, (3.0 * flare).min(widest), &[flared(Min, (2.4 * flare).min(widest))])
            }
            SlightTaper if is_cylinder => {
                with(FLAT_EXPONENTS, to(stacking?, 1.05, &[flared(Min, 1.035)]))
            }
            SlightTaper if flare > MARKED => {
                to(stacking?, 1.05, &[flared(Min, 1.035), flared(Max, MARKED)])
            }
            SlightTaperWithSteepExponent if is_cylinder && is_free => {
                with(STEEP_EXPONENTS, to(stacking?, 1.05, &[flared(Min, 1.035)]))
            }
            // A search for all bounds has met the cylinders already, on its way to other ends.
            Cylinder if problem.precision == Precision::Rough => return None,
            Cylinder if !is_cylinder => to(stacking?, 1.0, &[flared(Max, 1.0)]),
            NearlyNesting if nesting < 0.5 => to(stacking?, flare.max(1.3), &[nested(Min, 0.7)]),
            ClearOfNesting if (0.95..1.3).contains(&nesting) => {
                to(stacking?, 1.0 + (flare - 1.0) * 0.8 / nesting, &[nested(Max, 0.88)])
            }
            Progressive if !is_progressive => {
                with(FLAT_EXPONENTS, to(own, flare.max(1.5), &[loaded(Min, 150.0)]))
            }
            LinearPhase if is_progressive => to(own, flare, &[loaded(Max, 100.0)]),
            OtherExponents if is_free && !is_cylinder => with(
                if self.point.x[EXPONENT] < 1.5 { STEEP_EXPONENTS } else { FLAT_EXPONENTS },
                to(own, flare, &[]),
            ),
            OtherSideOfNesting if nesting > 0.5 => {
                to(*problem.layouts.iter().find(|it| **it != own)?, flare, &[])
            }
            SmallEndClosed
                if own.exponent != Exponent::Zero && self.point.x[GAP] > CLOSED_GAP + 1.0 =>
            {
                with(STEEP_EXPONENTS, to(stacking?, flare.max(1.15), &[]))
            }
            _ => return None,
        })
    }

    /// The same wire, mean diameter, coils, free length and load, in the shape that `crossing` asks
    /// for.
    fn carried(&self, problem: &Problem, regime: Regime, crossing: &Crossing) -> Point {
        let layout = crossing.layout;
        let mut x = self.point.x;
        let [wire, mean, coils, length] = [WireDiameter, MeanDiameter, ActiveCoils, FreeLength]
            .map(|quantity| self.candidate.value(quantity));
        let small = 2.0 * mean / (1.0 + crossing.flare);
        x[INDEX] = (small / wire).ln();
        x[TAPER] = layout.taper_for(wire, small, small * crossing.flare, coils);
        if let Some(exponents) = crossing.exponents {
            x[EXPONENT] = if exponents == STEEP_EXPONENTS { exponents.max } else { exponents.min };
        }
        x[GAP] = if regime == SmallEndClosed {
            CLOSED_GAP
        } else {
            layout.gap_for(&x, length - wire * problem.parts.end_allowance)
        };
        x[LOAD] = (self.candidate.upper_load()
            / problem.candidate(&Point { layout, x }).typical_load())
        .ln();
        Point { layout, x }
    }
}
