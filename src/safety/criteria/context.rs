//! What the criteria depend on besides the spring's dimensions, and the criteria that every kind of
//! spring shares.

use super::{Applied, Criterion, Metric, Skip, StressLimits, Tiers};
use crate::base::{Argument, Message, Unit, message};
use crate::material::{Material, Rules};
use crate::safety::Duty;

/// Every wire with published limits may be this warm, in °C.
const HARMLESS_HEAT: f64 = 80.0;

/// The material and the duty that a spring is judged in.
#[derive(Debug, Clone, Copy)]
pub struct Context<'a> {
    pub material: &'a Material,
    pub duty: &'a Duty,
    /// `None` while the wire is still to be chosen from the sizes that have data.
    pub wire: Option<f64>,
    pub has_working_point: bool,
}

/// Which of its material's data reaches the wire's size. The size decides nothing else about which
/// criteria can be checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DataCover {
    pub strength: bool,
    /// Of a compression spring.
    pub fatigue: bool,
    /// The fatigue of loops and legs.
    pub endurance: bool,
}

impl Context<'_> {
    pub fn data_cover(&self) -> DataCover {
        let Self { material, duty, wire, .. } = *self;
        DataCover {
            strength: wire.is_none_or(|wire| material.covers(wire)),
            fatigue: wire.is_none_or(|wire| material.covers_fatigue(wire, duty.service())),
            endurance: wire.is_none_or(|wire| wire <= material.thickest_with_endurance()),
        }
    }

    pub fn bore(&self) -> Applied {
        let tiers = self.duty.bore.map(|bore| Tiers::hard(Metric::Housing, bore));
        (Criterion::BORE, tiers.ok_or_else(|| Skip::not_asked("no-bore", message!("skip-no-bore"))))
    }

    pub fn temperature(&self) -> Applied {
        (Criterion::TEMPERATURE, self.heat_limit())
    }

    pub fn rules(&self) -> Rules {
        self.duty.rules.unwrap_or(self.material.rules())
    }

    pub fn stress_limits(&self) -> StressLimits {
        StressLimits::new(self.material, self.rules(), self.duty.correction())
    }

    pub fn is_dynamic(&self) -> bool {
        self.duty.is_dynamic()
    }

    pub fn need_strength(&self) -> Result<(), Skip> {
        let lacking = |phrase: Message| Err(Skip::lacks_data("no-strength", phrase));
        match self.wire {
            _ if self.material.tensile_strength(1.0).is_none() => {
                lacking(message!("skip-no-strength"))
            }
            Some(wire) if !self.material.covers(wire) => {
                let size = Unit::Length.of(wire);
                lacking(match self.material.grade_covering(wire) {
                    Some(other) => message!(
                        "skip-no-strength-but-in",
                        wire = size,
                        grade = Argument::name(other.name)
                    ),
                    None => message!("skip-no-strength-at-size", wire = size),
                })
            }
            _ => Ok(()),
        }
    }

    fn heat_limit(&self) -> Result<Tiers, Skip> {
        match (self.material.temperature(), self.material.heat_limits()) {
            (Some(celsius), Some(limits)) => {
                Ok(Tiers::hard(Metric::Heat { celsius }, limits.greatest))
            }
            (Some(celsius), None) if celsius > HARMLESS_HEAT => {
                let phrase =
                    message!("skip-no-heat-data", temperature = Unit::Temperature.of(celsius));
                Err(Skip::lacks_data("no-temperature-data", phrase))
            }
            _ => Err(Skip::not_asked("not-hot", message!("skip-not-hot"))),
        }
    }
}
