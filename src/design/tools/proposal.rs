//! What the user gets. A solution is written out as a spring, read back as the calculator would
//! read it, and checked against every rule once more before it is called feasible.

use super::obstacles::{Conflict, Remedy};
use crate::base::{Message, Quantity, Result, Warning, message};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{LimitReport, is_on_limit, is_violation};
use crate::geometry::SpringSpec;
use crate::kinds::layout::Point;
use crate::kinds::model::Taper;
use crate::kinds::{AnySpring, Candidate};
use crate::safety::{Condition, Duty, Listing, Verdict};
use crate::simulation::BuiltCurve;
use serde::Serialize;
use std::collections::BTreeMap;

/// How a search ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Status {
    /// The spring keeps every limit.
    Solved,
    /// The spring, if any, is the closest one.
    NoSolution,
    /// Nothing on the sheet stops the objective from running to a useless spring.
    Unbounded,
}

/// A spring's simulated loads at its working lengths.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BuiltLoads {
    /// 0 for a spring that works from its free length.
    pub load1: f64,
    /// At the shorter working length.
    pub load2: f64,
}

/// The answer to a sheet.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Proposal {
    /// Whether the spring keeps every limit, and the calculator does not find it unsafe.
    pub feasible: bool,
    /// How the search ended.
    pub status: Status,
    /// A compression spring.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spring: Option<SpringSpec>,
    /// An extension or a torsion spring. Outside Rust it is the `spring`.
    #[serde(rename = "spring", skip_serializing_if = "Option::is_none", skip_deserializing)]
    pub other_spring: Option<AnySpring>,
    /// The whole job, at the spring's working points. With the spring, these are the arguments for
    /// its kind's calculator.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub duty: Option<Duty>,
    /// Every quantity that the spring has, at its working points.
    #[cfg_attr(feature = "bindings", tsify(type = "Partial<Record<Quantity, number>>"))]
    pub values: BTreeMap<Quantity, f64>,
    /// Of a spring that was found by simulation. `values` has the formula's loads.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub built_loads: Option<BuiltLoads>,
    /// Its simulated curve, as far as the shorter working length.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub built_curve: Option<BuiltCurve>,
    /// The limits that it sits on.
    pub active: Vec<LimitReport>,
    /// The limits that it misses.
    pub violated: Vec<LimitReport>,
    /// Each of `violated`, with the value that the spring has.
    pub miss_phrases: Vec<Message>,
    /// What `analyze` says of `spring` in `duty`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    /// What must be done for it to be safe.
    pub conditions: Vec<Condition>,
    /// The source of the fatigue diagram, in English.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fatigue_method: Option<&'static str>,
    /// With no solution: the limits at fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conflict: Option<Conflict>,
    /// Why there is no feasible spring, in plain words.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation: Option<String>,
    /// `explanation`, before it is text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub explanation_phrase: Option<Message>,
    /// With no solution: each change to our defaults that gives one. They go before `conflict`.
    pub remedies: Vec<Remedy>,
    /// What the user should know about this result.
    pub warnings: Vec<Warning>,
}

impl Proposal {
    pub(crate) fn without_spring(status: Status, explanation: Message) -> Self {
        Self {
            feasible: false,
            status,
            spring: None,
            other_spring: None,
            duty: None,
            values: BTreeMap::new(),
            built_loads: None,
            built_curve: None,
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

    pub(crate) fn explained(self, why: Message) -> Self {
        Self { explanation: Some(why.to_string()), explanation_phrase: Some(why), ..self }
    }

    /// The spring, whatever its kind.
    pub fn any_spring(&self) -> Option<AnySpring> {
        self.spring.clone().map(AnySpring::from).or_else(|| self.other_spring.clone())
    }

    /// NaN if the proposal has no such value.
    pub fn value(&self, quantity: Quantity) -> f64 {
        self.values.get(&quantity).copied().unwrap_or(f64::NAN)
    }
}

impl Problem<'_> {
    pub fn propose(&self, point: &Point) -> Result<Proposal> {
        let solved = self.candidate(point);
        let spring = solved.to_spec(point.layout, &self.parts, self.sheet.material.clone());
        let mut candidate = self.candidate_of(&spring)?;
        let solid_load = candidate.try_value(Quantity::SolidLoad).unwrap_or(f64::INFINITY);
        let upper = solved.upper_load().min(solid_load);
        candidate.set_loads(upper, solved.load_rise().min(upper));
        self.describe(spring, &candidate)
    }

    /// `spring` must be of this problem's material.
    pub fn candidate_of(&self, spring: &AnySpring) -> Result<Candidate<'_, f64>> {
        Candidate::of(spring, self.service())
    }

    /// The whole job, at the loads of `candidate`.
    pub fn duty_of(&self, candidate: &Candidate<f64>) -> Duty {
        let profile = self.profile();
        let points = profile.points.map(|names| (profile.at_load)(candidate.value(names.load)));
        self.sheet.duty_at(self.cycle, points)
    }

    pub fn describe(&self, spec: AnySpring, candidate: &Candidate<f64>) -> Result<Proposal> {
        self.describe_listed(spec, candidate, None)
    }

    /// `describe`, for a spring that is held to its `listing` too.
    pub fn describe_listed(
        &self,
        spec: AnySpring,
        candidate: &Candidate<f64>,
        listing: Option<Listing>,
    ) -> Result<Proposal> {
        let profile = self.profile();
        let duty = Duty { listing: listing.map(Box::new), ..self.duty_of(candidate) };
        // A spring that is too small for the job's tolerances or preload breaks a rule already, and
        // is still worth showing.
        let analysis = spec.findings(&duty).or_else(|error| {
            let plain = Duty { tolerances: None, surge: None, ..duty.clone() };
            let is_a_miss = self.rules.iter().any(|rule| rule.is_violated(candidate));
            if is_a_miss { spec.findings(&plain) } else { Err(error) }
        })?;
        let of_candidate = |quantity: &Quantity| (*quantity, candidate.try_value(*quantity));
        let has_data = analysis.skipped.iter().all(|skip| !skip.lacks_data);
        let further = profile
            .further_quantities
            .iter()
            .filter(|it| has_data || **it != Quantity::FatigueFactor);
        let calculated = analysis.values.iter().map(|(quantity, value)| (*quantity, Some(*value)));
        let own = self.sheet.shape.quantities().iter().chain([&Quantity::Exponent]);
        let values = further.map(of_candidate).chain(calculated).chain(own.map(of_candidate));
        let residuals: Vec<f64> = self.rules.iter().map(|rule| rule.residual(candidate)).collect();
        let reports = |is_chosen: fn(f64) -> bool| -> Vec<LimitReport> {
            let chosen = self.rules.iter().zip(&residuals).filter(|it| is_chosen(*it.1));
            let reports = chosen.map(|(rule, _)| rule.report(candidate));
            reports.filter(|report| report.value.is_finite()).collect()
        };
        let feasible = !residuals.iter().copied().any(is_violation)
            && analysis.verdict != Verdict::Unsafe
            && self
                .sheet
                .telescoping
                .is_none_or(|wanted| wanted == (candidate.taper() == Taper::Telescoping));
        let violated = reports(is_violation);
        let missed = |it: &LimitReport| {
            message!("limit-missed", limit = it.phrase.clone(), value = it.unit.of(it.value))
        };
        let mut warnings = self.warnings.clone();
        warnings.extend(
            analysis
                .warnings
                .into_iter()
                .filter(|warning| self.warnings.iter().all(|own| own.code != warning.code)),
        );
        let spring = spec.clone().into_compression();
        let other_spring = spring.is_none().then_some(spec);
        Ok(Proposal {
            feasible,
            status: if feasible { Status::Solved } else { Status::NoSolution },
            spring,
            other_spring,
            duty: Some(duty),
            values: values
                .filter_map(|(quantity, value)| {
                    Some((quantity, value.filter(|value| value.is_finite())?))
                })
                .collect(),
            built_loads: None,
            built_curve: None,
            active: reports(is_on_limit),
            miss_phrases: violated.iter().map(missed).collect(),
            violated,
            verdict: Some(analysis.verdict),
            conditions: analysis.conditions,
            fatigue_method: analysis.fatigue_method,
            conflict: None,
            explanation: None,
            explanation_phrase: None,
            remedies: Vec::new(),
            warnings,
        })
    }
}
