//! The spring under one load.

use crate::base::numeric::spaced;
use crate::statics::{Correction, LoadLaw, WirePoint};
use serde::Serialize;

/// The highest stress in the wire, and where it is.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct PeakStress {
    pub value: f64,
    /// The mean coil diameter there.
    pub diameter: f64,
    /// Active coils from the top, which is a cone's small end.
    pub turn: f64,
}

#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct State {
    pub load: f64,
    pub length: f64,
    pub deflection: f64,
    pub free_coils: f64,
    /// Left out at solid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tangent_rate: Option<f64>,
    pub stored_energy: f64,
    pub stress: PeakStress,
}

fn peak_stress(law: &dyn LoadLaw, load: f64, correction: Correction) -> PeakStress {
    let WirePoint { place, piece, .. } = law.worst([load, load], &|piece| piece.stress(load, correction));
    PeakStress { value: piece.stress(load, correction), diameter: piece.diameter, turn: law.coil().turn_of(place) }
}

pub fn state_at(law: &dyn LoadLaw, load: f64, correction: Correction) -> State {
    let length = law.length_at(load);
    State {
        load,
        length,
        deflection: law.free_length() - length,
        free_coils: law.free_moment(0, load),
        tangent_rate: law.rate_at(load),
        stored_energy: law.energy_at(load),
        stress: peak_stress(law, load, correction),
    }
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct StressProfile {
    pub turn: Vec<f64>,
    pub stress: Vec<f64>,
}

/// Stress along the active wire, with the peak itself among the points.
pub fn stress_profile(law: &dyn LoadLaw, load: f64, correction: Correction) -> StressProfile {
    let (coil, peak) = (law.coil(), peak_stress(law, load, correction));
    let at = |turn| (turn, law.piece(coil.place_of(turn)).stress(load, correction));
    let mut points: Vec<(f64, f64)> = spaced(0.0, coil.active_coils(), 81).map(at).collect();
    points.insert(points.partition_point(|point| point.0 < peak.turn), (peak.turn, peak.value));
    let (turn, stress) = points.into_iter().unzip();
    StressProfile { turn, stress }
}
