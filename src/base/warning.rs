use super::Message;
use serde::Serialize;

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

#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Warning {
    /// Stable, for programs; the message may be reworded.
    pub code: &'static str,
    pub severity: Severity,
    pub message: String,
    /// `message`, before it is text.
    pub phrase: Message,
}

impl Warning {
    pub fn of(severity: Severity, code: &'static str, phrase: Message) -> Self {
        Self { code, severity, message: phrase.to_string(), phrase }
    }

    /// For a caller's own text, as are `note` and `unusual`. The crate's warnings come from `of`.
    pub fn new(severity: Severity, code: &'static str, message: impl Into<String>) -> Self {
        Self::of(severity, code, Message::verbatim(message))
    }

    pub fn note(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Note, code, message)
    }

    pub fn unusual(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(Severity::Unusual, code, message)
    }
}
