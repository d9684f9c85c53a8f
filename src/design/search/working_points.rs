//! The best two working points of a spring that is already chosen (Paredes 2005, step 3).
//!
//! The sheet's limits cut a polygon out of the plane of the two deflections. Its corner with the
//! least deflection 2 and the greatest deflection 1 is the easiest on the spring in every check.
//! Each objective improves along one path from that corner, which is followed until a check stops
//! it.
//!
//! So no solver is needed, and the answer is exact to rounding, provided that each check only
//! worsens along the path.

use crate::base::Quantity::{self, *};
use crate::base::numeric::root;
use crate::base::range::Range;
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Row, Rule, Side, TOLERANCE};
use crate::design::problem::sheet::Objective;
use crate::kinds::Candidate;
use crate::kinds::measure::Measure;
use crate::kinds::model::Cycle;
use std::cell::RefCell;

/// The share of the reach that the working points keep from its ends, and from each other.
const EDGE: f64 = 1e-4;

/// Of the two working points, from the free position.
#[derive(Debug, Clone, Copy)]
struct Deflections {
    first: f64,
    second: f64,
}

impl Deflections {
    fn towards(self, other: Self, share: f64) -> Self {
        let between = |from: f64, to: f64| from + (to - from) * share;
        Self { first: between(self.first, other.first), second: between(self.second, other.second) }
    }
}

/// The corners of the polygon that any objective can want.
struct Corners {
    /// The least deflection 2, with the least travel.
    easiest: Deflections,
    /// The same deflection 2, with the most travel.
    widened: Deflections,
    /// The most travel of all.
    longest: Deflections,
    /// Where deflection 1, rising with the least travel, meets its own limit.
    bend: Deflections,
    /// The greatest of both deflections.
    deepest: Deflections,
}

/// The sheet's limits on one working point.
#[derive(Debug, Clone, Copy)]
struct PointRanges {
    load: Range,
    length: Range,
}

impl PointRanges {
    fn deflections(self, candidate: &Candidate<f64>, reach: f64) -> Range {
        let under = |load: f64| if load == 0.0 { 0.0 } else { candidate.deflection_under(load) };
        let least = under(self.load.min);
        let is_exact = self.load.min == self.load.max;
        let by_load = Range::new(least, if is_exact { least } else { under(self.load.max) });
        let both = by_load.within(self.length.map(|length| candidate.deflection_at(length)));
        Range::new(both.min.min(reach), both.max.clamp(0.0, reach))
    }
}

/// The sheet's limits on the working points, read once for many springs.
pub struct PointLimits {
    first: PointRanges,
    second: PointRanges,
    travel: Range,
    energy: Range,
    volume: Range,
    /// Limits that a torsion spring meets only once it is wound far enough.
    wound: Vec<Row>,
    checks: Vec<Row>,
    /// Stricter checks, which are kept where the limits leave the choice.
    advised: Vec<Row>,
    objective: Objective,
}

/// The rows that the choice of working points can break.
fn checks_among(rules: &[Rule]) -> Vec<Row> {
    let follows_loads = |row: &Row| match row.measure {
        Measure::Metric(metric, _) => metric.follows_loads(),
        other => matches!(
            other,
            Measure::LinearUse(_) | Measure::Of(LoadedInsideDiameter | LoadedBodyLength)
        ),
    };
    rules.iter().flat_map(Rule::rows).filter(follows_loads).collect()
}

fn needs_winding(row: &Row) -> bool {
    matches!(
        (row.measure, row.side),
        (Measure::Of(LoadedBodyLength), Side::Min) | (Measure::Of(LoadedInsideDiameter), Side::Max)
    )
}

impl PointLimits {
    pub fn new(problem: &Problem, objective: Objective) -> Self {
        let has_first = problem.cycle != Cycle::FromFree;
        let first_load = if has_first { problem.range(Load1) } else { Range::at_most(0.0) };
        Self {
            first: PointRanges { load: first_load, length: problem.range(Length1) },
            second: PointRanges { load: problem.range(Load2), length: problem.range(Length2) },
            travel: problem.range(Travel),
            energy: problem.range(Energy),
            volume: problem.range(WorkingVolume),
            wound: problem.rules.iter().flat_map(Rule::rows).filter(needs_winding).collect(),
            checks: checks_among(&problem.rules),
            advised: Vec::new(),
            objective,
        }
    }

    pub fn advising(self, rules: &[Rule]) -> Self {
        Self { advised: checks_among(rules), ..self }
    }

    /// Where the job fixes a length or an angle the spring is put there, whatever its load then is.
    pub fn at_asked_positions(mut self) -> Self {
        for point in [&mut self.first, &mut self.second] {
            if point.length.min == point.length.max {
                point.load = Range::OPEN;
            }
        }
        self
    }

    /// Sets the best working points, or the nearest ones where the limits cannot be met.
    pub fn apply(&self, candidate: &mut Candidate<f64>) {
        self.apply_up_to(candidate, f64::INFINITY);
    }

    /// `apply`, going beyond the deflection `furthest` only where the limits demand it.
    pub fn apply_up_to(&self, candidate: &mut Candidate<f64>, furthest: f64) {
        let mut rate = candidate.value(Rate);
        self.place(candidate, rate, furthest);
        if self.energy == Range::OPEN {
            return;
        }
        // An energy limit is a travel limit once the mean rate over the travel is known.
        for _ in 1..40 {
            let mean_rate = candidate.load_rise() / candidate.value(Travel);
            if (mean_rate / rate - 1.0).abs() < 1e-9 || !mean_rate.is_normal() {
                break;
            }
            rate = mean_rate;
            self.place(candidate, rate, furthest);
        }
    }

    fn place(&self, candidate: &mut Candidate<f64>, rate: f64, furthest: f64) {
        let travel = self.travel_at(candidate, rate);
        let Corners { easiest, widened, longest, bend, deepest } =
            self.corners(candidate, travel, furthest);

        // The lists below speak of a compression spring, whose lengths fall as it deflects.
        let quantity = self.objective.quantity().counterpart();
        let reversed =
            candidate.profile().direction > 0.0 && [Length1, Length2].contains(&quantity);
        let wants_more = matches!(self.objective, Objective::Maximize(_)) != reversed;
        let wants = |more: &[Quantity], less: &[Quantity]| {
            if wants_more { more } else { less }.contains(&quantity)
        };
        let path: &[Deflections] = if wants(&[Load1, Load2], &[Length1, Length2, WorkingVolume]) {
            &[bend, deepest]
        } else if wants(&[Length1], &[Load1]) {
            &[widened]
        } else if wants(&[Travel, Energy], &[]) {
            &[widened, longest]
        } else if travel.min > 0.0
            || wants(&[FatigueFactor, Length2, WorkingVolume], &[Load2, Travel, Energy])
        {
            &[]
        } else {
            // Nothing asks for any travel, so the spring's whole capacity is shown.
            &[widened, longest]
        };
        self.follow(candidate, easiest, path);
    }

    /// What the limits on travel and on energy leave, at this mean `rate`.
    fn travel_at(&self, candidate: &Candidate<f64>, rate: f64) -> Range {
        if self.energy == Range::OPEN {
            return self.travel;
        }
        let per_unit = rate * candidate.profile().unit_energy;
        self.travel.within(self.energy.map(|energy| (2.0 * energy / per_unit).sqrt()))
    }

    fn second_deflections(&self, candidate: &mut Candidate<f64>, reach: f64) -> Range {
        let mut range = self.second.deflections(candidate, reach);
        if self.volume != Range::OPEN {
            let per_length = candidate.value(FreeVolume) / candidate.free_position();
            range = range
                .within(self.volume.map(|volume| candidate.deflection_at(volume / per_length)));
        }
        let spring = RefCell::new(candidate);
        for row in &self.wound {
            let miss = |deflection: f64| {
                spring.borrow_mut().deflect(0.0, deflection);
                row.residual(*spring.borrow())
            };
            if miss(range.min) > TOLERANCE && miss(reach) < 0.0 {
                range.min = root(&miss, range.min, reach);
            }
        }
        range
    }

    /// Where the limits leave no polygon, the corners fall together near where it would be.
    fn corners(&self, candidate: &mut Candidate<f64>, travel: Range, furthest: f64) -> Corners {
        let reach = candidate.reach() * (1.0 - EDGE);
        let first = self.first.deflections(candidate, reach);
        let second = self.second_deflections(candidate, reach);
        let shortest = travel.min.max(reach * EDGE);

        let lowest = second
            .min
            .max(first.min + shortest)
            .min(second.max.max(second.min))
            .clamp(reach * EDGE, reach);
        let highest = second.max.min(first.max + travel.max).min(furthest).max(lowest);
        let with_least_travel =
            |second: f64| Deflections { first: first.max.min(second - shortest).max(0.0), second };
        let easiest = with_least_travel(lowest);
        let widened =
            Deflections { first: first.min.max(lowest - travel.max).min(easiest.first), ..easiest };
        Corners {
            easiest,
            widened,
            longest: Deflections {
                second: highest.min(widened.first + travel.max).max(lowest),
                ..widened
            },
            bend: with_least_travel((first.max + shortest).clamp(lowest, highest)),
            deepest: with_least_travel(highest),
        }
    }

    /// Leaves the candidate where a check first stops it on the way from `start` along `path`.
    fn follow(&self, candidate: &mut Candidate<f64>, start: Deflections, path: &[Deflections]) {
        let spring = RefCell::new(candidate);
        let go = |to: Deflections| spring.borrow_mut().deflect(to.first, to.second);
        let excess = |row: &Row| {
            let share = spring.borrow().measure(row.measure) / row.bound;
            // The inverse of a fatigue factor is straight along the path, so its root is found at
            // once.
            if row.side == Side::Max { share - 1.0 } else { 1.0 / share - 1.0 }
        };
        go(start);
        if path.is_empty() || self.checks.iter().any(|row| excess(row) > 0.0) {
            return;
        }
        let advised: Vec<&Row> = self.advised.iter().filter(|row| excess(row) <= 0.0).collect();
        let mut from = start;
        for &to in path {
            let mut share = 1.0;
            go(to);
            for row in advised.iter().copied().chain(&self.checks) {
                if excess(row) > 1e-12 {
                    let excess_at = |share| {
                        go(from.towards(to, share));
                        Some(excess(row)).filter(|excess| excess.abs() > 1e-12).unwrap_or(0.0)
                    };
                    share = root(&excess_at, 0.0, share);
                    go(from.towards(to, share));
                }
            }
            if share < 1.0 {
                return;
            }
            from = to;
        }
    }
}
