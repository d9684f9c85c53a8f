//! Tolerance propagation (Paredes 2005, step 2): each relation narrows the ranges of the others.
//! The result only guides the catalogue, so a range that would become empty collapses to its
//! nearest end instead.

use crate::base::Quantity;
use crate::base::range::Range;
use crate::design::problem::posed::Problem;
use crate::statics::{Correction, Piece, flexibility};
use crate::wire::CrossSection;

#[derive(Debug, Clone, Copy)]
pub enum Term {
    Wire,
    Small,
    Large,
    Coils,
    FreeLength,
    Inside,
    Outside,
    SmallIndex,
    LargeIndex,
    InactiveCoils,
    TotalCoils,
    Length1,
    Length2,
    Travel,
    Deflection,
    Load1,
    Load2,
    LoadRise,
    Rate,
    Solid,
    Clearance,
    EndAllowance,
    SolidTurns,
    WireSquared,
    /// Load 2 over d².
    LoadDensity,
    /// The same times the index, which the allowed stress caps.
    Stress,
    IndexSquared,
    IndexCubed,
    Softness,
    RateSoftness,
    /// G/8.
    Stiffness,
}

use Term::*;

#[derive(Debug, Clone, Copy)]
pub struct Ranges {
    ranges: [Range; Stiffness as usize + 1],
    cylinder: bool,
}

impl Ranges {
    pub fn new(problem: &Problem, cylinder: bool) -> Self {
        use Quantity as Q;
        let mut ranges =
            Self { ranges: [Range::new(1e-9, 1e12); Stiffness as usize + 1], cylinder };
        let named = [
            (Wire, Q::WireDiameter),
            (Small, Q::SmallDiameter),
            (Large, Q::LargeDiameter),
            (Coils, Q::ActiveCoils),
            (FreeLength, Q::FreeLength),
            (Inside, Q::InsideDiameter),
            (Outside, Q::OutsideDiameter),
            (Outside, Q::HousingDiameter),
            (SmallIndex, Q::LeastIndex),
            (SmallIndex, Q::GreatestIndex),
            (LargeIndex, Q::LeastIndex),
            (LargeIndex, Q::GreatestIndex),
            (TotalCoils, Q::TotalCoils),
            (Length1, Q::Length1),
            (Length2, Q::Length2),
            (Travel, Q::Travel),
            (Load1, Q::Load1),
            (Load2, Q::Load2),
            (Rate, Q::Rate),
            (Solid, Q::SolidLength),
        ];
        for (term, quantity) in named {
            ranges.narrow(term, problem.range(quantity));
        }
        let mean = problem.range(Q::MeanDiameter);
        ranges.narrow(Small, Range::at_most(mean.max));
        ranges
            .narrow(Large, Range::new(mean.min, if cylinder { mean.max } else { 2.0 * mean.max }));
        ranges.fix(InactiveCoils, problem.parts.inactive_coils);
        ranges.fix(EndAllowance, problem.parts.end_allowance);

        let material = &problem.material;
        let thinnest = ranges.get(Wire).min;
        let working = problem.rules.iter().find(|rule| rule.quantity == Q::WorkingStress);
        let allowed = material.tensile_strength(thinnest).unwrap_or(1e12)
            * working.map_or(1.0, |rule| rule.bound / 100.0);
        let unit_stress =
            Piece::new(CrossSection::round(1.0), 1.0, 1.0).stress(1.0, Correction::None);
        ranges.narrow(Stress, Range::at_most(allowed / unit_stress));
        ranges.fix(Stiffness, 1.0 / flexibility(1.0, material.shear_modulus(thinnest)));
        ranges.propagate(6);
        ranges
    }

    pub fn get(&self, term: Term) -> Range {
        self.ranges[term as usize]
    }

    pub fn narrow(&mut self, term: Term, Range { min, max }: Range) {
        let Range { min: low, max: high } = self.get(term);
        let into_range = |value: f64| {
            if value < low {
                low
            } else if value > high {
                high
            } else {
                value
            }
        };
        self.ranges[term as usize] = Range::new(into_range(min), into_range(max));
    }

    fn fix(&mut self, term: Term, value: f64) {
        self.narrow(term, Range::new(value, value));
    }

    /// The value at `share` of the range of `term`, on a log scale.
    pub fn at_share(&self, term: Term, share: f64) -> f64 {
        let Range { min: low, max: high } = self.get(term);
        low * (high / low).powf(share)
    }

    /// Fixes `term` at `share` of its range, and narrows the rest to suit.
    pub fn pick(&mut self, term: Term, share: f64) -> f64 {
        let value = self.at_share(term, share);
        self.fix(term, value);
        self.propagate(2);
        value
    }

    fn propagate(&mut self, sweeps: usize) {
        for _ in 0..sweeps {
            self.relate_any_shape();
            if self.cylinder {
                self.relate_cylinder();
            }
            for (small, large) in [(Small, Large), (SmallIndex, LargeIndex)] {
                let Range { min: least, max: small_max } = self.get(small);
                let Range { min: large_min, max: greatest } = self.get(large);
                self.narrow(
                    small,
                    Range::new(if self.cylinder { large_min } else { 0.0 }, greatest),
                );
                self.narrow(
                    large,
                    Range::new(least, if self.cylinder { small_max } else { greatest }),
                );
            }
            self.narrow(Deflection, Range::new(self.get(Travel).min, 1e12));
        }
    }

    fn relate_any_shape(&mut self) {
        self.sum(Outside, Large, Wire);
        self.sum(Small, Inside, Wire);
        self.product(Small, SmallIndex, Wire);
        self.product(Large, LargeIndex, Wire);
        self.sum(TotalCoils, Coils, InactiveCoils);
        self.sum(Length1, Length2, Travel);
        self.sum(FreeLength, Length2, Deflection);
        self.sum(Length2, Solid, Clearance);
        self.sum(Load2, Load1, LoadRise);
        self.square(WireSquared, Wire);
        self.product(Load2, LoadDensity, WireSquared);
        self.product(Stress, LoadDensity, SmallIndex);
    }

    fn relate_cylinder(&mut self) {
        self.product(LoadRise, Rate, Travel);
        self.product(Load2, Rate, Deflection);
        self.sum(SolidTurns, Coils, EndAllowance);
        self.product(Solid, SolidTurns, Wire);
        self.square(IndexSquared, SmallIndex);
        self.product(IndexCubed, IndexSquared, SmallIndex);
        self.product(Softness, IndexCubed, Coils);
        self.product(RateSoftness, Rate, Softness);
        self.product(RateSoftness, Stiffness, Wire);
    }

    /// `whole` = `a` + `b`. The relations are inlined, so that their terms need no looking up.
    #[inline(always)]
    fn sum(&mut self, whole: Term, a: Term, b: Term) {
        let [first, second] = [self.get(a), self.get(b)];
        self.narrow(whole, Range::new(first.min + second.min, first.max + second.max));
        for (part, other) in [(a, b), (b, a)] {
            let [whole, other] = [self.get(whole), self.get(other)];
            self.narrow(part, Range::new(whole.min - other.max, whole.max - other.min));
        }
    }

    /// `whole` = `a` · `b`.
    #[inline(always)]
    fn product(&mut self, whole: Term, a: Term, b: Term) {
        let [first, second] = [self.get(a), self.get(b)];
        self.narrow(whole, Range::new(first.min * second.min, first.max * second.max));
        for (part, other) in [(a, b), (b, a)] {
            let [whole, other] = [self.get(whole), self.get(other)];
            self.narrow(part, Range::new(whole.min / other.max, whole.max / other.min));
        }
    }

    /// `whole` = `side`².
    #[inline(always)]
    fn square(&mut self, whole: Term, side: Term) {
        let Range { min, max } = self.get(side);
        self.narrow(whole, Range::new(min.powi(2), max.powi(2)));
        let Range { min, max } = self.get(whole);
        self.narrow(side, Range::new(min.sqrt(), max.sqrt()));
    }
}
