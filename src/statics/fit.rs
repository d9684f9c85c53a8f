//! The room a spring needs: clearance between coils, housing and buckling (EN 13906-1, as in Paredes 2005).

use crate::base::Real;
use crate::geometry::Shape;
use std::f64::consts::PI;

/// The percentage of its stroke that a spring other than a cylinder may use, unless the user says otherwise.
pub const MAX_STROKE_USED: f64 = 85.0;

/// Sa: the sum of the least gaps between a cylinder's coils.
pub fn least_clearance<T: Real>(shape: &Shape<T>, cycles: f64) -> T {
    let (wire, diameter) = (shape.coil.wire, shape.coil.largest_diameter());
    let dynamic = if cycles >= 1e7 { 1.5 } else { 1.0 };
    shape.coil.active_coils() * (diameter * diameter / wire * 0.0015 + wire * 0.1) * dynamic
}

/// DL: the outside diameter with its growth at solid, at the coil where that comes out largest.
pub fn housing_diameter<T: Real>(shape: &Shape<T>) -> T {
    let wire = shape.coil.wire;
    shape.coil.corners().fold(T::from(0.0), |widest, corner| {
        let growth = (corner.pitch * (corner.pitch - wire * 0.8) - wire * wire * 0.2) * 0.1 / corner.diameter;
        widest.greater(corner.diameter + wire + growth.greater(T::from(0.0)))
    })
}

/// Any other shape is judged as a cylinder of its smallest diameter. That errs on the safe side: per unit of
/// deflection, every wider coil resists bending better.
#[derive(Debug, Clone, Copy)]
pub struct Buckling<T> {
    free_length: T,
    /// c: at 1 or more the spring never buckles.
    stockiness: T,
    /// The deflection over the free length at which a spring with c = 1 buckles.
    reach: T,
}

impl<T: Real> Buckling<T> {
    pub fn new(shape: &Shape<T>, poisson: T, end_fixation: f64) -> Self {
        let free_length = shape.free_length();
        let squatness = shape.coil.smallest_diameter() * (PI / end_fixation) / free_length;
        let stockiness = (poisson * 2.0 + 1.0) / (poisson + 2.0) * squatness * squatness;
        Self { free_length, stockiness, reach: (poisson + 1.0) / (poisson * 2.0 + 1.0) }
    }

    /// At most 1 while the spring stands at `deflection`. Unlike the buckling length it is continuous.
    pub fn usage(&self, deflection: T) -> T {
        let share = (deflection / (self.free_length * self.reach)).lesser(T::from(1.0));
        share * (-share + 2.0) / self.stockiness
    }
}

impl Buckling<f64> {
    /// LK; 0 if the spring never buckles.
    pub fn length(&self) -> f64 {
        if self.stockiness >= 1.0 {
            0.0
        } else {
            self.free_length * (1.0 - self.reach * (1.0 - (1.0 - self.stockiness).sqrt()))
        }
    }
}
