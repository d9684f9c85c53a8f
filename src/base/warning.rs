//! What a result says beside its numbers.

use super::Message;
use serde::Serialize;

/// How much a warning matters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Severity {
    /// The spring fails a check.
    Unsafe,
    /// It can be calculated, but lies outside the usual range.
    Unusual,
    /// A limit of the data or the model.
    Note,
}

/// Something that the user should know about a result.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Warning {
    /// Stable, for programs; the message may be reworded.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// In words.
    pub message: String,
    /// `message`, before it is text.
    pub phrase: Message,
}

impl Warning {
    /// With `message` written from `phrase`.
    pub fn of(severity: Severity, code: &'static str, phrase: Message) -> Self {
        Self { code, severity, message: phrase.to_string(), phrase }
    }

    /// For a caller's own text, as are `note` and `unusual`. The crate's warnings come from `of`.
    pub fn new(severity: Severity, code: &'static str, message: impl Into<String>) -> Self {
        Self::of(severity, code, Message::verbatim(message))
    }

    /// A note in a caller's own words.
    pub fn note(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Note, code, message)
    }

    /// A warning of something unusual, in a caller's own words.
    pub fn unusual(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Unusual, code, message)
    }
}
