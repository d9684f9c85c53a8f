//! The round dimensions next to a solution that keep every limit.

use super::spread::Spread;
use crate::analysis::{ConditionCode, WorkingPoint};
use crate::base::Quantity::{self, *};
use crate::base::input::Either;
use crate::base::numeric::sort_by_number;
use crate::base::rounding::tidy;
use crate::base::{Unit, UnitSystem};
use crate::design::Proposal;
use crate::design::brief::Brief;
use crate::design::candidate::{Candidate, Measure};
use crate::design::layout::{Family, Layout};
use crate::geometry::{DiameterBasis, SpiralExponent, Spring, SpringSpec};
use crate::statics::LoadLaw;

/// Steps in units of a value's third digit, coarsest first: 31.5, then 31.3, then 31.32.
const STEPS: [f64; 3] = [5.0, 1.0, 0.2];
/// A coarse step will do if it leaves the loads within this share of their bands from the middle.
const NEAR_ENOUGH: f64 = 0.3;
/// The best few are checked in full, which costs far more than the rules alone.
const FINALISTS: usize = 6;

pub(super) struct Rounder<'a> {
    pub held: &'a Brief<'a>,
    pub units: UnitSystem,
}

#[derive(Clone)]
struct Rounded {
    spec: SpringSpec,
    lengths: [f64; 2],
    /// From the middle of the load bands, as a share of their half width.
    off_centre: f64,
    /// From the solution, summed over the dimensions; it only breaks ties.
    moved: f64,
}

impl Rounder<'_> {
    pub fn nearest(&self, solved: &Proposal, layout: Layout) -> Option<Proposal> {
        let mut fallback = None;
        for step in STEPS {
            let mut found = self.neighbours(solved, layout, step)?;
            sort_by_number(&mut found, |it| it.off_centre + it.moved);
            let confirmed = found.iter().take(FINALISTS).find_map(|it| Some((self.confirmed(it)?, it.off_centre)));
            match confirmed {
                Some((proposal, off_centre)) if off_centre <= NEAR_ENOUGH || step <= 1.0 => return Some(proposal),
                other => fallback = other.map(|found| found.0).or(fallback),
            }
            if step <= 1.0 && fallback.is_some() {
                break;
            }
        }
        fallback
    }

    /// The round values around `value`, or itself if the sheet fixes one of `fixed_by`.
    fn around(&self, value: f64, step: f64, reach: i32, fixed_by: &[Quantity]) -> Vec<f64> {
        if fixed_by.iter().any(|quantity| self.held.fixes(*quantity)) {
            return vec![tidy(value)];
        }
        let size = Unit::Length.spelling(self.units).1;
        let step = step * 10f64.powf((value / size).log10().floor() - 2.0) * size;
        (-reach..=reach).map(|offset| tidy(((value / step).round() + f64::from(offset)) * step)).collect()
    }

    fn neighbours(&self, solved: &Proposal, layout: Layout, step: f64) -> Option<Vec<Rounded>> {
        let mut base = solved.spring.as_ref()?.restated(DiameterBasis::Outside, true).ok()?;
        base.total_coils = base.total_coils.map(|coils| (coils * 1e6).round() / 1e6);
        if let Some(Either::Long(SpiralExponent { exponent })) = &mut base.spiral {
            *exponent = (*exponent * 100.0).round() / 100.0;
        }
        let (small, large, free) = (base.small_diameter?, base.large_diameter?, base.free_length?);
        let fixes_large: &[Quantity] = match layout.family {
            Family::Cylinder => &[OutsideDiameter, MeanDiameter, InsideDiameter],
            _ => &[OutsideDiameter, MeanDiameter, LargeDiameter],
        };
        let mut found = Vec::new();
        for new_large in self.around(large, step, 1, fixes_large) {
            let smalls = match layout.family {
                Family::Cylinder => vec![new_large],
                _ => self.around(small, step, 1, &[InsideDiameter, MeanDiameter, SmallDiameter]),
            };
            for (&new_small, new_free) in smalls
                .iter()
                .flat_map(|small| self.around(free, step, 2, &[FreeLength]).into_iter().map(move |free| (small, free)))
            {
                let spec = SpringSpec {
                    small_diameter: Some(new_small),
                    large_diameter: Some(new_large),
                    free_length: Some(new_free),
                    ..base.clone()
                };
                let moved =
                    (new_small / small - 1.0).abs() + (new_large / large - 1.0).abs() + (new_free / free - 1.0).abs();
                found.extend(self.worked(spec, moved, solved, layout, step));
            }
        }
        Some(found)
    }

    /// The spring at the round working lengths that suit it best, if it keeps every rule there.
    fn worked(&self, spec: SpringSpec, moved: f64, solved: &Proposal, layout: Layout, step: f64) -> Option<Rounded> {
        let mut candidate = self.held.candidate_of(&Spring::new(&spec).ok()?);
        if layout.family == Family::Telescoping && candidate.measure(Measure::Nesting) < self.held.nesting {
            return None;
        }
        let keeping = self.working_lengths(solved, spec.free_length?, step).into_iter().filter_map(|lengths| {
            press(&mut candidate, lengths)?;
            let keeps = !self.held.rules.iter().any(|rule| rule.is_violated(&candidate));
            keeps.then(|| (lengths, self.off_centre(&candidate)))
        });
        let (lengths, off_centre) = keeping.min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some(Rounded { spec, lengths, off_centre, moved })
    }

    fn working_lengths(&self, solved: &Proposal, free_length: f64, step: f64) -> Vec<[f64; 2]> {
        let near = |length: Quantity| self.around(solved.value(length), step, 1, &[length]);
        let unloaded = solved.value(Load1) < 1e-6 * solved.value(Load2) && !self.held.fixes(Length1);
        let firsts = if unloaded { vec![free_length] } else { near(Length1) };
        let travel = solved.value(Travel);
        match (self.held.fixes(Travel), unloaded || self.held.fixes(Length1)) {
            (true, true) => firsts.into_iter().map(|first| [first, tidy(first - travel)]).collect(),
            (true, false) => near(Length2).into_iter().map(|second| [tidy(second + travel), second]).collect(),
            (false, _) => firsts
                .into_iter()
                .flat_map(|first| near(Length2).into_iter().map(move |second| [first, second]))
                .collect(),
        }
    }

    fn off_centre(&self, candidate: &Candidate<f64>) -> f64 {
        let share = |load: Quantity| match self.held.range(load) {
            (min, max) if min > 0.0 && max.is_finite() => (2.0 * candidate.value(load) - min - max).abs() / (max - min),
            _ => 0.0,
        };
        share(Load1).max(share(Load2))
    }

    /// As a proposal, if the calculator agrees and the spring's own spread keeps the limits.
    fn confirmed(&self, Rounded { spec, lengths, .. }: &Rounded) -> Option<Proposal> {
        let spring = Spring::new(spec).ok()?;
        let mut candidate = self.held.candidate_of(&spring);
        press(&mut candidate, *lengths)?;
        let mut proposal = self.held.describe(spec.clone(), &spring, &candidate).ok()?;
        let made = Spread::of(&proposal, &self.held.duty).ok()?.taken_from(self.held);
        // Oversize wire must not bring the coils into touch; without it, the rules have seen to the gaps.
        let oversize = self.held.duty.tolerances.is_some_and(|own| own.wire_diameter > 0.0);
        let rubs = oversize && proposal.conditions.iter().any(|it| it.code == ConditionCode::NearSolid);
        let duty = proposal.duty.as_mut()?;
        duty.point1 = (candidate.loads[0] > 0.0).then_some(WorkingPoint::Length(lengths[0]));
        duty.point2 = Some(WorkingPoint::Length(lengths[1]));
        (proposal.feasible && !rubs && !made.rules.iter().any(|rule| rule.is_violated(&candidate))).then_some(proposal)
    }
}

/// `None` for lengths that the spring cannot have.
fn press(candidate: &mut Candidate<f64>, [first, second]: [f64; 2]) -> Option<()> {
    let [free, solid] = candidate.law.lengths();
    let [lower, upper] =
        [first, second].map(|length| if length > free * (1.0 - 1e-9) { 0.0 } else { candidate.law.load_at(length) });
    (solid < second && second < first && first <= free * (1.0 + 1e-9))
        .then(|| candidate.set_loads(upper, upper - lower))
}
