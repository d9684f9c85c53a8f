//! From one starting point to a checked local optimum.

use super::program::Program;
use crate::base::Quantity;
use crate::base::range::Range;
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Row, TOLERANCE, worst};
use crate::design::problem::sheet::Objective;
use crate::design::problem::trial::Constraints;
use crate::kinds::Candidate;
use crate::kinds::layout::{Domain, Point, Variables, WIRE};
use crate::kinds::measure::Measure;
use crate::material::Sizing;

/// A run that ends within this of keeping the rules is drawn back in.
const NEAR: f64 = 1e-2;
/// How many bands of wire size, the nearest first, are searched around the optimum of smoothed
/// data.
const BANDS_TRIED: usize = 3;
/// No band's own data betters the smoothed data by more than this share.
const SMOOTHING: f64 = 0.1;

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

/// Why a run gave no solution.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Miss {
    Infeasible,
    /// It would not have beaten its rival.
    Beaten,
}

/// What one run is held to, besides the problem's rules.
#[derive(Default)]
pub struct Confinement<'a> {
    pub narrow: Option<&'a dyn Fn(&mut Domain)>,
    pub rows: &'a [Row],
    /// A score that the run must beat to be of use.
    pub rival: Option<f64>,
}

impl Goal<'_> {
    fn aims(&self, problem: &Problem, start: &Point) -> Vec<Row> {
        match *self {
            Goal::Least(rows) => rows.to_vec(),
            Goal::Best(objective) => {
                let quantity = objective.quantity();
                let rule = problem.no_worse(objective, 1.0);
                match quantity
                    .may_vanish()
                    .then(|| problem.candidate(start).difference(quantity))
                    .flatten()
                {
                    Some(difference) => {
                        vec![Row::new(Measure::Plus(quantity, difference.whole), rule.side, 1.0)]
                    }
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

    /// The greatest residual of this goal's `aims` in a spring that has `score`.
    fn cost_of(&self, score: f64, aims: &[Row]) -> f64 {
        let Goal::Best(objective) = self else { return score };
        let offset = if let Measure::Plus(_, offset) = aims[0].measure { offset } else { 0.0 };
        objective.sign() * (score.abs() + offset).ln()
    }
}

/// A tie goes to `best`.
pub fn better(best: Option<Solution>, other: Option<Solution>) -> Option<Solution> {
    match (best, other) {
        (Some(best), Some(other)) if other.score < best.score - 1e-8 * best.score.abs() => {
            Some(other)
        }
        _ => best.or(other),
    }
}

impl Problem<'_> {
    /// The point as a solution, if it keeps every rule with the material's exact data.
    pub fn check(&self, point: Point, goal: Goal) -> Option<Solution> {
        let candidate = self.candidate(&point);
        let wire = candidate.value(Quantity::WireDiameter);
        let in_band = self.bands.is_empty() || self.material.covers(wire);
        let nests =
            point.layout.nesting_row(self).is_none_or(|row| row.residual(&candidate) <= TOLERANCE);
        let keeps_rules =
            in_band && nests && !self.rules.iter().any(|rule| rule.is_violated(&candidate));
        keeps_rules
            .then(|| Solution { point, score: goal.score(&candidate) })
            .filter(|solution| solution.score.is_finite())
    }

    /// The local optimum from `start`.
    pub fn solve(&self, goal: Goal, start: &Point) -> Option<Solution> {
        self.solve_confined(goal, start, &Confinement::default()).ok()
    }

    pub fn solve_within(
        &self,
        goal: Goal,
        start: &Point,
        narrow: &dyn Fn(&mut Domain),
    ) -> Option<Solution> {
        self.solve_confined(
            goal,
            start,
            &Confinement { narrow: Some(narrow), ..Confinement::default() },
        )
        .ok()
    }

    /// `solve`, given up early if it will not beat the score of a `rival`. Only a cone's runs are
    /// long enough to gain.
    pub fn solve_against(&self, goal: Goal, start: &Point, rival: Option<f64>) -> Option<Solution> {
        let rival = rival.filter(|_| start.layout.family.is_cone());
        self.solve_confined(goal, start, &Confinement { rival, ..Confinement::default() }).ok()
    }

    /// The local optimum from a point that keeps the rules, or that point if the solver does no
    /// better.
    pub fn improve(&self, goal: Goal, from: &Point) -> Option<Solution> {
        better(self.solve(goal, from), self.check(*from, goal))
    }

    pub fn solve_confined(
        &self,
        goal: Goal,
        start: &Point,
        confinement: &Confinement,
    ) -> Result<Solution, Miss> {
        let layout = start.layout;
        let aims = goal.aims(self, start);
        let Constraints { mut domain, mut rows } = layout.constraints(self);
        rows.extend(confinement.rows);
        confinement.narrow.inspect(|narrow| narrow(&mut domain));
        if domain.is_empty() {
            return Err(Miss::Infeasible);
        }
        let cost_to_beat =
            confinement.rival.map_or(f64::INFINITY, |score| goal.cost_of(score, &aims));
        let program = Program {
            problem: self,
            material: &self.smoothed,
            layout,
            domain,
            rows: &rows,
            aims: &aims,
            cost_to_beat,
        };
        if self.bands.is_empty() {
            self.run(&program, goal, start.x)
        } else {
            self.run_in_bands(&program, goal, start.x)
        }
    }

    fn run(&self, program: &Program, goal: Goal, start: Variables) -> Result<Solution, Miss> {
        let end = program.run(start).ok_or(Miss::Beaten)?;
        let check = |x| self.check(Point { layout: program.layout, x }, goal);
        let drawn_in = || {
            (program.violation(&end) < NEAR).then(|| Program { aims: &[], ..*program }.run(end))?
        };
        check(end).or_else(|| check(drawn_in()?)).ok_or(Miss::Infeasible)
    }

    /// For a grade whose data has steps: the optimum of smoothed data shows which bands of wire
    /// size to search.
    fn run_in_bands(
        &self,
        smoothed: &Program,
        goal: Goal,
        start: Variables,
    ) -> Result<Solution, Miss> {
        let domain_of = |band: &Range| {
            let mut domain = smoothed.domain;
            domain.narrow(WIRE, *band);
            domain
        };
        let mut bands: Vec<(Domain, Range)> =
            self.bands.iter().map(|band| (domain_of(band), *band)).collect();
        bands.retain(|(domain, _)| !domain.is_empty());
        let lenient = Program { cost_to_beat: smoothed.cost_to_beat + SMOOTHING, ..*smoothed };
        let guide = if bands.len() > 1 { lenient.run(start).ok_or(Miss::Beaten)? } else { start };
        if bands.len() > 1 && smoothed.violation(&guide) > SMOOTHING {
            return Err(Miss::Infeasible);
        }
        let distance = |domain: &Domain| (domain.clamp(guide)[WIRE] - guide[WIRE]).abs();
        bands.sort_by(|(a, _), (b, _)| distance(a).total_cmp(&distance(b)));

        let mut best = None;
        let mut miss = Miss::Infeasible;
        let mut cost_to_beat = smoothed.cost_to_beat;
        for (domain, band) in bands.into_iter().take(BANDS_TRIED) {
            let material = &self.material.with_sizing(Sizing::BandOf(band.max));
            match self.run(&Program { material, domain, cost_to_beat, ..*smoothed }, goal, guide) {
                Ok(found) => {
                    best = better(best, Some(found));
                    cost_to_beat = cost_to_beat.min(goal.cost_of(found.score, smoothed.aims));
                }
                Err(Miss::Beaten) => miss = Miss::Beaten,
                Err(Miss::Infeasible) => {}
            }
        }
        best.ok_or(miss)
    }
}
