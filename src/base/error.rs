//! Errors that name their field, and the checks that raise them.

use super::{Argument, Message, Unit, message};
use std::fmt;

/// What every function that can be given bad input returns.
pub type Result<T> = std::result::Result<T, Error>;

/// Bad input: which field, and what to change.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{field}: {problem}")]
pub struct Error {
    /// The path to the input, such as `material.shearModulus` or `sections[2].pitch`.
    pub field: String,
    /// What is wrong with the field, for programs.
    pub problem: Problem,
    /// `problem`, before it is text.
    pub reason: Box<Reason>,
}

/// What is wrong with a field, for people.
#[derive(Debug, Clone, PartialEq)]
pub struct Reason {
    /// It can be written in any language and units.
    pub phrase: Message,
    /// Whether it is a statement of its own, and does not continue the field's name.
    pub stands_alone: bool,
    /// Whether it is a whole sentence, with a full stop of its own.
    pub is_sentence: bool,
}

/// The ways in which an input can be wrong.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Problem {
    /// It is needed, and was left out.
    Missing,
    /// It is NaN or infinite.
    NotFinite,
    /// A number lies outside its range.
    OutOfRange {
        /// What was given.
        value: f64,
        /// The least that is allowed.
        min: f64,
        /// The greatest that is allowed.
        max: f64,
        /// Of all three.
        unit: Unit,
    },
    /// It is of another type, such as text for a number.
    WrongType {
        /// The type that is needed, in words.
        expected: String,
        /// The type that was given.
        found: String,
    },
    /// The object has no such key.
    UnknownKey {
        /// The keys that it has.
        known: &'static [&'static str],
    },
    /// It is none of the choices.
    UnknownChoice {
        /// The start of what was given.
        found: String,
        /// The choices.
        known: Vec<&'static str>,
    },
    /// Anything else, in words.
    Invalid(String),
}

impl Problem {
    fn phrase(&self) -> Message {
        let list = |known: &[&str]| Argument::list(known.iter().copied());
        match self {
            Problem::Missing => message!("required"),
            Problem::NotFinite => message!("not-finite"),
            Problem::OutOfRange { value, min, max, unit } => {
                message!(
                    "out-of-range",
                    min = unit.of(*min),
                    max = unit.of(*max),
                    value = unit.of(*value)
                )
            }
            Problem::WrongType { expected, found } => {
                message!("wrong-type", expected = expected.as_str(), found = found.as_str())
            }
            Problem::UnknownKey { known } => message!("unknown-key", known = list(known)),
            Problem::UnknownChoice { found, known } => {
                message!("unknown-choice", found = found.as_str(), known = list(known))
            }
            Problem::Invalid(text) => Message::verbatim(text),
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, to: &mut fmt::Formatter) -> fmt::Result {
        self.phrase().fmt(to)
    }
}

impl Error {
    /// `field` is the path of the input, such as `sections[1].pitch`.
    pub fn new(field: &str, problem: Problem) -> Self {
        let stands_alone = matches!(problem, Problem::UnknownChoice { .. });
        Self {
            field: field.into(),
            reason: Box::new(Reason { phrase: problem.phrase(), stands_alone, is_sentence: false }),
            problem,
        }
    }

    /// For a caller's own text. The crate's errors come from `because` and `stating`.
    pub fn invalid(field: &str, advice: impl Into<String>) -> Self {
        Self::new(field, Problem::Invalid(advice.into()))
    }

    /// `phrase` continues the field's name, as in "must be more than 2 mm".
    pub fn because(field: &str, phrase: Message) -> Self {
        Self::worded(field, Reason { phrase, stands_alone: false, is_sentence: false })
    }

    /// `phrase` stands alone, as in "this is not a Coilwright design".
    pub fn stating(field: &str, phrase: Message) -> Self {
        Self::worded(field, Reason { phrase, stands_alone: true, is_sentence: false })
    }

    /// For a whole `sentence`, such as one that also serves as a warning.
    pub(crate) fn saying(field: &str, sentence: Message) -> Self {
        Self::worded(field, Reason { phrase: sentence, stands_alone: true, is_sentence: true })
    }

    /// A value of the wrong kind, whose field is not known yet.
    pub(super) fn wrong_type(expected: Message, found: Message) -> Self {
        let problem =
            Problem::WrongType { expected: expected.to_string(), found: found.to_string() };
        Self {
            problem,
            ..Self::because("", message!("wrong-type", expected = expected, found = found))
        }
    }

    fn worded(field: &str, reason: Reason) -> Self {
        Self {
            field: field.into(),
            problem: Problem::Invalid(reason.phrase.to_string()),
            reason: Box::new(reason),
        }
    }

    /// The error as a whole sentence for a user.
    pub fn sentence(&self) -> Message {
        let reason = self.reason.phrase.clone();
        if self.reason.is_sentence {
            reason
        } else if self.reason.stands_alone {
            message!("fault", reason = reason)
        } else {
            message!("fault-of-field", field = Argument::Field(self.field.clone()), reason = reason)
        }
    }

    /// The error with its field's path, to quote inside another message.
    pub fn quoted(&self) -> Message {
        message!("quoted-fault", path = self.field.as_str(), reason = self.reason.phrase.clone())
    }

    /// The same error, seen from the object or list that holds its field.
    pub fn within(mut self, parent: &str) -> Self {
        let separator = if self.field.is_empty() || self.field.starts_with('[') || parent.is_empty()
        {
            ""
        } else {
            "."
        };
        self.field = format!("{parent}{separator}{}", self.field);
        self
    }
}

/// `value`, or an error that says it is missing.
pub fn required<T>(field: &str, value: Option<T>) -> Result<T> {
    value.ok_or_else(|| Error::new(field, Problem::Missing))
}

/// `value` if it is finite and from `min` to `max`, or else an error that says so in `unit`.
pub fn in_range(field: &str, value: f64, min: f64, max: f64, unit: Unit) -> Result<f64> {
    if !value.is_finite() {
        Err(Error::new(field, Problem::NotFinite))
    } else if value < min || value > max {
        Err(Error::new(field, Problem::OutOfRange { value, min, max, unit }))
    } else {
        Ok(value)
    }
}

/// `in_range` for an input that may be left out.
pub fn optional_in_range(
    field: &str,
    value: Option<f64>,
    min: f64,
    max: f64,
    unit: Unit,
) -> Result<Option<f64>> {
    value.map(|value| in_range(field, value, min, max, unit)).transpose()
}

/// `in_range`, for a whole number.
pub fn count_in_range(field: &str, value: f64, min: usize, max: usize) -> Result<usize> {
    in_range(field, value, min as f64, max as f64, Unit::None)?;
    if value.fract() == 0.0 {
        Ok(value as usize)
    } else {
        Err(Error::because(field, message!("not-whole")))
    }
}

/// The start of a user's text, short enough to quote in a message.
#[doc(hidden)]
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
