//! The spring to make after a sample: in the same wire and diameter, and on its loads if it comes
//! out as the sample did.

use super::job_check::{JobBand, check_job};
use super::sample::{SampleFit, fitted};
use super::sample_model::Model;
use super::sample_record::Sample;
use crate::base::Quantity::*;
use crate::base::numeric::sort_by_number;
use crate::base::rounding::{round_nearest, tidy};
use crate::base::{Error, Message, Result, Severity, Unit, UnitSystem, Warning, message};
use crate::design::problem::sheet::{Limit, Sheet};
use crate::kinds::{Adjusted, Adjustment, AnySpring};
use crate::safety::{Duty, Findings, Verdict};
use crate::simulation::{LoadsBy, SampleCorrection, TravelCurve};
use serde::{Deserialize, Serialize};

/// A spring within this share of each load needs no change.
const NEAR_ENOUGH: f64 = 0.01;
/// The next spring must come within this share of each load.
const MET: f64 = 0.02;
/// A job's band that is wider than this share each way has no middle worth aiming at.
const WIDEST_BAND: f64 = 0.15;
/// The share of a load that is kept from the end of such a band.
const IN_HAND: f64 = 0.03;
/// The correction is not trusted on a spring whose coils differ by more than this share.
const MOST_CHANGE: f64 = 0.35;
/// At most so many counts of coils are tried each way, in each size of step.
const MOST_STEPS: i32 = 12;
/// What a change of all the coils would be worth avoiding, as a miss of the loads.
const CHANGE_COST: f64 = 0.02;
/// Steps of the preloading dimension in units of its third digit, each with its cost.
const ROUNDINGS: [(f64, f64); 3] = [(5.0, 0.0), (1.0, 0.001), (0.2, 0.004)];
/// A sample says little of an initial tension that differs from its own by this share of a load.
const TRIED_TENSION: f64 = 0.15;
const MOST_SIMULATIONS: usize = 6;

/// What the next spring is for.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct NextOptions {
    /// Its loads are aimed at. Without one, those that were expected before the sample are.
    pub job: Option<Sheet>,
    /// The units in which the new dimensions are round.
    pub units: UnitSystem,
}

/// The next spring at one working point.
#[derive(Debug, Clone, Copy, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NextLoad {
    /// 1 or 2.
    #[cfg_attr(feature = "bindings", tsify(type = "1 | 2"))]
    pub point: u8,
    /// The length, or the angle from the next spring's own free position.
    pub position: f64,
    /// The load that is aimed at.
    pub wanted: f64,
    /// The load with the sample's correction.
    pub load: f64,
}

/// The spring to make next.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NextSpring {
    /// Whether it meets the loads. If not, it is the closest that was found.
    pub meets: bool,
    /// Whether it differs from the spring that was sampled.
    pub changed: bool,
    /// Why it does not meet the loads, or needs no change.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phrase: Option<Message>,
    /// In the same wire and diameter.
    pub spring: AnySpring,
    /// With its working points as lengths or angles.
    pub duty: Duty,
    /// The job, with a torsion spring's angles counted from the new leg position.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub job: Option<Sheet>,
    /// At each point that has a load.
    pub loads: Vec<NextLoad>,
    /// The sample's, as it holds for this spring.
    pub correction: SampleCorrection,
    /// Its verdict by the standards.
    pub findings: Findings,
    /// What the change brings with it.
    pub warnings: Vec<Warning>,
}

/// A load that the next spring must carry.
#[derive(Debug, Clone, Copy)]
struct Target {
    point: u8,
    position: f64,
    load: f64,
    band: Limit,
}

impl Target {
    /// `own` is the spring's working point with the same number, as it was expected.
    fn of_band(band: &JobBand, own: Option<Self>, model: &Model) -> Option<Self> {
        let within = |value: f64, limit: Limit, in_hand: f64| {
            let least = limit.min.map_or(value, |min| value.max(min * (1.0 + in_hand)));
            limit.max.map_or(least, |max| least.min(max * (1.0 - in_hand)))
        };
        let position = own.map(|it| it.position).or(band.position.min).or(band.position.max)?;
        // Where the job leaves the position open, the spring's own duty has settled it.
        let position = within(position, band.position, 0.0);
        let load = match band.load {
            Limit { min: Some(min), max: Some(max) } if max - min <= WIDEST_BAND * (max + min) => {
                (min + max) / 2.0
            }
            limit => within(model.curve.load_after(model.travel_to(position)), limit, IN_HAND),
        };
        Some(Self { point: band.point, position, load, band: band.load })
    }

    /// No round spring has an exact load, so a band is never narrower than `NEAR_ENOUGH`.
    fn is_met_by(&self, load: f64, share: f64) -> bool {
        let miss = (load / self.load - 1.0).abs();
        let Limit { min, max } = self.band;
        let in_band = min.is_none_or(|min| load >= min) && max.is_none_or(|max| load <= max);
        miss <= NEAR_ENOUGH || miss <= share && (in_band || min == max)
    }
}

fn targets(
    spring: &AnySpring,
    fit: &SampleFit,
    model: &Model,
    job: Option<&Sheet>,
) -> Result<Vec<Target>> {
    let mut targets = [None; 2];
    for it in &fit.points {
        let position = round_nearest(it.position);
        let position = if (position - it.position).abs() < 1e-3 * model.travel_to(it.position) {
            position
        } else {
            tidy(it.position)
        };
        targets[usize::from(it.point) - 1] =
            Some(Target { point: it.point, position, load: it.before, band: Limit::default() });
    }
    if let Some(job) = job {
        for mut band in check_job(spring, job)?.bands {
            let index = usize::from(band.point) - 1;
            if targets[index].is_some() {
                band.position = job.limit(model.profile.points[index].position);
            }
            targets[index] = Target::of_band(&band, targets[index], model);
        }
    }
    Ok(targets.into_iter().flatten().collect())
}

/// A spring that was tried, with its corrected load at each loaded target.
#[derive(Clone)]
struct Tried {
    adjusted: Adjusted,
    loads: Vec<f64>,
    /// For fine steps and large changes.
    cost: f64,
}

struct Search<'a> {
    spring: &'a AnySpring,
    duty: &'a Duty,
    /// Those with a load.
    targets: Vec<Target>,
    /// Working points with no load stay where they are.
    all_points: Vec<Target>,
    correction: SampleCorrection,
    /// The model's curve of the spring that was sampled.
    sampled: &'a TravelCurve,
    loads_by: LoadsBy,
    units: UnitSystem,
    /// The travel over which the loads rise, which sets the size of a step in preload.
    rise: f64,
}

impl Search<'_> {
    fn loads_of(&self, model: &Model, position_shift: f64) -> Vec<f64> {
        let correction = self.correction.carried(self.sampled, &model.curve);
        let load = |it: &Target| {
            correction.load_after(&model.curve, model.travel_to(it.position + position_shift))
        };
        self.targets.iter().map(load).collect()
    }

    /// `None` if the spring cannot exist, or goes solid before a target.
    fn by_formula(&self, adjusted: &Adjusted) -> Option<(Model, f64)> {
        let model = Model::by_formula(&adjusted.spring, self.duty).ok()?;
        let travels =
            self.targets.iter().map(|it| model.travel_to(it.position + adjusted.position_shift));
        let furthest = travels.fold(0.0, f64::max);
        (furthest <= model.stroke).then_some((model, furthest))
    }

    /// The formula's loads times `shares`, which stand in for a simulation.
    fn estimated(&self, by: Adjustment, shares: &[f64]) -> Option<Tried> {
        let adjusted = self.spring.adjusted(by, self.duty)?;
        let loads = self.loads_of(&self.by_formula(&adjusted)?.0, adjusted.position_shift);
        let loads = loads.iter().zip(shares).map(|(load, share)| load * share).collect();
        Some(Tried { adjusted, loads, cost: 0.0 })
    }

    fn misses<'a>(&'a self, loads: &'a [f64]) -> impl Iterator<Item = f64> + 'a {
        loads.iter().zip(&self.targets).map(|(load, target)| load / target.load - 1.0)
    }

    fn worst_miss(&self, tried: &Tried) -> f64 {
        self.misses(&tried.loads).fold(0.0, |worst, miss| miss.abs().max(worst))
    }

    fn meets(&self, tried: &Tried, share: f64) -> bool {
        self.targets.iter().zip(&tried.loads).all(|(target, load)| target.is_met_by(*load, share))
    }

    /// The preload at which the misses cancel, by the secant method.
    fn balanced(&self, more_coils: f64, shares: &[f64]) -> Option<Adjustment> {
        let with = |preload| Adjustment { more_coils, preload, step: None, units: self.units };
        let miss =
            |preload| Some(self.misses(&self.estimated(with(preload), shares)?.loads).sum::<f64>());
        let mut last = (0.0, miss(0.0)?);
        let mut preload = 0.02 * self.rise;
        for _ in 0..8 {
            let missed = miss(preload)?;
            if missed.abs() < 1e-4 {
                break;
            }
            let step = missed * (preload - last.0) / (missed - last.1);
            last = (preload, missed);
            preload -=
                Some(step).filter(|it| it.is_finite())?.clamp(-self.rise / 2.0, self.rise / 2.0);
        }
        Some(with(preload))
    }

    /// Every round spring that is worth a look, the best first.
    fn candidates(&self, coils: f64, shares: &[f64]) -> Vec<Tried> {
        let mut found: Vec<Tried> = Vec::new();
        let mut seen: Vec<f64> = Vec::new();
        let mut add = |more_coils: f64, cost: f64, found: &mut Vec<Tried>| {
            if more_coils.abs() > MOST_CHANGE * coils
                || seen.iter().any(|it| (it - more_coils).abs() < 1e-9)
            {
                return;
            }
            seen.push(more_coils);
            let Some(balanced) = self.balanced(more_coils, shares) else { return };
            for (step, rounding_cost) in ROUNDINGS {
                let cost = cost + rounding_cost + CHANGE_COST * more_coils.abs() / coils;
                let tried = self.estimated(Adjustment { step: Some(step), ..balanced }, shares);
                found.extend(tried.map(|it| Tried { cost, ..it }));
            }
        };
        add(0.0, 0.0, &mut found);
        // Each finer step looks around the count that came closest in the coarser one.
        for (index, step) in self.spring.coil_steps().into_iter().enumerate() {
            let closest =
                found.iter().min_by(|a, b| self.worst_miss(a).total_cmp(&self.worst_miss(b)));
            let middle = closest.and_then(|it| it.adjusted.spring.given_coils()).unwrap_or(coils);
            let origin = if step.rounds_count { 0.0 } else { coils };
            let nearest = ((middle - origin) / step.size).round();
            let reach =
                if index == 0 { (MOST_CHANGE * coils / step.size).ceil() as i32 } else { 4 };
            let stride = (reach / MOST_STEPS).max(1);
            for steps in (-reach / stride..=reach / stride).map(|it| it * stride) {
                add(
                    origin + (nearest + f64::from(steps)) * step.size - coils,
                    step.cost,
                    &mut found,
                );
            }
        }
        sort_by_number(&mut found, |it| self.rank(it));
        found
    }

    /// Lower is better.
    fn rank(&self, tried: &Tried) -> f64 {
        self.worst_miss(tried) + if self.meets(tried, MET) { tried.cost } else { 1.0 }
    }

    fn duty_of(&self, adjusted: &Adjusted) -> Duty {
        let at_position = adjusted.spring.kind().profile().at_position;
        let point = |number| {
            let target = self.all_points.iter().find(|it| it.point == number)?;
            Some(at_position(tidy(target.position + adjusted.position_shift)))
        };
        Duty { point1: point(1), point2: point(2), ..self.duty.clone() }
    }

    fn findings(&self, tried: &Tried) -> Result<Findings> {
        tried.adjusted.spring.findings(&self.duty_of(&tried.adjusted))
    }

    /// The best of `sorted` that can be analysed, and of those that meet the loads a safe one.
    fn choice(&self, sorted: Vec<Tried>) -> Option<Tried> {
        let is_safe = |it: &&Tried| self.findings(it).is_ok_and(|it| it.verdict != Verdict::Unsafe);
        let safe = sorted.iter().take_while(|it| self.meets(it, MET)).find(is_safe);
        safe.or_else(|| sorted.iter().find(|it| self.findings(it).is_ok())).cloned()
    }

    /// What share of the formula's load each of `loads` is.
    fn shares(&self, adjusted: &Adjusted, loads: &[f64]) -> Option<Vec<f64>> {
        let formula = self.loads_of(&self.by_formula(adjusted)?.0, adjusted.position_shift);
        let share = |(load, formula): (&f64, f64)| {
            Some(load / formula).filter(|it| it.is_normal()).unwrap_or(1.0)
        };
        Some(loads.iter().zip(formula).map(share).collect())
    }

    /// Chooses by the formula, simulates the choice, and chooses again with what that showed.
    fn best(&self, sampled: &Tried, coils: f64) -> Option<Tried> {
        let mut shares =
            self.shares(&sampled.adjusted, &sampled.loads).unwrap_or(vec![1.0; self.targets.len()]);
        if self.loads_by != LoadsBy::Simulation {
            return self.choice(self.candidates(coils, &shares));
        }
        let mut simulated: Vec<Tried> = Vec::new();
        for _ in 0..MOST_SIMULATIONS {
            let Some(mut next) = self.choice(self.candidates(coils, &shares)) else { break };
            if simulated.iter().any(|it| it.adjusted.spring == next.adjusted.spring) {
                break;
            }
            let Some((mut model, furthest)) = self.by_formula(&next.adjusted) else { break };
            if model.simulate(&next.adjusted.spring, self.duty, furthest).is_err() {
                break;
            }
            next.loads = self.loads_of(&model, 0.0);
            shares = self.shares(&next.adjusted, &next.loads).unwrap_or(shares);
            let is_done = self.meets(&next, NEAR_ENOUGH);
            simulated.push(next);
            if is_done {
                break;
            }
        }
        sort_by_number(&mut simulated, |it| self.rank(it));
        self.choice(simulated)
    }
}

/// Proposes a round spring that meets the loads if it differs from its model as `sample` did.
///
/// The wire and the diameter stay. The coils change, and a compression spring's free length, an
/// extension spring's initial tension or a torsion spring's leg position. It is an error if there is
/// no load to meet, if the spring is given in sections, or if [`fit_sample`](super::sample::fit_sample)
/// fails.
pub fn next_spring(
    spring: &AnySpring,
    duty: &Duty,
    sample: &Sample,
    options: &NextOptions,
) -> Result<NextSpring> {
    let job = options.job.as_ref();
    let coils = spring
        .given_coils()
        .ok_or_else(|| Error::saying("sections", message!("next-not-for-sections")))?;
    let (fit, model) = fitted(spring, duty, sample)?;
    let all_points = targets(spring, &fit, &model, job)?;
    let targets: Vec<Target> = all_points.iter().copied().filter(|it| it.load > 0.0).collect();
    let greatest = targets
        .iter()
        .map(|it| it.load)
        .reduce(f64::max)
        .ok_or_else(|| Error::saying("point2", message!("next-needs-point")))?;
    let search = Search {
        spring,
        duty,
        targets,
        all_points,
        correction: fit.correction,
        sampled: &model.curve,
        loads_by: model.loads_by,
        units: options.units,
        rise: model.curve.rise_to(greatest),
    };
    let sampled = Tried {
        adjusted: Adjusted { spring: spring.clone(), position_shift: 0.0 },
        loads: search.loads_of(&model, 0.0),
        cost: 0.0,
    };
    let better = (!search.meets(&sampled, NEAR_ENOUGH))
        .then(|| search.best(&sampled, coils))
        .flatten()
        .filter(|it| search.rank(it) < search.rank(&sampled) && it.adjusted.spring != *spring);
    let changed = better.is_some();
    let best = better.unwrap_or(sampled);
    let meets = search.meets(&best, MET);
    let by = Unit::Percent.of((search.worst_miss(&best) * 1000.0).round() / 10.0);
    let phrase = match (meets, changed) {
        (true, true) => None,
        (true, false) => Some(message!("next-not-needed", by = by)),
        (false, true) if model.profile.has_legs => Some(message!("next-whole-coils", by = by)),
        (false, _) => Some(message!("next-none", by = by)),
    };

    let Adjusted { spring: next, position_shift } = &best.adjusted;
    let job = job.map(|job| with_positions_shifted(job, &model, *position_shift));
    let load = |(it, load): (&Target, &f64)| NextLoad {
        point: it.point,
        position: tidy(it.position + position_shift),
        wanted: it.load,
        load: *load,
    };
    let mut warnings = fit.warnings;
    warnings.retain(|it| it.severity != Severity::Note);
    let turned = (next.given_coils().unwrap_or(coils) - coils).rem_euclid(1.0);
    if model.profile.has_loops && (1e-4..1.0 - 1e-4).contains(&turned) {
        let phrase = message!(
            "next-loops-turned",
            by = Unit::Angle.of((turned.min(1.0 - turned) * 360.0).round())
        );
        warnings.push(Warning::of(Severity::Unusual, "loops-turned", phrase));
    }
    let next_curve = Model::by_formula(next, duty)?.curve;
    let tension_change = next_curve.load_after(0.0) - model.curve.load_after(0.0);
    if model.profile.has_loops
        && search.targets.iter().any(|it| tension_change.abs() > TRIED_TENSION * it.load)
    {
        warnings.push(Warning::of(
            Severity::Unusual,
            "tension-untried",
            message!("next-tension-untried"),
        ));
    }
    if let Some(job) = &job {
        warnings.extend(further_misses(next, job)?);
    }
    Ok(NextSpring {
        meets,
        changed,
        phrase,
        spring: next.clone(),
        duty: search.duty_of(&best.adjusted),
        job,
        loads: search.targets.iter().zip(&best.loads).map(load).collect(),
        correction: fit.correction.carried(&model.curve, &next_curve),
        findings: search.findings(&best)?,
        warnings,
    })
}

fn with_positions_shifted(job: &Sheet, model: &Model, shift: f64) -> Sheet {
    let mut job = job.clone();
    for names in model.profile.points.iter().filter(|_| shift != 0.0) {
        if let Some(limit) = job.limits.get_mut(&names.position) {
            *limit = limit.map(|end| tidy(end + shift).max(0.0));
        }
    }
    job
}

/// The job's limits that `spring` breaks, other than those that the correction answers for.
fn further_misses(spring: &AnySpring, job: &Sheet) -> Result<Vec<Warning>> {
    let corrected = [Load1, Load2, Length1, Length2, Travel, Rate, Energy];
    let misses = check_job(spring, job)?.misses.into_iter();
    Ok(misses
        .filter(|miss| miss.quantity.is_some_and(|it| !corrected.contains(&it.counterpart())))
        .map(|miss| {
            Warning::of(
                Severity::Unusual,
                "job-missed",
                message!("next-misses-job", miss = miss.phrase),
            )
        })
        .collect())
}
