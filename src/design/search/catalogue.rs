//! The virtual catalogue (Paredes 2005, steps 2 and 3): springs spread over the narrowed ranges, each with its best
//! working points. The best of them seed the solver.

use super::intervals::{Ranges, Term};
use super::working_points::PointLimits;
use crate::base::Quantity;
use crate::design::problem::layout::{
    COILS, Domain, EXPONENT, Family, GAP, INDEX, LOAD, LOOP_HEIGHT, Layout, Point, RISE, TAPER, TENSION, Variables,
    WIRE,
};
use crate::design::problem::posed::Problem;
use crate::design::problem::range::Range;
use crate::design::problem::sheet::Objective;
use crate::design::problem::trial::Constraints;
use crate::geometry::Place;
use std::f64::consts::PI;

/// How much a violation counts against the objective, both in logarithms.
const VIOLATION_WEIGHT: f64 = 4.0;

/// `size` entries of one layout, best first. The same problem always gives the same list.
pub fn catalogue(problem: &Problem, layout: Layout, objective: Objective, size: usize) -> Vec<Point> {
    let Constraints { domain, rows } = layout.constraints(problem);
    let ranges = (!layout.family.is_linear()).then(|| Ranges::new(problem, layout.family == Family::Cylinder));
    let limits = PointLimits::new(problem, objective);
    let entry = |number: usize| {
        let mut x = domain.clamp(match ranges {
            Some(ranges) => dimensions(problem, layout, ranges, number),
            None => anywhere(&domain, number),
        });
        let mut candidate = layout.candidate(&x, problem, &problem.material);
        limits.apply(&mut candidate);
        // A start with next to no load or travel would leave the solver without a slope to follow.
        let moving = candidate.upper_load() - candidate.threshold();
        x[LOAD] = (moving / candidate.typical_load()).max(0.01).ln();
        x[RISE] = (candidate.load_rise() / moving).max(0.05).ln();
        let violation: f64 = rows.iter().map(|row| row.residual(&candidate).clamp(0.0, 10.0)).sum();
        let merit = objective.sign() * candidate.value(objective.quantity()).max(1e-3).ln();
        let score = VIOLATION_WEIGHT * violation + merit;
        (if score.is_nan() { f64::INFINITY } else { score }, Point { layout, x: domain.clamp(x) })
    };
    let mut entries: Vec<(f64, Point)> = (1..=size).map(entry).collect();
    entries.sort_by(|a, b| a.0.total_cmp(&b.0));
    entries.into_iter().map(|entry| entry.1).collect()
}

/// The entries in order, less those close to a better one.
pub fn diverse(entries: &[Point], count: usize) -> Vec<Point> {
    let apart = |a: &Point, b: &Point| {
        [WIRE, INDEX, COILS, GAP, TAPER, EXPONENT].iter().map(|i| (a.x[*i] - b.x[*i]).abs()).sum::<f64>() > 0.7
    };
    let mut chosen: Vec<Point> = Vec::new();
    for entry in entries {
        if chosen.len() < count && chosen.iter().all(|other| apart(entry, other)) {
            chosen.push(*entry);
        }
    }
    chosen
}

/// Halton's low-discrepancy sequence.
fn halton(mut number: usize, base: usize) -> f64 {
    let (mut value, mut weight) = (0.0, 1.0);
    while number > 0 {
        weight /= base as f64;
        value += weight * (number % base) as f64;
        number /= base;
    }
    value
}

/// A straight law is so nearly linear in the solver's logarithms that its starts need no narrowed ranges.
fn anywhere(domain: &Domain, number: usize) -> Variables {
    /// Few springs have more, and the solver finds those that do.
    const USUAL_COILS: f64 = 100.0;
    let mut x = [0.0; 8];
    for (variable, base) in [(WIRE, 2), (INDEX, 3), (COILS, 5), (TENSION, 7), (LOOP_HEIGHT, 11)] {
        let (lower, upper) = (domain.lower[variable], domain.upper[variable]);
        let upper = if variable == COILS { upper.min(lower.max(USUAL_COILS.ln())) } else { upper };
        x[variable] = lower + (upper - lower) * halton(number, base);
    }
    x
}

fn dimensions(problem: &Problem, layout: Layout, mut ranges: Ranges, number: usize) -> Variables {
    let share = |base| halton(number, base);
    let wire = ranges.pick(Term::Wire, share(2));
    let (small, large, coils);
    if layout.family == Family::Cylinder {
        small = ranges.pick(Term::Small, share(3));
        (large, coils) = (small, ranges.pick(Term::Coils, share(5)));
    } else {
        let telescoping = layout.family == Family::Telescoping;
        let least_flare = if telescoping { 2.0 * wire * problem.nesting * ranges.get(Term::Coils).min } else { 0.0 };
        ranges.narrow(Term::Small, Range::at_most(ranges.get(Term::Large).max - least_flare));
        small = ranges.pick(Term::Small, share(3));
        ranges.narrow(Term::Large, Range::new(small + least_flare, 1e12));
        large = ranges.pick(Term::Large, share(11));
        let (nesting, stacked) = ((large - small) / (2.0 * wire), ranges.get(Term::Solid).max / wire);
        ranges.narrow(
            Term::Coils,
            if telescoping {
                Range::at_most(nesting / problem.nesting)
            } else {
                Range::new(nesting, nesting.hypot(stacked).min(60.0).max(nesting))
            },
        );
        coils = ranges.pick(Term::Coils, share(5));
    }
    let taper = layout.taper_for(wire, small, large, coils);
    let mut x = [wire.ln(), (small / wire).ln(), coils.ln(), 0.0, -1.0, -1.0, taper, 3.0 * share(13)];

    // With a gap of one wire diameter, the coil shows how its height follows the gap.
    let (coil, top) = (layout.coil(&x), Place { segment: 0, fraction: 0.0 });
    let (height_per_pitch, closed, ends) =
        (coil.height() / coil.at(top).pitch, coil.closed_pitch(top), wire * problem.end_allowance);
    let steepest =
        problem.rules.iter().find(|rule| rule.quantity == Quantity::HelixAngle).map_or(20.0, |rule| rule.bound);
    let length = |pitch: f64| ends + height_per_pitch * pitch;
    ranges.narrow(
        Term::FreeLength,
        Range::new(
            length(closed + 0.2 * wire),
            length((PI * small * steepest.to_radians().tan()).max(closed + 0.3 * wire)),
        ),
    );
    let gap = (ranges.pick(Term::FreeLength, share(7)) - ends) / height_per_pitch - closed;
    x[GAP] = (gap / wire).max(0.1).ln();
    x
}
