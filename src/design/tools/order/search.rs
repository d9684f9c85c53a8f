//! The springs in standard wire and with round dimensions that keep one set of rules.
//!
//! Rounding an optimum breaks it, as it sits on its limits. So the solver aims a little inside
//! them, with each load at the middle of its band, once for each wire size and coil count near the
//! optimum. The round dimensions next to each such solution are then held to the true limits, and
//! to the calculator.

use super::height::orderable_shape;
use super::limits::{AIMS, Aim};
use super::rounding::Rounder;
use crate::base::numeric::sort_by_number;
use crate::base::range::Range;
use crate::base::{Quantity, UnitSystem};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Side, Source};
use crate::design::problem::sheet::Objective;
use crate::design::search::global::{Effort, Pass};
use crate::design::search::local::{Goal, Solution};
use crate::design::tools::proposal::Proposal;
use std::cell::LazyCell;

/// The sizes nearest the optimum's are always tried, and further ones while there are too few
/// springs.
const SIZES_ALWAYS: usize = 5;
const SIZES_AT_MOST: usize = 14;

/// The total coils that may be ordered.
#[derive(Debug, Clone, Copy)]
pub(super) enum CoilCounts {
    /// A multiple of `step`, and `part_turn` more.
    Stepped {
        step: f64,
        part_turn: f64,
    },
    Only(f64),
}

impl CoilCounts {
    /// Whether `turns` is a whole number of its steps.
    pub fn has_multiples_of(self, turns: f64) -> bool {
        matches!(self, Self::Stepped { step, .. } if (turns / step - (turns / step).round()).abs() < 1e-9)
    }
}

pub(super) struct Search<'a> {
    /// The limits that the rounded spring must keep.
    pub held: &'a Problem<'a>,
    /// Those of them that its proposal speaks of.
    pub reported: &'a Problem<'a>,
    /// `held`, less what the loads and the space must leave for tolerances.
    pub nominal: &'a Problem<'a>,
    /// Whether every spring within the tolerances must keep the loads and the space.
    pub holds_spread: bool,
    pub objective: Objective,
    pub pass: Pass,
    pub sizes: &'a [f64],
    pub count: usize,
    pub units: UnitSystem,
}

/// The limits that the solver aims at, and their best spring before any rounding.
struct Aimed<'a> {
    aim: Problem<'a>,
    best: Solution,
}

impl<'a> Search<'a> {
    /// The best spring in each of the best sizes, best first, with the first of `counts` that gives
    /// any.
    pub fn run(&self, counts: &[CoilCounts]) -> Vec<Proposal> {
        let optima = AIMS.each_ref().map(|aim| LazyCell::new(|| self.optima(aim)));
        let with = |coils: &CoilCounts| {
            let mut aimed = optima.iter().map(|optima| self.best_around(optima, *coils));
            aimed.find(|found| !found.is_empty())
        };
        counts.iter().find_map(with).unwrap_or_default()
    }

    /// In wire of any size: the usual search's, and the thorough one's if that is better. Either
    /// may give the better spring once it is rounded.
    fn optima(&self, aim: &Aim) -> Vec<Aimed<'a>> {
        let aim = self.nominal.aiming(aim);
        let Some(usual) = aim.best(self.objective, Effort::USUAL) else { return Vec::new() };
        let better = (self.pass == Pass::Thorough)
            .then(|| aim.best_in(self.pass, self.objective))
            .flatten()
            .filter(|found| found.score < usual.score);
        [usual].into_iter().chain(better).map(|best| Aimed { aim: aim.clone(), best }).collect()
    }

    fn best_around(&self, optima: &[Aimed<'a>], coils: CoilCounts) -> Vec<Proposal> {
        let mut found: Vec<_> = optima.iter().flat_map(|free| self.around(free, coils)).collect();
        sort_by_number(&mut found, |proposal| self.score(proposal));
        let mut sizes = Vec::new();
        found.retain(|proposal| {
            let size = proposal.value(Quantity::WireDiameter);
            let is_new = !sizes.contains(&size);
            sizes.push(size);
            is_new
        });
        found.truncate(self.count);
        found
    }

    fn score(&self, proposal: &Proposal) -> f64 {
        self.objective.sign() * proposal.value(self.objective.quantity())
    }

    /// In the sizes around the optimum in `free` wire.
    fn around(&self, free: &Aimed<'a>, coils: CoilCounts) -> Vec<Proposal> {
        let wire = free.aim.candidate(&free.best.point).value(Quantity::WireDiameter);
        let mut found = Vec::new();
        // Whether the last thinner size had no spring, and whether the last thicker one had none.
        let mut has_run_out = [false; 2];
        for (tried, size) in self.sizes_near(wire).into_iter().take(SIZES_AT_MOST).enumerate() {
            if tried >= SIZES_ALWAYS && found.len() >= self.count {
                break;
            }
            let has_run_out = &mut has_run_out[usize::from(size > wire)];
            let in_wire = self.in_wire(free, size, *has_run_out);
            *has_run_out = in_wire.is_none();
            found.extend(in_wire.and_then(|it| self.rounded(&it, coils)));
        }
        found
    }

    /// The sizes that the job allows, the nearest to `wire` first.
    fn sizes_near(&self, wire: f64) -> Vec<f64> {
        let Range { min: thinnest, max: thickest } = self.held.range(Quantity::WireDiameter);
        let mut sizes = self.sizes.to_vec();
        // A wire that the sheet fixes is one that its user can get.
        sizes.extend((thinnest == thickest && !sizes.contains(&thinnest)).then_some(thinnest));
        sizes.retain(|size| (thinnest * (1.0 - 1e-9)..=thickest * (1.0 + 1e-9)).contains(size));
        sort_by_number(&mut sizes, |size| (size / wire).ln().abs());
        sizes
    }

    /// Starts from the optimum in `free` wire, and then afresh. Showing that a size has no spring
    /// takes many runs, so one that `is_unlikely` to have any gets the first run alone.
    fn in_wire(&self, free: &Aimed<'a>, size: f64, is_unlikely: bool) -> Option<Aimed<'a>> {
        let mut aim = fixing(&free.aim, Quantity::WireDiameter, size);
        let mut near = free.best;
        if let Some(ratio) = near.point.layout.wire_shape.rectangle() {
            let shape = orderable_shape(size, ratio, self.sizes, self.units);
            aim = aim.with_wire_shape(shape);
            near.point.layout.wire_shape = shape;
        }
        let best = match aim.solve(Goal::Best(self.objective), &near.point) {
            None if !is_unlikely => aim.best(self.objective, Effort::ANY),
            found => found,
        }?;
        Some(Aimed { aim, best })
    }

    /// The better of the coil counts on either side of the best one, or else of the next two.
    fn rounded(&self, Aimed { aim, best }: &Aimed, counts: CoilCounts) -> Option<Proposal> {
        let Self { held, reported, units, objective, holds_spread, .. } = *self;
        let goal = Goal::Best(objective);
        let coils = aim.candidate(&best.point).value(Quantity::TotalCoils);
        let rounder = Rounder { held, reported, units, holds_spread };
        let with_coils = |coils: f64| {
            let solved = fixing(aim, held.profile().coils, coils).solve(goal, &best.point)?;
            rounder.nearest(&aim.propose(&solved.point).ok()?, solved.point.layout)
        };
        if held.fixes(Quantity::TotalCoils) || held.fixes(Quantity::ActiveCoils) {
            return with_coils(coils);
        }
        let (step, part_turn) = match counts {
            CoilCounts::Stepped { step, part_turn } => (step, part_turn),
            CoilCounts::Only(count) => return with_coils(count),
        };
        let below = ((coils - part_turn) / step + 1e-9).floor();
        let better_of = |offsets: [f64; 2]| {
            let counts = offsets.map(|offset| (below + offset) * step + part_turn);
            counts
                .into_iter()
                .filter_map(with_coils)
                .min_by(|a, b| self.score(a).total_cmp(&self.score(b)))
        };
        better_of([0.0, 1.0]).or_else(|| better_of([-1.0, 2.0]))
    }
}

fn fixing<'a>(problem: &Problem<'a>, quantity: Quantity, value: f64) -> Problem<'a> {
    problem.with_rules(
        [Side::Min, Side::Max].map(|side| problem.rule(quantity, side, value, Source::Sheet)),
    )
}
