//! The loads to expect of a spring, once one like it has been made and measured.

use super::sample_model::Model;
use super::sample_record::{Counted, Sample};
use crate::base::{Error, Message, Result, Severity, Unit, Warning, message};
use crate::kinds::AnySpring;
use crate::safety::Duty;
use crate::simulation::{BuiltCurve, LoadsBy, Measurement, SampleCorrection};
use serde::Serialize;

/// How far a sample may be from its model.
struct Leeway {
    /// The greatest factor, and the inverse of the least.
    factor: f64,
    /// As a share of the travel to its greatest load.
    shift: f64,
    /// As a share of its greatest load.
    scatter: f64,
}

/// Wire, coiling and the model's own error explain this much.
const USUAL: Leeway = Leeway { factor: 1.15, shift: 0.1, scatter: 0.03 };
/// Beyond this it is another spring, or another unit.
const CREDIBLE: Leeway = Leeway { factor: 1.6, shift: 0.35, scatter: 0.12 };

/// The load to expect at a working point.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SamplePoint {
    /// 1 or 2.
    #[cfg_attr(feature = "bindings", tsify(type = "1 | 2"))]
    pub point: u8,
    /// The length or the angle. For a point that is given by its load, where the model carries that.
    pub position: f64,
    /// The load that was expected before the sample.
    pub before: f64,
    /// The load with the correction.
    pub load: f64,
    /// The least load to expect of another spring that is made in the same way.
    pub low: f64,
    /// The greatest.
    pub high: f64,
}

/// A spring's model, corrected to a sample.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SampleFit {
    /// How the sample differs from the model.
    pub correction: SampleCorrection,
    /// The same, in sentences.
    pub phrases: Vec<Message>,
    /// The model that is corrected.
    pub loads_by: LoadsBy,
    /// The duty's working points, at its temperature.
    pub points: Vec<SamplePoint>,
    /// A simulated curve with the correction.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub curve: Option<BuiltCurve>,
    /// The length or the angle of each measurement that was fitted, counted from the contact.
    pub position: Vec<f64>,
    /// Its load, less the load cell's offset.
    pub load: Vec<f64>,
    /// The model's load there, with no correction.
    pub model: Vec<f64>,
    /// The position in the record that stands for the free one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub contact: Option<f64>,
    /// The sample's rate, for a spring with a straight law.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rate: Option<f64>,
    /// An extension spring's load at its free length as drawn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub initial_tension: Option<f64>,
    /// The angle at which a torsion spring carries no torque.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub free_angle: Option<f64>,
    /// What the user should know about this result.
    pub warnings: Vec<Warning>,
}

/// Corrects the loads of `spring` in `duty` to a `sample`, which was measured at room temperature.
///
/// One load gives a factor on all loads. Two that differ enough, or a curve, give a shift of the
/// free position as well. A compression spring's simulation is corrected, and otherwise the formula.
/// It is an error if the sample is too far off to be this spring.
///
/// ```
/// use coilwright::design::{Sample, fit_sample};
/// use coilwright::{Duty, GradeId, SpringSpec, WorkingPoint::Length};
///
/// let spring = SpringSpec::new(2.0, [16.0, 16.0], 50.0, 8.0, GradeId::EnDh.into()).into();
/// let mut sample = Sample::default();
/// sample.length = vec![35.0];
/// sample.load = vec![68.0];
/// let fit = fit_sample(&spring, &Duty::between(Length(45.0), Length(35.0)), &sample)?;
/// assert!((fit.points[1].load - 68.0).abs() < 1e-9);
/// # Ok::<(), coilwright::Error>(())
/// ```
pub fn fit_sample(spring: &AnySpring, duty: &Duty, sample: &Sample) -> Result<SampleFit> {
    Ok(fitted(spring, duty, sample)?.0)
}

/// Also gives the model that is corrected.
pub(super) fn fitted(
    spring: &AnySpring,
    duty: &Duty,
    sample: &Sample,
) -> Result<(SampleFit, Model)> {
    let in_sample = |error: Error| error.within("sample");
    spring.findings(duty)?;
    let mut model = Model::by_formula(spring, duty)?;
    let source = match sample.correction.filter(|_| sample.load.is_empty()) {
        Some(correction) => {
            correction.validate().map_err(|error| in_sample(error.within("correction")))?;
            Source::Carried(correction)
        }
        None => Source::Measured(sample.counted(spring, &model).map_err(in_sample)?),
    };

    let mut warnings = Vec::new();
    let measured = source.measurements().iter().map(|it| it.travel);
    let furthest =
        measured.chain(model.working_travels(duty).into_iter().flatten()).fold(0.0, f64::max);
    if let Err(reason) =
        model.simulate(spring, duty, if furthest > 0.0 { furthest } else { model.stroke / 2.0 })
    {
        warnings.push(Warning::of(
            Severity::Note,
            "sample-by-formula",
            message!("sample-by-formula", reason = reason),
        ));
    }
    let (correction, counted) = match source {
        Source::Carried(correction) => (correction, None),
        Source::Measured(mut counted) => {
            let correction = correction_of(&mut counted, &model).map_err(in_sample)?;
            warnings.extend(cautions(&correction, &counted, &model));
            (correction, Some(counted))
        }
    };

    let point = |(travel, point): (Option<f64>, u8)| {
        let travel = travel?;
        let load = correction.load_after(&model.curve, travel);
        let spread = correction.spread_at(load);
        Some(SamplePoint {
            point,
            position: model.position_after(travel),
            before: model.curve.load_after(travel),
            load,
            low: (load - spread).max(0.0),
            high: load + spread,
        })
    };
    let loaded = counted.as_ref().map_or(&[][..], |it| &it.loaded);
    let column = |value: &dyn Fn(&Measurement) -> f64| loaded.iter().map(value).collect();
    let tested = &model.on_tester;
    let rate = correction.factor * (tested.load_after(1.0) - tested.load_after(0.0));
    let fit = SampleFit {
        correction,
        phrases: explanation(&correction, &model),
        loads_by: model.loads_by,
        points: model.working_travels(duty).into_iter().zip(1..).filter_map(point).collect(),
        curve: model.built_curve().map(|curve| correction.applied_to(&curve)),
        position: column(&|it| model.position_after(it.travel)),
        load: column(&|it| it.load),
        model: column(&|it| tested.load_after(it.travel).max(0.0)),
        contact: counted.as_ref().map(|it| it.contact),
        rate: (!model.profile.goes_solid).then_some(rate),
        initial_tension: model.profile.has_loops.then(|| correction.load_after(tested, 0.0)),
        free_angle: model.profile.has_legs.then_some(0.0 - correction.shift),
        warnings,
    };
    Ok((fit, model))
}

/// Where a correction comes from.
enum Source {
    Measured(Counted),
    Carried(SampleCorrection),
}

impl Source {
    fn measurements(&self) -> &[Measurement] {
        match self {
            Self::Measured(counted) => &counted.loaded,
            Self::Carried(_) => &[],
        }
    }
}

/// Moves the contact of a record that floats to where the fit puts it.
fn correction_of(counted: &mut Counted, model: &Model) -> Result<SampleCorrection> {
    let mut correction = SampleCorrection::fit(&model.on_tester, &counted.loaded);
    if counted.floats {
        counted.contact -= correction.shift;
        counted.loaded.iter_mut().for_each(|it| it.travel += correction.shift);
        correction.shift = 0.0;
    }
    if CREDIBLE.allows(&correction, model) && CREDIBLE.allows_scatter(&correction) {
        return Ok(correction);
    }
    let expected = |it: &Measurement| model.on_tester.load_after(it.travel).max(0.0);
    let miss = |it: &Measurement| (it.load - expected(it)).abs();
    let worst = counted
        .loaded
        .iter()
        .fold(counted.loaded[0], |worst, it| if miss(it) > miss(&worst) { *it } else { worst });
    let phrase = message!(
        "sample-not-this-spring",
        load = model.load_unit().of(worst.load),
        position = model.position_unit().of(model.position_after(worst.travel)),
        expected = model.load_unit().of(expected(&worst))
    );
    Err(Error::saying("load", phrase))
}

impl Leeway {
    fn allows(&self, correction: &SampleCorrection, model: &Model) -> bool {
        (self.factor.recip()..=self.factor).contains(&correction.factor)
            && correction.shift.abs()
                <= self.shift * model.on_tester.rise_to(correction.greatest_load)
    }

    fn allows_scatter(&self, correction: &SampleCorrection) -> bool {
        correction.scatter <= self.scatter * correction.greatest_load
    }
}

fn cautions(correction: &SampleCorrection, counted: &Counted, model: &Model) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if !USUAL.allows(correction, model) {
        warnings.push(Warning::of(Severity::Unusual, "sample-far-off", message!("sample-far-off")));
    }
    if !USUAL.allows_scatter(correction) {
        let phrase =
            message!("sample-other-shape", scatter = model.load_unit().of(correction.scatter));
        warnings.push(Warning::of(Severity::Unusual, "sample-other-shape", phrase));
    }
    if counted.tare != 0.0 {
        let phrase = message!("load-tared", tare = model.load_unit().of(counted.tare));
        warnings.push(Warning::of(Severity::Note, "load-tared", phrase));
    }
    warnings
}

fn explanation(correction: &SampleCorrection, model: &Model) -> Vec<Message> {
    let SampleCorrection { factor, shift, .. } = *correction;
    let percent = ((factor - 1.0) * 1000.0).round() / 10.0;
    let by = Unit::Percent.of(percent.abs());
    let of_factor = match () {
        () if percent > 0.0 => message!("sample-stiffer", by = by),
        () if percent < 0.0 => message!("sample-softer", by = by),
        () => message!("sample-as-stiff"),
    };
    let curve = &model.on_tester;
    let by = model.position_unit().of(two_digits(shift.abs()));
    let of_shift = match () {
        () if shift.abs() <= 0.002 * curve.rise_to(correction.greatest_load) => None,
        () if model.profile.has_loops => Some(message!(
            "sample-tension",
            tension = Unit::Force.of(correction.load_after(curve, 0.0)),
            drawn = Unit::Force.of(curve.load_after(0.0))
        )),
        () if shift > 0.0 => Some(message!("sample-sooner", by = by)),
        () => Some(message!("sample-later", by = by)),
    };
    [of_factor].into_iter().chain(of_shift).collect()
}

fn two_digits(value: f64) -> f64 {
    format!("{value:.1e}").parse().unwrap_or(value)
}
