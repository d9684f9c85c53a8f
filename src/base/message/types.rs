//! A message and its arguments, before they become text.

use crate::base::{Quantity, Unit};
use serde::{Deserialize, Serialize, Serializer};
use std::borrow::Cow;
use std::collections::BTreeMap;

/// Marks a fixed English name for the translators. `scripts/messages.js` collects them.
pub(crate) const fn fixed(english: &'static str) -> &'static str {
    english
}

/// Builds a [`Message`] from its id in the catalogue and its named arguments.
/// A test holds every use to the catalogue's ids and arguments.
macro_rules! message {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::base::Message::new($id)$(.with(stringify!($name), $value))*
    };
}
pub(crate) use message;

/// A sentence or phrase that is not yet text. `formatMessage` writes it in either unit system.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Message {
    /// Its entry in the catalogue of `locales/`.
    #[cfg_attr(feature = "bindings", tsify(type = "string"))]
    #[serde(serialize_with = "write_name")]
    pub id: Cow<'static, str>,
    /// What fills the entry's gaps, by name.
    #[serde(default, serialize_with = "write_arguments")]
    #[cfg_attr(feature = "bindings", tsify(type = "Record<string, Argument>"))]
    pub args: BTreeMap<Cow<'static, str>, Argument>,
}

/// A message's id, or an argument's name.
struct Name<'a>(&'a Cow<'static, str>);

impl Serialize for Name<'_> {
    /// Formats for people write a variant as its text. That for JavaScript also keeps the text from
    /// one time to the next, which saves decoding it.
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Cow::Borrowed(name) if to.is_human_readable() => to.serialize_unit_variant("", 0, name),
            name => to.serialize_str(name),
        }
    }
}

#[allow(clippy::ptr_arg, reason = "a borrowed name is written otherwise")]
fn write_name<S: Serializer>(name: &Cow<'static, str>, to: S) -> Result<S::Ok, S::Error> {
    Name(name).serialize(to)
}

fn write_arguments<S: Serializer>(
    arguments: &BTreeMap<Cow<'static, str>, Argument>,
    to: S,
) -> Result<S::Ok, S::Error> {
    to.collect_map(arguments.iter().map(|(name, argument)| (Name(name), argument)))
}

impl Message {
    pub(crate) fn new(id: &'static str) -> Self {
        Self { id: id.into(), args: BTreeMap::new() }
    }

    pub(crate) fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.args.insert(name.into(), value.into());
        self
    }

    /// Text from elsewhere, such as a library's error, which is shown as it is.
    pub fn verbatim(text: impl Into<String>) -> Self {
        message!("verbatim", text = text.into())
    }
}

/// A value in the crate's own unit.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct Measure {
    /// In the crate's own unit.
    pub value: f64,
    /// Which kind of measure it is.
    pub unit: Unit,
}

/// What fills a gap in a message.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Argument {
    /// A whole number, by which a message may choose its plural.
    Count(f64),
    /// Shown with its unit, in the reader's system.
    Measure(Measure),
    /// Shown by its name.
    Quantity(Quantity),
    /// The path of an input, shown as words.
    Field(String),
    /// A fixed English name, such as a grade's, shown in the language that has it.
    Name(String),
    /// A key, a name or a user's own text, shown as it is.
    Text(String),
    /// One message inside another.
    Message(Message),
    /// Joined by commas.
    List(Vec<Argument>),
    /// Joined by semicolons.
    Clauses(Vec<Argument>),
}

impl Argument {
    /// An [`Argument::Name`].
    pub fn name(english: impl Into<String>) -> Self {
        Argument::Name(english.into())
    }

    /// An [`Argument::List`].
    pub fn list(items: impl IntoIterator<Item = impl Into<Argument>>) -> Self {
        Argument::List(items.into_iter().map(Into::into).collect())
    }

    /// An [`Argument::Clauses`].
    pub fn clauses(items: impl IntoIterator<Item = impl Into<Argument>>) -> Self {
        Argument::Clauses(items.into_iter().map(Into::into).collect())
    }
}

impl Unit {
    /// `value` in this unit, for a message.
    pub fn of(self, value: f64) -> Measure {
        Measure { value, unit: self }
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Self {
        Argument::Count(count as f64)
    }
}

impl From<Measure> for Argument {
    fn from(measure: Measure) -> Self {
        Argument::Measure(measure)
    }
}

impl From<Quantity> for Argument {
    fn from(quantity: Quantity) -> Self {
        Argument::Quantity(quantity)
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Argument::Text(text)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Argument::Text(text.into())
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Argument::Message(message)
    }
}
