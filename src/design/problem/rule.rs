//! One constraint of the problem, and how it reads in plain words.

use crate::base::{Argument, Message, Quantity, Real, Unit, message};
use crate::kinds::measure::Measure;
use crate::kinds::{Candidate, Difference};
use crate::safety::criteria::Metric;
use serde::{Deserialize, Serialize};

/// A rule is met if its residual, about its relative violation, is at most this.
pub const TOLERANCE: f64 = 2e-7;
/// A rule within this of its limit is reported as active.
const ACTIVE: f64 = 1e-4;

/// Which end of a range a limit is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Side {
    /// A least value.
    Min,
    /// A greatest value.
    Max,
}

impl Side {
    /// 1 for a greatest value, −1 for a least one.
    pub fn sign(self) -> f64 {
        if self == Side::Max { 1.0 } else { -1.0 }
    }

    /// "Load 2 at most 630 N".
    pub(crate) fn phrase(self, quantity: Quantity, bound: impl Into<Argument>) -> Message {
        match self {
            Side::Max => message!("limit-at-most", quantity = quantity, bound = bound),
            Side::Min => message!("limit-at-least", quantity = quantity, bound = bound),
        }
    }
}

/// Where a limit comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Source {
    /// The user's own.
    Sheet,
    /// What the maker can wind.
    Manufacturing,
    /// The wire's strength, and the sizes that it has data for.
    Material,
    /// Fatigue, buckling, clearance and the linear phase.
    Check,
}

/// One smooth inequality, ready for the solver.
#[derive(Debug, Clone, Copy)]
pub struct Row {
    pub measure: Measure,
    pub side: Side,
    pub bound: f64,
    /// Compares on a straight scale in steps of this size, not in logarithms.
    pub scale: Option<f64>,
}

impl Row {
    pub fn new(measure: Measure, side: Side, bound: f64) -> Self {
        Self { measure, side, bound, scale: None }
    }

    /// Positive when violated. Logarithms make most rows nearly linear in the solver's variables.
    pub fn residual<T: Real>(&self, candidate: &Candidate<T>) -> T {
        let excess = match self.scale {
            Some(scale) => (candidate.measure(self.measure) - self.bound) / scale,
            None => self.ratio(candidate).ln(),
        };
        excess * self.side.sign()
    }

    /// The residual if the row is violated, and else 0. Most rows are kept, and need no logarithm.
    pub fn violation(&self, candidate: &Candidate<f64>) -> f64 {
        if self.scale.is_some() {
            return self.residual(candidate).greater(0.0);
        }
        match (self.side, self.ratio(candidate)) {
            (Side::Max, 0.0..=1.0) | (Side::Min, 1.0..) => 0.0,
            (side, ratio) => ratio.ln() * side.sign(),
        }
    }

    /// Of the measure to its bound.
    #[inline]
    fn ratio<T: Real>(&self, candidate: &Candidate<T>) -> T {
        let difference = match self.measure {
            Measure::Of(quantity) => candidate.difference(quantity),
            _ => None,
        };
        match difference {
            // Load 1 may be 0, so it is compared through load 2.
            Some(Difference { whole, less }) => whole / (less + self.bound),
            None => candidate.measure(self.measure) / self.bound,
        }
    }
}

#[derive(Debug, Clone)]
pub struct Rule {
    pub quantity: Quantity,
    pub source: Source,
    pub side: Side,
    pub bound: f64,
    /// Each must keep the bound. Several stand for one least or greatest value, which is not
    /// smooth.
    pub measures: Vec<Measure>,
}

/// One limit, and how a spring stands to it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct LimitReport {
    /// What is limited.
    pub quantity: Quantity,
    /// Which of its limits this is.
    pub side: Side,
    /// Where the limit comes from.
    pub source: Source,
    /// Stresses are in percent of the tensile strength; clearance and buckling in percent of what
    /// is allowed.
    pub unit: Unit,
    /// The limit's own value.
    pub limit: f64,
    /// What the spring has.
    pub value: f64,
    /// The limit in words.
    pub text: String,
    /// `text`, before it is text.
    pub phrase: Message,
}

impl Rule {
    pub fn rows(&self) -> impl Iterator<Item = Row> {
        self.measures.iter().map(|measure| Row::new(*measure, self.side, self.bound))
    }

    pub fn residual(&self, candidate: &Candidate<f64>) -> f64 {
        worst(self.rows().map(|row| row.residual(candidate)))
    }

    /// The residual if the rule is violated, and else 0.
    pub fn violation(&self, candidate: &Candidate<f64>) -> f64 {
        worst(self.rows().map(|row| row.violation(candidate)))
    }

    pub fn is_violated(&self, candidate: &Candidate<f64>) -> bool {
        is_violation(self.violation(candidate))
    }

    /// Whether this least value is above the `greatest` one of the same measure, by more than the
    /// two rules may be missed.
    pub fn excludes(&self, greatest: &Rule) -> bool {
        self.bound > greatest.bound * (1.0 + ACTIVE) && self.measures[0] == greatest.measures[0]
    }

    pub fn is_active(&self, candidate: &Candidate<f64>) -> bool {
        is_on_limit(self.residual(candidate))
    }

    /// Whether it holds for every spring within the job's tolerances, and not the nominal one
    /// alone.
    pub fn counts_tolerances(&self) -> bool {
        self.measures
            .iter()
            .any(|it| matches!(it, Measure::Metric(Metric::Housing | Metric::Opening, _)))
    }

    pub fn limits_stress(&self) -> bool {
        matches!(self.measures[0], Measure::Metric(metric, _) if metric.is_stress())
    }

    pub fn unit(&self) -> Unit {
        match self.measures[0] {
            Measure::Metric(metric, _) => metric.unit(),
            Measure::LinearUse(_) => Unit::Percent,
            _ => self.quantity.info().unit,
        }
    }

    pub fn phrase(&self) -> Message {
        let quantity = self.quantity;
        let bound = self.unit().of(self.bound);
        let plain = self.side.phrase(quantity, bound);
        match (self.measures[0], self.source) {
            (Measure::Metric(Metric::Clearance { .. }, _), _) => message!("limit-gaps"),
            (Measure::Metric(Metric::StrokeUsed, _), _) => message!("limit-stroke", bound = bound),
            (Measure::Metric(Metric::Buckling { .. }, _), _) => message!("limit-buckling"),
            (Measure::Metric(Metric::LoopBending, _), _) => {
                message!("limit-loop-bending", bound = bound)
            }
            (Measure::Metric(Metric::LoopTorsion, _), _) => {
                message!("limit-loop-torsion", bound = bound)
            }
            (Measure::Metric(Metric::Stress { .. }, _), _) => {
                message!("limit-stress", quantity = quantity, bound = bound)
            }
            (Measure::Metric(Metric::InitialStress, _), _) => {
                message!("limit-initial-stress", bound = bound)
            }
            (Measure::LinearUse(_), _) => message!("limit-linear"),
            (_, Source::Manufacturing) => message!("limit-of-maker", limit = plain),
            (_, Source::Material) => message!("limit-of-data", limit = plain),
            _ => plain,
        }
    }

    pub fn report(&self, candidate: &Candidate<f64>) -> LimitReport {
        let sign = self.side.sign();
        let phrase = self.phrase();
        let value =
            sign * worst(self.measures.iter().map(|measure| sign * candidate.measure(*measure)));
        LimitReport {
            quantity: self.quantity,
            side: self.side,
            source: self.source,
            unit: self.unit(),
            limit: self.bound,
            value,
            text: phrase.to_string(),
            phrase,
        }
    }
}

pub fn is_violation(residual: f64) -> bool {
    residual > TOLERANCE
}

pub fn is_on_limit(residual: f64) -> bool {
    (-ACTIVE..=TOLERANCE).contains(&residual)
}

/// The greatest of `values`, where one that is not a number counts as infinite.
pub fn worst(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::NEG_INFINITY, |worst, value| {
        if value.is_nan() { f64::INFINITY } else { worst.greater(value) }
    })
}
