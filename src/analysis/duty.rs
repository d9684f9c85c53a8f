use crate::base::error::{in_range, optional_in_range};
use crate::base::input::present;
use crate::base::{Error, Result, Unit};
use crate::geometry::usual::exceeds;
use crate::material::Service;
use crate::statics::{Correction, LoadLaw};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Travel is counted from the free length for point 1, and from point 1 for point 2.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum WorkingPoint {
    Load(f64),
    Length(f64),
    Travel(f64),
}

/// How the spring is used.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Duty {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point1: Option<WorkingPoint>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point2: Option<WorkingPoint>,
    /// Static if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cycles: Option<f64>,
    pub shot_peened: bool,
    /// ν of EN 13906-1. Null or left out: the spring is guided and cannot buckle.
    #[tsify(type = "number | null")]
    pub end_fixation: Option<f64>,
    /// Percent of the tensile strength; null for no limit. If left out, the allowed working stress.
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    #[tsify(type = "number | null")]
    pub max_solid_stress: Option<Option<f64>>,
    /// Percent of the stroke to solid. If left out, a cylinder keeps the gaps of EN 13906-1 and others use 85.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_stroke_used: Option<f64>,
    /// On if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stress_correction: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bore: Option<f64>,
}

impl Duty {
    pub fn validate(&self) -> Result<()> {
        optional_in_range("cycles", self.cycles, 1.0, 1e12, Unit::None)?;
        optional_in_range("endFixation", self.end_fixation, 0.4, 2.5, Unit::None)?;
        optional_in_range("maxSolidStress", self.max_solid_stress.flatten(), 5.0, 200.0, Unit::Percent)?;
        optional_in_range("maxStrokeUsed", self.max_stroke_used, 5.0, 100.0, Unit::Percent)?;
        optional_in_range("bore", self.bore, 0.01, 1e5, Unit::Length).map(drop)
    }

    pub fn service(&self) -> Service {
        Service { cycles: self.cycles.unwrap_or(1.0), shot_peened: self.shot_peened }
    }

    pub fn correction(&self) -> Correction {
        Correction::when(self.stress_correction.unwrap_or(true))
    }

    /// The loads at the points that are given.
    pub fn loads(&self, law: &dyn LoadLaw) -> Result<[Option<f64>; 2]> {
        let first =
            self.point1.map(|point| point.load(law, 0.0).map_err(|error| error.within("point1"))).transpose()?;
        let preload = first.unwrap_or(0.0);
        let second =
            self.point2.map(|point| point.load(law, preload).map_err(|error| error.within("point2"))).transpose()?;
        if let Some(point) = self.point2.filter(|_| second.is_some_and(|second| exceeds(preload, second))) {
            let (load, length) = (Unit::Force.show(preload), Unit::Length.show(law.length_at(preload)));
            let field = if matches!(point, WorkingPoint::Load(_)) { "point2.load" } else { "point2.length" };
            return Err(Error::invalid(
                field,
                format!("must compress the spring at least as far as point 1 ({load} at {length})"),
            ));
        }
        Ok([first, second])
    }
}

impl WorkingPoint {
    pub fn load(self, law: &dyn LoadLaw, preload: f64) -> Result<f64> {
        let ([_, solid], [_, solid_load]) = (law.lengths(), law.loads());
        match self {
            WorkingPoint::Load(load) => {
                Ok(in_range("load", load, 0.0, solid_load * (1.0 + 1e-9), Unit::Force)?.min(solid_load))
            }
            WorkingPoint::Length(length) => Ok(law.load_at(law.checked_length("length", length)?)),
            WorkingPoint::Travel(travel) => {
                let start = law.length_at(preload);
                Ok(law.load_at(start - in_range("travel", travel, 0.0, (start - solid) * (1.0 + 1e-9), Unit::Length)?))
            }
        }
    }
}
