//! The virtual catalogue (Paredes 2005, steps 2 and 3): springs spread over the narrowed ranges,
//! each with its best working points. The best of them seed the solver.
//!
//! The dimensions are picked one after another, each from what the earlier ones leave, so most
//! entries are near to keeping the rules. None need keep them: they are only starts. Halton's
//! sequence spreads them evenly, and the same way each time.

use super::intervals::{Ranges, Term};
use super::working_points::PointLimits;
use crate::base::Quantity;
use crate::base::range::Range;
use crate::design::problem::posed::Problem;
use crate::design::problem::sheet::Objective;
use crate::design::problem::trial::Constraints;
use crate::geometry::Place;
use crate::kinds::layout::{
    COILS, Domain, EXPONENT, Family, GAP, INDEX, LOAD, LOOP_HEIGHT, Layout, Point, RISE, TAPER,
    TENSION, Variables, WIRE,
};
use std::f64::consts::PI;

/// How much a violation counts against the objective, both in logarithms.
const VIOLATION_WEIGHT: f64 = 4.0;

/// Two entries are alike if their dimensions' logarithms differ by less than this in all.
const ALIKE: f64 = 0.7;

struct Entry {
    point: Point,
    /// Lower is better.
    score: f64,
}

/// Where one entry lies in the range of each dimension, from 0 to 1.
struct Shares {
    wire: f64,
    diameter: f64,
    coils: f64,
    length: f64,
    taper: f64,
    exponent: f64,
}

impl Shares {
    fn of_entry(number: usize) -> Self {
        let [wire, diameter, coils, length, taper, exponent] =
            [2, 3, 5, 7, 11, 13].map(|prime| halton(number, prime));
        Self { wire, diameter, coils, length, taper, exponent }
    }
}

/// `size` entries of one layout, best first. The same problem always gives the same list.
pub fn catalogue(
    problem: &Problem,
    layout: Layout,
    objective: Objective,
    size: usize,
) -> Vec<Point> {
    let Constraints { domain, rows } = layout.constraints(problem);
    let ranges = (!layout.family.is_linear())
        .then(|| Ranges::new(problem, layout.family == Family::Cylinder));
    let limits = PointLimits::new(problem, objective);
    let entry = |number: usize| {
        let shares = &Shares::of_entry(number);
        let mut x = domain.clamp(match ranges {
            Some(ranges) => dimensions(problem, layout, ranges, shares),
            None => anywhere(&domain, shares),
        });
        let mut candidate = layout.candidate(&x, problem, &problem.material);
        limits.apply(&mut candidate);
        // A start with next to no load or travel would leave the solver without a slope to follow.
        let moving = candidate.upper_load() - candidate.threshold();
        x[LOAD] = (moving / candidate.typical_load()).max(0.01).ln();
        x[RISE] = (candidate.load_rise() / moving).max(0.05).ln();
        let violation: f64 =
            rows.iter().map(|row| row.violation(&candidate).clamp(0.0, 10.0)).sum();
        let merit = objective.sign() * candidate.value(objective.quantity()).max(1e-3).ln();
        let score = VIOLATION_WEIGHT * violation + merit;
        Entry {
            point: Point { layout, x: domain.clamp(x) },
            score: if score.is_nan() { f64::INFINITY } else { score },
        }
    };
    let mut entries: Vec<Entry> = (1..=size).map(entry).collect();
    entries.sort_by(|a, b| a.score.total_cmp(&b.score));
    entries.into_iter().map(|entry| entry.point).collect()
}

/// The entries in order, less those close to a better one.
pub fn diverse(entries: &[Point], count: usize) -> Vec<Point> {
    let apart = |a: &Point, b: &Point| {
        [WIRE, INDEX, COILS, GAP, TAPER, EXPONENT]
            .iter()
            .map(|i| (a.x[*i] - b.x[*i]).abs())
            .sum::<f64>()
            > ALIKE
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
    let mut value = 0.0;
    let mut weight = 1.0;
    while number > 0 {
        weight /= base as f64;
        value += weight * (number % base) as f64;
        number /= base;
    }
    value
}

/// A straight law is so nearly linear in the solver's logarithms that its starts need no narrowed
/// ranges.
fn anywhere(domain: &Domain, shares: &Shares) -> Variables {
    /// Few springs have more, and the solver finds those that do.
    const USUAL_COILS: f64 = 100.0;
    let mut x = [0.0; 8];
    let Shares { wire, diameter, coils, length, taper, .. } = *shares;
    for (variable, share) in
        [(WIRE, wire), (INDEX, diameter), (COILS, coils), (TENSION, length), (LOOP_HEIGHT, taper)]
    {
        let lower = domain.lower[variable];
        let upper = domain.upper[variable];
        let upper = if variable == COILS { upper.min(lower.max(USUAL_COILS.ln())) } else { upper };
        x[variable] = lower + (upper - lower) * share;
    }
    x
}

/// Of a compression spring. Its loads are left for the working points to set.
fn dimensions(problem: &Problem, layout: Layout, mut ranges: Ranges, shares: &Shares) -> Variables {
    let wire = ranges.pick(Term::Wire, shares.wire);
    let (small, large);
    if layout.family == Family::Cylinder {
        small = ranges.pick(Term::Small, shares.diameter);
        large = small;
    } else {
        // The diameters leave room for the fewest coils to nest, if they must, and the coils then
        // keep to their side.
        let telescoping = layout.family == Family::Telescoping;
        let least_flare = if telescoping {
            2.0 * wire * problem.nesting * ranges.get(Term::Coils).min
        } else {
            0.0
        };
        ranges.narrow(Term::Small, Range::at_most(ranges.get(Term::Large).max - least_flare));
        small = ranges.pick(Term::Small, shares.diameter);
        ranges.narrow(Term::Large, Range::at_least(small + least_flare));
        large = ranges.pick(Term::Large, shares.taper);
        let nested = (large - small) / (2.0 * wire);
        let stacked = ranges.get(Term::Solid).max / wire;
        let stacking = Range::new(nested, nested.hypot(stacked).min(60.0).max(nested));
        ranges.narrow(
            Term::Coils,
            if telescoping { Range::at_most(nested / problem.nesting) } else { stacking },
        );
    }
    let coils = ranges.pick(Term::Coils, shares.coils);
    let mut x = [0.0; 8];
    (x[WIRE], x[INDEX], x[COILS]) = (wire.ln(), (small / wire).ln(), coils.ln());
    (x[TAPER], x[EXPONENT]) = (layout.taper_for(wire, small, large, coils), 3.0 * shares.exponent);

    ranges.narrow(Term::FreeLength, windable_lengths(problem, layout, &x));
    x[GAP] = layout.gap_for(
        &x,
        ranges.at_share(Term::FreeLength, shares.length) - wire * problem.parts.end_allowance,
    );
    x
}

/// The free lengths of the coil at `x`, from a small gap up to the steepest helix that is allowed.
fn windable_lengths(problem: &Problem, layout: Layout, x: &Variables) -> Range {
    let coil = layout.coil(x);
    let top = Place { segment: 0, fraction: 0.0 };
    let station = coil.at(top);
    let closed = coil.closed_pitch(top);
    let wire = coil.wire;
    let helix_rule = problem.rules.iter().find(|rule| rule.quantity == Quantity::HelixAngle);
    let steepest =
        PI * station.diameter * helix_rule.map_or(20.0, |rule| rule.bound).to_radians().tan();
    let pitches = Range::new(closed + 0.2 * wire, steepest.max(closed + 0.3 * wire));
    pitches.map(|pitch| wire * problem.parts.end_allowance + coil.height() / station.pitch * pitch)
}
