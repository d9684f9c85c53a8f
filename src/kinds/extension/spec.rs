//! An extension spring as the user gives it, and the checks on what is given.

use super::{Extension, Loops};
use crate::base::error::{in_range, optional_in_range};
use crate::base::{Error, Result, Unit, message};
use crate::geometry::{DiameterBasis, Hand, MAX_COILS};
use crate::kinds::Kind;
use crate::kinds::linear::body::GivenBody;
use crate::material::{Material, MaterialSpec};
use crate::safety::Duty;
use serde::{Deserialize, Serialize};

/// An extension spring as the user gives it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct ExtensionSpec {
    /// For functions that take any kind of spring.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "\"extension\""))]
    pub kind: Option<Kind>,
    /// The thickness of the wire.
    pub wire_diameter: f64,
    /// Of the body.
    pub coil_diameter: f64,
    /// Where that is measured; "mean" if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diameters: Option<DiameterBasis>,
    /// The turns of the body. Left out, or 0, they follow from `bodyLength`.
    #[serde(default, skip_serializing_if = "is_left_out")]
    pub body_coils: f64,
    /// Over the closed coils. It gives them to the nearest quarter, and must agree with a count.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body_length: Option<f64>,
    /// Between the planes of the loops, in degrees. The coils become the nearest count that gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loop_angle: Option<f64>,
    /// Inside the loops. If left out, they have their usual height.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub free_length: Option<f64>,
    /// If left out, one that is easily wound.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub initial_tension: Option<f64>,
    /// The form of an extension spring's loops.
    #[serde(default)]
    pub loops: Loops,
    /// To the wire's centre, in the loop; half the mean diameter if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loop_radius: Option<f64>,
    /// To the wire's centre, where it leaves the body; two wire diameters if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bend_radius: Option<f64>,
    /// Right if left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hand: Option<Hand>,
    /// A grade's id, or a custom material.
    #[cfg_attr(feature = "bindings", tsify(type = "string | CustomMaterial"))]
    pub material: MaterialSpec,
}

/// A measured body may be this share longer or shorter than its counted coils make it, or else by
/// [`BODY_SLACK_COILS`].
const BODY_SLACK: f64 = 0.05;
const BODY_SLACK_COILS: f64 = 1.5;

fn is_left_out(coils: &f64) -> bool {
    *coils == 0.0
}

impl ExtensionSpec {
    /// With full German loops, from its mean diameter.
    pub fn new(
        wire_diameter: f64,
        coil_diameter: f64,
        body_coils: f64,
        material: MaterialSpec,
    ) -> Self {
        Self {
            kind: Some(Kind::Extension),
            wire_diameter,
            coil_diameter,
            diameters: None,
            body_coils,
            body_length: None,
            loop_angle: None,
            free_length: None,
            initial_tension: None,
            loops: Loops::default(),
            loop_radius: None,
            bend_radius: None,
            hand: None,
            material,
        }
    }

    /// The turns of the body, by its count or its length, and by the angle of the loops.
    pub(crate) fn coils(&self) -> Result<f64> {
        let wire = in_range("wireDiameter", self.wire_diameter, 0.005, 200.0, Unit::Length)?;
        let [shortest, longest] = [1.0, MAX_COILS].map(|coils| (coils + 1.0) * wire);
        let measured =
            optional_in_range("bodyLength", self.body_length, shortest, longest, Unit::Length)?
                .map(|length| length / wire - 1.0);
        let coils = match measured {
            Some(coils) if is_left_out(&self.body_coils) => coils,
            None if is_left_out(&self.body_coils) => {
                return Err(Error::because("bodyCoils", message!("coils-or-body-length")));
            }
            _ => in_range("bodyCoils", self.body_coils, 1.0, MAX_COILS, Unit::None)?,
        };
        if measured.is_some_and(|it| (it - coils).abs() > BODY_SLACK_COILS.max(BODY_SLACK * coils))
        {
            let length = Unit::Length.of((coils + 1.0) * wire);
            return Err(Error::because(
                "bodyLength",
                message!("body-of-other-coils", length = length),
            ));
        }
        Ok(match optional_in_range("loopAngle", self.loop_angle, 0.0, 360.0, Unit::Angle)? {
            Some(angle) => (coils - angle / 360.0).round().max(1.0) + angle / 360.0,
            None if is_left_out(&self.body_coils) => (coils * 4.0).round() / 4.0,
            None => coils,
        })
    }

    /// `material` must be at the duty's temperature.
    pub(crate) fn model(&self, material: &Material, duty: &Duty) -> Result<Extension<f64>> {
        if self.kind.is_some_and(|kind| kind != Kind::Extension) {
            return Err(Error::because("kind", message!("kind-must-be", kind = "extension")));
        }
        duty.refuse_mandrel()?;
        let Self { wire_diameter, coil_diameter, diameters, .. } = *self;
        let body = GivenBody { wire_diameter, coil_diameter, diameters, body_coils: self.coils()? }
            .checked(material, duty)?;
        let mut spring = Extension::usual(body, self.loops);
        let radius =
            |field, given| optional_in_range(field, given, 0.55 * body.wire, 1e4, Unit::Length);
        spring.loop_radius = radius("loopRadius", self.loop_radius)?.unwrap_or(spring.loop_radius);
        spring.bend_radius = radius("bendRadius", self.bend_radius)?.unwrap_or(spring.bend_radius);
        spring.loop_height += spring.loop_shape().extra_height();
        let usual_tension = || if material.is_hot_coiled() { 0.0 } else { spring.usual_tension() };
        spring.initial_tension =
            optional_in_range("initialTension", self.initial_tension, 0.0, 1e9, Unit::Force)?
                .unwrap_or_else(usual_tension);
        if let Some(length) =
            optional_in_range("freeLength", self.free_length, 0.0, 1e6, Unit::Length)?
        {
            let least = spring.body_length() + 2.0 * self.loops.lowest(&body);
            if length < least {
                return Err(Error::because(
                    "freeLength",
                    message!("no-room-for-loops", least = Unit::Length.of(least)),
                ));
            }
            spring.loop_height = (length - spring.body_length()) / 2.0;
        }
        Ok(spring)
    }
}
