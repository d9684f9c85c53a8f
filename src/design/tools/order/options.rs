//! What the user says about the spring to order.

use super::Practice;
use crate::base::UnitSystem;
use crate::base::input::Either;
use crate::simulation::LoadsBy;
use crate::statics::Tolerances;
use serde::Deserialize;

/// What makes a spring one that can be ordered.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct OrderOptions {
    /// The sizes of `units` if left out; a list is in mm.
    #[cfg_attr(feature = "bindings", tsify(type = "UnitSystem | number[]"))]
    pub sizes: Option<Either<UnitSystem, Vec<f64>>>,
    /// The total coils are a multiple of this; 0.25 if left out.
    pub coil_step: Option<f64>,
    /// How many wire sizes to return; if left out, 3 by formula and 1 by simulation.
    pub count: Option<f64>,
    /// Percent kept in hand on the stresses and on fatigue; 5 if left out.
    pub margin: Option<f64>,
    /// Dimensions are round numbers in these.
    pub units: UnitSystem,
    /// With either, every spring within them keeps the sheet's loads and space. The sheet's own
    /// tolerances count against the space alone.
    pub tolerances: Option<Tolerances>,
    /// Of EN 15800, 1 to 3.
    pub tolerance_grade: Option<f64>,
    /// Torsion springs: the coils are whole turns and this many degrees, in place of `coilStep`.
    pub leg_position: Option<f64>,
    /// Extension springs: the angle between the loops, in degrees. They are in line if it is left out.
    pub loop_angle: Option<f64>,
    /// The rules of good practice that the spring need not keep.
    pub waive: Vec<Practice>,
    /// Whether to fill in `alternatives`, which takes about three times as long.
    pub alternatives: bool,
    /// Whether a cone is also sought from many more starts, as by `optimize_thoroughly`. That takes
    /// several times as long, and now and then finds a better one.
    pub thorough: bool,
    /// Which model's loads must meet the job. The formula's if left out.
    pub loads_by: LoadsBy,
}
