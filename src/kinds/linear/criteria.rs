//! The limits that the kinds with a straight law have in common.

use crate::base::message;
use crate::material::Standing;
use crate::safety::criteria::{Context, Metric, Skip, Tiers};

/// A limit on a static stress, in percent of the tensile strength. With no solid state to judge
/// such a spring by, it takes a working point.
pub fn stress_tiers(context: &Context, metric: Metric, percent: f64) -> Result<Tiers, Skip> {
    if context.material.is_hot_coiled() {
        return Err(Skip::lacks_data("no-strength", message!("skip-hot-coiled")));
    }
    context.need_strength()?;
    if !context.has_working_point {
        return Err(Skip::lacks_data("no-working-point", message!("skip-needs-working-point")));
    }
    Ok(Tiers::hard(metric, percent))
}

/// `standing` is that of the wire's fatigue data, and `None` if it has none.
pub fn fatigue_tiers(context: &Context, standing: Option<Standing>) -> Result<Tiers, Skip> {
    if !context.is_dynamic() {
        return Err(Skip::not_asked("static", message!("skip-static")));
    }
    let tiers =
        stress_tiers(context, Metric::Fatigue { correction: context.duty.correction() }, 1.0)?;
    let covered = context.data_cover().endurance;
    let no_data = || Skip::lacks_data("no-fatigue-data", message!("skip-no-fatigue-data-for-kind"));
    let standing = standing.filter(|_| covered).ok_or_else(no_data)?;
    Ok(Tiers {
        estimate: (standing == Standing::Estimated).then(|| message!("estimated-gerber")),
        beyond_data: (standing == Standing::UpperBound).then(no_data),
        ..tiers
    })
}
