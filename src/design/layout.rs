//! The solver's variables. They are logarithms, which makes the problem nearly linear, and they describe the gap
//! between the coils and not the free length, so that every trial point is a spring that can exist.
//!
//! A cone's closed height has a square-root corner where its coils start to telescope. Each side of the corner
//! is a layout of its own, and smooth.

use super::brief::Brief;
use super::candidate::{Candidate, MOST_TYPICAL_LOADS};
use super::compression::Compression;
use super::measure::Measure;
use super::rule::{Row, Side};
use crate::base::{Quantity, Real};
use crate::geometry::{Coil, MAX_COILS, Place, Segment, Shape};
use crate::kinds::body::Body;
use crate::kinds::linear::{Linear, Usage};
use crate::kinds::{Extension, Torsion};
use crate::material::Material;
use std::f64::consts::FRAC_PI_2;

pub(super) const WIRE: usize = 0;
/// Of the small end.
pub(super) const INDEX: usize = 1;
pub(super) const COILS: usize = 2;
/// At the small end, in wire diameters.
pub(super) const GAP: usize = 3;
/// Load 2 over the typical load. Loads count from where the spring starts to move.
pub(super) const LOAD: usize = 4;
/// The rise from load 1 to load 2, over load 2.
pub(super) const RISE: usize = 5;
pub(super) const TAPER: usize = 6;
pub(super) const EXPONENT: usize = 7;
/// An extension spring has no gap and no taper. In their places stand the shares, from 0 to 1, of the initial tension
/// that can be wound and of the range of heights that its loops are made in.
pub(super) const TENSION: usize = GAP;
pub(super) const LOOP_HEIGHT: usize = TAPER;

/// Stand-ins for zero, which has no logarithm.
pub(super) const FLOORS: [(usize, f64); 3] = [(GAP, 1e-4), (LOAD, 1e-5), (RISE, 1e-4)];

pub(super) type Variables = [f64; 8];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Family {
    Cylinder,
    Telescoping,
    Stacking,
    Extension,
    Torsion,
}

impl Family {
    pub fn is_cone(self) -> bool {
        matches!(self, Family::Telescoping | Family::Stacking)
    }

    pub fn is_linear(self) -> bool {
        matches!(self, Family::Extension | Family::Torsion)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Exponent {
    Zero,
    Fixed(f64),
    Free,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Layout {
    pub family: Family,
    pub exponent: Exponent,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Point {
    pub layout: Layout,
    pub x: Variables,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Domain {
    pub lower: Variables,
    pub upper: Variables,
}

impl Domain {
    pub fn is_empty(&self) -> bool {
        self.lower.iter().zip(self.upper).any(|(lower, upper)| *lower > upper)
    }

    pub fn clamp(&self, x: Variables) -> Variables {
        std::array::from_fn(|i| x[i].max(self.lower[i]).min(self.upper[i]))
    }

    /// Narrows a logarithmic variable. Limits that cross by rounding alone fix it.
    pub fn narrow(&mut self, variable: usize, (min, max): (f64, f64)) {
        self.lower[variable] = self.lower[variable].max(min.max(1e-300).ln());
        self.upper[variable] = self.upper[variable].min(max.max(1e-300).ln());
        if (0.0..1e-9).contains(&(self.lower[variable] - self.upper[variable])) {
            self.lower[variable] = self.upper[variable];
        }
    }
}

impl Layout {
    pub fn size(self) -> usize {
        match (self.family, self.exponent) {
            (Family::Cylinder | Family::Torsion, _) => TAPER,
            (_, Exponent::Free) => EXPONENT + 1,
            _ => EXPONENT,
        }
    }

    /// At constant pitch the taper variable sets the radial step, so that telescoping is a plain bound on it.
    /// Otherwise it is ln(D2/D1).
    fn large_diameter<T: Real>(self, x: &[T; 8], wire: T, small: T, coils: T) -> T {
        match (self.family, self.exponent) {
            (Family::Cylinder, _) => small,
            (Family::Telescoping, Exponent::Zero) => small + wire * coils * x[TAPER].exp() * 2.0,
            (Family::Stacking, Exponent::Zero) => small + wire * coils * x[TAPER].sin() * 2.0,
            _ => small * x[TAPER].exp(),
        }
    }

    pub fn taper_for(self, wire: f64, [small, large]: [f64; 2], coils: f64) -> f64 {
        let step = (large - small) / (2.0 * wire * coils);
        match (self.family, self.exponent) {
            (Family::Cylinder, _) => 0.0,
            (Family::Telescoping, Exponent::Zero) => step.max(1.0).ln(),
            (Family::Stacking, Exponent::Zero) => step.clamp(0.0, 1.0).asin(),
            _ => (large / small).ln(),
        }
    }

    /// The active coils at `x`.
    pub fn coil<T: Real>(self, x: &[T; 8]) -> Coil<T> {
        let (wire, coils) = (x[WIRE].exp(), x[COILS].exp());
        let small = wire * x[INDEX].exp();
        let exponent = match self.exponent {
            Exponent::Zero => None,
            Exponent::Fixed(exponent) => Some(T::from(exponent)),
            Exponent::Free => Some(x[EXPONENT]),
        };
        let segment = Segment::new(coils, small, self.large_diameter(x, wire, small, coils), T::from(1.0), exponent);
        let mut coil =
            Coil { assume_telescoping: self.family == Family::Telescoping, ..Coil::new(wire, vec![segment]) };
        let top = Place { segment: 0, fraction: T::from(0.0) };
        coil.segments[0].height = (coil.closed_pitch(top) + wire * x[GAP].exp()) / coil.at(top).pitch;
        coil
    }

    pub fn candidate<'a, T: Real>(self, x: &[T; 8], brief: &'a Brief, material: &'a Material) -> Candidate<'a, T> {
        let mut candidate = if self.family.is_linear() {
            let (kind, usage) = (brief.kind(), Usage::unloaded(material, &brief.duty));
            Candidate::Linear { kind, law: self.linear_law(x, brief, material), usage }
        } else {
            let shape =
                Shape { coil: self.coil(x), end_allowance: brief.end_allowance, inactive_coils: brief.inactive_coils };
            Candidate::Compression(Compression::new(shape, self.family == Family::Cylinder, material, &brief.duty))
        };
        let moving = candidate.typical_load() * x[LOAD].exp();
        candidate.set_loads(candidate.threshold() + moving, moving * x[RISE].exp());
        candidate
    }

    fn linear_law<T: Real>(self, x: &[T; 8], brief: &Brief, material: &Material) -> Box<dyn Linear<T>> {
        let wire = x[WIRE].exp();
        let body = Body::new(wire, wire * x[INDEX].exp(), x[COILS].exp(), material, &brief.duty);
        if self.family == Family::Torsion {
            return Box::new(Torsion { body, gap: brief.coil_gap, legs: brief.legs });
        }
        let (usual, heights) = (Extension::usual(body, brief.sheet.loops), brief.sheet.loops.heights(&body));
        let loop_height = heights.least + (heights.greatest - heights.least) * x[LOOP_HEIGHT];
        Box::new(Extension { initial_tension: usual.windable().greatest * x[TENSION], loop_height, ..usual })
    }

    /// What keeps a spiral other than constant pitch on its side of telescoping.
    pub fn nesting_row(self, brief: &Brief) -> Option<Row> {
        let (side, bound) = if self.family == Family::Telescoping {
            (Side::Min, brief.nesting + 1e-6)
        } else {
            (Side::Max, 1.0 - 1e-4)
        };
        (self.exponent != Exponent::Zero).then_some(Row { measure: Measure::Nesting, side, bound, scale: Some(1.0) })
    }

    /// The box that holds the variables, and the rows that it does not already keep.
    pub fn problem(self, brief: &Brief) -> (Domain, Vec<Row>) {
        let (least_index, greatest_index) =
            (brief.range(Quantity::LeastIndex).0, brief.range(Quantity::GreatestIndex).1);
        let widest = (greatest_index / least_index).ln().max(1e-9);
        let taper = match (self.family, self.exponent) {
            (Family::Cylinder | Family::Torsion, _) => (0.0, 0.0),
            (Family::Extension, _) => (0.0, 1.0),
            (Family::Telescoping, Exponent::Zero) => (brief.nesting.ln() + 1e-9, greatest_index.ln()),
            (Family::Stacking, Exponent::Zero) => (0.0, FRAC_PI_2 - 2e-3),
            _ => (0.0, widest),
        };
        let most_load = if self.family.is_linear() {
            MOST_TYPICAL_LOADS
        } else if self.exponent == Exponent::Zero {
            let stroke = brief.rules.iter().find(|rule| matches!(rule.measures[..], [.., Measure::SolidLoadUsed]));
            stroke.map_or(100.0, |rule| rule.bound).min(99.9999) / 100.0
        } else {
            1e5
        };
        let mut domain = Domain {
            lower: [-10.0, 0.0, 0.0, 0.0, 0.0, 0.0, taper.0, 0.0],
            upper: [10.0, 10.0, (MAX_COILS - brief.inactive_coils - 1.0).ln(), 7.0, most_load.ln(), 0.0, taper.1, 3.0],
        };
        for (variable, floor) in FLOORS {
            domain.lower[variable] = floor.ln();
        }
        let total = brief.range(Quantity::TotalCoils);
        domain.narrow(WIRE, brief.range(Quantity::WireDiameter));
        domain.narrow(INDEX, (least_index, greatest_index));
        domain.narrow(COILS, brief.range(Quantity::ActiveCoils));
        domain.narrow(COILS, (total.0 - brief.inactive_coils, total.1 - brief.inactive_coils));
        let is_barred = |quantity| brief.range(quantity).1 == 0.0;
        let no_preload = is_barred(Quantity::Load1) || is_barred(Quantity::Angle1);
        if no_preload {
            domain.lower[RISE] = 0.0;
        }
        if self.family.is_linear() {
            let has_tension = self.family == Family::Extension && !no_preload && !is_barred(Quantity::InitialTension);
            (domain.lower[TENSION], domain.upper[TENSION]) = (0.0, f64::from(has_tension));
        }
        let in_box = |row: &Row| match row.measure {
            Measure::Of(Quantity::WireDiameter | Quantity::LeastIndex | Quantity::ActiveCoils) => true,
            Measure::Of(Quantity::TotalCoils | Quantity::BodyCoils) => true,
            Measure::Of(Quantity::GreatestIndex) => !self.family.is_cone(),
            Measure::Of(quantity) if quantity.may_vanish() => is_barred(quantity) && row.side == Side::Max,
            Measure::SolidLoadUsed => self.exponent == Exponent::Zero,
            _ => false,
        };
        let rows = brief.rules.iter().flat_map(|rule| rule.rows()).filter(|row| !in_box(row));
        (domain, rows.chain(self.nesting_row(brief)).collect())
    }
}
