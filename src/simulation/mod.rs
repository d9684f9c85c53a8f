//! The whole spring between two plates, as a rod with its end coils, contact and friction.
//! docs/simulation.md has the model and its limits.

mod built_curve;
mod comparison;
mod contact;
mod expected;
mod grip;
mod guide;
mod load_range;
mod matrix;
mod path;
mod pose;
mod press;
mod readings;
mod rod;
mod sample;
mod shift;
mod transverse;
mod tuning;

pub(crate) use built_curve::built_curve;
pub use built_curve::{BuiltCurve, LoadsBy, simulate_in_duty};
pub use comparison::{LoadPoints, SimulatedCurve, SimulationComparison, compare_simulation};
pub use expected::{
    Estimate, ExpectedLoads, ExpectedPoint, expected_by_sample, expected_from_curve, expected_loads,
};
pub use load_range::ExpectedCurve;
pub use readings::{Readings, TurnRange, WireShape};
pub use sample::SampleCorrection;
pub(crate) use sample::{Measurement, TravelCurve};
pub use shift::Shifted;
pub use transverse::{Transverse, TransverseOptions, transverse};
pub use tuning::{Corrected, SideForces, correct_by_simulation, side_force_by_coils};

use crate::base::error::{count_in_range, in_range};
use crate::base::{Error, Result, Severity, Unit, Warning, message};
use crate::geometry::{CentreLine, Spring};
use crate::statics::law_of;
use guide::{Envelope, Guides};
use path::{LoadPath, Stop};
use press::Press;
use rod::Rod;
use serde::{Deserialize, Serialize};

/// The most turns that are simulated.
pub const MOST_COILS: f64 = 100.0;
/// The share of the formula's stroke that is simulated unless a deflection is given.
const NEARLY_SOLID: f64 = 0.95;
/// The least share of the stroke that is simulated.
const LEAST_DEFLECTION: f64 = 1e-3;
/// E over G for a Poisson's ratio of 0.3.
const USUAL_MODULUS_RATIO: f64 = 2.6;
/// The stroke takes at least this many steps, however few readings are asked for, because friction
/// depends on the path.
const FEWEST_STEPS: f64 = 30.0;
/// In one step a turn closes by at most this share of the wire's height, so that it cannot jump
/// through the next.
const CLOSING_A_STEP: f64 = 0.25;

/// How a spring is pressed.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct SimulationOptions {
    /// 95 % of the stroke if left out.
    pub deflection: Option<f64>,
    /// The readings after the first, evenly spaced; 30 if left out.
    pub steps: Option<f64>,
    /// Coulomb's coefficient on the plates, on the guides and between coils; 0.1 if left out.
    pub friction: Option<f64>,
    /// Also goes back to the free length.
    pub unload: bool,
    /// The top plate turns freely about the axis.
    pub free_plate: bool,
    /// 12 if left out.
    pub elements_per_turn: Option<f64>,
    /// Also gives the wire's shape at each reading.
    pub shapes: bool,
    /// The diameter of a hole around the spring, which the wire can touch and rub on.
    pub bore: Option<f64>,
    /// The diameter of a rod through the spring, likewise.
    pub rod: Option<f64>,
    /// Also shifts the top plate sideways by this much, at the last reading on the way down. The
    /// readings stay as they are.
    pub shift: Option<f64>,
}

/// A spring pressed as an elastic rod between two plates.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Simulation {
    /// From the free length on. They stop early, with a warning, if the spring buckles or a step
    /// fails.
    #[serde(flatten)]
    pub loading: Readings,
    /// The way back, if it was asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unloading: Option<Readings>,
    /// The length at which it buckled, if it did.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub buckling_length: Option<f64>,
    /// With the top plate shifted, if that was asked for and the spring got there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shifted: Option<Shifted>,
    /// What the user should know about this result.
    pub warnings: Vec<Warning>,
}

/// One reading, as soon as it is there.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct SimulatedPoint {
    /// The spring's length.
    pub length: f64,
    /// The force there.
    pub load: f64,
}

/// The guides of `options`. Fails if the free spring does not fit one.
fn guides_of(options: &SimulationOptions, envelope: Envelope) -> Result<Guides> {
    if options.bore.is_some_and(|bore| !envelope.fits_in(bore)) {
        let outside = Unit::Length.of(envelope.outside);
        return Err(Error::because("bore", message!("simulation-bore", outside = outside)));
    }
    if options.rod.is_some_and(|rod| !envelope.fits_on(rod)) {
        let inside = Unit::Length.of(envelope.inside);
        return Err(Error::because("rod", message!("simulation-rod", inside = inside)));
    }
    Ok(Guides { bore: options.bore, rod: options.rod })
}

fn need_round_wire(spring: &Spring) -> Result<()> {
    match spring.section().is_round() {
        true => Ok(()),
        false => Err(Error::saying("wireSection", message!("simulation-needs-round-wire"))),
    }
}

fn checked_shift(spring: &Spring, shift: f64) -> Result<f64> {
    in_range("shift", shift, 0.0, spring.coil().largest_diameter(), Unit::Length)
}

fn stop_warning(stop: Stop, length: f64, guides: Guides) -> Warning {
    let length = Unit::Length.of(length);
    match stop {
        Stop::Buckled if guides.bore.or(guides.rod).is_some() => Warning::of(
            Severity::Unusual,
            "simulation-buckles",
            message!("simulation-buckles-in-guide", length = length),
        ),
        Stop::Buckled => Warning::of(
            Severity::Unusual,
            "simulation-buckles",
            message!("simulation-buckles", length = length),
        ),
        Stop::NoEquilibrium => Warning::of(
            Severity::Unusual,
            "simulation-stopped",
            message!("simulation-stopped", length = length),
        ),
    }
}

/// Presses the whole spring between two flat plates, and reads its load, side force, stress and
/// shape at even steps.
///
/// The spring must be of round wire, with from 1 to [`MOST_COILS`] coils in all, and works at its
/// own temperature.
/// The free spring must fit the `bore` and the `rod`, if they are given. If it buckles or no
/// equilibrium is found, the readings stop early with a warning; that is not an error. After each
/// reading, `progress` is called with the share that is done and that reading.
///
/// With ground ends the loads are within about 2 % of solid finite elements in CalculiX;
/// docs/validation.md has the cases. The wire is a geometrically exact rod with penalty contact and
/// Coulomb friction, as docs/simulation.md describes.
///
/// ```
/// use coilwright::simulation::{SimulationOptions, simulate};
/// use coilwright::{GradeId, Spring, SpringSpec, law_of};
///
/// let spec = SpringSpec::new(2.0, [16.0, 16.0], 40.0, 6.0, GradeId::EnDh.into());
/// let spring = Spring::new(&spec)?;
/// let options =
///     SimulationOptions { deflection: Some(4.0), steps: Some(1.0), ..Default::default() };
/// let load = simulate(&spring, &options, &|_, _| ())?.loading.load[1];
///
/// // The end coils yield too, so the spring is a little softer than the formula says.
/// assert!((0.85..1.0).contains(&(load / law_of(&spring).load_at(36.0))));
/// # Ok::<(), coilwright::Error>(())
/// ```
pub fn simulate(
    spring: &Spring,
    options: &SimulationOptions,
    progress: &dyn Fn(f64, SimulatedPoint),
) -> Result<Simulation> {
    need_round_wire(spring)?;
    let coils = spring.shape().total_coils();
    if !(1.0..=MOST_COILS).contains(&coils) {
        return Err(Error::because(
            "activeCoils",
            message!("simulation-coils", most = Unit::None.of(MOST_COILS)),
        ));
    }
    let law = law_of(spring);

    let stroke = law.stroke();
    let deflection = options.deflection.unwrap_or(NEARLY_SOLID * law.stroke());
    let deflection = in_range(
        "deflection",
        deflection,
        LEAST_DEFLECTION * stroke,
        stroke * (1.0 + 1e-9),
        Unit::Length,
    )?;
    let steps = count_in_range("steps", options.steps.unwrap_or(FEWEST_STEPS), 1, 500)?;
    let friction = in_range("friction", options.friction.unwrap_or(0.1), 0.0, 1.0, Unit::None)?;
    let per_turn =
        count_in_range("elementsPerTurn", options.elements_per_turn.unwrap_or(12.0), 8, 48)?;
    let shift = options.shift.map(|shift| checked_shift(spring, shift)).transpose()?;

    let mut warnings = Vec::new();
    let elastic = spring.elastic_modulus().unwrap_or_else(|| {
        warnings.push(Warning::of(
            Severity::Note,
            "elastic-modulus-assumed",
            message!("elastic-modulus-assumed"),
        ));
        USUAL_MODULUS_RATIO * spring.shear_modulus()
    });
    if !spring.end_pair().are_ground() {
        warnings.push(Warning::of(Severity::Note, "unground-tips", message!("unground-tips")));
    }
    let line = CentreLine::new(spring, rod::FINE);
    let guides = guides_of(options, Envelope::of(&line, spring.section()))?;
    let rod = Rod::new(spring, &line, elastic, per_turn);
    let rate = law.load_at(rod.free_length - stroke / 10.0) / (stroke / 10.0);
    let press = Press::new(&rod, guides, elastic, friction, rate, options.free_plate);
    let mut path = LoadPath::new(
        press,
        (stroke / FEWEST_STEPS)
            .min(CLOSING_A_STEP * spring.section().axial_size() * spring.coil().active_coils()),
    );

    let mut done = 0;
    let all = (steps + 1) * (1 + usize::from(options.unload));
    let mut follow = |path: &mut LoadPath, stations: &mut dyn Iterator<Item = usize>| {
        let mut readings = Readings::default();
        for station in stations {
            let stop = path.go_to(deflection * station as f64 / steps as f64).err();
            if stop.is_none() || readings.deflection.last() != Some(&path.press.deflection()) {
                readings.take(&path.press, options.shapes);
            }
            if let Some(stop) = stop {
                return (readings, Some((stop, path.press.parameters.length)));
            }
            done += 1;
            progress(
                done as f64 / all as f64,
                SimulatedPoint { length: path.press.parameters.length, load: path.press.load() },
            );
        }
        (readings, None)
    };
    let (loading, stop) = follow(&mut path, &mut (0..=steps));
    let shifted = shift.filter(|_| stop.is_none()).and_then(|shift| {
        let shifted = shift::shifted(&path.press, shift);
        if shifted.is_none() {
            let phrase = message!("shift-stopped", shift = Unit::Length.of(shift));
            warnings.push(Warning::of(Severity::Unusual, "shift-stopped", phrase));
        }
        shifted
    });
    let (unloading, late_stop) = (options.unload && stop.is_none())
        .then(|| follow(&mut path, &mut (0..=steps).rev()))
        .unzip();
    warnings.extend(
        stop.or(late_stop.flatten()).map(|(stop, length)| stop_warning(stop, length, guides)),
    );
    let buckling_length = stop.filter(|(stop, _)| *stop == Stop::Buckled).map(|(_, length)| length);
    Ok(Simulation { loading, unloading, buckling_length, shifted, warnings })
}
