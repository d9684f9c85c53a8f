//! The round dimensions next to a solution that keep every limit.

use super::spread::Spread;
use crate::base::Quantity::{self, *};
use crate::base::UnitSystem;
use crate::base::numeric::sort_by_number;
use crate::base::range::Range;
use crate::base::rounding::tidy;
use crate::design::problem::posed::Problem;
use crate::design::problem::sheet::Limit;
use crate::design::tools::proposal::Proposal;
use crate::kinds::layout::{Family, Layout};
use crate::kinds::measure::Measure;
use crate::kinds::model::{Neighbour, PointNames, Rounding};
use crate::kinds::{AnySpring, Candidate};
use crate::safety::ConditionKind;
use crate::safety::cautions::HARD_TO_MAKE;

/// Steps in units of a value's third digit, coarsest first: 31.5, then 31.3, then 31.32.
const STEPS: [f64; 3] = [5.0, 1.0, 0.2];
/// A coarse step will do if it leaves the loads within this share of their bands from the middle.
const NEAR_ENOUGH: f64 = 0.3;
/// The best few are checked in full, which costs far more than the rules alone.
const FINALISTS: usize = 6;

pub(super) struct Rounder<'a> {
    pub held: &'a Problem<'a>,
    pub reported: &'a Problem<'a>,
    pub units: UnitSystem,
    /// Every spring within the tolerances must keep the loads and the space.
    pub holds_spread: bool,
}

#[derive(Clone)]
struct Rounded {
    spec: AnySpring,
    /// Lengths or angles.
    positions: [f64; 2],
    /// From the middle of the load bands, as a share of their half width.
    off_centre: f64,
    /// From the solution, summed over the dimensions; it only breaks ties.
    moved: f64,
}

/// The round numbers of one step around one solution.
struct Grid<'a> {
    rounder: &'a Rounder<'a>,
    solved: &'a Proposal,
    step: f64,
}

impl Rounding for Grid<'_> {
    fn around(&self, value: f64, reach: i32, fixed_by: &[Quantity]) -> Vec<f64> {
        self.rounder.around(value, self.step, reach, fixed_by)
    }

    fn fixes(&self, quantity: Quantity) -> bool {
        self.rounder.held.fixes(quantity)
    }

    fn solved(&self, quantity: Quantity) -> f64 {
        self.solved.value(quantity)
    }
}

impl Rounder<'_> {
    pub fn nearest(&self, solved: &Proposal, layout: Layout) -> Option<Proposal> {
        let mut fallback = None;
        for step in STEPS {
            let grid = Grid { rounder: self, solved, step };
            let neighbours = solved.any_spring()?.neighbours(layout, &grid).into_iter();
            let mut found: Vec<_> =
                neighbours.filter_map(|it| self.worked(it, solved, layout, step)).collect();
            sort_by_number(&mut found, |it| it.off_centre + it.moved);
            let confirmed = found
                .iter()
                .take(FINALISTS)
                .find_map(|it| Some((self.confirmed(it)?, it.off_centre)));
            match confirmed {
                Some((proposal, off_centre)) if off_centre <= NEAR_ENOUGH || step <= 1.0 => {
                    return Some(proposal);
                }
                other => fallback = other.map(|found| found.0).or(fallback),
            }
            if step <= 1.0 && fallback.is_some() {
                break;
            }
        }
        fallback
    }

    /// The round values around `value`, or itself if the sheet fixes one of `fixed_by`, which give
    /// its unit.
    fn around(&self, value: f64, step: f64, reach: i32, fixed_by: &[Quantity]) -> Vec<f64> {
        if fixed_by.iter().any(|quantity| self.held.fixes(*quantity)) || value <= 0.0 {
            return vec![tidy(value)];
        }
        let size = fixed_by[0].info().unit.spelling(self.units).1;
        let step = step * 10f64.powf((value / size).log10().floor() - 2.0) * size;
        (-reach..=reach)
            .map(|offset| tidy(((value / step).round() + f64::from(offset)) * step))
            .collect()
    }

    /// The spring at the round working positions that suit it best, if it keeps every rule there.
    fn worked(
        &self,
        Neighbour { spec, moved }: Neighbour<AnySpring>,
        solved: &Proposal,
        layout: Layout,
        step: f64,
    ) -> Option<Rounded> {
        let mut candidate = self.held.candidate_of(&spec).ok()?;
        if layout.family == Family::Telescoping
            && candidate.measure(Measure::Nesting) < self.held.nesting
        {
            return None;
        }
        let keeping =
            self.working_positions(solved, &candidate, step).into_iter().filter_map(|positions| {
                place(&mut candidate, positions)?;
                let keeps = !self.held.rules.iter().any(|rule| rule.is_violated(&candidate));
                keeps.then(|| (positions, self.off_centre(&candidate)))
            });
        let (positions, off_centre) = keeping.min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(Rounded { spec, positions, off_centre, moved })
    }

    fn working_positions(
        &self,
        solved: &Proposal,
        spring: &Candidate<f64>,
        step: f64,
    ) -> Vec<[f64; 2]> {
        let [one, two] = self.held.profile().points;
        let near = |point: PointNames| {
            // Where the job fixes a load and not its position, the spring works at that very load.
            let Limit { min, max } = self.held.sheet.limit(point.load);
            match min.filter(|_| min == max && !self.held.fixes(point.position)) {
                Some(load) => vec![
                    spring.free_position()
                        + spring.deflection_under(load) * spring.profile().direction,
                ],
                None => self.around(solved.value(point.position), step, 1, &[point.position]),
            }
        };
        let threshold = solved.values.get(&InitialTension).copied().unwrap_or(0.0);
        let unloaded = solved.value(one.load) - threshold < 1e-6 * solved.value(two.load)
            && !self.held.fixes(Length1);
        let firsts = if unloaded { vec![spring.free_position()] } else { near(one) };
        let fixed_travel = self.held.range(Travel).min;
        let travel = fixed_travel * spring.profile().direction;
        match (self.held.fixes(Travel), unloaded || self.held.fixes(Length1)) {
            (true, true) => firsts.into_iter().map(|first| [first, tidy(first + travel)]).collect(),
            (true, false) => {
                near(two).into_iter().map(|second| [tidy(second - travel), second]).collect()
            }
            (false, _) => firsts
                .into_iter()
                .flat_map(|first| near(two).into_iter().map(move |second| [first, second]))
                .collect(),
        }
    }

    fn off_centre(&self, candidate: &Candidate<f64>) -> f64 {
        let share = |load: Quantity| match self.held.range(load) {
            Range { min, max } if min > 0.0 && max.is_finite() => {
                (2.0 * candidate.value(load) - min - max).abs() / (max - min)
            }
            _ => 0.0,
        };
        share(Load1).max(share(Load2))
    }

    /// As a proposal, if the calculator agrees and the spring's own spread keeps the limits.
    fn confirmed(&self, Rounded { spec, positions, .. }: &Rounded) -> Option<Proposal> {
        let mut candidate = self.held.candidate_of(spec).ok()?;
        place(&mut candidate, *positions)?;
        if self.holds_spread && !self.keeps_limits_as_made(spec, &candidate) {
            return None;
        }
        let mut proposal = self.reported.describe(spec.clone(), &candidate).ok()?;
        // Oversize wire must not bring the coils into touch; without it, the rules have seen to the
        // gaps.
        let oversize = self.held.duty.tolerances.is_some_and(|own| own.wire_diameter > 0.0);
        let rubs =
            oversize && proposal.conditions.iter().any(|it| it.kind == ConditionKind::NearSolid);
        let unmakeable =
            proposal.warnings.iter().any(|warning| HARD_TO_MAKE.contains(&warning.code));
        let points = positions.map(self.held.profile().at_position);
        let mut duty = self.held.sheet.duty_at(self.held.cycle, points);
        duty.point1 = duty.point1.filter(|_| candidate.value(Load1) > 0.0);
        proposal.duty = Some(duty);
        (proposal.feasible && !rubs && !unmakeable).then_some(proposal)
    }

    fn keeps_limits_as_made(&self, spec: &AnySpring, candidate: &Candidate<f64>) -> bool {
        let worked = self.reported.duty_of(candidate);
        Spread::at_points(spec, &worked, &self.held.duty).is_ok_and(|spread| {
            !spread.taken_from(self.held).rules.iter().any(|rule| rule.is_violated(candidate))
        })
    }
}

/// `None` for positions that the spring cannot have.
fn place(candidate: &mut Candidate<f64>, positions: [f64; 2]) -> Option<()> {
    let rounding = 1e-9 * candidate.free_position();
    let [first, second] = positions.map(|position| {
        Some(candidate.deflection_at(position)).filter(|it| it.abs() > rounding).unwrap_or(0.0)
    });
    (0.0 <= first && first < second && second < candidate.reach())
        .then(|| candidate.deflect(first, second))
}
