//! What the user gets. A solution is written out as a spring, read back as the calculator would read it,
//! and checked against every rule once more before it is called feasible.

use super::brief::Brief;
use super::candidate::Candidate;
use super::layout::{self, Point};
use super::rule::Rule;
use super::{Conflict, LimitReport, Remedy};
use crate::analysis::{Condition, Duty, Verdict, WorkingPoint, analyze};
use crate::base::input::Either;
use crate::base::rounding::tidy;
use crate::base::{Message, Quantity, Result, Warning, message};
use crate::geometry::{SpiralExponent, SpiralName, Spring, SpringSpec};
use serde::Serialize;
use std::collections::BTreeMap;
use tsify::Tsify;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Status {
    Solved,
    /// The spring, if any, is the closest one.
    NoSolution,
    /// Nothing on the sheet stops the objective from running to a useless spring.
    Unbounded,
}

#[derive(Debug, Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Proposal {
    pub feasible: bool,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spring: Option<SpringSpec>,
    /// With `spring`, the arguments for `analyze`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub duty: Option<Duty>,
    #[tsify(type = "Partial<Record<Quantity, number>>")]
    pub values: BTreeMap<Quantity, f64>,
    pub active: Vec<LimitReport>,
    pub violated: Vec<LimitReport>,
    /// Each of `violated`, with the value that the spring has.
    pub miss_phrases: Vec<Message>,
    /// What `analyze` says of `spring` in `duty`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    pub conditions: Vec<Condition>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fatigue_method: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conflict: Option<Conflict>,
    /// Why there is no feasible spring, in plain words.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation_phrase: Option<Message>,
    /// With no solution: each change to our defaults that gives one. They go before `conflict`.
    pub remedies: Vec<Remedy>,
    pub warnings: Vec<Warning>,
}

impl Proposal {
    pub(super) fn without_spring(status: Status, explanation: Message) -> Self {
        Self {
            feasible: false,
            status,
            spring: None,
            duty: None,
            values: BTreeMap::new(),
            active: Vec::new(),
            violated: Vec::new(),
            miss_phrases: Vec::new(),
            verdict: None,
            conditions: Vec::new(),
            fatigue_method: None,
            conflict: None,
            explanation: Some(explanation.to_string()),
            explanation_phrase: Some(explanation),
            remedies: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub(super) fn explained(self, why: Message) -> Self {
        Self { explanation: Some(why.to_string()), explanation_phrase: Some(why), ..self }
    }

    pub fn value(&self, quantity: Quantity) -> f64 {
        self.values.get(&quantity).copied().unwrap_or(f64::NAN)
    }
}

impl Brief<'_> {
    pub fn propose(&self, point: &Point) -> Result<Proposal> {
        let solved = self.candidate(point);
        let [wire, small, large, length, coils] = [
            Quantity::WireDiameter,
            Quantity::SmallDiameter,
            Quantity::LargeDiameter,
            Quantity::FreeLength,
            Quantity::ActiveCoils,
        ]
        .map(|quantity| tidy(solved.value(quantity)));
        let exponent = tidy(solved.law.shape.coil.segments[0].exponent());
        let names = [
            SpiralName::ConstantPitch,
            SpiralName::ConstantHelixAngle,
            SpiralName::ConstantSolidStress,
            SpiralName::Linear,
        ];
        let name = names
            .into_iter()
            .find(|name| f64::from(*name as u8) == exponent && point.layout.exponent != layout::Exponent::Free);
        let spec = SpringSpec {
            spiral: Some(name.map_or(Either::Long(SpiralExponent { exponent }), Either::Short)),
            ends: self.sheet.ends,
            end_allowance: self.sheet.end_allowance,
            dead_coils: self.sheet.dead_coils,
            ..SpringSpec::new(wire, [small, large], length, coils, self.sheet.material.clone())
        };
        let spring = Spring::new(&spec)?;
        let mut candidate = self.candidate_of(&spring);
        let upper = solved.loads[1].min(candidate.law.last_to_close().closing_load);
        candidate.set_loads(upper, solved.load_rise.min(upper));
        self.describe(spec, &spring, &candidate)
    }

    /// `spring` must be of this brief's material.
    pub fn candidate_of(&self, spring: &Spring) -> Candidate<'_, f64> {
        Candidate::new(spring.shape().clone(), spring.coil().is_cylinder(), &self.material, &self.duty)
    }

    pub fn describe(&self, spec: SpringSpec, spring: &Spring, candidate: &Candidate<f64>) -> Result<Proposal> {
        let [point1, point2] = candidate.loads.map(|load| Some(WorkingPoint::Load(load)));
        let duty = Duty { point1, point2, ..self.duty.clone() };
        let analysis = analyze(spring, &duty)?;
        let own = self.sheet.shape.quantities().iter().map(|quantity| (*quantity, Some(candidate.value(*quantity))));
        let exponent = (Quantity::Exponent, (!analysis.cylindrical).then(|| spring.coil().segments[0].exponent()));
        let calculated: Vec<_> = Quantity::ALL.iter().map(|quantity| (*quantity, analysis.value(*quantity))).collect();
        let values = calculated.into_iter().chain(own).chain([exponent]);
        let reports = |chosen: &dyn Fn(&Rule) -> bool| -> Vec<LimitReport> {
            self.rules
                .iter()
                .filter(|rule| chosen(rule))
                .map(|rule| rule.report(candidate))
                .filter(|report| report.value.is_finite())
                .collect()
        };
        let feasible = !self.rules.iter().any(|rule| rule.is_violated(candidate))
            && analysis.verdict != Verdict::Unsafe
            && self.sheet.telescoping.is_none_or(|wanted| wanted == analysis.telescopes);
        let violated = reports(&|rule| rule.is_violated(candidate));
        let missed =
            |it: &LimitReport| message!("limit-missed", limit = it.phrase.clone(), value = it.unit.of(it.value));
        let mut warnings = self.warnings.clone();
        warnings.extend(
            analysis.warnings.into_iter().filter(|warning| self.warnings.iter().all(|own| own.code != warning.code)),
        );
        Ok(Proposal {
            feasible,
            status: if feasible { Status::Solved } else { Status::NoSolution },
            spring: Some(spec),
            duty: Some(duty),
            values: values
                .filter_map(|(quantity, value)| Some((quantity, value.filter(|value| value.is_finite())?)))
                .collect(),
            active: reports(&|rule| rule.is_active(candidate)),
            miss_phrases: violated.iter().map(missed).collect(),
            violated,
            verdict: Some(analysis.verdict),
            conditions: analysis.conditions,
            fatigue_method: analysis.fatigue.map(|fatigue| fatigue.method),
            conflict: None,
            explanation: None,
            explanation_phrase: None,
            remedies: Vec::new(),
            warnings,
        })
    }
}
