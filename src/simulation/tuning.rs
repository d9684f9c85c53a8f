//! Changes to a spring that are found by simulating its neighbours.

use super::comparison::{LoadPoints, check_lists, interpolated};
use super::{Readings, SimulationOptions, need_round_wire, simulate};
use crate::base::error::in_range;
use crate::base::rounding::{round_nearest, tidy};
use crate::base::{Error, Result, Unit, message};
use crate::geometry::{Spring, SpringSpec};
use nalgebra::{Matrix2, Vector2};
use serde::Serialize;

/// A corrected spring meets each load within this share of the greatest.
const MET: f64 = 0.005;
const MOST_CORRECTIONS: usize = 10;
/// One correction changes the coils or the deflection by at most this share.
const GREATEST_CHANGE: f64 = 0.25;
/// The side force repeats about once a coil, so its minimum lies within half a coil either way.
const EIGHTHS: i32 = 4;

/// A spring that meets given loads when it is simulated.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Corrected {
    /// With its corrected dimensions.
    pub spring: SpringSpec,
    /// Simulated, at the lengths that were given.
    pub load: Vec<f64>,
}

/// How the side force changes with the count of coils.
#[derive(Debug, Clone, Default, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SideForces {
    /// The counts that were tried.
    pub total_coils: Vec<f64>,
    /// The side force over the load.
    pub share: Vec<f64>,
    /// The index of the least share.
    pub least: usize,
}

fn with_coils(spec: &SpringSpec, more: f64) -> SpringSpec {
    let changed = |coils: Option<f64>| coils.map(|coils| tidy(coils + more));
    SpringSpec {
        active_coils: changed(spec.active_coils),
        total_coils: changed(spec.total_coils),
        ..spec.with_ends_fixed()
    }
}

/// Sections have no one coil count or free length to change.
fn plain(spec: &SpringSpec) -> Result<Spring> {
    if spec.sections.is_some() {
        return Err(Error::because("sections", message!("not-for-sections")));
    }
    let spring = Spring::new(spec)?;
    need_round_wire(&spring)?;
    Ok(spring)
}

/// `None` if the spring cannot exist, or does not get to `length`.
fn pressed_to(spec: &SpringSpec, length: f64) -> Option<Readings> {
    let spring = Spring::new(spec).ok()?;
    let options = SimulationOptions {
        deflection: Some(spring.shape().free_length() - length),
        ..SimulationOptions::default()
    };
    let readings = simulate(&spring, &options, &|_, _| ()).ok()?.loading;
    readings.length.last().is_some_and(|last| *last <= length * (1.0 + 1e-9)).then_some(readings)
}

/// Changes a spring until its simulated loads meet one or two `points`. One point is met by
/// changing the free length, and two by changing the coils as well.
///
/// The spring must be a cone or a cylinder, not given by sections. Each load is met within 0.5 % of
/// the greatest; if that is not reached, the error names `load`. The search is Newton's method with
/// finite differences, which are wide enough to smooth over single contacts. It takes up to 30
/// simulations.
///
/// ```
/// use coilwright::simulation::{LoadPoints, correct_by_simulation};
/// use coilwright::{GradeId, SpringSpec};
///
/// let spec = SpringSpec::new(2.0, [16.0, 16.0], 40.0, 6.0, GradeId::EnDh.into());
/// let points = LoadPoints { length: vec![36.0], load: vec![26.0] };
/// let corrected = correct_by_simulation(&spec, &points)?;
/// assert!((corrected.load[0] - 26.0).abs() <= 0.13);
/// # Ok::<(), coilwright::Error>(())
/// ```
pub fn correct_by_simulation(spec: &SpringSpec, points: &LoadPoints) -> Result<Corrected> {
    let spring = plain(spec)?;
    check_lists(&[("length", &points.length), ("load", &points.load)])?;
    in_range("length", points.length.len() as f64, 1.0, 2.0, Unit::None)?;
    points
        .load
        .iter()
        .try_for_each(|load| in_range("load", *load, 1e-9, 1e15, Unit::Force).map(drop))?;
    let shortest = points.length.iter().copied().fold(f64::INFINITY, f64::min);
    let free = spring.shape().free_length();
    let greatest = points.load.iter().copied().fold(0.0, f64::max);

    // The unknowns are the changes of the deflection and of the active coils, each as a share.
    let corrected = |change: Vector2<f64>| {
        let more = (change.y * spring.coil().active_coils() * 100.0).round() / 100.0;
        let spring = SpringSpec {
            free_length: Some(round_nearest(free + change.x * (free - shortest))),
            ..with_coils(spec, more)
        };
        let readings = pressed_to(&spring, shortest)?;
        let load = points
            .length
            .iter()
            .map(|length| interpolated(&readings.length, &readings.load, *length))
            .collect::<Option<_>>()?;
        Some(Corrected { spring, load })
    };
    let miss = |found: &Corrected| {
        Vector2::from_fn(|point, _| {
            found.load.get(point).map_or(0.0, |load| (load - points.load[point]) / greatest)
        })
    };
    let search = || {
        let mut change = Vector2::zeros();
        for _ in 0..MOST_CORRECTIONS {
            let found = corrected(change)?;
            let missed = miss(&found);
            if missed.amax() <= MET {
                return Some(found);
            }
            let slope = |nudge: Vector2<f64>| {
                Some((miss(&corrected(change + nudge)?) - missed) / nudge.sum())
            };
            let by_coils = if points.load.len() == 2 {
                slope(Vector2::new(0.0, -0.04))?
            } else {
                Vector2::y()
            };
            let slopes = Matrix2::from_columns(&[slope(Vector2::new(0.02, 0.0))?, by_coils]);
            change -= (slopes.try_inverse()? * missed).cap_magnitude(GREATEST_CHANGE);
        }
        None
    };
    search().ok_or_else(|| Error::saying("load", message!("no-correction")))
}

/// Simulates the side force at `length` for nine coil counts, in eighths of a coil around the
/// spring's own.
///
/// The spring must be a cone or a cylinder, not given by sections. A count is left out if that
/// spring cannot exist, or buckles before `length`.
pub fn side_force_by_coils(spec: &SpringSpec, length: f64) -> Result<SideForces> {
    let total = plain(spec)?.shape().total_coils();
    let mut found = SideForces::default();
    for coils in
        (-EIGHTHS..=EIGHTHS).map(|eighths| ((total * 8.0).round() + f64::from(eighths)) / 8.0)
    {
        let readings = pressed_to(&with_coils(spec, coils - total), length).unwrap_or_default();
        if let Some((side, load)) =
            readings.side_force.last().zip(readings.load.last()).filter(|(_, load)| **load > 0.0)
        {
            found.total_coils.push(coils);
            found.share.push(side / load);
        }
    }
    let least = (0..found.share.len()).min_by(|a, b| found.share[*a].total_cmp(&found.share[*b]));
    Ok(SideForces {
        least: least.ok_or_else(|| Error::saying("length", message!("simulation-falls-short")))?,
        ..found
    })
}
