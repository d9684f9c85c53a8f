use super::by_size::{BySize, EDGE, Sizing};
use super::fatigue::{FatigueData, FatigueDiagram, STATIC_CYCLES, Service};
use super::{Grade, size_tables, strength_tables};
use crate::base::units::INCH;
use crate::base::{Error, Message, Real, Result, Unit, UnitSystem, Warning, message};
use std::borrow::Cow;

/// A checked material. Strength and fatigue are extrapolated where `covers` and `covers_fatigue` say no.
#[derive(Debug, Clone)]
pub struct Material {
    pub name: Cow<'static, str>,
    pub grade: Option<&'static Grade>,
    pub density: Option<f64>,
    pub(super) allowed_share: f64,
    pub(super) shear_modulus: BySize,
    pub(super) elastic_modulus: Option<BySize>,
    pub(super) tensile_strength: Option<BySize>,
    pub(super) fatigue: FatigueData,
    pub(super) sizing: Sizing,
}

impl Material {
    pub fn with_sizing(&self, sizing: Sizing) -> Self {
        Self { sizing, ..self.clone() }
    }

    pub fn with_shear_modulus(&self, modulus: f64) -> Self {
        Self { shear_modulus: BySize::Constant(modulus), ..self.clone() }
    }

    pub fn shear_modulus<T: Real>(&self, wire: T) -> T {
        self.shear_modulus.at(wire, self.sizing)
    }

    pub fn elastic_modulus<T: Real>(&self, wire: T) -> Option<T> {
        Some(self.elastic_modulus.as_ref()?.at(wire, self.sizing))
    }

    pub fn poisson_ratio<T: Real>(&self, wire: T) -> Option<T> {
        Some(self.elastic_modulus(wire)? / (self.shear_modulus(wire) * 2.0) - 1.0)
    }

    pub fn tensile_strength<T: Real>(&self, wire: T) -> Option<T> {
        Some(self.tensile_strength.as_ref()?.at(wire, self.sizing))
    }

    /// The allowed corrected working stress over the tensile strength.
    pub fn allowed_share(&self) -> f64 {
        self.allowed_share
    }

    pub fn fatigue_diagram<T: Real>(&self, wire: T, tensile: T, service: Service) -> Option<FatigueDiagram<T>> {
        self.fatigue.diagram(wire, tensile, tensile * self.allowed_share(), service)
    }

    pub fn is_astm(&self) -> bool {
        self.grade.is_some_and(|grade| grade.id.starts_with("ASTM"))
    }

    /// Whether the strength data reaches this wire size.
    pub fn covers(&self, wire: f64) -> bool {
        let Some(grade) = self.grade else { return true };
        grade.sizes.iter().enumerate().any(|(index, (from, to))| {
            let above = if index == 0 { wire * EDGE >= *from } else { wire > from * EDGE };
            above && wire <= to * EDGE
        })
    }

    pub fn covers_fatigue(&self, wire: f64, service: Service) -> bool {
        self.covers(wire) && wire <= self.wire_range(service).1 * EDGE
    }

    /// The thinnest and thickest wire with data for this service.
    pub fn wire_range(&self, service: Service) -> (f64, f64) {
        let (from, to) =
            self.grade.map_or((0.0, f64::INFINITY), |grade| (grade.sizes[0].0, grade.sizes[grade.sizes.len() - 1].1));
        (from, if service.cycles > STATIC_CYCLES { to.min(self.fatigue.largest_wire()) } else { to })
    }

    /// The ranges of wire size inside which no property jumps; empty if none ever does.
    pub fn bands(&self) -> Vec<(f64, f64)> {
        let mut edges = self.shear_modulus.edges();
        edges.extend(self.tensile_strength.iter().flat_map(BySize::edges));
        edges.extend(self.grade.iter().flat_map(|grade| &grade.sizes[1..]).map(|range| range.0));
        edges.sort_by(f64::total_cmp);
        edges.dedup();
        if edges.len() < 2 {
            return Vec::new();
        }
        let starts = std::iter::once(0.0).chain(edges.iter().map(|edge| edge * (1.0 + 1e-6)));
        starts.zip(edges.iter().copied()).filter(|band| self.covers(band.1)).collect()
    }

    pub fn standard_sizes(&self, system: UnitSystem) -> Vec<f64> {
        let sizes: Vec<f64> = match system {
            UnitSystem::Inch => size_tables::INCH_STOCK.iter().map(|size| size * INCH).collect(),
            UnitSystem::Metric if self.is_patented() => strength_tables::SH_DH.iter().map(|row| row.0).collect(),
            UnitSystem::Metric => size_tables::METRIC_TRADE.to_vec(),
        };
        sizes.into_iter().filter(|size| self.covers(*size)).collect()
    }

    /// The ± tolerance on the wire diameter, where the grade's standard is at hand.
    pub fn wire_tolerance(&self, wire: f64) -> Option<f64> {
        (self.is_patented() && self.covers(wire))
            .then(|| BySize::Steps(size_tables::EN_WIRE_TOLERANCE).at(wire, Sizing::Exact))
    }

    fn is_patented(&self) -> bool {
        self.grade.is_some_and(|grade| grade.id.starts_with("EN10270-1"))
    }

    /// For results that cannot be left out, such as the only answer of a function.
    pub fn require<T>(value: Option<T>, key: &str, purpose: impl FnOnce() -> Message) -> Result<T> {
        value.ok_or_else(|| Error::because(&format!("material.{key}"), message!("needed-for", purpose = purpose())))
    }

    /// `require`, with the purpose in a caller's own words.
    pub fn need<T>(value: Option<T>, key: &str, purpose: &str) -> Result<T> {
        Self::require(value, key, || Message::verbatim(purpose))
    }

    /// What the user should know about the data at this wire size.
    pub fn notes(&self, wire: f64) -> Vec<Warning> {
        let mut notes = Vec::new();
        let doubts = self.grade.map_or(&[][..], |grade| grade.single_source);
        if let Some((_, _, what)) = doubts.iter().find(|(from, to, _)| wire > *from && wire <= *to) {
            notes.push(Warning::note(
                "single-source",
                format!("One source only backs this grade's {what}. Confirm with your wire supplier."),
            ));
        }
        if let (None, Some(BySize::Points(points))) = (self.grade, &self.tensile_strength) {
            let (from, to) = (points[0].0, points[points.len() - 1].0);
            if wire * EDGE < from || wire > to * EDGE {
                let (from, to) = (Unit::Length.show(from), Unit::Length.show(to));
                let message = format!(
                    "The strength table runs from {from} to {to}; this wire's value is a low estimate. Add a row for it."
                );
                notes.push(Warning::unusual("strength-extrapolated", message));
            }
        }
        notes
    }
}
