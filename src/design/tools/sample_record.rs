//! From what a tester wrote down to the loads that a correction is fitted to.

use super::contact::{
    BARELY_LOADED, MAX_MEASURED, Record, find_contact, greatest_load, keep_way_out, tare,
};
use super::sample_model::Model;
use crate::base::error::{in_range, optional_in_range};
use crate::base::{Error, Result, Unit, message};
use crate::kinds::{AnySpring, Geometry};
use crate::safety::Duty;
use crate::simulation::{Measurement, SampleCorrection};
use crate::statics::law_of;
use serde::Deserialize;

/// More measurements than this are a curve.
const MOST_TYPED: usize = 2;
/// Over this first share of a curve the ends, loops or legs still settle.
const SETTLING: f64 = 0.15;
/// Beyond this share of the stroke a tester starts to press on metal.
const STROKE_FITTED: f64 = 0.9;
/// Longer records are thinned evenly.
const MOST_FITTED: usize = 200;

/// What was measured on one spring: one or two loads, or a tester's curve.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Sample {
    /// The length at each load.
    #[cfg_attr(feature = "bindings", tsify(type = "ArrayLike<number>"))]
    pub length: Vec<f64>,
    /// Where there are no lengths: the travel from free, or a torsion spring's angle.
    #[cfg_attr(feature = "bindings", tsify(type = "ArrayLike<number>"))]
    pub deflection: Vec<f64>,
    /// Forces, or a torsion spring's torques.
    #[cfg_attr(feature = "bindings", tsify(type = "ArrayLike<number>"))]
    pub load: Vec<f64>,
    /// The position in the record that stands for the free one as drawn. If left out, it is found in
    /// a curve of deflections, and other records are taken as they are.
    pub contact: Option<f64>,
    /// Where there are no loads: the correction from a sample of a like spring.
    pub correction: Option<SampleCorrection>,
}

/// A sample's loads by the travel from its free position as drawn.
pub(super) struct Counted {
    /// By rising travel, and never empty.
    pub loaded: Vec<Measurement>,
    /// The position in the record that stands for the free one.
    pub contact: f64,
    /// The record does not say where the spring's free position is, so it can show no shift.
    pub floats: bool,
    pub tare: f64,
}

impl Model {
    pub fn load_unit(&self) -> Unit {
        self.profile.points[0].load.info().unit
    }

    pub fn position_unit(&self) -> Unit {
        self.profile.points[0].position.info().unit
    }
}

impl Sample {
    fn as_deflection(&self) -> bool {
        self.length.is_empty()
    }

    fn positions(&self) -> (&'static str, &[f64]) {
        if self.as_deflection() {
            ("deflection", &self.deflection)
        } else {
            ("length", &self.length)
        }
    }

    fn travel_to(&self, position: f64, model: &Model) -> f64 {
        if self.as_deflection() { position } else { model.travel_to(position) }
    }

    fn measurements(&self, model: &Model) -> Result<Vec<Measurement>> {
        let (field, positions) = self.positions();
        if model.profile.has_legs && !self.as_deflection() {
            return Err(Error::saying(field, message!("sample-needs-angles")));
        }
        if positions.len() != self.load.len() || self.load.len() > MAX_MEASURED {
            return Err(Error::because("load", message!("measured-unpaired", most = MAX_MEASURED)));
        }
        let measurement = |(position, load): (&f64, &f64)| {
            let position = in_range(field, *position, -1e6, 1e6, model.position_unit())?;
            let load = in_range("load", *load, -1e12, 1e12, model.load_unit())?;
            Ok(Measurement { travel: self.travel_to(position, model), load })
        };
        positions.iter().zip(&self.load).map(measurement).collect()
    }

    /// `model` must be the formula's.
    pub(super) fn counted(&self, spring: &AnySpring, model: &Model) -> Result<Counted> {
        let given = optional_in_range("contact", self.contact, -1e6, 1e6, model.position_unit())?;
        let mut loaded = self.measurements(model)?;
        let is_curve = loaded.len() > MOST_TYPED;
        let curve = &model.on_tester;
        let has_threshold = curve.load_after(0.0) > 0.0;
        let rate = (curve.load_after(1e-3) - curve.load_after(0.0)) / 1e-3;
        keep_way_out(&mut loaded);
        let tare = if is_curve { tare(rate, &loaded) } else { 0.0 };
        loaded.iter_mut().for_each(|it| it.load -= tare);

        // Lengths are the spring's own, but a travel counts from wherever the tester was zeroed.
        let seeks_contact = is_curve && self.as_deflection() && given.is_none();
        let zero = match given {
            Some(position) => self.travel_to(position, model),
            None if seeks_contact => self.contact_in(&loaded, spring, model)?,
            None => 0.0,
        };
        loaded.iter_mut().for_each(|it| it.travel -= zero);
        if is_curve {
            loaded = settled(&loaded, STROKE_FITTED * model.stroke);
        }
        let (field, _) = self.positions();
        if loaded.is_empty() || loaded.iter().any(|it| it.load <= 0.0) {
            return Err(Error::saying("load", message!("sample-unloaded")));
        }
        let is_outside = |it: &&Measurement| {
            it.travel > model.stroke || it.travel < 0.0 || curve.load_after(it.travel) <= 0.0
        };
        if let Some(outside) = loaded.iter().find(is_outside).filter(|_| !is_curve) {
            let position = model.position_unit().of(model.position_after(outside.travel));
            return Err(Error::saying(field, message!("sample-out-of-reach", position = position)));
        }
        let contact = if self.as_deflection() { zero } else { model.position_after(zero) };
        Ok(Counted { loaded, contact, floats: seeks_contact && !has_threshold, tare })
    }

    /// The travel at which the tester takes hold of the spring.
    fn contact_in(&self, tared: &[Measurement], spring: &AnySpring, model: &Model) -> Result<f64> {
        if let Geometry::Stacked(spring) = spring.geometry(&Duty::default())? {
            let record = Record {
                position: &self.deflection,
                load: &self.load,
                as_deflection: true,
                contact: None,
            };
            return Ok(find_contact(&*law_of(&spring), &record)?.shift);
        }
        let line = settled(tared, f64::INFINITY);
        let Some((first, last)) = line
            .first()
            .zip(line.last())
            .filter(|(first, last)| last.load > first.load && last.travel > first.travel)
        else {
            return Ok(0.0);
        };
        let rate = (last.load - first.load) / (last.travel - first.travel);
        let at_no_load = |it: &Measurement| it.travel - it.load.max(0.0) / rate;
        if model.on_tester.load_after(0.0) <= 0.0 {
            return Ok(at_no_load(first));
        }
        // An initial tension shows as a step, which starts where the last of the slack is taken up.
        let slack = tared.iter().rfind(|it| it.load <= BARELY_LOADED * last.load);
        Ok(slack.map_or(0.0, |it| at_no_load(it).max(at_no_load(first))))
    }
}

/// The part of a curve in which the spring works, up to the travel `furthest`.
fn settled(curve: &[Measurement], furthest: f64) -> Vec<Measurement> {
    let curve = &curve[..curve.partition_point(|it| it.travel <= furthest)];
    let noise = BARELY_LOADED * greatest_load(curve);
    let loaded = &curve[curve.iter().rposition(|it| it.load <= noise).map_or(0, |last| last + 1)..];
    let Some((first, last)) = loaded.first().zip(loaded.last()) else { return Vec::new() };
    let from = first.travel + SETTLING * (last.travel - first.travel);
    let skipped = loaded.partition_point(|it| it.travel < from).min(loaded.len().saturating_sub(3));
    let kept = &loaded[skipped..];
    kept.iter().copied().step_by(kept.len().div_ceil(MOST_FITTED)).collect()
}
