//! A criterion's limits in tiers, from the strictest to the loosest. A spring that needs a looser
//! tier is safe only on that tier's condition.

use super::Metric;
use crate::base::{Message, Real};
use crate::geometry::usual::ON_LIMIT;
use serde::Serialize;

/// What must be done, or known, for a spring to be safe.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ConditionKind {
    /// It is ordered preset.
    Preset,
    /// A stop keeps it from being pressed solid.
    NeedsAStop,
    /// A rod or a bore keeps it from buckling.
    Guided,
    /// Its user accepts that it works closer to solid than is advised.
    NearSolid,
    /// The fatigue data, which is an estimate, holds for this wire.
    EstimatedData,
    /// Of nested springs.
    OppositeHands,
    /// Its user accepts that an extension spring's loop may set a little.
    LoopMaySet,
    /// A torsion spring is not stress relieved, and is only ever wound up.
    NotStressRelieved,
    /// Both ends are clamped, because a sideways shift would lift loose ones off their seats.
    EndsClamped,
    /// The shifted end is held in place, because the spring would buckle sideways.
    HeldSideways,
}

/// [`ConditionKind`] as far as the first release knew it. Programs match on it without a catch-all,
/// so it gains no variant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify), tsify(type = "ConditionKind"))]
#[serde(rename_all = "kebab-case")]
pub enum ConditionCode {
    /// It is ordered preset.
    Preset,
    /// A stop keeps it from being pressed solid.
    NeedsAStop,
    /// A rod or a bore keeps it from buckling, or its ends are held. The condition's `kind` says
    /// which.
    Guided,
    /// Its user accepts that it works closer to solid than is advised.
    NearSolid,
    /// A limit that is an estimate holds for this spring. The condition's `kind` says which.
    EstimatedData,
    /// Of nested springs.
    OppositeHands,
}

impl From<ConditionKind> for ConditionCode {
    fn from(kind: ConditionKind) -> Self {
        use ConditionKind::*;
        match kind {
            Preset => Self::Preset,
            NeedsAStop => Self::NeedsAStop,
            Guided | EndsClamped | HeldSideways => Self::Guided,
            NearSolid => Self::NearSolid,
            EstimatedData | LoopMaySet | NotStressRelieved => Self::EstimatedData,
            OppositeHands => Self::OppositeHands,
        }
    }
}

/// From the best to the worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Passed,
    PassedIf(ConditionKind),
    Failed,
}

/// Why a criterion was not applied.
#[derive(Debug, Clone, PartialEq)]
pub struct Skip {
    pub code: &'static str,
    pub phrase: Message,
    /// The duty calls for the criterion, so the spring cannot be called safe without it.
    pub lacks_data: bool,
}

impl Skip {
    pub fn not_asked(code: &'static str, phrase: Message) -> Self {
        Self { code, phrase, lacks_data: false }
    }

    pub fn lacks_data(code: &'static str, phrase: Message) -> Self {
        Self { code, phrase, lacks_data: true }
    }
}

/// One limit on one metric.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tier {
    pub metric: Metric,
    /// In the metric's unit.
    pub limit: f64,
    /// What relying on this limit asks of the user.
    pub condition: Option<ConditionKind>,
}

impl Tier {
    pub fn plain(metric: Metric, limit: f64) -> Self {
        Self { metric, limit, condition: None }
    }

    /// The share of the limit that `reading` uses; above 1 the limit is broken.
    pub fn usage_at<T: Real>(&self, reading: T) -> T {
        if self.metric.is_ceiling() { reading / self.limit } else { reading.recip() * self.limit }
    }

    pub fn holds_at(&self, reading: f64) -> bool {
        let excess =
            if self.metric.is_ceiling() { reading - self.limit } else { self.limit - reading };
        excess <= ON_LIMIT * self.limit.abs()
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Tiers {
    /// Never empty. The first has no condition.
    pub limits: Vec<Tier>,
    /// The condition that makes the spring safe beyond the last tier, such as a guide or a stop.
    /// Without one the spring fails there.
    pub fallback: Option<ConditionKind>,
    /// True if the duty already assumes the fallback. The optimiser then skips this limit.
    pub fallback_assumed: bool,
    /// True if the best spring may rely on the loosest tier, because the rules in force set no
    /// stricter limit. A spring to order still keeps the first where it can.
    pub loosest_in_design: bool,
    /// Says which estimate the limits rest on, if they do not come from data for this wire.
    pub estimate: Option<Message>,
    /// Given if the limits are those of a shorter life or of a better wire, for want of data. They
    /// can then fail a spring, but one that keeps them is skipped for this reason.
    pub beyond_data: Option<Skip>,
}

impl Tiers {
    pub fn of(limits: Vec<Tier>) -> Self {
        Self {
            limits,
            fallback: None,
            fallback_assumed: false,
            loosest_in_design: false,
            estimate: None,
            beyond_data: None,
        }
    }

    pub fn hard(metric: Metric, limit: f64) -> Self {
        Self::of(vec![Tier::plain(metric, limit)])
    }

    /// The same with a looser `tier`, which holds on `condition`.
    pub fn or_on(mut self, condition: ConditionKind, tier: Tier) -> Self {
        self.limits.push(Tier { condition: Some(condition), ..tier });
        self
    }

    pub fn or_else(self, fallback: ConditionKind) -> Self {
        Self { fallback: Some(fallback), ..self }
    }

    pub fn assuming(self, fallback: ConditionKind) -> Self {
        Self { fallback_assumed: true, ..self.or_else(fallback) }
    }

    pub fn loosest(&self) -> Tier {
        self.limits[self.limits.len() - 1]
    }

    /// The limit that a new design keeps, so that it needs no condition that its user has not
    /// granted.
    pub fn for_design(&self) -> Option<Tier> {
        (!self.fallback_assumed)
            .then(|| if self.loosest_in_design { self.loosest() } else { self.limits[0] })
    }

    /// The limit beyond which a spring is unsafe whatever is done, if there is one.
    pub fn hard_limit(&self) -> Option<Tier> {
        self.fallback.is_none().then(|| self.loosest())
    }

    /// The outcome for a spring whose metrics `read` so, and the tier that decides it. `None` if
    /// the spring has no such metric.
    pub fn judge(&self, read: &dyn Fn(Metric) -> Option<f64>) -> Option<(Outcome, Tier)> {
        for tier in &self.limits {
            if tier.holds_at(read(tier.metric)?) {
                let estimated = self.estimate.as_ref().map(|_| ConditionKind::EstimatedData);
                let condition = tier.condition.or(estimated);
                return Some((condition.map_or(Outcome::Passed, Outcome::PassedIf), *tier));
            }
        }
        Some((self.fallback.map_or(Outcome::Failed, Outcome::PassedIf), self.loosest()))
    }
}
