//! The one place where a message becomes text.

use super::{Argument, Measure, Message};
use crate::base::{Quantity, UnitSystem};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

/// In Fluent (projectfluent.org). An entry that starts in lower case continues a field's name or another message.
const ENGLISH: &str = concat!(
    include_str!("../../../locales/en/input.ftl"),
    include_str!("../../../locales/en/springs.ftl"),
    include_str!("../../../locales/en/models.ftl"),
    include_str!("../../../locales/en/verdicts.ftl"),
    include_str!("../../../locales/en/kinds.ftl"),
    include_str!("../../../locales/en/design.ftl"),
    include_str!("../../../locales/en/tables.ftl"),
    include_str!("../../../locales/en/files.ftl"),
    include_str!("../../../locales/en/drawing.ftl"),
    include_str!("../../../locales/en/simulation.ftl"),
);

thread_local! {
    static CATALOGUE: FluentBundle<FluentResource> = load(ENGLISH);
}

/// Entries that cannot be parsed are left out; a test holds the catalogue free of them.
fn load(source: &str) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new("en".parse().into_iter().collect());
    // The marks that isolate right-to-left text would end up in files and in programs' comparisons.
    bundle.set_use_isolating(false);
    bundle.add_resource_overriding(FluentResource::try_new(source.into()).unwrap_or_else(|(readable, _)| readable));
    bundle
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Style {
    pub units: UnitSystem,
    /// For print and screens: no line may break inside a measure, and long counts are grouped.
    pub typeset: bool,
}

impl Style {
    fn measure(self, Measure { value, unit }: Measure) -> String {
        if self.typeset { unit.typeset(value, self.units) } else { unit.show_in(value, self.units) }
    }
}

pub(super) fn render(message: &Message, style: Style) -> String {
    let values: FluentArgs = message.args.iter().map(|(name, value)| (&**name, value_of(value, style))).collect();
    CATALOGUE.with(|bundle| match bundle.get_message(&message.id).and_then(|entry| entry.value()) {
        // The catalogue wraps long entries, and no message holds a line break of its own.
        Some(pattern) => bundle.format_pattern(pattern, Some(&values), &mut Vec::new()).replace('\n', " "),
        None => message.id.to_string(),
    })
}

fn value_of(argument: &Argument, style: Style) -> FluentValue<'static> {
    match argument {
        // Fluent's plural rules panic on a number with very many digits.
        Argument::Count(count) if count.fract() == 0.0 && count.abs() < 1e15 => (*count).into(),
        other => text_of(other, style).into(),
    }
}

fn text_of(argument: &Argument, style: Style) -> String {
    let joined = |items: &[Argument], separator: &str| {
        items.iter().map(|item| text_of(item, style)).collect::<Vec<_>>().join(separator)
    };
    match argument {
        Argument::Count(count) => count.to_string(),
        Argument::Measure(measure) => style.measure(*measure),
        Argument::Quantity(quantity) => quantity.phrase(),
        Argument::Field(path) => field_name(path),
        Argument::Text(text) => text.clone(),
        Argument::Message(message) => render(message, style),
        Argument::List(items) => joined(items, ", "),
        Argument::Clauses(items) => joined(items, "; "),
    }
}

/// `sections[2].pitch` as "sections 3 pitch".
fn field_name(path: &str) -> String {
    let steps = path.strip_prefix("limits.").unwrap_or(path).split(['.', '[', ']']).filter(|step| !step.is_empty());
    let name = |step: &str| match (step.parse::<usize>(), Quantity::ALL.iter().find(|known| known.key() == step)) {
        (Ok(index), _) => index.saturating_add(1).to_string(),
        (_, Some(quantity)) => quantity.phrase(),
        _ => words_of(step),
    };
    steps.map(name).collect::<Vec<_>>().join(" ")
}

/// `maxWire2` as "max wire 2".
fn words_of(key: &str) -> String {
    let mut words = String::new();
    let mut after_lowercase = false;
    for letter in key.chars() {
        if after_lowercase && (letter.is_ascii_uppercase() || letter.is_ascii_digit()) {
            words.push(' ');
        }
        after_lowercase = letter.is_ascii_lowercase();
        words.push(letter.to_ascii_lowercase());
    }
    words
}
