//! What makes a compression spring safe.

use super::metrics::FLAT_PLATES;
use super::profile::PROFILE;
use crate::base::{fixed, message};
use crate::dynamics::RESONANCE_SHARE;
use crate::kinds::listed_limits;
use crate::material::Rules;
use crate::safety::criteria::{
    Applied, ConditionKind, Context, Criterion, Metric, Skip, Tier, Tiers,
};
use crate::statics::transverse::FREE_TO_SWAY;

/// Paredes 2005 widens the least gaps only from this many cycles on.
const PAREDES_DYNAMIC_CYCLES: f64 = 1e7;

pub(super) const SOLID_STRESS: Criterion = Criterion {
    code: "solid-stress",
    name: fixed("Stress at solid"),
    failure: |it| {
        message!("fails-solid-stress", value = it.value, miss = it.miss, limit = it.limit)
    },
};
const WORKING_LENGTH: Criterion = Criterion {
    code: "least-length",
    name: fixed("Working length"),
    failure: |it| {
        message!("fails-working-length", value = it.value, miss = it.miss, limit = it.limit)
    },
};
const ROD: Criterion = Criterion {
    code: "rod",
    name: fixed("Inside diameter"),
    failure: |it| message!("fails-rod", value = it.value, miss = it.miss, limit = it.limit),
};
const BUCKLING: Criterion = Criterion {
    code: "buckling",
    name: fixed("Length against buckling"),
    failure: |it| message!("fails-buckling", value = it.value, miss = it.miss, limit = it.limit),
};
/// Clamping the ends mends this, and holding the shifted end the next, so neither ever fails.
pub(super) const SEATING: Criterion = Criterion {
    code: "seating",
    name: fixed("Shift with ends seated"),
    failure: |it| message!("if-ends-clamped", value = it.value),
};
const SIDEWAYS_BUCKLING: Criterion = Criterion {
    code: "sideways-buckling",
    name: fixed("Length against sideways buckling"),
    failure: |it| message!("if-held-sideways", length = it.limit),
};
const SURGE: Criterion = Criterion {
    code: "surge",
    name: fixed("Driving frequency"),
    failure: |it| message!("fails-surge", value = it.value, limit = it.limit),
};

pub(in crate::kinds) fn criteria(context: &Context) -> Vec<Applied> {
    let mut criteria = vec![
        (Criterion::WORKING_STRESS, working_stress(context)),
        (Criterion::FATIGUE, fatigue(context)),
        (SOLID_STRESS, solid_stress(context)),
        (WORKING_LENGTH, working_length(context)),
        context.bore(),
        (BUCKLING, buckling(context)),
        (SURGE, surge(context)),
        context.temperature(),
    ];
    criteria.extend(context.duty.rod.map(|rod| (ROD, Ok(Tiers::hard(Metric::Opening, rod)))));
    if let Some(shift) = context.duty.sideways_shift() {
        let seated = Tiers::hard(Metric::SeatedShift, shift);
        let stands = Tiers::hard(Metric::Buckling { fixation: FREE_TO_SWAY }, 100.0);
        criteria.push((SEATING, shifted(context, seated, ConditionKind::EndsClamped)));
        criteria.push((SIDEWAYS_BUCKLING, shifted(context, stands, ConditionKind::HeldSideways)));
    }
    criteria.extend(listed_limits::criteria(context, &PROFILE));
    criteria
}

/// Without a working point a static spring is judged at solid, unless it never gets there.
fn need_working_point(context: &Context) -> Result<(), Skip> {
    match context.has_working_point {
        true => Ok(()),
        false if context.is_dynamic() || context.duty.is_never_solid() => {
            Err(Skip::lacks_data("no-working-point", message!("skip-needs-working-point")))
        }
        false => Err(Skip::not_asked("no-working-point", message!("skip-no-working-point"))),
    }
}

pub(super) fn working_stress(context: &Context) -> Result<Tiers, Skip> {
    context.need_strength()?;
    need_working_point(context)?;
    Ok(Tiers::of(context.stress_limits().tiers(false, context.duty.preset)))
}

pub(super) fn solid_stress(context: &Context) -> Result<Tiers, Skip> {
    context.need_strength()?;
    let mut limits = context.stress_limits().tiers(true, context.duty.preset);
    Ok(match context.duty.max_solid_stress {
        Some(Some(percent)) => Tiers::hard(
            Metric::Stress { at_solid: true, correction: context.duty.correction() },
            percent,
        ),
        None => Tiers::of(limits).or_else(ConditionKind::NeedsAStop),
        // A spring that never goes solid needs no presetting for it, but its user must learn
        // where the stop is.
        Some(None) => {
            let loosest = limits.pop().map(|tier| Tier { condition: None, ..tier });
            Tiers::of(loosest.into_iter().collect()).assuming(ConditionKind::NeedsAStop)
        }
    })
}

fn fatigue(context: &Context) -> Result<Tiers, Skip> {
    if !context.is_dynamic() {
        return Err(Skip::not_asked("static", message!("skip-static")));
    }
    context.need_strength()?;
    need_working_point(context)?;
    let material = context.material;
    let service = context.duty.service();
    let covered = context.data_cover().fatigue;
    let no_data = || Skip::lacks_data("no-fatigue-data", message!("skip-no-fatigue-data"));
    let diagram = material.kindest_fatigue_diagram(1.0, 1000.0, service).filter(|_| covered);
    let method = diagram.ok_or_else(no_data)?.basis.phrase();
    let estimate =
        material.fatigue_is_estimate().then(|| message!("estimated-fatigue", method = method));
    Ok(Tiers {
        estimate,
        beyond_data: material.fatigue_diagram(1.0, 1000.0, service).is_none().then(no_data),
        ..Tiers::hard(Metric::Fatigue { correction: context.duty.correction() }, 1.0)
    })
}

/// The metric of the least gaps, which dynamic duty widens.
pub(crate) fn clearance(context: &Context) -> Metric {
    let widened = match context.rules() {
        Rules::Paredes => context.duty.service().cycles >= PAREDES_DYNAMIC_CYCLES,
        Rules::En | Rules::Shigley => context.is_dynamic(),
    };
    Metric::Clearance { widened }
}

/// The limits on the working length, which hold with or without a working point.
pub(super) fn length_tiers(context: &Context) -> Tiers {
    match context.duty.max_stroke_used {
        Some(percent) => Tiers::hard(Metric::StrokeUsed, percent),
        None if context.is_dynamic() => Tiers::hard(clearance(context), 100.0),
        None => Tiers::of(vec![
            Tier::plain(clearance(context), 100.0),
            Tier {
                condition: Some(ConditionKind::NearSolid),
                ..Tier::plain(Metric::StrokeUsed, 100.0)
            },
        ]),
    }
}

pub(super) fn working_length(context: &Context) -> Result<Tiers, Skip> {
    if !context.has_working_point {
        return Err(Skip::not_asked("no-working-point", message!("skip-no-working-point")));
    }
    Ok(length_tiers(context))
}

pub(super) fn buckling(context: &Context) -> Result<Tiers, Skip> {
    match context.duty.end_fixation {
        None if context.duty.guided => Err(Skip::not_asked("guided", message!("skip-guided"))),
        None => Ok(Tiers::hard(Metric::Buckling { fixation: FLAT_PLATES }, 100.0)
            .assuming(ConditionKind::Guided)),
        Some(_) if context.material.elastic_modulus(1.0).is_none() => {
            Err(Skip::lacks_data("no-elastic-modulus", message!("skip-no-elastic-modulus")))
        }
        Some(fixation) => Ok(Tiers::hard(Metric::Buckling { fixation }, 100.0)),
    }
}

/// A limit that a shift brings, which holding the ends lifts. As with buckling, the best spring may
/// rely on that, and a spring to order does without it where it can.
fn shifted(context: &Context, tiers: Tiers, held: ConditionKind) -> Result<Tiers, Skip> {
    if !context.has_working_point {
        return Err(Skip::lacks_data("no-working-point", message!("skip-needs-working-point")));
    }
    Ok(tiers.assuming(held))
}

fn surge(context: &Context) -> Result<Tiers, Skip> {
    match context.duty.surge.and_then(|surge| surge.driving_frequency) {
        None => Err(Skip::not_asked("no-drive", message!("skip-no-drive"))),
        Some(_) if context.material.density.is_none() => {
            Err(Skip::lacks_data("no-surge-data", message!("skip-no-density")))
        }
        Some(driving) => {
            Ok(Tiers::hard(Metric::Drive { frequency: driving }, RESONANCE_SHARE * 100.0))
        }
    }
}
