//! The searches that push each end of a pool outward.

use super::pool::{End, Pool, SAME};
use crate::design::search::local::{Goal, Solution, better};
use crate::design::search::regimes::RegimeSearch;
use crate::kinds::layout::Layout;

/// A runner-up is at least this far from the leader.
const UNLIKE: f64 = 0.7;
/// A scout's value that is better than the true one by this share may have hidden the true best.
const MISLEADING: f64 = 2e-3;

/// The search for one end among the springs of one layout.
struct Search {
    end: End,
    layout: Layout,
    /// The best score that it has started from or reached.
    reached: f64,
}

#[derive(Debug, Clone, Copy)]
enum Round {
    /// From the best spring in the pool, unless the search has been there.
    FromBest,
    /// From the other end of the range, which crosses the whole feasible region. A cylinder's least
    /// values have next to no local optima, and skip it.
    FromOppositeEnd,
    /// From the best spring that is unlike the leader. A cone's region has many corners, and one
    /// that is far away and nearly as good lies on the slope of another optimum.
    FromRunnerUp,
    /// A cone's neighbouring regimes.
    AcrossRegimes,
}

/// The searches of one round find springs that are better starts for other ends, so each is
/// followed by `FromBest`. The regimes come early, as their springs make good runners-up.
const ROUNDS: [Round; 7] = [
    Round::FromBest,
    Round::AcrossRegimes,
    Round::FromBest,
    Round::FromOppositeEnd,
    Round::FromBest,
    Round::FromRunnerUp,
    Round::FromBest,
];

impl Pool<'_> {
    pub(super) fn widen(&mut self) {
        let problem = self.problem;
        let in_each_layout = |end| {
            problem.layouts.iter().map(move |&layout| Search {
                end,
                layout,
                reached: f64::INFINITY,
            })
        };
        let mut searches: Vec<Search> = self.ends().into_iter().flat_map(in_each_layout).collect();
        let mut regimes = RegimeSearch::new(problem);
        for round in ROUNDS {
            for search in &mut searches {
                let Some(found) = self.run(search, round, &mut regimes) else { continue };
                if found.score < search.reached - 1e-9 * found.score.abs() {
                    search.reached = found.score;
                    self.add(found.point);
                }
            }
        }
    }

    /// Seeks each end from its leader in `scout`, a pool that was widened on a rough law.
    pub(super) fn follow(&mut self, scout: &Pool) {
        let problem = self.problem;
        let mut regimes = RegimeSearch::new(problem);
        for end in self.ends() {
            let own = self.best(end, None);
            if own.is_some_and(|own| self.limit_reached(end, &own).is_some()) {
                continue;
            }
            let Some(scouted) = scout.best(end, None) else { continue };
            let goal = Goal::Best(end.objective);
            let Some(mut found) = better(own, problem.solve(goal, &scouted.point)) else {
                continue;
            };
            let was_misled = found.score > scouted.score + MISLEADING * scouted.score.abs();
            if was_misled && self.limit_reached(end, &found).is_none() {
                found = regimes.improve(goal, found);
            }
            if own.is_none_or(|own| found.score < own.score) {
                self.add(found.point);
            }
        }
    }

    /// What `search` finds in `round`, if it is due.
    fn run(
        &self,
        search: &mut Search,
        round: Round,
        regimes: &mut RegimeSearch,
    ) -> Option<Solution> {
        let Search { end, layout, reached } = *search;
        let goal = Goal::Best(end.objective);
        let leader = self.best(end, None)?;
        let leads = leader.point.layout == layout;
        let own = if leads { leader } else { self.best(end, Some(layout))? };
        let is_due = match round {
            Round::FromBest => own.score < reached - SAME * own.score.abs(),
            Round::FromOppositeEnd => leads && (!end.is_least() || layout.family.is_cone()),
            Round::FromRunnerUp | Round::AcrossRegimes => leads && layout.family.is_cone(),
        };
        if !is_due || self.limit_reached(end, &leader).is_some() {
            return None;
        }
        search.reached = reached.min(own.score);
        match round {
            Round::FromBest => {
                self.problem.solve_against(goal, &own.point, (!leads).then_some(leader.score))
            }
            Round::FromOppositeEnd => self.problem.solve_against(
                goal,
                &self.best(end.opposite(), Some(layout))?.point,
                Some(leader.score),
            ),
            Round::FromRunnerUp => {
                let runner_up =
                    self.best_among(end, |point| point.distance_to(&leader.point) > UNLIKE)?;
                self.problem.solve_against(goal, &runner_up.point, Some(leader.score))
            }
            Round::AcrossRegimes => Some(regimes.improve(goal, leader)),
        }
    }
}
