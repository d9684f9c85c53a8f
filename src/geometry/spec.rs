//! A spring as the user gives it.

use super::Ends;
use crate::base::error::in_range;
use crate::base::input::Either;
use crate::base::{Error, Result, Unit, message};
use crate::material::MaterialSpec;
use serde::{Deserialize, Serialize};

/// Give the two diameters, the free length and one count of coils, or give `sections` in place of all four.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SpringSpec {
    pub wire_diameter: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub small_diameter: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub large_diameter: Option<f64>,
    /// Where the diameters are measured; "mean" if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diameters: Option<DiameterBasis>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub free_length: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub active_coils: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total_coils: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "SpiralName | SpiralExponent"))]
    pub spiral: Option<Spiral>,
    /// The active coils from top to bottom.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sections: Option<Vec<Section>>,
    #[serde(default)]
    pub ends: Ends,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end_allowance: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dead_coils: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hand: Option<Hand>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub law: Option<ClosingLaw>,
    #[cfg_attr(feature = "bindings", tsify(type = "string | CustomMaterial"))]
    pub material: MaterialSpec,
    /// The working temperature in °C, which sets the moduli; 20 if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub temperature: Option<f64>,
    /// The turns over which the pitch builds up from each closed end; none if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pitch_ramp: Option<f64>,
    /// A cone's end coils go on spiralling, so that it nests flat.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spiral_ends: Option<bool>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Section {
    pub coils: f64,
    pub start_diameter: f64,
    pub end_diameter: f64,
    /// The section's height over its coils.
    pub pitch: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "SpiralName | SpiralExponent"))]
    pub spiral: Option<Spiral>,
}

pub type Spiral = Either<SpiralName, SpiralExponent>;

/// In the order of their exponents, 0 to 3.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum SpiralName {
    ConstantPitch,
    ConstantHelixAngle,
    ConstantSolidStress,
    Linear,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct SpiralExponent {
    pub exponent: f64,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum DiameterBasis {
    Outside,
    #[default]
    Mean,
    Inside,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Hand {
    #[default]
    Right,
    Left,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum ClosingLaw {
    #[default]
    Ideal,
    /// The first active coil settles on the end coil.
    EndEffect,
}

impl DiameterBasis {
    /// What a diameter measured this way exceeds the mean diameter by.
    pub fn excess(self, wire: f64) -> f64 {
        match self {
            DiameterBasis::Outside => wire,
            DiameterBasis::Mean => 0.0,
            DiameterBasis::Inside => -wire,
        }
    }

    /// The mean diameter of a coil that measures `given` this way, if it has a hole.
    pub(crate) fn checked_mean(self, field: &str, given: f64, wire: f64) -> Result<f64> {
        let excess = self.excess(wire);
        if in_range(field, given, 0.0, 1e4, Unit::Length)? - excess <= wire {
            return Err(Error::because(field, message!("coil-without-hole", least = Unit::Length.of(wire + excess))));
        }
        Ok(given - excess)
    }
}

pub fn spiral_exponent(spiral: Option<&Spiral>) -> Result<f64> {
    match spiral {
        None => Ok(0.0),
        Some(Either::Short(name)) => Ok(f64::from(*name as u8)),
        Some(Either::Long(custom)) => in_range("spiral.exponent", custom.exponent, 0.0, 3.0, Unit::None),
    }
}

impl SpringSpec {
    /// A constant-pitch spring with closed and ground ends, from its mean diameters.
    pub fn new(wire: f64, diameters: [f64; 2], free_length: f64, active_coils: f64, material: MaterialSpec) -> Self {
        Self {
            wire_diameter: wire,
            small_diameter: Some(diameters[0]),
            large_diameter: Some(diameters[1]),
            diameters: None,
            free_length: Some(free_length),
            active_coils: Some(active_coils),
            total_coils: None,
            spiral: None,
            sections: None,
            ends: Ends::default(),
            end_allowance: None,
            dead_coils: None,
            hand: None,
            law: None,
            material,
            temperature: None,
            pitch_ramp: None,
            spiral_ends: None,
        }
    }
}
