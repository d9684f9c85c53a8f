//! The best of several local optima. No search of this kind proves that there is none better;
//! docs/performance.md says how often there is.

use super::catalogue::{catalogue, diverse};
use super::local::{Goal, Solution, better};
use super::regimes::RegimeSearch;
use crate::design::problem::posed::Problem;
use crate::design::problem::sheet::Objective;
use crate::kinds::layout::Point;

/// How long the best spring is sought.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Pass {
    /// Quick enough for every keystroke.
    #[default]
    Usual,
    /// For the answer that stays. It is never worse than the usual one.
    Thorough,
}

/// Optima whose scores are closer than this share are taken for the same one.
const SAME: f64 = 1e-3;
/// The thorough pass replaces the usual answer only for a gain of this share or more.
const WORTHWHILE: f64 = 1e-4;
/// How many of the best optima the thorough pass carries across the borders of their regimes.
const RUNNERS: usize = 4;
/// How far a variable is moved to leave an optimum: into another valley, and over a kink.
const SHAKES: [f64; 3] = [1.0, 0.3, 0.05];

/// Per layout.
#[derive(Debug, Clone, Copy)]
pub struct Effort {
    /// In the catalogue that the starts are taken from.
    pub entries: usize,
    pub starts: usize,
    /// How many starts are tried before the sheet is said to have no solution.
    pub last_resort: usize,
}

impl Effort {
    pub const USUAL: Self = Self { entries: 32, starts: 4, last_resort: 8 };
    /// For a question that any solution answers.
    pub const ANY: Self = Self { starts: 1, ..Self::USUAL };

    /// With `factor` times as many starts, from a catalogue that grows with them.
    pub const fn usual_times(factor: usize) -> Self {
        Self { entries: 40 * factor, starts: 4 * factor, last_resort: 6 * factor }
    }
}

impl Problem<'_> {
    /// Starts for each layout, best first, from a catalogue that is ranked for `objective`.
    pub fn starts(&self, objective: Objective, effort: Effort) -> Vec<Vec<Point>> {
        self.layouts
            .iter()
            .map(|layout| {
                diverse(&catalogue(self, *layout, objective, effort.entries), effort.last_resort)
            })
            .collect()
    }

    /// The solutions that the starts lead to, less some that are worse than an earlier one in an
    /// objective. Further starts are tried while there is none.
    pub fn solutions(&self, goal: Goal, starts: &[Vec<Point>], effort: Effort) -> Vec<Solution> {
        let mut found: Vec<Solution> = Vec::new();
        for rank in 0..effort.last_resort {
            // Two layouts share the starts, but each keeps more than half.
            if rank >= effort.starts - (starts.len() - 1) * effort.starts / 4 && !found.is_empty() {
                break;
            }
            for start in starts.iter().filter_map(|starts| starts.get(rank)) {
                let rival = found.iter().map(|found| found.score).reduce(f64::min);
                found.extend(self.solve_against(
                    goal,
                    start,
                    rival.filter(|_| matches!(goal, Goal::Best(_))),
                ));
            }
        }
        found
    }

    pub fn best(&self, objective: Objective, effort: Effort) -> Option<Solution> {
        if self.contradicts_itself() {
            return None;
        }
        let goal = Goal::Best(objective);
        let starts = self.starts(objective, effort);
        let best = self.solutions(goal, &starts, effort).into_iter().map(Some).fold(None, better);
        // An objective can pull every run away from a small feasible region, so the region is
        // sought on its own too.
        let best = best.or_else(|| {
            let inside = *self
                .solutions(Goal::Least(&[]), &starts, Effort { starts: 1, ..effort })
                .first()?;
            self.improve(goal, &inside.point)
        })?;
        Some(if effort.starts > 1 { RegimeSearch::new(self).improve(goal, best) } else { best })
    }

    /// The usual answer, unless `pass` is thorough and finds a better one.
    pub fn best_in(&self, pass: Pass, objective: Objective) -> Option<Solution> {
        let usual = self.best(objective, Effort::USUAL);
        if pass == Pass::Usual {
            return usual;
        }
        let goal = Goal::Best(objective);
        let effort = Effort::usual_times(10);
        // The best cone often lies a border away from a runner-up, and not from the leader.
        let crossed = self
            .distinct_optima(objective, effort)
            .into_iter()
            .take(RUNNERS)
            .map(|optimum| Some(RegimeSearch::new(self).improve(goal, optimum)));
        let best = crossed.fold(usual, better).or_else(|| self.best(objective, effort))?;
        let best = RegimeSearch::new(self).improve(goal, self.shaken(goal, best));
        usual.filter(|it| it.score < best.score + WORTHWHILE * best.score.abs()).or(Some(best))
    }

    /// Best first. No run is given up, as one that starts badly may still end best.
    fn distinct_optima(&self, objective: Objective, effort: Effort) -> Vec<Solution> {
        let mut optima: Vec<Solution> = self
            .starts(objective, effort)
            .iter()
            .flat_map(|starts| starts.iter().take(effort.starts))
            .filter_map(|start| self.solve(Goal::Best(objective), start))
            .collect();
        optima.sort_by(|a, b| a.score.total_cmp(&b.score));
        optima.dedup_by(|a, b| {
            a.point.layout == b.point.layout && (a.score - b.score).abs() < SAME * b.score.abs()
        });
        optima
    }

    /// `best`, or a better optimum that a run reaches once a variable has been moved either way.
    /// Such a start is nearly right in all else, which few in the catalogue are.
    fn shaken(&self, goal: Goal, mut best: Solution) -> Solution {
        for distance in SHAKES {
            for variable in 0..best.point.layout.size() {
                for sign in [-1.0, 1.0] {
                    let mut start = best.point;
                    start.x[variable] += sign * distance;
                    best = better(Some(best), self.solve(goal, &start)).unwrap_or(best);
                }
            }
        }
        best
    }
}
