//! What a kind of spring brings, so that the sheet, the solver and stock can serve every kind.
//!
//! "Load" is a force or a torque here, "deflection" a length or an angle, and "position" what a
//! working point gives: a length, or a torsion spring's angle.

use super::measure::Measure;
use crate::base::{Quantity, Real};
use crate::material::Material;
use crate::safety::{Duty, WorkingPoint};
use crate::statics::Detail;

/// A kind's names for a working point.
#[derive(Debug, Clone, Copy)]
pub struct PointNames {
    pub load: Quantity,
    pub position: Quantity,
}

/// The plain facts of a kind. It points to no formula, so the first screen's module can read it
/// without taking in the kind's code.
#[derive(Debug)]
pub struct Profile {
    pub points: [PointNames; 2],
    pub at_load: fn(f64) -> WorkingPoint,
    pub at_position: fn(f64) -> WorkingPoint,
    /// The deflection from point 1 to point 2.
    pub travel: Quantity,
    pub rate: Quantity,
    /// Counts all its coils.
    pub coils: Quantity,
    /// Counts the coils that deflect.
    pub active_coils: Quantity,
    /// Its length along the axis, with no load.
    pub length: Quantity,
    /// 1 if a deflection adds to the position, and −1 if it takes from it.
    pub direction: f64,
    /// The energy, in N·mm, of a unit load over a unit deflection.
    pub unit_energy: f64,
    /// Its coils close on each other. It then has a stress at solid, a helix angle to limit, and
    /// can be preset.
    pub goes_solid: bool,
    /// Some of its fatigue data credits shot peening.
    pub credits_peening: bool,
    /// The last part of a turn sets the angle between its loops.
    pub has_loops: bool,
    /// The last part of a turn sets where its legs stand.
    pub has_legs: bool,
    /// The fatigue factor is the least of this many terms.
    pub fatigue_terms: usize,
    /// The fields of a sheet that no other kind has a use for.
    pub own_fields: &'static [&'static str],
    /// Limits or objectives that have no allowable bounds.
    pub further_quantities: &'static [Quantity],
    /// The room that a replacement must keep, as factors on this spring's values. A factor below 1
    /// gives a least value, and one above 1 a greatest.
    pub replacement_space: &'static [(Quantity, f64)],
}

impl Profile {
    /// The figures of a stock spring that are given out as its list has them.
    pub fn listed_figures(&self, duty: &Duty) -> Vec<(Quantity, f64)> {
        let Some(listing) = &duty.listing else { return Vec::new() };
        let solid_length = listing.solid_length.filter(|_| self.goes_solid);
        let figures = [(self.rate, listing.rate), (Quantity::SolidLength, solid_length)];
        figures.into_iter().filter_map(|(quantity, value)| Some((quantity, value?))).collect()
    }
}

/// The loads between which a job makes its spring swing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cycle {
    BetweenPoints,
    /// The job has no point 1.
    FromFree,
    /// The job has a point 1 and no other. A spring that lasts from free to point 2 will do.
    FromFreeToFirst,
}

/// What every candidate spring of one job has in common.
#[derive(Debug, Clone, Copy)]
pub struct Service<'a> {
    /// At the duty's temperature.
    pub material: &'a Material,
    pub duty: &'a Duty,
    pub cycle: Cycle,
    pub detail: Detail,
}

/// How the diameter of the coils changes along a spring.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Taper {
    Cylinder,
    Stacking,
    Telescoping,
}

/// A spring between two working loads. Data that its material lacks reads as NaN, which breaks
/// every limit.
pub trait Working<T: Real> {
    fn upper_load(&self) -> T;
    /// The upper load less the lower one, with the digits that a subtraction would lose.
    fn load_rise(&self) -> T;
    fn set_loads(&mut self, upper: T, rise: T);
    /// The load up to which it does not move.
    fn threshold(&self) -> T;
    /// The unit in which the solver counts the load above the threshold.
    fn typical_load(&self) -> T;
    /// `None` for what this kind does not have.
    fn measure(&self, measure: Measure) -> Option<T>;
}

/// A working spring's law by its deflection, which grows with the load in every kind.
pub trait Deflecting {
    fn free_position(&self) -> f64;
    /// The deflection beyond which there is nothing to find.
    fn reach(&self) -> f64;
    fn deflection_under(&self, load: f64) -> f64;
    fn load_after(&self, deflection: f64) -> f64;
    fn taper(&self) -> Taper;
}

/// Gives the round numbers that a dimension may be ordered in.
pub trait Rounding {
    /// The `reach` round values on each side of `value` and the nearest one, or `value` alone if
    /// the job fixes one of `fixed_by`. The first of those gives the unit.
    fn around(&self, value: f64, reach: i32, fixed_by: &[Quantity]) -> Vec<f64>;
    fn fixes(&self, quantity: Quantity) -> bool;
    /// A value of the solution that is being rounded.
    fn solved(&self, quantity: Quantity) -> f64;
}

/// A spring with round dimensions next to a solution.
pub struct Neighbour<Spec> {
    pub spec: Spec,
    /// Its distance from the solution, as shares summed over the dimensions.
    pub moved: f64,
}

/// The diameters of a cylinder, any of which fixes the others.
pub const WIDTHS: &[Quantity] =
    &[Quantity::OutsideDiameter, Quantity::MeanDiameter, Quantity::InsideDiameter];

/// A count of coils without what the solver's logarithms leave behind.
pub fn round_coils(coils: f64) -> f64 {
    (coils * 1e6).round() / 1e6
}
