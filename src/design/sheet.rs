//! A specification sheet as the user gives it.

use crate::analysis::{Duty, StressFactor};
use crate::base::Quantity;
use crate::base::error::optional_in_range;
use crate::base::input::{Either, present};
use crate::base::{Error, Result, Unit, message};
use crate::geometry::{Ends, MAX_COILS, SpiralExponent, usual};
use crate::kinds::{Kind, Leg, Loops};
use crate::material::{Material, MaterialSpec, Rules};
use crate::statics::fit::MAX_STROKE_USED;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Sheet {
    #[serde(default)]
    pub shape: SheetShape,
    /// Cones only. "free" lets the solver pick the exponent.
    #[serde(default)]
    #[cfg_attr(feature = "bindings", tsify(type = "SpiralName | SpiralExponent | \"free\""))]
    pub spiral: Option<Either<String, SpiralExponent>>,
    /// Cones only. Null or left out: either.
    #[serde(default)]
    #[cfg_attr(feature = "bindings", tsify(type = "boolean | null"))]
    pub telescoping: Option<bool>,
    /// Keeps both working points before the first coil closes.
    #[serde(default)]
    pub linear_phase: bool,
    #[cfg_attr(feature = "bindings", tsify(type = "string | CustomMaterial"))]
    pub material: MaterialSpec,
    #[serde(default)]
    pub shot_peened: bool,
    #[serde(default)]
    pub ends: Ends,
    #[serde(default)]
    pub end_allowance: Option<f64>,
    #[serde(default)]
    pub dead_coils: Option<f64>,
    /// Static if left out.
    #[serde(default)]
    pub cycles: Option<f64>,
    /// Null or left out: a proposal that would buckle is safe if it is guided.
    #[serde(default)]
    #[cfg_attr(feature = "bindings", tsify(type = "number | null"))]
    pub end_fixation: Option<f64>,
    /// Percent of the tensile strength; null for no limit. If left out, that of `rules`, or 50 for a custom material.
    #[serde(default, deserialize_with = "present")]
    #[cfg_attr(feature = "bindings", tsify(type = "number | null"))]
    pub max_solid_stress: Option<Option<f64>>,
    /// On if left out.
    #[serde(default)]
    pub stress_correction: Option<bool>,
    /// On if left out.
    #[serde(default)]
    pub helix_check: Option<bool>,
    #[serde(default)]
    pub manufacturing: Manufacturing,
    #[serde(default)]
    #[cfg_attr(feature = "bindings", tsify(type = "Partial<Record<Quantity, Limit>>"))]
    pub limits: BTreeMap<Quantity, Limit>,
    /// Least mass if left out.
    #[serde(default)]
    pub objective: Objective,
    /// These five mean what they mean in a duty, but a design relies on presetting only if `preset` is true.
    #[serde(default)]
    pub preset: Option<bool>,
    #[serde(default)]
    pub rules: Option<Rules>,
    #[serde(default)]
    pub temperature: Option<f64>,
    #[serde(default)]
    pub stress_factor: Option<StressFactor>,
    #[serde(default)]
    pub guided: bool,
    /// Stock only: also takes springs whose wire is of another kind than `material`.
    #[serde(default)]
    pub other_materials: bool,
    /// Extension springs only. The solver chooses their height, and the initial tension.
    #[serde(default)]
    pub loops: Loops,
    /// Torsion springs only, as are the next two. Rigid if left out.
    #[serde(default)]
    pub legs: Option<[Leg; 2]>,
    #[serde(default)]
    pub coil_gap: Option<f64>,
    #[serde(default)]
    pub unwinds: bool,
}

impl Sheet {
    /// What the user states about the use, and nothing else, so that the calculator judges a proposal alike.
    pub(super) fn duty(&self) -> Duty {
        let shared = Duty {
            cycles: self.cycles,
            shot_peened: self.shot_peened,
            stress_correction: self.stress_correction,
            rules: self.rules,
            temperature: self.temperature,
            stress_factor: self.stress_factor,
            ..Duty::default()
        };
        match self.shape.kind() {
            Kind::Compression => Duty {
                end_fixation: self.end_fixation,
                max_solid_stress: self.max_solid_stress,
                max_stroke_used: self.manufacturing.max_stroke_used,
                guided: self.guided,
                preset: self.preset,
                ..shared
            },
            Kind::Extension => shared,
            Kind::Torsion => Duty { unwinds: self.unwinds, ..shared },
        }
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum SheetShape {
    #[default]
    Cylindrical,
    Conical,
    Extension,
    Torsion,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
pub struct Limit {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max: Option<f64>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Objective {
    Minimize(Quantity),
    Maximize(Quantity),
}

impl Default for Objective {
    fn default() -> Self {
        Objective::Minimize(Quantity::Mass)
    }
}

impl Objective {
    pub fn quantity(self) -> Quantity {
        let (Objective::Minimize(quantity) | Objective::Maximize(quantity)) = self;
        quantity
    }

    /// 1 where less is better, −1 where more is.
    pub fn sign(self) -> f64 {
        if matches!(self, Objective::Minimize(_)) { 1.0 } else { -1.0 }
    }

    /// How much worse `value` is than `reference`, as a fraction of it.
    pub fn loss(self, value: f64, reference: f64) -> f64 {
        self.sign() * (value - reference) / reference.max(1e-6)
    }
}

impl SheetShape {
    /// These may be limits or the objective of a compression spring too, but have no allowable bounds.
    pub const FURTHER_QUANTITIES: &[Quantity] = &[Quantity::FatigueFactor, Quantity::SolidLoad];

    /// The quantities that have allowable bounds.
    pub fn quantities(self) -> &'static [Quantity] {
        use Quantity::*;
        match self {
            SheetShape::Cylindrical => &Quantity::ALL[..=Energy as usize],
            SheetShape::Conical => &Quantity::ALL[..=TransitionLoad as usize],
            SheetShape::Extension => &[
                OutsideDiameter,
                MeanDiameter,
                InsideDiameter,
                WireDiameter,
                FreeLength,
                BodyLength,
                BodyCoils,
                InitialTension,
                Load1,
                Load2,
                Length1,
                Length2,
                Travel,
                Rate,
                Energy,
                Mass,
                FreeVolume,
            ],
            SheetShape::Torsion => &[
                OutsideDiameter,
                MeanDiameter,
                InsideDiameter,
                LoadedInsideDiameter,
                WireDiameter,
                BodyLength,
                LoadedBodyLength,
                BodyCoils,
                Torque1,
                Torque2,
                Angle1,
                Angle2,
                AngularTravel,
                AngularRate,
                Energy,
                Mass,
                FreeVolume,
            ],
        }
    }

    /// Those that may be limits or the objective too, but have no allowable bounds.
    pub fn further_quantities(self) -> &'static [Quantity] {
        match self.kind() {
            Kind::Compression => Self::FURTHER_QUANTITIES,
            Kind::Extension | Kind::Torsion => &[Quantity::FatigueFactor, Quantity::HousingDiameter],
        }
    }

    pub fn kind(self) -> Kind {
        match self {
            SheetShape::Cylindrical | SheetShape::Conical => Kind::Compression,
            SheetShape::Extension => Kind::Extension,
            SheetShape::Torsion => Kind::Torsion,
        }
    }

    fn usual_range(self) -> usual::UsualRange {
        match self {
            SheetShape::Cylindrical | SheetShape::Torsion => usual::CYLINDER,
            SheetShape::Conical => usual::CONE,
            SheetShape::Extension => usual::EXTENSION,
        }
    }
}

/// What the maker can wind. A value left out takes the default of the sheet's shape and material.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Manufacturing {
    pub min_wire_diameter: Option<f64>,
    pub max_wire_diameter: Option<f64>,
    pub min_index: Option<f64>,
    pub max_index: Option<f64>,
    pub min_active_coils: Option<f64>,
    pub max_mean_diameter: Option<f64>,
    pub max_free_length: Option<f64>,
    pub max_helix_angle: Option<f64>,
    /// Percent of the stroke to solid used at length 2. If left out, a cylinder keeps only its least gaps.
    pub max_stroke_used: Option<f64>,
    /// Telescoping cones only: the least room between nested coils, in percent of the wire diameter.
    pub min_radial_gap: Option<f64>,
}

/// The defaults that set a spring's size.
struct Sizes {
    thinnest_wire: f64,
    thickest_wire: f64,
    mean_diameter: f64,
    free_length: f64,
}

/// Paredes 2005, appendix.
const PAPER_SIZES: Sizes = Sizes { thinnest_wire: 0.3, thickest_wire: 12.0, mean_diameter: 200.0, free_length: 630.0 };

impl Manufacturing {
    /// Checked, and with the defaults for a custom material filled in.
    pub fn resolved(&self, shape: SheetShape) -> Result<Self> {
        self.filled(shape.usual_range(), PAPER_SIZES)
    }

    /// `resolved`, with a grade's own sizes as the default range of wire.
    pub fn resolved_for(&self, shape: SheetShape, material: &Material) -> Result<Self> {
        let Some(grade) = material.grade else { return self.resolved(shape) };
        let usual = match shape.kind() {
            Kind::Compression => usual::range_for(shape == SheetShape::Cylindrical, material),
            _ => shape.usual_range(),
        };
        let (thinnest, thickest) = (grade.sizes[0].0, grade.sizes[grade.sizes.len() - 1].1);
        // Hot-coiled springs are as much larger as their bar allows.
        let mean_diameter =
            if material.is_hot_coiled() { thickest * usual.max_index } else { PAPER_SIZES.mean_diameter };
        let sizes = Sizes {
            // A stated limit beyond the grade's sizes is the material's fault, and is reported as that.
            thinnest_wire: self.max_wire_diameter.map_or(thinnest, |stated| stated.min(thinnest)).max(0.01),
            thickest_wire: self.min_wire_diameter.map_or(thickest, |stated| stated.max(thickest)),
            mean_diameter,
            free_length: PAPER_SIZES.free_length * mean_diameter / PAPER_SIZES.mean_diameter,
        };
        self.filled(usual, sizes)
    }

    fn filled(&self, usual: usual::UsualRange, sizes: Sizes) -> Result<Self> {
        let value = |field, given, default, min, max, unit| {
            Ok(optional_in_range(field, given, min, max, unit)
                .map_err(|error| error.within("manufacturing"))?
                .or(Some(default)))
        };
        let resolved = Self {
            min_wire_diameter: value(
                "minWireDiameter",
                self.min_wire_diameter,
                sizes.thinnest_wire,
                0.01,
                150.0,
                Unit::Length,
            )?,
            max_wire_diameter: value(
                "maxWireDiameter",
                self.max_wire_diameter,
                sizes.thickest_wire,
                0.01,
                150.0,
                Unit::Length,
            )?,
            min_index: value("minIndex", self.min_index, usual.min_index, 2.0, 100.0, Unit::None)?,
            max_index: value("maxIndex", self.max_index, usual.max_index, 2.0, 100.0, Unit::None)?,
            min_active_coils: value(
                "minActiveCoils",
                self.min_active_coils,
                usual.min_active_coils,
                1.2,
                MAX_COILS / 2.0,
                Unit::None,
            )?,
            max_mean_diameter: value(
                "maxMeanDiameter",
                self.max_mean_diameter,
                sizes.mean_diameter,
                0.1,
                5000.0,
                Unit::Length,
            )?,
            max_free_length: value(
                "maxFreeLength",
                self.max_free_length,
                sizes.free_length,
                0.1,
                50_000.0,
                Unit::Length,
            )?,
            max_helix_angle: value(
                "maxHelixAngle",
                self.max_helix_angle,
                usual.max_helix_angle,
                1.0,
                60.0,
                Unit::Angle,
            )?,
            max_stroke_used: value("maxStrokeUsed", self.max_stroke_used, MAX_STROKE_USED, 5.0, 100.0, Unit::Percent)?,
            min_radial_gap: value("minRadialGap", self.min_radial_gap, 0.0, 0.0, 100.0, Unit::Percent)?,
        };
        if resolved.min_wire_diameter > resolved.max_wire_diameter {
            return Err(Error::because("manufacturing.minWireDiameter", message!("above-greatest-wire")));
        }
        if resolved.min_index > resolved.max_index {
            return Err(Error::because("manufacturing.minIndex", message!("above-greatest-index")));
        }
        Ok(resolved)
    }
}
