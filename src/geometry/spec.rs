//! A spring as the user gives it.

use super::{EndPair, Ends};
use crate::base::error::in_range;
use crate::base::input::Either;
use crate::base::{Error, Result, Unit, message};
use crate::material::MaterialSpec;
use crate::wire::{CrossSection, WireSection, WireShape};
use serde::{Deserialize, Serialize};

/// A compression spring as the user describes it.
///
/// Give the two diameters, the free length and one count of coils, or give `sections` in place of
/// all four.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SpringSpec {
    /// The thickness of the wire, or its radial width if it is not round.
    pub wire_diameter: f64,
    /// The wire's section; round if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wire_section: Option<WireSection>,
    /// At the top. A cylinder has the same for both.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub small_diameter: Option<f64>,
    /// At the bottom.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub large_diameter: Option<f64>,
    /// Where the diameters are measured; "mean" if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diameters: Option<DiameterBasis>,
    /// The overall height with no load.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub free_length: Option<f64>,
    /// The turns that are free to deflect.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub active_coils: Option<f64>,
    /// Every turn, from tip to tip.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total_coils: Option<f64>,
    /// How the turns are spread along the cone; constant pitch if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "SpiralName | SpiralExponent"))]
    pub spiral: Option<Spiral>,
    /// The active coils from top to bottom.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sections: Option<Vec<Section>>,
    /// How a compression spring's ends are finished.
    #[serde(default)]
    pub ends: Ends,
    /// How the top, which is a cone's small end, is finished; as `ends` if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub top_end: Option<Ends>,
    /// How the bottom is finished; as `ends` if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bottom_end: Option<Ends>,
    /// The height of both ends in wire diameters, or wire heights; that of `ends` if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end_allowance: Option<f64>,
    /// The length with every coil closed, as measured. It sets the height of the ends, in place of
    /// `endAllowance`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solid_length: Option<f64>,
    /// Closed coils beyond those of the ends; none if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dead_coils: Option<f64>,
    /// Right if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hand: Option<Hand>,
    /// Ideal if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub law: Option<ClosingLaw>,
    /// A grade's id, or a custom material.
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

/// Part of the active coils of a spring that is no plain cone.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Section {
    /// How many turns.
    pub coils: f64,
    /// The mean diameter at the top.
    pub start_diameter: f64,
    /// The mean diameter at the bottom.
    pub end_diameter: f64,
    /// The section's height over its coils.
    pub pitch: f64,
    /// How the turns are spread along the cone; constant pitch if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "SpiralName | SpiralExponent"))]
    pub spiral: Option<Spiral>,
}

/// A spiral by its name or its exponent.
pub type Spiral = Either<SpiralName, SpiralExponent>;

/// In the order of their exponents, 0 to 3.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum SpiralName {
    /// Every turn rises as much.
    ConstantPitch,
    /// Every turn is as steep.
    ConstantHelixAngle,
    /// Every turn has the same uncorrected stress at solid.
    ConstantSolidStress,
    /// All turns close at once, so the curve is straight.
    Linear,
}

/// Any spiral of the family.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct SpiralExponent {
    /// q: 0 for constant pitch, up to 3 for a linear curve.
    pub exponent: f64,
}

/// Where a coil's diameter is measured.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum DiameterBasis {
    /// Across the outside.
    Outside,
    /// From wire centre to wire centre.
    #[default]
    Mean,
    /// Across the opening.
    Inside,
}

/// Which way a spring is wound.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Hand {
    /// Like an ordinary screw.
    #[default]
    Right,
    /// The other way.
    Left,
}

/// How the coils close under load.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum ClosingLaw {
    /// Each piece of wire closes when its own gap is used up.
    #[default]
    Ideal,
    /// The first active coil settles on the end coil.
    EndEffect,
}

impl DiameterBasis {
    /// How much a diameter measured this way exceeds the mean diameter. `wire` is the wire's radial
    /// size.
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
        if self.leaves_no_hole(in_range(field, given, 0.0, 1e4, Unit::Length)?, wire) {
            return Err(Error::because(
                field,
                message!("coil-without-hole", least = Unit::Length.of(wire + excess)),
            ));
        }
        Ok(given - excess)
    }

    /// Whether a coil of the `given` diameter is too small for its `wire`.
    pub(crate) fn leaves_no_hole(self, given: f64, wire: f64) -> bool {
        given - self.excess(wire) <= wire
    }
}

/// The spiral's exponent q, checked for its range; 0 if no spiral is given.
#[doc(hidden)]
pub fn spiral_exponent(spiral: Option<&Spiral>) -> Result<f64> {
    match spiral {
        None => Ok(0.0),
        Some(Either::Short(name)) => Ok(f64::from(*name as u8)),
        Some(Either::Long(custom)) => {
            in_range("spiral.exponent", custom.exponent, 0.0, 3.0, Unit::None)
        }
    }
}

impl SpringSpec {
    /// The wire's cross-section, before it is checked.
    pub(crate) fn section(&self) -> CrossSection {
        let rectangle = |it: WireSection| WireShape::rectangular(it.height / self.wire_diameter);
        CrossSection::new(self.wire_section.map_or(WireShape::ROUND, rectangle), self.wire_diameter)
    }

    /// Checks the wire's size, and that the model has data for its proportions.
    pub(crate) fn check_wire(&self) -> Result<()> {
        let width = in_range("wireDiameter", self.wire_diameter, 0.005, 200.0, Unit::Length)?;
        if let Some(WireSection { height, .. }) = self.wire_section {
            let [least, most] = [width / WireShape::FLATTEST, width * WireShape::FLATTEST];
            // A height that misses by rounding alone, as after a change of units, is in range.
            if !(least * (1.0 - 1e-9)..=most * (1.0 + 1e-9)).contains(&height) {
                in_range("wireSection.height", height, least, most, Unit::Length)?;
            }
        }
        Ok(())
    }

    /// How each end is finished.
    pub fn end_pair(&self) -> EndPair {
        EndPair::new(self.ends, self.top_end, self.bottom_end)
    }

    /// A constant-pitch spring with closed and ground ends, from its mean diameters.
    pub fn new(
        wire: f64,
        diameters: [f64; 2],
        free_length: f64,
        active_coils: f64,
        material: MaterialSpec,
    ) -> Self {
        Self {
            wire_diameter: wire,
            wire_section: None,
            small_diameter: Some(diameters[0]),
            large_diameter: Some(diameters[1]),
            diameters: None,
            free_length: Some(free_length),
            active_coils: Some(active_coils),
            total_coils: None,
            spiral: None,
            sections: None,
            ends: Ends::default(),
            top_end: None,
            bottom_end: None,
            end_allowance: None,
            solid_length: None,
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
