//! The curve that a sample corrects: the simulation of a compression spring, or else the formula.

use crate::base::{Error, Message, Result, Severity, message};
use crate::geometry::Spring;
use crate::kinds::model::Profile;
use crate::kinds::{AnySpring, Geometry};
use crate::safety::{Duty, WorkingPoint};
use crate::simulation::{BuiltCurve, LoadsBy, Measurement, TravelCurve, simulate_in_duty};
use crate::statics::law_of;

/// Of the formula's curve of a compression spring.
const CURVE_POINTS: usize = 40;
/// The simulation goes this share of the stroke further than asked, as a sample may be longer.
const BEYOND: f64 = 0.06;

/// A spring's curve in its duty.
pub(super) struct Model {
    pub profile: &'static Profile,
    /// The length or the angle with no load.
    pub free: f64,
    /// The travel to solid; infinite for a spring that does not go solid.
    pub stroke: f64,
    pub curve: TravelCurve,
    /// At the temperature that the spring itself names, as on a tester.
    pub on_tester: TravelCurve,
    pub loads_by: LoadsBy,
}

fn in_service(spring: &Spring, duty: &Duty) -> Result<Spring> {
    duty.temperature.map_or_else(|| Ok(spring.clone()), |celsius| spring.at_temperature(celsius))
}

fn by_travel(free: f64, length: &[f64], load: &[f64]) -> Option<TravelCurve> {
    let point = |(length, load): (&f64, &f64)| Measurement { travel: free - length, load: *load };
    TravelCurve::new(length.iter().zip(load).map(point))
}

impl Model {
    pub fn by_formula(spring: &AnySpring, duty: &Duty) -> Result<Self> {
        let profile = spring.kind().profile();
        let loads_by = LoadsBy::Formula;
        match spring.geometry(duty)? {
            Geometry::Stacked(cold) => {
                let warm = in_service(&cold, duty)?;
                let law = law_of(&warm);
                let free = law.free_length();
                let points = law.curve(CURVE_POINTS);
                let curve = by_travel(free, &points.length, &points.load)
                    .ok_or_else(|| Error::saying("spring", message!("sample-no-stroke")))?;
                let on_tester = curve.scaled(cold.shear_modulus() / warm.shear_modulus());
                Ok(Self { profile, free, stroke: law.stroke(), curve, on_tester, loads_by })
            }
            Geometry::Swept(warm) => {
                let law = warm.law();
                let curve = TravelCurve::straight(law.threshold(), law.rate());
                let on_tester = match duty.temperature {
                    Some(_) => {
                        Self::by_formula(spring, &Duty { temperature: None, ..duty.clone() })?.curve
                    }
                    None => curve.clone(),
                };
                Ok(Self {
                    profile,
                    free: law.free_position(),
                    stroke: f64::INFINITY,
                    curve,
                    on_tester,
                    loads_by,
                })
            }
        }
    }

    /// Takes the simulation in place of the formula, if this kind has one. It fails with the reason
    /// if the simulation does not get as far as `travel`.
    pub fn simulate(
        &mut self,
        spring: &AnySpring,
        duty: &Duty,
        travel: f64,
    ) -> std::result::Result<(), Message> {
        let Ok(Geometry::Stacked(cold)) = spring.geometry(duty) else { return Ok(()) };
        let shortest = self.free - travel - BEYOND * self.stroke;
        let simulation = simulate_in_duty(&cold, duty, Some(shortest), false, &|_, _| ())
            .map_err(|error| error.sentence())?;
        let built = simulation.curve();
        let reaches = built.load_at(self.free - travel).is_some_and(|load| load > 0.0);
        let Some(curve) = by_travel(self.free, &built.length, &built.load).filter(|_| reaches)
        else {
            let stop = simulation.warnings.into_iter().rfind(|it| it.severity != Severity::Note);
            return Err(stop.map_or_else(|| message!("simulation-falls-short"), |it| it.phrase));
        };
        self.on_tester =
            curve.scaled(self.on_tester.load_after(travel) / self.curve.load_after(travel));
        self.curve = curve;
        self.loads_by = LoadsBy::Simulation;
        Ok(())
    }

    pub fn travel_to(&self, position: f64) -> f64 {
        (position - self.free) * self.profile.direction
    }

    pub fn position_after(&self, travel: f64) -> f64 {
        self.free + travel * self.profile.direction
    }

    /// The travel to each working point that is given.
    pub fn working_travels(&self, duty: &Duty) -> [Option<f64>; 2] {
        let travel = |point, from: f64| match point {
            WorkingPoint::Load(load) | WorkingPoint::Torque(load) => {
                self.curve.travel_under(load).clamp(0.0, self.stroke)
            }
            WorkingPoint::Length(position) | WorkingPoint::Angle(position) => {
                self.travel_to(position)
            }
            WorkingPoint::Travel(travel) => from + travel,
        };
        let first = duty.point1.map(|point| travel(point, 0.0));
        [first, duty.point2.map(|point| travel(point, first.unwrap_or(0.0)))]
    }

    /// `None` unless the curve is a simulation's.
    pub fn built_curve(&self) -> Option<BuiltCurve> {
        let points = self.curve.points().iter();
        let (length, load) = points.map(|it| (self.position_after(it.travel), it.load)).unzip();
        (self.loads_by == LoadsBy::Simulation).then_some(BuiltCurve { length, load })
    }
}
