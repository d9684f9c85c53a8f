//! Tolerance propagation (Paredes 2005, step 2): each relation narrows the ranges of the others. The result only
//! guides the catalogue, so a range that would become empty collapses to its nearest end instead.

use super::brief::Brief;
use crate::base::Quantity;
use crate::statics::{Correction, Piece, flexibility};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Interval(pub f64, pub f64);

#[derive(Debug, Clone, Copy)]
pub(super) enum Term {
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

enum Relation {
    Sum(Term, Term, Term),
    Product(Term, Term, Term),
    Square(Term, Term),
}

use Relation::{Product, Square, Sum};
use Term::*;

const ANY_SHAPE: [Relation; 12] = [
    Sum(Outside, Large, Wire),
    Sum(Small, Inside, Wire),
    Product(Small, SmallIndex, Wire),
    Product(Large, LargeIndex, Wire),
    Sum(TotalCoils, Coils, InactiveCoils),
    Sum(Length1, Length2, Travel),
    Sum(FreeLength, Length2, Deflection),
    Sum(Length2, Solid, Clearance),
    Sum(Load2, Load1, LoadRise),
    Square(WireSquared, Wire),
    Product(Load2, LoadDensity, WireSquared),
    Product(Stress, LoadDensity, SmallIndex),
];

const CYLINDER: [Relation; 9] = [
    Product(LoadRise, Rate, Travel),
    Product(Load2, Rate, Deflection),
    Sum(SolidTurns, Coils, EndAllowance),
    Product(Solid, SolidTurns, Wire),
    Square(IndexSquared, SmallIndex),
    Product(IndexCubed, IndexSquared, SmallIndex),
    Product(Softness, IndexCubed, Coils),
    Product(RateSoftness, Rate, Softness),
    Product(RateSoftness, Stiffness, Wire),
];

#[derive(Debug, Clone, Copy)]
pub(super) struct Ranges {
    ranges: [Interval; Stiffness as usize + 1],
    cylinder: bool,
}

impl Ranges {
    pub fn new(brief: &Brief, cylinder: bool) -> Self {
        use Quantity as Q;
        let mut ranges = Self { ranges: [Interval(1e-9, 1e12); Stiffness as usize + 1], cylinder };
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
            let (min, max) = brief.range(quantity);
            ranges.narrow(term, Interval(min, max));
        }
        let mean = brief.range(Q::MeanDiameter);
        ranges.narrow(Small, Interval(0.0, mean.1));
        ranges.narrow(Large, Interval(mean.0, if cylinder { mean.1 } else { 2.0 * mean.1 }));
        ranges.fix(InactiveCoils, brief.inactive_coils);
        ranges.fix(EndAllowance, brief.end_allowance);

        let (material, thinnest) = (&brief.material, ranges.get(Wire).0);
        let working = brief.rules.iter().find(|rule| rule.quantity == Q::WorkingStress);
        let allowed =
            material.tensile_strength(thinnest).unwrap_or(1e12) * working.map_or(1.0, |rule| rule.bound / 100.0);
        let unit_stress = Piece { wire: 1.0, diameter: 1.0, closing_load: 1.0 }.stress(1.0, Correction::None);
        ranges.narrow(Stress, Interval(0.0, allowed / unit_stress));
        ranges.fix(Stiffness, 1.0 / flexibility(1.0, material.shear_modulus(thinnest)));
        ranges.propagate(6);
        ranges
    }

    pub fn get(&self, term: Term) -> Interval {
        self.ranges[term as usize]
    }

    pub fn narrow(&mut self, term: Term, Interval(min, max): Interval) {
        let Interval(low, high) = self.get(term);
        let into_range = |value: f64| {
            if value < low {
                low
            } else if value > high {
                high
            } else {
                value
            }
        };
        self.ranges[term as usize] = Interval(into_range(min), into_range(max));
    }

    fn fix(&mut self, term: Term, value: f64) {
        self.narrow(term, Interval(value, value));
    }

    /// Fixes `term` at `share` of its range on a log scale, and narrows the rest to suit.
    pub fn pick(&mut self, term: Term, share: f64) -> f64 {
        let Interval(low, high) = self.get(term);
        let value = low * (high / low).powf(share);
        self.fix(term, value);
        self.propagate(2);
        value
    }

    fn propagate(&mut self, sweeps: usize) {
        let extra: &[Relation] = if self.cylinder { &CYLINDER } else { &[] };
        for _ in 0..sweeps {
            for relation in ANY_SHAPE.iter().chain(extra) {
                self.apply(relation);
            }
            for (small, large) in [(Small, Large), (SmallIndex, LargeIndex)] {
                let (Interval(least, small_max), Interval(large_min, greatest)) = (self.get(small), self.get(large));
                self.narrow(small, Interval(if self.cylinder { large_min } else { 0.0 }, greatest));
                self.narrow(large, Interval(least, if self.cylinder { small_max } else { greatest }));
            }
            self.narrow(Deflection, Interval(self.get(Travel).0, 1e12));
        }
    }

    fn apply(&mut self, relation: &Relation) {
        match *relation {
            Sum(whole, a, b) => {
                self.narrow(whole, Interval(self.get(a).0 + self.get(b).0, self.get(a).1 + self.get(b).1));
                for (part, other) in [(a, b), (b, a)] {
                    self.narrow(
                        part,
                        Interval(self.get(whole).0 - self.get(other).1, self.get(whole).1 - self.get(other).0),
                    );
                }
            }
            Product(whole, a, b) => {
                self.narrow(whole, Interval(self.get(a).0 * self.get(b).0, self.get(a).1 * self.get(b).1));
                for (part, other) in [(a, b), (b, a)] {
                    self.narrow(
                        part,
                        Interval(self.get(whole).0 / self.get(other).1, self.get(whole).1 / self.get(other).0),
                    );
                }
            }
            Square(whole, side) => {
                self.narrow(whole, Interval(self.get(side).0.powi(2), self.get(side).1.powi(2)));
                self.narrow(side, Interval(self.get(whole).0.sqrt(), self.get(whole).1.sqrt()));
            }
        }
    }
}
