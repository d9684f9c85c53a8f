//! The best spring for a sheet.

use super::brief::Brief;
use super::conflict::no_solution;
use super::layout::{Domain, FLOORS, GAP, LOAD, Point, RISE};
use super::measure::Measure;
use super::rule::{Row, Rule, Side, Source};
use super::search::{Effort, Goal, Solution};
use super::{Objective, Proposal, Sheet, Status};
use crate::base::Quantity::{self, *};
use crate::base::{Message, Result, Severity, Warning, message};

/// Objective values this close are a tie.
const TIE: f64 = 1e-9;
const DEMANDS: [Quantity; 4] = [Load1, Load2, Travel, Energy];

pub fn optimize(sheet: &Sheet) -> Result<Proposal> {
    optimize_with(sheet, Effort::USUAL)
}

/// `optimize` from ten times as many starts, to measure how often the usual effort misses the best spring.
pub fn optimize_thoroughly(sheet: &Sheet) -> Result<Proposal> {
    optimize_with(sheet, Effort { entries: 400, starts: 40, last_resort: 60 })
}

fn optimize_with(sheet: &Sheet, effort: Effort) -> Result<Proposal> {
    let brief = Brief::new(sheet)?;
    if let Some(why) = brief.too_hot() {
        return Ok(Proposal::without_spring(Status::NoSolution, why));
    }
    match brief.best(sheet.objective, effort) {
        Some(best) => brief.finish(sheet.objective, best),
        None => no_solution(&brief),
    }
}

impl Brief<'_> {
    /// Breaks ties and writes the proposal, or explains why the objective has no useful best value.
    pub fn finish(&self, objective: Objective, best: Solution) -> Result<Proposal> {
        let Some(best) = self.working(objective, best) else {
            return Ok(Proposal::without_spring(Status::Unbounded, self.why_unbounded(objective, &best.point)));
        };
        let mut proposal = self.propose(&self.break_ties(objective, best))?;
        if !proposal.feasible {
            proposal = self.propose(&best.point)?;
        }
        if !self.has_least(&DEMANDS) {
            proposal.warnings.insert(0, Warning::of(Severity::Unusual, "no-demand", message!("no-demand")));
        }
        Ok(proposal)
    }

    /// The variable that has run down to its stand-in for zero, if any.
    pub fn vanished(&self, point: &Point) -> Option<usize> {
        let counts = |variable| variable != GAP || !self.has_least(&DEMANDS);
        FLOORS
            .into_iter()
            .find(|(variable, floor)| counts(*variable) && point.x[*variable] < floor.ln() + 0.01)
            .map(|floor| floor.0)
    }

    /// `best`, or an equally good point that carries a real load over a real travel.
    fn working(&self, objective: Objective, best: Solution) -> Option<Solution> {
        if self.vanished(&best.point).is_some() {
            let modest = self.solve_within(Goal::Best(objective), &best.point, &keep_working)?;
            return (modest.score - best.score <= 1e-5 * best.score.abs()).then_some(modest);
        }
        // With a travel but no load, only the maker's limits keep the spring from growing ever softer.
        let unloaded = objective == Objective::Maximize(FatigueFactor)
            && !self.has_least(&[Load1, Load2, Energy, Rate, TransitionLoad]);
        let candidate = self.candidate(&best.point);
        let softest = |rule: &Rule| {
            rule.source != Source::Sheet
                && [WireDiameter, GreatestIndex, FreeLength, BodyLength].contains(&rule.quantity)
                && rule.is_active(&candidate)
        };
        (!(unloaded && self.rules.iter().any(softest))).then_some(best)
    }

    fn why_unbounded(&self, objective: Objective, point: &Point) -> Message {
        let lacks_travel = self.vanished(point) == Some(RISE) && self.has_least(&[Load1, Load2]);
        match (objective, lacks_travel) {
            (Objective::Minimize(quantity), false) => message!("unbounded-falls-with-load", quantity = quantity),
            (Objective::Maximize(quantity), false) => message!("unbounded-rises-with-load", quantity = quantity),
            (Objective::Minimize(quantity), true) => message!("unbounded-falls-with-travel", quantity = quantity),
            (Objective::Maximize(quantity), true) => message!("unbounded-rises-with-travel", quantity = quantity),
        }
    }

    /// Among springs as good as `best`, the lightest, then the shortest. This keeps the proposal from jumping
    /// about while the user types.
    fn break_ties(&self, objective: Objective, best: Solution) -> Point {
        let mut tied = self.with_rules([self.no_worse(objective, best.score.abs() * (1.0 + objective.sign() * TIE))]);
        let mut point = best.point;
        for measure in [Measure::WireVolume, Measure::Of(FreeLength)] {
            let aim = [Row::new(measure, Side::Max, 1.0)];
            let goal = Goal::Least(&aim);
            let free = tied.solve(goal, &point).filter(|solution| self.vanished(&solution.point).is_none());
            let before = goal.score(&self.candidate(&point));
            let found = free
                .or_else(|| tied.solve_within(goal, &point, &keep_working))
                .filter(|found| found.score < before - 1e-6);
            point = found.map_or(point, |found| found.point);
            let bound = self.candidate(&point).measure(measure) * (1.0 + TIE);
            tied.rules.push(Rule {
                quantity: Mass,
                source: Source::Sheet,
                side: Side::Max,
                bound,
                measures: vec![measure],
            });
        }
        point
    }
}

fn keep_working(domain: &mut Domain) {
    for variable in [GAP, LOAD, RISE] {
        domain.narrow(variable, (0.2, f64::INFINITY));
    }
}
