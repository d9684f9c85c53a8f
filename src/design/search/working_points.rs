//! The best two working points of a spring that is already chosen (Paredes 2005, step 3).
//!
//! The sheet's limits cut a polygon out of the plane of the two deflections. Its corner with the least deflection 2
//! and the greatest deflection 1 is the easiest on the spring in every check. Each objective improves along one
//! path from that corner, which is followed until a check stops it.

use crate::base::Quantity::{self, *};
use crate::base::numeric::root;
use crate::design::problem::candidate::Candidate;
use crate::design::problem::measure::Measure;
use crate::design::problem::posed::Problem;
use crate::design::problem::range::Range;
use crate::design::problem::rule::{Row, Rule, Side, TOLERANCE};
use crate::design::problem::sheet::Objective;
use crate::kinds::Kind;

type Span = (f64, f64);

fn span(Range { min, max }: Range) -> Span {
    (min, max)
}

/// The sheet's limits on the working points, read once for many springs.
pub struct PointLimits {
    loads: [Span; 2],
    lengths: [Span; 2],
    travel: Span,
    energy: Span,
    volume: Span,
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
        Measure::Gauge(gauge, _) => gauge.follows_loads(),
        other => matches!(other, Measure::LinearUse(_) | Measure::Of(LoadedInsideDiameter | LoadedBodyLength)),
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
        Self {
            loads: [Load1, Load2].map(|quantity| span(problem.range(quantity))),
            lengths: [Length1, Length2].map(|quantity| span(problem.range(quantity))),
            travel: span(problem.range(Travel)),
            energy: span(problem.range(Energy)),
            volume: span(problem.range(WorkingVolume)),
            wound: problem.rules.iter().flat_map(Rule::rows).filter(needs_winding).collect(),
            checks: checks_among(&problem.rules),
            advised: Vec::new(),
            objective,
        }
    }

    pub fn advising(self, rules: &[Rule]) -> Self {
        Self { advised: checks_among(rules), ..self }
    }

    /// Sets the best working points, or the nearest ones where the limits cannot be met.
    pub fn apply(&self, candidate: &mut Candidate<f64>) {
        // An energy limit is a travel limit once the mean rate over the travel is known.
        let mut rate = candidate.value(Rate);
        for _ in 0..40 {
            self.place(candidate, rate);
            let mean_rate = candidate.load_rise() / candidate.value(Travel);
            if self.energy == (0.0, f64::INFINITY) || (mean_rate / rate - 1.0).abs() < 1e-9 || !mean_rate.is_normal() {
                break;
            }
            rate = mean_rate;
        }
    }

    fn place(&self, candidate: &mut Candidate<f64>, rate: f64) {
        let reach = candidate.reach() * 0.9999;
        let least = reach * 1e-4;
        let between = |(from, to): Span| {
            let (from, to) = (candidate.deflection_at(from), candidate.deflection_at(to));
            (from.min(to), from.max(to))
        };
        let deflections = |point: usize| {
            let under = |load: f64| if load == 0.0 { 0.0 } else { candidate.deflection_under(load) };
            let (load, placed) = (self.loads[point], between(self.lengths[point]));
            (under(load.0).max(placed.0).min(reach), under(load.1).min(placed.1).clamp(0.0, reach))
        };
        let (first, mut second) = (deflections(0), deflections(1));
        if let Some(spring) = candidate.compression() {
            let per_length = spring.law.shape.volume_at(1.0);
            let placed = between((self.volume.0 / per_length, self.volume.1 / per_length));
            second = (second.0.max(placed.0), second.1.min(placed.1));
        }
        let per_unit = if candidate.kind() == Kind::Torsion { rate.to_radians() } else { rate };
        let for_energy = |energy: f64| (2.0 * energy / per_unit).sqrt();
        for row in &self.wound {
            let spring = std::cell::RefCell::new(&mut *candidate);
            let miss = |deflection: f64| {
                spring.borrow_mut().deflect([0.0, deflection]);
                row.residual(*spring.borrow())
            };
            if miss(second.0) > TOLERANCE && miss(reach) < 0.0 {
                second.0 = root(&miss, second.0, reach);
            }
        }
        let travel = (self.travel.0.max(for_energy(self.energy.0)), self.travel.1.min(for_energy(self.energy.1)));
        let shortest = travel.0.max(least);

        let lowest = second.0.max(first.0 + shortest).min(second.1.max(second.0)).clamp(least, reach);
        let highest = second.1.min(first.1 + travel.1).max(lowest);
        let latest = |upper: f64| first.1.min(upper - shortest).max(0.0);
        let earliest = |upper: f64| first.0.max(upper - travel.1).min(latest(upper));
        let easiest = [latest(lowest), lowest];
        let widened = [earliest(lowest), lowest];
        let longest = [widened[0], highest.min(widened[0] + travel.1).max(lowest)];
        // The latest deflection 1 stops rising where it meets its own limit.
        let bend = (first.1 + shortest).clamp(lowest, highest);
        let deeper = [[latest(bend), bend], [latest(highest), highest]];

        // The lists below speak of a compression spring, whose lengths fall as it deflects.
        let quantity = self.objective.quantity().counterpart();
        let reversed = candidate.direction() > 0.0 && [Length1, Length2].contains(&quantity);
        let wants_more = matches!(self.objective, Objective::Maximize(_)) != reversed;
        let wants = |more: &[Quantity], less: &[Quantity]| if wants_more { more } else { less }.contains(&quantity);
        let path: &[[f64; 2]] = if wants(&[Load1, Load2], &[Length1, Length2, WorkingVolume]) {
            &deeper
        } else if wants(&[Length1], &[Load1]) {
            &[widened]
        } else if wants(&[Travel, Energy], &[]) {
            &[widened, longest]
        } else if travel.0 > 0.0 || wants(&[FatigueFactor, Length2, WorkingVolume], &[Load2, Travel, Energy]) {
            &[]
        } else {
            // Nothing asks for any travel, so the spring's whole capacity is shown.
            &[widened, longest]
        };
        self.follow(candidate, easiest, path);
    }

    fn follow(&self, candidate: &mut Candidate<f64>, start: [f64; 2], path: &[[f64; 2]]) {
        let cell = std::cell::RefCell::new(candidate);
        let go = |at: [f64; 2]| cell.borrow_mut().deflect(at);
        let excess = |row: &Row| {
            let share = cell.borrow().measure(row.measure) / row.bound;
            // The inverse of a fatigue factor is straight along the path, so its root is found at once.
            if row.side.sign() > 0.0 { share - 1.0 } else { 1.0 / share - 1.0 }
        };
        go(start);
        if path.is_empty() || self.checks.iter().any(|row| excess(row) > 0.0) {
            return;
        }
        let advised: Vec<&Row> = self.advised.iter().filter(|row| excess(row) <= 0.0).collect();
        let mut from = start;
        for to in path {
            let between = |share: f64| [0, 1].map(|i| from[i] + (to[i] - from[i]) * share);
            let mut share = 1.0;
            go(*to);
            for row in advised.iter().copied().chain(&self.checks) {
                if excess(row) > 1e-12 {
                    let probe = |share| {
                        go(between(share));
                        Some(excess(row)).filter(|excess| excess.abs() > 1e-12).unwrap_or(0.0)
                    };
                    share = root(&probe, 0.0, share);
                    go(between(share));
                }
            }
            if share < 1.0 {
                return;
            }
            from = *to;
        }
    }
}
