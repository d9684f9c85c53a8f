//! A spring with a straight law between two working loads. "Load" is a force or a torque here,
//! "deflection" a length or an angle, and "position" what a working point gives: an extension
//! spring's length, a torsion spring's angle.

use super::body::Body;
use crate::base::{Quantity, Real};
use crate::kinds::model::{Cycle, Profile, Service};
use crate::material::{Endurance, Material};
use crate::safety::Duty;
use crate::safety::criteria::Metric;
use crate::statics::{Graded, jis};
use std::f64::consts::PI;

/// How a spring is loaded.
#[derive(Clone, Copy)]
pub struct Usage<'a, T> {
    pub material: &'a Material,
    pub duty: &'a Duty,
    pub cycle: Cycle,
    pub lower: T,
    pub upper: T,
    /// `upper` less `lower`, with the digits that a subtraction would lose.
    pub rise: T,
}

impl<'a, T: Real> Usage<'a, T> {
    pub fn unloaded(Service { material, duty, cycle, .. }: Service<'a>) -> Self {
        let zero = T::from(0.0);
        Self { material, duty, cycle, lower: zero, upper: zero, rise: zero }
    }

    pub fn loaded(self, upper: T, rise: T) -> Self {
        Self { lower: upper - rise, upper, rise, ..self }
    }

    /// The least load of the cycle. From free that is none, even where the coils only part at a
    /// higher one.
    pub fn least_load(&self) -> T {
        if self.cycle == Cycle::BetweenPoints { self.lower } else { T::from(0.0) }
    }
}

/// The stresses at one place that can tire, and what the wire endures there.
#[derive(Clone, Copy)]
pub struct StressCycle<T> {
    pub endurance: Endurance<T>,
    pub lower: T,
    pub upper: T,
}

impl<T: Real> StressCycle<T> {
    pub fn factor(&self) -> T {
        self.endurance.factor(self.lower, self.upper)
    }
}

/// The law of a kind whose load rises in a straight line with its deflection.
pub trait Linear<T: Real> {
    fn profile(&self) -> &'static Profile;
    fn body(&self) -> &Body<T>;
    fn rate(&self) -> T;
    /// The load up to which it does not move.
    fn threshold(&self) -> T;
    fn free_position(&self) -> T;
    /// The load at which the uncorrected stress in the body is `stress`.
    fn load_for(&self, stress: T) -> T;
    /// The load under which the first limit on a static stress is reached.
    fn bearable_load(&self, usage: &Usage<T>) -> T;
    /// Along the centre line, with loops or legs.
    fn wire_length(&self) -> T;
    /// A quantity that not every kind with a straight law has.
    fn own_value(&self, quantity: Quantity, usage: &Usage<T>) -> Option<T>;
    /// A metric in the nominal spring; `None` if this kind has no such metric.
    fn nominal_reading(&self, metric: Metric, usage: &Usage<T>) -> Option<T>;
    /// At one of the places that can tire, for the duty's life. `None` without data.
    fn stress_cycle(&self, place: usize, usage: &Usage<T>) -> Option<StressCycle<T>>;
    /// ± on the coil diameter in a tolerance grade, if the kind's standard covers this spring.
    fn graded_diameter(&self, graded: Graded) -> Option<f64>;

    fn deflection_under(&self, load: T) -> T {
        ((load - self.threshold()) / self.rate()).greater(T::from(0.0))
    }

    fn load_at(&self, deflection: T) -> T {
        self.threshold() + self.rate() * deflection
    }

    /// What it can bear, or less if its maker's list says so.
    fn greatest_load(&self, usage: &Usage<T>) -> T {
        let under = |load: f64| self.deflection_under(T::from(load)).re();
        let listing = usage.duty.listing.as_ref();
        let bearable = self.bearable_load(usage);
        match listing.and_then(|it| it.furthest(self.free_position().re(), &under)) {
            Some(deflection) => bearable.lesser(self.load_at(T::from(deflection))),
            None => bearable,
        }
    }

    /// `None` if this kind has no such quantity.
    fn quantity(&self, quantity: Quantity, usage: &Usage<T>) -> Option<T> {
        use Quantity::*;
        let body = self.body();
        // Not cut off at the threshold, so that the solver keeps a slope there.
        let position = |load: T| self.free_position() + (load - self.threshold()) / self.rate();
        let cylinder = |length: T| body.outside_diameter().powi(2) * length * (PI / 4000.0);
        Some(match quantity.counterpart() {
            WireDiameter => body.wire,
            MeanDiameter => body.diameter,
            OutsideDiameter => body.outside_diameter(),
            InsideDiameter => body.inside_diameter(),
            LeastIndex | GreatestIndex => body.index(),
            TotalCoils | ActiveCoils => body.coils,
            Load1 if usage.cycle == Cycle::FromFree => usage.least_load(),
            Load1 => usage.lower,
            Load2 => usage.upper,
            Length1 => position(usage.lower),
            Length2 => position(usage.upper),
            Travel => usage.rise / self.rate(),
            Energy => usage.rise * usage.rise / self.rate() * (self.profile().unit_energy / 2.0),
            Rate => self.rate(),
            HousingDiameter => self.nominal_reading(Metric::Housing, usage)?,
            FreeVolume => cylinder(self.own_value(FreeLength, usage)?),
            WireLength => self.wire_length(),
            Mass => self.wire_volume() * (usage.material.density.unwrap_or(f64::NAN) * 1e-6),
            FatigueFactor => {
                self.worst_reading(Metric::Fatigue { correction: usage.duty.correction() }, usage)?
            }
            TensileStrength => body.tensile_strength,
            _ => self.own_value(quantity, usage)?,
        })
    }

    fn wire_volume(&self) -> T {
        self.wire_length() * self.body().section().area()
    }

    /// How much wider, or how much narrower inside, the duty's tolerances can make the spring.
    fn width_tolerance(&self, duty: &Duty) -> f64 {
        let own = duty.tolerances.unwrap_or_default();
        let of_grade = || {
            let graded = self.body().graded(duty.tolerance_grade?);
            Some(self.graded_diameter(graded).unwrap_or_else(|| jis::on_diameter(graded)))
        };
        own.wire_diameter
            + if own.diameter > 0.0 { own.diameter } else { of_grade().unwrap_or(0.0) }
    }

    /// One term of a metric, in the worst spring that the duty's tolerances allow.
    fn reading(&self, metric: Metric, term: usize, usage: &Usage<T>) -> Option<T> {
        let nominal = || self.nominal_reading(metric, usage);
        match metric {
            Metric::Heat { celsius } => Some(T::from(celsius)),
            Metric::Fatigue { .. } if !usage.duty.is_dynamic() => {
                Some(self.greatest_load(usage) / usage.upper)
            }
            Metric::Fatigue { .. } => {
                Some(self.stress_cycle(term, usage).map_or(T::from(f64::NAN), |it| it.factor()))
            }
            Metric::Load(_) => Some(usage.upper),
            Metric::Deflection(_) => Some(self.deflection_under(usage.upper)),
            Metric::PulledLength => Some(self.free_position() + self.deflection_under(usage.upper)),
            Metric::Housing => Some(nominal()? + self.width_tolerance(usage.duty)),
            Metric::Opening => Some(nominal()? - self.width_tolerance(usage.duty)),
            _ => nominal(),
        }
    }

    /// For fatigue, at the worst of the places that can tire.
    fn worst_reading(&self, metric: Metric, usage: &Usage<T>) -> Option<T> {
        let tires = matches!(metric, Metric::Fatigue { .. });
        let terms = if tires { self.profile().fatigue_terms } else { 1 };
        (0..terms).filter_map(|term| self.reading(metric, term, usage)).reduce(T::lesser)
    }
}
