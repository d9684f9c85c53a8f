use super::Unit;

pub type Result<T> = std::result::Result<T, Error>;

/// Bad input: which field, and what to change.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[error("{field}: {problem}")]
pub struct Error {
    /// The path to the input, such as `material.shearModulus` or `sections[2].pitch`.
    pub field: String,
    pub problem: Problem,
}

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Problem {
    #[error("is required")]
    Missing,
    #[error("must be a finite number")]
    NotFinite,
    #[error("must be from {} to {}, not {}", unit.show(*min), unit.show(*max), unit.show(*value))]
    OutOfRange { value: f64, min: f64, max: f64, unit: Unit },
    #[error("must be {expected}, not {found}")]
    WrongType { expected: String, found: String },
    #[error("is not a known name; use one of: {}", known.join(", "))]
    UnknownKey { known: &'static [&'static str] },
    #[error("\"{found}\" is not known; use one of: {}", known.join(", "))]
    UnknownChoice { found: String, known: Vec<&'static str> },
    #[error("{0}")]
    Invalid(String),
}

impl Error {
    pub fn new(field: &str, problem: Problem) -> Self {
        Self { field: field.into(), problem }
    }

    pub fn invalid(field: &str, advice: impl Into<String>) -> Self {
        Self::new(field, Problem::Invalid(advice.into()))
    }

    /// The same error, seen from the object or list that holds its field.
    pub fn within(mut self, parent: &str) -> Self {
        let separator =
            if self.field.is_empty() || self.field.starts_with('[') || parent.is_empty() { "" } else { "." };
        self.field = format!("{parent}{separator}{}", self.field);
        self
    }
}

pub fn required<T>(field: &str, value: Option<T>) -> Result<T> {
    value.ok_or_else(|| Error::new(field, Problem::Missing))
}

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
pub fn optional_in_range(field: &str, value: Option<f64>, min: f64, max: f64, unit: Unit) -> Result<Option<f64>> {
    value.map(|value| in_range(field, value, min, max, unit)).transpose()
}

pub fn count_in_range(field: &str, value: f64, min: usize, max: usize) -> Result<usize> {
    in_range(field, value, min as f64, max as f64, Unit::None)?;
    if value.fract() == 0.0 { Ok(value as usize) } else { Err(Error::invalid(field, "must be a whole number")) }
}

/// The start of a user's text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
