//! Tolerances after EN 15800, and the spread of load that dimensional tolerances cause.

use super::tolerance_table::COIL_DIAMETER;
use super::{LoadLaw, flexibility, law_of};
use crate::base::error::{count_in_range, in_range};
use crate::base::{Argument, Error, Quantity, Result, Severity, Unit, Warning, message};
use crate::geometry::usual::exceeds;
use crate::geometry::{DiameterBasis, Spring, SpringSpec};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Every value is ±.
#[derive(Debug, Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StandardTolerance {
    pub grade: usize,
    pub diameter: f64,
    pub free_length: f64,
    /// One for each load asked about.
    pub loads: Vec<f64>,
    /// e1: how far the side may lean.
    pub squareness: f64,
    /// e2: how far the end faces may tilt.
    pub parallelism: f64,
    pub warnings: Vec<Warning>,
}

pub fn standard_tolerance(spring: &Spring, grade: f64, loads: &[f64]) -> Result<StandardTolerance> {
    let grade = count_in_range("grade", grade, 1, 3)?;
    let (shape, coil) = (spring.shape(), spring.coil());
    if !coil.is_cylinder() {
        return Err(Error::stating("grade", message!("en15800-needs-cylinder")));
    }
    let (wire, diameter, coils, free_length) =
        (coil.wire, coil.largest_diameter(), coil.active_coils(), shape.free_length());
    let index = diameter / wire;
    let scope: [(Argument, _, _, _, _); 5] = [
        (Quantity::WireDiameter.into(), wire, 0.07, 16.0, Unit::Length),
        (Quantity::MeanDiameter.into(), diameter, 0.63, 200.0, Unit::Length),
        (Quantity::FreeLength.into(), free_length, 0.0, 630.0, Unit::Length),
        (message!("en15800-coils").into(), coils, 2.0, crate::geometry::MAX_COILS, Unit::None),
        (message!("en15800-index").into(), index, 4.0, 20.0, Unit::None),
    ];
    if let Some((name, value, min, max, unit)) =
        scope.into_iter().find(|row| exceeds(row.2, row.1) || exceeds(row.1, row.3))
    {
        let [value, min, max] = [value, min, max].map(|value| unit.of(value));
        return Err(Error::stating(
            "grade",
            message!("en15800-scope", name = name, min = min, max = max, value = value),
        ));
    }
    let x = index / 10.0;
    let force_unit = 65.92 * wire.powf(3.3) / diameter.powf(1.6) * (((-0.84 * x + 3.781) * x - 4.244) * x + 2.274);
    let spread = force_unit * (-1.0 / (3.0 * coils * coils) + 1.6 / coils + 0.803);
    let quality = [0.63, 1.0, 1.6][grade - 1];
    let row =
        COIL_DIAMETER.iter().find(|row| !exceeds(diameter, row.0)).unwrap_or(&COIL_DIAMETER[COIL_DIAMETER.len() - 1]);
    let band = [8.0, 14.0].into_iter().filter(|edge| exceeds(index, *edge)).count();
    let too_fine = grade == 1 && (exceeds(index, 12.0) || exceeds(free_length / diameter, 5.0));
    let advice = || Warning::of(Severity::Unusual, "grade-too-fine", message!("en15800-too-fine"));
    let load = |load: &f64| Ok((spread + 0.015 * in_range("loads", *load, 0.0, 1e12, Unit::Force)?) * quality);
    Ok(StandardTolerance {
        grade,
        diameter: row.1[3 * (grade - 1) + band],
        free_length: spread * quality * flexibility(wire, spring.shear_modulus()) * coil.moment(3),
        loads: loads.iter().map(load).collect::<Result<_>>()?,
        squareness: [0.03, 0.05, 0.08][grade - 1] * free_length,
        parallelism: [0.015, 0.03, 0.06][grade - 1] * shape.outside_diameter(),
        warnings: too_fine.then(advice).into_iter().collect(),
    })
}

/// The user's own tolerances, each ±.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Tolerances {
    pub wire_diameter: f64,
    /// On each mean coil diameter.
    pub diameter: f64,
    pub free_length: f64,
}

impl Tolerances {
    /// One tolerance for each dimension: the user's own, or else that of the grade.
    pub(crate) fn over(self, standard: Option<&StandardTolerance>) -> Self {
        let Some(standard) = standard else { return self };
        let own_or = |own: f64, of_grade: f64| if own > 0.0 { own } else { of_grade };
        let (diameter, free_length) =
            (own_or(self.diameter, standard.diameter), own_or(self.free_length, standard.free_length));
        Self { diameter, free_length, ..self }
    }

    pub(crate) fn validate(&self, nominal: &Spring) -> Result<()> {
        let within_a_quarter = |field, value, of: f64| in_range(field, value, 0.0, of / 4.0, Unit::Length).map(drop);
        within_a_quarter("tolerances.wireDiameter", self.wire_diameter, nominal.wire())?;
        within_a_quarter("tolerances.diameter", self.diameter, nominal.coil().smallest_diameter())?;
        within_a_quarter("tolerances.freeLength", self.free_length, nominal.shape().free_length())
    }
}

/// The least and greatest load at each length. Where a spring within the tolerances is already solid,
/// its solid load counts.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct LoadBand {
    pub length: Vec<f64>,
    pub low: Vec<f64>,
    pub high: Vec<f64>,
}

/// The worst case over the nominal spring and all corners of the tolerances.
pub fn load_band(spec: &SpringSpec, tolerances: Tolerances, lengths: Option<Vec<f64>>) -> Result<LoadBand> {
    let nominal = Spring::new(spec)?;
    tolerances.validate(&nominal)?;
    let law = law_of(&nominal);
    let length = match lengths {
        Some(lengths) => {
            lengths.into_iter().map(|length| law.checked_length("lengths", length)).collect::<Result<_>>()?
        }
        None => law.curve(40).length,
    };
    let loads =
        |law: &dyn LoadLaw| length.iter().map(|length| law.load_at(length.min(law.lengths()[0]))).collect::<Vec<_>>();
    let (mut low, mut high) = (loads(&*law), loads(&*law));
    let mean = spec.restated(DiameterBasis::Mean, false)?;
    for corner in 0..16 {
        let [wire, top, bottom, long] = [1, 2, 4, 8].map(|bit| if corner & bit == 0 { -1.0 } else { 1.0 });
        if top != bottom && nominal.coil().is_cylinder() {
            continue;
        }
        let shifts = [
            wire * tolerances.wire_diameter,
            top * tolerances.diameter,
            bottom * tolerances.diameter,
            long * tolerances.free_length,
        ];
        let mut spring = Spring::new(&shifted(&mean, &nominal, shifts))
            .map_err(|error| Error::because("tolerances", message!("tolerances-too-wide", fault = error.quoted())))?;
        // The modulus belongs to the nominal wire size, though a corner may fall into the next band.
        spring.material = spring.material.with_shear_modulus(nominal.shear_modulus());
        for (index, load) in loads(&*law_of(&spring)).into_iter().enumerate() {
            (low[index], high[index]) = (low[index].min(load), high[index].max(load));
        }
    }
    Ok(LoadBand { length, low, high })
}

fn shifted(spec: &SpringSpec, nominal: &Spring, [wire, top, bottom, long]: [f64; 4]) -> SpringSpec {
    let mut spec = SpringSpec { wire_diameter: spec.wire_diameter + wire, ..spec.clone() };
    if let (Some(small), Some(large)) = (spec.small_diameter, spec.large_diameter) {
        spec.small_diameter = Some((small + top).min(large + bottom));
        spec.large_diameter = Some((small + top).max(large + bottom));
        spec.free_length = spec.free_length.map(|length| length + long);
    }
    let stretch = 1.0 + (long - wire * nominal.shape().end_allowance) / nominal.coil().height();
    let (turns, mut turn) = (nominal.coil().active_coils(), 0.0);
    for section in spec.sections.iter_mut().flatten() {
        section.start_diameter += top + (bottom - top) * turn / turns;
        turn += section.coils;
        section.end_diameter += top + (bottom - top) * turn / turns;
        section.pitch *= stretch;
    }
    spec
}
