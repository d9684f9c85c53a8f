use super::checks::Findings;
use super::{Check, Duty, Fatigue, PeakStress, State, Verdict, state_at};
use crate::base::{Quantity, Result, Unit, Warning};
use crate::dynamics::natural_frequency;
use crate::geometry::{ClosingLaw, Spring, usual};
use crate::statics::fit::housing_diameter;
use crate::statics::{Law, law_of};
use serde::Serialize;
use tsify::Tsify;

/// A result that needs data the material lacks is left out, with a warning.
#[derive(Debug, Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Analysis {
    pub rate: f64,
    pub transition_load: f64,
    pub transition_length: f64,
    pub solid_load: f64,
    pub solid_length: f64,
    pub stroke: f64,
    pub solid_energy: f64,
    pub solid_stress: PeakStress,
    pub telescopes: bool,
    pub cylindrical: bool,

    pub wire_diameter: f64,
    pub small_diameter: f64,
    pub large_diameter: f64,
    pub outside_diameter: f64,
    pub inside_diameter: f64,
    pub housing_diameter: f64,
    pub free_length: f64,
    pub active_coils: f64,
    pub total_coils: f64,
    /// Dead coils included.
    pub end_allowance: f64,
    pub least_index: f64,
    pub greatest_index: f64,
    pub helix_angle: f64,
    pub wire_length: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mass: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub natural_frequency: Option<f64>,

    pub material_name: String,
    pub shear_modulus: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wire_tolerance: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tensile_strength: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub allowed_stress: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub allowed_solid_stress: Option<f64>,

    #[serde(skip_serializing_if = "Option::is_none")]
    pub point1: Option<State>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point2: Option<State>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub travel: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub work: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fatigue: Option<Fatigue>,
    pub least_working_length: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buckling_length: Option<f64>,

    pub verdict: Verdict,
    pub checks: Vec<Check>,
    /// The gravest first.
    pub warnings: Vec<Warning>,
    /// The law behind the numbers, for a datasheet.
    pub method: &'static str,
}

pub fn analyze(spring: &Spring, duty: &Duty) -> Result<Analysis> {
    duty.validate()?;
    let (shape, coil, material) = (spring.shape(), spring.coil(), &spring.material);
    let (law, ideal) = (law_of(spring), Law::new(shape.clone(), spring.shear_modulus()));
    let ([transition_load, solid_load], loads) = (law.loads(), duty.loads(&*law)?);
    let [point1, point2] = loads.map(|load| load.map(|load| state_at(&*law, load, duty.correction())));
    // A lone point is taken as a cycle from the free state.
    let cycle = loads[1].map(|upper| [loads[0].unwrap_or(0.0), upper]).or(loads[0].map(|upper| [0.0, upper]));
    let findings = Findings::new(spring, &*law, duty, cycle);
    let solid = state_at(&*law, solid_load, duty.correction());

    let mut warnings = [findings.warnings.clone(), usual::warnings(coil), material.notes(coil.wire)].concat();
    if material.density.is_none() {
        warnings.push(Warning::note(
            "no-density",
            "The material has no density, so mass and natural frequency are left out.",
        ));
    }
    if !coil.is_cylinder() {
        let message = "Once coils close or telescope, real springs push harder than this law says (Paredes 2013). In the test of Wu and Hsu 1998 it was 27 % low late in the stroke. Test a sample if you work beyond T.";
        warnings.push(Warning::note("real-load-higher", message));
    }
    let ideal_solid_load = ideal.last_to_close().closing_load;
    if (solid_load / ideal_solid_load - 1.0).abs() > 0.05 {
        let (own, ideal) = (Unit::Force.show(solid_load), Unit::Force.show(ideal_solid_load));
        let message = format!(
            "No test backs the end-effect law near solid. It gives a solid load of {own} where the ideal law gives {ideal}; check the stress at solid with both."
        );
        warnings.push(Warning::unusual("laws-differ", message));
    }
    warnings.sort_by_key(|warning| warning.severity);
    Ok(Analysis {
        rate: ideal.rate,
        transition_load,
        transition_length: law.length_at(transition_load),
        solid_load,
        solid_length: ideal.solid_length,
        stroke: law.stroke(),
        solid_energy: solid.stored_energy,
        solid_stress: solid.stress,
        telescopes: ideal.telescopes(),
        cylindrical: coil.is_cylinder(),
        wire_diameter: coil.wire,
        small_diameter: coil.smallest_diameter(),
        large_diameter: coil.largest_diameter(),
        outside_diameter: shape.outside_diameter(),
        inside_diameter: shape.inside_diameter(),
        housing_diameter: housing_diameter(shape),
        free_length: shape.free_length(),
        active_coils: coil.active_coils(),
        total_coils: shape.total_coils(),
        end_allowance: shape.end_allowance,
        least_index: coil.smallest_diameter() / coil.wire,
        greatest_index: coil.largest_diameter() / coil.wire,
        helix_angle: coil.steepest_helix_angle(),
        wire_length: shape.wire_length(),
        mass: material.density.map(|density| shape.mass(density)),
        natural_frequency: material
            .density
            .map(|density| natural_frequency(&ideal, spring.shear_modulus(), density, coil.is_cylinder())),
        material_name: material.name.to_string(),
        shear_modulus: spring.shear_modulus(),
        wire_tolerance: material.wire_tolerance(coil.wire),
        tensile_strength: findings.tensile_strength,
        allowed_stress: findings.allowed_stress,
        allowed_solid_stress: findings.allowed_solid_stress,
        point1,
        point2,
        travel: point1.zip(point2).map(|(first, second)| first.length - second.length),
        work: point1.zip(point2).map(|(first, second)| second.stored_energy - first.stored_energy),
        least_working_length: findings.least_working_length,
        buckling_length: findings.buckling_length,
        verdict: findings.verdict(),
        fatigue: findings.fatigue,
        checks: findings.checks,
        warnings,
        method: method(spring),
    })
}

fn method(spring: &Spring) -> &'static str {
    match spring.law {
        _ if spring.coil().is_cylinder() => "Linear law after EN 13906-1",
        ClosingLaw::Ideal => "Coil-closing law of Rodriguez, Paredes and Sartor 2006 and Paredes 2013",
        ClosingLaw::EndEffect => "Coil-closing law with the end effect, after Wu and Hsu 1998",
    }
}

impl Analysis {
    /// The result that the table of quantities calls `quantity`, if there is one.
    pub fn value(&self, quantity: Quantity) -> Option<f64> {
        use Quantity::*;
        Some(match quantity {
            OutsideDiameter => self.outside_diameter,
            InsideDiameter => self.inside_diameter,
            WireDiameter => self.wire_diameter,
            FreeLength => self.free_length,
            TotalCoils => self.total_coils,
            Load1 => self.point1?.load,
            Load2 => self.point2?.load,
            Length1 => self.point1?.length,
            Length2 => self.point2?.length,
            SolidLength => self.solid_length,
            Mass => self.mass?,
            NaturalFrequency => self.natural_frequency?,
            Rate => self.rate,
            HousingDiameter => self.housing_diameter,
            Travel => self.travel?,
            MeanDiameter if self.cylindrical => self.small_diameter,
            SmallDiameter if !self.cylindrical => self.small_diameter,
            LargeDiameter if !self.cylindrical => self.large_diameter,
            ActiveCoils => self.active_coils,
            TransitionLoad if !self.cylindrical => self.transition_load,
            TransitionLength if !self.cylindrical => self.transition_length,
            FatigueFactor => self.fatigue.as_ref()?.factor,
            Work => self.work?,
            SolidLoad => self.solid_load,
            Stroke => self.stroke,
            SolidEnergy => self.solid_energy,
            WireLength => self.wire_length,
            LeastIndex => self.least_index,
            GreatestIndex if !self.cylindrical => self.greatest_index,
            HelixAngle => self.helix_angle,
            LeastWorkingLength => self.least_working_length,
            BucklingLength => self.buckling_length?,
            WorkingStress => self.point2.or(self.point1)?.stress.value,
            SolidStress => self.solid_stress.value,
            AllowedStress => self.allowed_stress?,
            EndAllowance => self.end_allowance,
            ShearModulus => self.shear_modulus,
            TensileStrength => self.tensile_strength?,
            _ => return None,
        })
    }
}
