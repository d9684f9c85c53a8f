//! How many cycles a spring lasts. The least life is the longest that its fatigue check passes, so the
//! two cannot disagree. The likeliest is interpolated between the published lives.

use super::Duty;
use super::criteria::{Metric, Tier};
use crate::base::rounding::two_digits_down;
use crate::base::{Message, Unit, message};
use crate::material::{LIVES, STATIC_CYCLES};
use serde::Serialize;

const MILLION: f64 = 1e6;
const SECONDS_AN_HOUR: f64 = 3600.0;

/// The life of a spring between its working points. Real lives scatter widely about it.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Life {
    /// The likeliest count of cycles. It is `least` where the data says no more than that.
    pub cycles: f64,
    /// The longest life that the fatigue check passes. The check takes its longest published life
    /// for an endless one, so this is then the asked life if that is longer.
    pub least: f64,
    /// The next published life. Left out where the data ends.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub most: Option<f64>,
    /// `cycles` in hours, if the duty has a driving frequency.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hours: Option<f64>,
    /// `least` in hours.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub least_hours: Option<f64>,
    /// `most` in hours.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub most_hours: Option<f64>,
    /// Where the figures come from, in words.
    pub method: String,
    /// `method`, before it is text.
    pub method_phrase: Message,
    /// The life in words, and in the digits that it deserves.
    pub phrase: Message,
    /// The same in hours.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hours_phrase: Option<Message>,
    /// The working stroke among the limits.
    pub diagram: GoodmanDiagram,
}

/// The upper stress of a cycle against its lower stress, in MPa, where the wire tires first.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct GoodmanDiagram {
    /// Of the working stroke.
    pub lower_stress: f64,
    /// Of the working stroke.
    pub upper_stress: f64,
    /// The shortest life first.
    pub lines: Vec<LifeLine>,
}

/// The upper stresses that last for one life.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LifeLine {
    /// That life.
    pub cycles: f64,
    /// `cycles` in words.
    pub phrase: Message,
    /// Pairs of a lower and an upper stress.
    pub points: Vec<[f64; 2]>,
}

/// What is left of the limit for one life. It is in proportion to a stress, and below 0 once the limit
/// is broken.
#[derive(Clone, Copy)]
pub(crate) struct Reserve {
    pub cycles: f64,
    pub left: f64,
}

/// The fatigue check at one published life.
pub(crate) struct CheckedLife {
    pub reserve: Reserve,
    pub factor: f64,
    pub line: Vec<[f64; 2]>,
}

/// What a kind of spring knows of its own fatigue.
pub(crate) struct LifeData {
    /// The shortest life first, and never empty.
    pub checked: Vec<CheckedLife>,
    /// From static duty on. It gives the likeliest life of a spring that passes no check, and may be
    /// empty.
    pub table: Vec<Reserve>,
    pub bears_static_load: bool,
    /// The lower and the upper stress.
    pub stroke: [f64; 2],
    /// The source of `checked`, and that of `table` if it is another.
    pub method: Message,
    pub table_method: Option<Message>,
}

impl CheckedLife {
    pub fn holds(&self, duty: &Duty) -> bool {
        Tier::plain(Metric::Fatigue { correction: duty.correction() }, 1.0).holds_at(self.factor)
    }
}

/// The life at which no reserve is left. The logarithm of the life is linear in the stress, as ODOP
/// has it.
fn between(kept: Reserve, broken: Reserve) -> f64 {
    let share = kept.left / (kept.left - broken.left);
    let share = if share.is_finite() { share.clamp(0.0, 1.0) } else { 0.0 };
    kept.cycles * (broken.cycles / kept.cycles).powf(share)
}

#[derive(Clone, Copy)]
struct Span {
    least: f64,
    likeliest: f64,
    most: Option<f64>,
}

impl LifeData {
    fn span(&self, duty: &Duty) -> Span {
        let reserve = |index: usize| self.checked[index].reserve;
        match self.checked.iter().position(|it| !it.holds(duty)) {
            None => {
                let least = reserve(self.checked.len() - 1).cycles;
                Span { least, likeliest: least, most: None }
            }
            Some(0) => self.short_span(reserve(0).cycles),
            Some(index) => Span {
                least: reserve(index - 1).cycles,
                likeliest: between(reserve(index - 1), reserve(index)),
                most: Some(reserve(index).cycles),
            },
        }
    }

    /// For a spring that fails even the shortest life that is checked, `failed`.
    fn short_span(&self, failed: f64) -> Span {
        let least = if self.bears_static_load { STATIC_CYCLES } else { 0.0 };
        let (likeliest, most) = match self.table.iter().position(|it| it.left < 0.0) {
            None if self.table.is_empty() => (least, failed),
            None => (failed, failed),
            Some(0) => (least, LIVES[0]),
            Some(index) => {
                (between(self.table[index - 1], self.table[index]), self.table[index].cycles)
            }
        };
        Span { least, likeliest: likeliest.min(failed), most: Some(most.min(failed)) }
    }

    pub fn life(self, duty: &Duty) -> Life {
        let span = self.span(duty);
        let is_endless = span.most.is_none() && span.least >= LIVES[LIVES.len() - 1];
        let least = if is_endless { span.least.max(duty.service().cycles) } else { span.least };
        let cycles = span.likeliest.max(least);
        let frequency = duty.surge.and_then(|surge| surge.driving_frequency).filter(|it| *it > 0.0);
        let hours = |cycles: f64| Some(cycles / (frequency? * SECONDS_AN_HOUR));
        let in_hours = |cycles| {
            message!(
                "life-hours",
                count = Unit::None.of(two_digits_down(hours(cycles).unwrap_or(0.0)))
            )
        };
        let method_phrase = match self.table_method.filter(|_| span.least <= STATIC_CYCLES) {
            Some(table) => message!("life-by-two-methods", check = self.method, table = table),
            None => self.method,
        };
        let mut lines: Vec<LifeLine> = Vec::new();
        for CheckedLife { reserve: Reserve { cycles, .. }, line, .. } in self.checked {
            // A line that holds for a longer life too is named by that.
            lines.pop_if(|shorter| shorter.points == line);
            lines.push(LifeLine { cycles, phrase: in_cycles(cycles), points: line });
        }
        let [lower_stress, upper_stress] = self.stroke;
        Life {
            cycles,
            least,
            most: span.most,
            hours: hours(cycles),
            least_hours: hours(least),
            most_hours: span.most.and_then(hours),
            method: method_phrase.to_string(),
            method_phrase,
            phrase: span.phrase(&in_cycles),
            hours_phrase: frequency.map(|_| span.phrase(&in_hours)),
            diagram: GoodmanDiagram { lower_stress, upper_stress, lines },
        }
    }
}

impl Span {
    fn phrase(self, name: &dyn Fn(f64) -> Message) -> Message {
        let least = name(self.least);
        match self.most {
            None => message!("life-over", least = least),
            Some(most) if self.least == 0.0 => message!("life-overloaded", most = name(most)),
            Some(most) if self.likeliest <= self.least || self.likeliest >= most => {
                message!("life-between", least = least, most = name(most))
            }
            Some(most) => message!(
                "life-about",
                likeliest = name(self.likeliest),
                least = least,
                most = name(most)
            ),
        }
    }
}

fn in_cycles(cycles: f64) -> Message {
    let millions = two_digits_down(cycles / MILLION);
    match millions {
        2.0.. => message!("life-millions", count = Unit::None.of(millions)),
        1.0.. => message!("life-million", count = Unit::None.of(millions)),
        _ => message!("life-cycles", count = Unit::Count.of(two_digits_down(cycles))),
    }
}
