//! From starting points to checked solutions.

use super::catalogue::{catalogue, diverse};
use super::sqp::Program;
use crate::base::Quantity;
use crate::design::problem::candidate::Candidate;
use crate::design::problem::layout::{Domain, Point, WIRE};
use crate::design::problem::measure::Measure;
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Row, TOLERANCE, worst};
use crate::design::problem::sheet::Objective;
use crate::design::problem::trial::Constraints;
use crate::material::Sizing;

/// What a search pushes down.
#[derive(Debug, Clone, Copy)]
pub enum Goal<'a> {
    Best(Objective),
    /// The greatest residual of these rows; with none, any point that keeps the rules will do.
    Least(&'a [Row]),
}

/// A point that keeps every rule. A lower score is better.
#[derive(Debug, Clone, Copy)]
pub struct Solution {
    pub point: Point,
    pub score: f64,
}

/// Per layout.
#[derive(Debug, Clone, Copy)]
pub struct Effort {
    pub entries: usize,
    pub starts: usize,
    /// How many starts are tried before the sheet is said to have no solution.
    pub last_resort: usize,
}

impl Effort {
    pub const USUAL: Self = Self { entries: 32, starts: 4, last_resort: 8 };
    pub const ANY: Self = Self { starts: 1, ..Self::USUAL };
}

impl Goal<'_> {
    fn aims(&self, problem: &Problem, start: &Point) -> Vec<Row> {
        match *self {
            Goal::Least(rows) => rows.to_vec(),
            Goal::Best(objective) => {
                let (quantity, rule) = (objective.quantity(), problem.no_worse(objective, 1.0));
                match quantity.may_vanish().then(|| problem.candidate(start).difference(quantity)).flatten() {
                    Some(difference) => vec![Row::new(Measure::Plus(quantity, difference.whole), rule.side, 1.0)],
                    None => rule.rows().collect(),
                }
            }
        }
    }

    pub fn score(&self, candidate: &Candidate<f64>) -> f64 {
        match *self {
            Goal::Best(objective) => objective.sign() * candidate.value(objective.quantity()),
            Goal::Least([]) => 0.0,
            Goal::Least(rows) => worst(rows.iter().map(|row| row.residual(candidate))),
        }
    }
}

pub fn better(best: Option<Solution>, other: Option<Solution>) -> Option<Solution> {
    match (best, other) {
        (Some(best), Some(other)) if other.score < best.score - 1e-8 * best.score.abs() => Some(other),
        _ => best.or(other),
    }
}

impl Problem<'_> {
    /// The point as a solution, if it keeps every rule with the material's exact data.
    pub fn check(&self, point: Point, goal: Goal) -> Option<Solution> {
        let candidate = self.candidate(&point);
        let wire = candidate.value(Quantity::WireDiameter);
        let in_band = self.bands.is_empty() || self.material.covers(wire);
        let nests = point.layout.nesting_row(self).is_none_or(|row| row.residual(&candidate) <= TOLERANCE);
        let keeps_rules = in_band && nests && !self.rules.iter().any(|rule| rule.is_violated(&candidate));
        keeps_rules
            .then(|| Solution { point, score: goal.score(&candidate) })
            .filter(|solution| solution.score.is_finite())
    }

    /// The local optimum from `start`.
    pub fn solve(&self, goal: Goal, start: &Point) -> Option<Solution> {
        self.solve_within(goal, start, &|_| ())
    }

    pub fn solve_within(&self, goal: Goal, start: &Point, narrow: &dyn Fn(&mut Domain)) -> Option<Solution> {
        let (layout, aims) = (start.layout, goal.aims(self, start));
        let Constraints { mut domain, rows } = layout.constraints(self);
        narrow(&mut domain);
        if domain.is_empty() {
            return None;
        }
        let program = Program { problem: self, material: &self.smoothed, layout, domain, rows: &rows, aims: &aims };
        let finish = |program: &Program, from| {
            let x = program.run(from);
            // A run that ends just outside the rules is drawn back in.
            let near = || worst(rows.iter().map(|row| row.residual(&program.candidate(&x)))) < 1e-2;
            let drawn_in = || near().then(|| Program { aims: &[], ..*program }.run(x));
            self.check(Point { layout, x }, goal).or_else(|| self.check(Point { layout, x: drawn_in()? }, goal))
        };
        if self.bands.is_empty() {
            return finish(&program, start.x);
        }
        let mut bands: Vec<(Domain, f64)> = self
            .bands
            .iter()
            .map(|band| {
                let mut domain = domain;
                domain.narrow(WIRE, *band);
                (domain, band.max)
            })
            .filter(|(domain, _)| !domain.is_empty())
            .collect();
        let x = if bands.len() > 1 { program.run(start.x) } else { start.x };
        let distance = |domain: &Domain| (domain.clamp(x)[WIRE] - x[WIRE]).abs();
        bands.sort_by(|a, b| distance(&a.0).total_cmp(&distance(&b.0)));
        bands.iter().take(3).fold(None, |best, (domain, size)| {
            let material = self.material.with_sizing(Sizing::BandOf(*size));
            better(best, finish(&Program { material: &material, domain: *domain, ..program }, x))
        })
    }

    /// Starts for each layout, best first, from a catalogue that is ranked for `objective`.
    pub fn starts(&self, objective: Objective, effort: Effort) -> Vec<Vec<Point>> {
        self.layouts
            .iter()
            .map(|layout| diverse(&catalogue(self, *layout, objective, effort.entries), effort.last_resort))
            .collect()
    }

    /// Every solution that the starts lead to. Further starts are tried while there is none.
    pub fn solutions(&self, goal: Goal, starts: &[Vec<Point>], effort: Effort) -> Vec<Solution> {
        let mut found = Vec::new();
        for rank in 0..effort.last_resort {
            // Two layouts share the starts, but each keeps more than half.
            if rank >= effort.starts - (starts.len() - 1) * effort.starts / 4 && !found.is_empty() {
                break;
            }
            found.extend(starts.iter().filter_map(|starts| self.solve(goal, starts.get(rank)?)));
        }
        found
    }

    pub fn best(&self, objective: Objective, effort: Effort) -> Option<Solution> {
        let (goal, starts) = (Goal::Best(objective), self.starts(objective, effort));
        let best = self.solutions(goal, &starts, effort).into_iter().map(Some).fold(None, better);
        // An objective can pull every run away from a small feasible region, so the region is sought on its own too.
        best.or_else(|| {
            let inside = *self.solutions(Goal::Least(&[]), &starts, Effort { starts: 1, ..effort }).first()?;
            self.improve(goal, &inside.point)
        })
    }

    /// The local optimum from a point that keeps the rules, or that point if the solver does no better.
    pub fn improve(&self, goal: Goal, from: &Point) -> Option<Solution> {
        better(self.solve(goal, from), self.check(*from, goal))
    }
}
