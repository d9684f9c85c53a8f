//! A sheet with no solution: the closest design, and a smallest set of limits that conflict.

use super::obstacles::{Conflict, ConflictingLimit};
use super::proposal::{Proposal, Status};
use super::remedy::{remedies, without_defaults};
use crate::base::{Argument, Message, Quantity, Result, Unit, message};
use crate::design::problem::layout::Point;
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Row, Rule, Source};
use crate::design::search::global::Effort;
use crate::design::search::local::{Goal, better};

/// After this many tries a conflict is returned that cannot be shortened, though a smaller one may exist.
const MOST_TRIES: usize = 40;

/// One bit for each of the sheet's rules, which come first in a problem and number at most 48.
type Set = u64;

fn holds(set: Set, index: usize) -> bool {
    index < 64 && set >> index & 1 == 1
}

pub(super) fn no_solution(problem: &Problem) -> Result<Proposal> {
    let nearest = closest(problem);
    if let Some(best) = nearest.and_then(|nearest| problem.improve(Goal::Best(problem.sheet.objective), &nearest)) {
        return problem.finish(problem.sheet.objective, best);
    }
    let remedies = remedies(problem);
    let proposal = match nearest {
        None => Proposal::without_spring(Status::NoSolution, message!("nothing-can-be-made")),
        Some(nearest) => {
            let Cause { conflict, grade_runs_out } = conflict(problem, &nearest, remedies.is_empty());
            let limits = Argument::clauses(conflict.limits.iter().map(|limit| limit.phrase.clone()));
            let why = message!("conflict", count = conflict.limits.len(), limits = limits);
            let why = match grade_runs_out {
                Some(size) => message!("grade-runs-out", size = Unit::Length.of(size), conflict = why),
                None => why,
            };
            Proposal { conflict: Some(conflict), ..problem.propose(&nearest)? }.explained(why)
        }
    };
    let Some(first) = remedies.first().map(|remedy| remedy.phrase.clone()) else { return Ok(proposal) };
    Ok(Proposal { remedies, ..proposal }.explained(message!("default-in-the-way", remedy = first)))
}

struct Cause {
    conflict: Conflict,
    /// The wire size at which the grade's data ends, if that is in the way.
    grade_runs_out: Option<f64>,
}

/// If the user's limits are `at_fault`, the set named is one that conflicts with our defaults lifted too.
fn conflict(problem: &Problem, nearest: &Point, at_fault: bool) -> Cause {
    let all: Set = (1 << problem.rules.iter().filter(|rule| rule.source == Source::Sheet).count()) - 1;
    let set = smallest_conflict(problem, all, nearest);
    let open_sheet = without_defaults(problem);
    let open = Problem::new(&open_sheet).ok().filter(|_| at_fault);
    if let Some(open) = open.filter(|open| only(open, set).best(open_sheet.objective, Effort::ANY).is_some())
        && let Some(nearest) = closest(&open)
    {
        return conflict(&open, &nearest, false);
    }
    let core = only(problem, set);
    let (limits, others): (Vec<&Rule>, Vec<&Rule>) = core.rules.iter().partition(|rule| rule.source == Source::Sheet);
    let against = closest(&core).map_or(Vec::new(), |point| binding(&core, &others, &point));
    let against_phrases: Vec<Message> = against.iter().map(|rule| rule.phrase()).collect();
    let sizes = against.iter().find(|rule| (rule.quantity, rule.source) == (Quantity::WireDiameter, Source::Material));
    let named = |rule: &Rule| {
        let phrase = rule.phrase();
        ConflictingLimit { quantity: rule.quantity, side: rule.side, text: phrase.to_string(), phrase }
    };
    let conflict = Conflict {
        limits: limits.into_iter().map(named).collect(),
        against: against_phrases.iter().map(Message::to_string).collect(),
        against_phrases,
    };
    Cause { conflict, grade_runs_out: sizes.map(|rule| rule.bound) }
}

fn only<'a>(problem: &Problem<'a>, set: Set) -> Problem<'a> {
    problem.keeping(|index, rule| rule.source != Source::Sheet || holds(set, index))
}

fn wishes(problem: &Problem) -> Vec<Row> {
    problem.rules.iter().filter(|rule| rule.source == Source::Sheet).flat_map(Rule::rows).collect()
}

/// The safe, makeable spring whose worst relative miss of a sheet limit is least.
fn closest(problem: &Problem) -> Option<Point> {
    let (wishes, starts) = (wishes(problem), problem.starts(problem.sheet.objective, Effort::USUAL));
    let open = only(problem, 0);
    let found = open.solutions(Goal::Least(&wishes), &starts, Effort { starts: 3, ..Effort::USUAL });
    let best = found.into_iter().map(Some).fold(None, better);
    Some(best.or_else(|| open.best(problem.sheet.objective, Effort::ANY))?.point)
}

/// Those of `rules` whose easing would bring the closest design closer.
fn binding<'a>(core: &Problem, rules: &[&'a Rule], closest: &Point) -> Vec<&'a Rule> {
    let (wishes, candidate) = (wishes(core), core.candidate(closest));
    let goal = Goal::Least(&wishes);
    let helps = |(position, rule): &(usize, &&Rule)| {
        let mut eased = only(core, 0);
        eased.rules[*position].bound *= 1.0 + 0.01 * rule.side.sign();
        rule.is_active(&candidate)
            && eased.solve(goal, closest).is_some_and(|eased| eased.score < goal.score(&candidate) - 1e-5)
    };
    rules.iter().enumerate().filter(helps).map(|(_, rule)| *rule).collect()
}

/// Every spring misses some limits, and a conflict must hold one of them. So the smallest set that touches
/// all such misses is tried, until it has no spring.
fn smallest_conflict(problem: &Problem, all: Set, nearest: &Point) -> Set {
    let missed = |point: &Point| {
        let candidate = problem.candidate(point);
        (0..all.count_ones() as usize)
            .filter(|index| problem.rules[*index].is_violated(&candidate))
            .fold(0, |set, index| set | 1 << index)
    };
    let any = Goal::Least(&[]);
    let witness = |set| {
        let part = only(problem, set);
        let searched = || part.best(problem.sheet.objective, Effort::ANY);
        part.solve(any, nearest).or_else(searched).map(|found| found.point)
    };
    let mut misses: Vec<Set> = Vec::new();
    for _ in 0..MOST_TRIES {
        let Some(set) = (0..=8).find_map(|size| touching(&misses, 0, size)) else { break };
        let Some(mut point) = witness(set) else { return set };
        // The fewer limits a spring misses, the more it says about the conflict.
        for index in 0..all.count_ones() as usize {
            let missing = missed(&point);
            if holds(missing, index) {
                point =
                    only(problem, all & !missing | 1 << index).solve(any, &point).map_or(point, |found| found.point);
            }
        }
        misses.push(missed(&point));
    }
    (0..all.count_ones())
        .fold(all, |set, index| if witness(set & !(1 << index)).is_some() { set } else { set & !(1 << index) })
}

/// `chosen` with at most `more` limits added, so that it shares one with each of `sets`.
fn touching(sets: &[Set], chosen: Set, more: usize) -> Option<Set> {
    let Some(open) = sets.iter().filter(|set| *set & chosen == 0).min_by_key(|set| set.count_ones()) else {
        return Some(chosen);
    };
    (0..64)
        .filter(|index| more > 0 && holds(*open, *index))
        .find_map(|index| touching(sets, chosen | 1 << index, more - 1))
}
