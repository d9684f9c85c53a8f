//! The sideways load on a compression spring: by the formula for a cylinder, and by the simulation
//! for any other shape.

use super::{LEAST_DEFLECTION, LoadsBy, SimulationOptions, checked_shift, simulate};
use crate::base::error::in_range;
use crate::base::{Error, Result, Severity, Unit, Warning, message};
use crate::geometry::Spring;
use crate::statics::fit::Buckling;
use crate::statics::transverse::{FREE_TO_SWAY, STEEL_POISSON, Sway, covers};
use crate::statics::{Correction, law_of};
use serde::{Deserialize, Serialize};

/// Where a spring is pressed to, and how far one end is then shifted.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct TransverseOptions {
    /// The overall length, from solid to free.
    pub length: f64,
    /// How far one end is moved sideways, parallel to the other; at most the widest coil's mean
    /// diameter.
    pub shift: f64,
    /// If left out, the formula for a cylinder of one pitch, and the simulation for any other
    /// shape.
    #[serde(default)]
    pub method: Option<LoadsBy>,
}

impl TransverseOptions {
    /// With the method that suits the spring.
    pub fn new(length: f64, shift: f64) -> Self {
        Self { length, shift, method: None }
    }
}

/// A compression spring with one end shifted sideways.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Transverse {
    /// The sideways force for each millimetre of shift, in N/mm.
    pub rate: f64,
    /// The sideways force that holds the shift.
    pub force: f64,
    /// The greatest shear stress from the load and the shift together, with Bergsträsser's factor.
    pub stress: f64,
    /// `stress` without the factor. Only the formula gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uncorrected_stress: Option<f64>,
    /// The part of `stress` that is due to the shift.
    pub added_stress: f64,
    /// Whether loose ends stay on their seats. If not, the figures hold only for clamped ends.
    pub seated: bool,
    /// The axial force at this length.
    pub load: f64,
    /// Which model gave the figures.
    pub method: LoadsBy,
    /// What the user should know about this result.
    pub warnings: Vec<Warning>,
}

/// The sideways rate, force and stress of a spring whose ends stay parallel while one is shifted.
///
/// The formula is Haringx's column over the height of the active coils, with rigid end coils. The
/// simulation has the end coils, and takes round wire only. A length at which the spring no longer
/// resists the shift, because it has buckled sideways, is an error that names `length`.
///
/// ```
/// use coilwright::simulation::{TransverseOptions, transverse};
/// use coilwright::{GradeId, Spring, SpringSpec};
///
/// let spec = SpringSpec::new(4.0, [32.0, 32.0], 88.0, 8.5, GradeId::EnDh.into());
/// let it = transverse(&Spring::new(&spec)?, TransverseOptions::new(68.0, 3.0))?;
/// assert!((3.0..3.3).contains(&it.rate) && it.seated);
/// # Ok::<(), coilwright::Error>(())
/// ```
pub fn transverse(spring: &Spring, options: TransverseOptions) -> Result<Transverse> {
    let law = law_of(spring);
    let [solid, free] = [law.solid_length(), law.free_length()];
    // A length that misses by rounding alone, as after a change of units, is in range.
    let length = match options.length {
        near if (solid - 1e-9 * free..=free + 1e-9 * free).contains(&near) => {
            near.max(solid).min(free)
        }
        length => in_range("length", length, solid, free, Unit::Length)?,
    };
    let shift = checked_shift(spring, options.shift)?;
    let usual = if covers(spring.shape()) { LoadsBy::Formula } else { LoadsBy::Simulation };
    let mut found = match options.method.unwrap_or(usual) {
        LoadsBy::Formula => by_formula(spring, length, law.load_at(length), shift)?,
        LoadsBy::Simulation => {
            by_simulation(spring, (free - length).max(LEAST_DEFLECTION * law.stroke()), shift)?
        }
    };
    if found.rate <= 0.0 {
        let phrase = message!("transverse-buckled", length = Unit::Length.of(length));
        return Err(Error::saying("length", phrase));
    }
    if !found.seated {
        found.warnings.push(Warning::of(Severity::Unusual, "ends-lift", message!("ends-lift")));
    }
    Ok(found)
}

fn by_formula(spring: &Spring, length: f64, load: f64, shift: f64) -> Result<Transverse> {
    let sway = Sway::new(spring.shape(), &spring.material, load)
        .ok_or_else(|| Error::saying("method", message!("transverse-needs-cylinder")))?;
    let stress = |load, correction| {
        spring.section().shear_stress(load, spring.coil().smallest_diameter(), correction)
    };
    let mut warnings = Vec::new();
    let poisson = spring.poisson_ratio().unwrap_or_else(|| {
        let phrase = message!("transverse-modulus-assumed");
        warnings.push(Warning::of(Severity::Note, "elastic-modulus-assumed", phrase));
        STEEL_POISSON
    });
    // The standard counts the end coils' height too, so its spring buckles a little sooner.
    let least = Buckling::new(spring.shape(), poisson, FREE_TO_SWAY).length();
    if length < least {
        let phrase = message!("if-held-sideways", length = Unit::Length.of(least));
        warnings.push(Warning::of(Severity::Unusual, "sideways-buckling", phrase));
    }
    let equivalent = sway.equivalent_load(shift);
    Ok(Transverse {
        rate: sway.rate,
        force: sway.rate * shift,
        stress: stress(equivalent, Correction::Bergstrasser),
        uncorrected_stress: Some(stress(equivalent, Correction::None)),
        added_stress: stress(equivalent - load, Correction::Bergstrasser),
        seated: shift <= sway.seated_shift(),
        load,
        method: LoadsBy::Formula,
        warnings,
    })
}

fn by_simulation(spring: &Spring, deflection: f64, shift: f64) -> Result<Transverse> {
    let options = SimulationOptions {
        deflection: Some(deflection),
        steps: Some(1.0),
        shift: Some(shift),
        ..SimulationOptions::default()
    };
    let simulation = simulate(spring, &options, &|_, _| ())?;
    let Some(shifted) = simulation.shifted else {
        let stop = simulation.warnings.into_iter().rfind(|it| it.severity != Severity::Note);
        let field = match &stop {
            Some(stop) if stop.code == "shift-stopped" => "shift",
            _ => "length",
        };
        let phrase = stop.map_or_else(|| message!("simulation-falls-short"), |it| it.phrase);
        return Err(Error::saying(field, phrase));
    };
    let last = |readings: &[f64]| readings.last().copied().unwrap_or_default();
    Ok(Transverse {
        rate: shifted.rate,
        force: shifted.force,
        stress: shifted.stress,
        uncorrected_stress: None,
        added_stress: shifted.stress - last(&simulation.loading.peak_stress),
        seated: shifted.seated,
        load: last(&simulation.loading.load),
        method: LoadsBy::Simulation,
        warnings: simulation.warnings,
    })
}
