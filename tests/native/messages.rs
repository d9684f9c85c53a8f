//! Holds the source and the catalogue to each other, which the compiler cannot.

use coilwright::base::Message;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{Spacing, TokenStream, TokenTree};
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

type Names = BTreeSet<String>;

struct File {
    path: PathBuf,
    text: String,
}

fn files(folder: &Path) -> Vec<File> {
    let read = |path: PathBuf| {
        if path.is_dir() {
            files(&path)
        } else {
            vec![File { text: fs::read_to_string(&path).unwrap(), path }]
        }
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| read(entry.unwrap().path())).collect()
}

/// A message as the catalogue defines it or the source uses it.
struct Signature {
    id: String,
    arguments: Names,
    path: PathBuf,
}

fn catalogue() -> Vec<Signature> {
    let mut entries = Vec::new();
    for File { path, text } in files(Path::new("locales/en")) {
        let resource = fluent_syntax::parser::parse(text.as_str()).unwrap_or_else(|(_, errors)| {
            panic!("{} has syntax errors: {errors:?}", path.display())
        });
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let arguments = message.value.iter().flat_map(pattern_variables).collect();
            entries.push(Signature { id: message.id.name.into(), arguments, path: path.clone() });
        }
    }
    entries
}

fn pattern_variables(pattern: &Pattern<&str>) -> Names {
    let of_element = |element: &PatternElement<&str>| match element {
        PatternElement::TextElement { .. } => Names::new(),
        PatternElement::Placeable { expression: Expression::Inline(inline) } => {
            inline_variables(inline)
        }
        PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
            let inside = variants.iter().flat_map(|variant| pattern_variables(&variant.value));
            inside.chain(inline_variables(selector)).collect()
        }
    };
    pattern.elements.iter().flat_map(of_element).collect()
}

fn inline_variables(inline: &InlineExpression<&str>) -> Names {
    match inline {
        InlineExpression::VariableReference { id } => Names::from([id.name.into()]),
        InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {
            Names::new()
        }
        other => panic!("this test cannot follow {other:?}"),
    }
}

/// Calls `visit` at every token, with those that follow it inside the same brackets.
fn walk(stream: TokenStream, visit: &mut impl FnMut(&[TokenTree])) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        visit(&tokens[index..]);
        if let TokenTree::Group(group) = token {
            walk(group.stream(), visit);
        }
    }
}

fn walk_source(mut visit: impl FnMut(&Path, &[TokenTree])) {
    for File { path, text } in files(Path::new("src")) {
        walk(text.parse().unwrap(), &mut |tokens| visit(&path, tokens));
    }
}

fn uses() -> Vec<Signature> {
    use TokenTree::{Group, Ident, Punct};
    let argument = |tokens: &[TokenTree]| match tokens {
        [Punct(comma), Ident(name), Punct(equals)]
            if comma.as_char() == ','
                && equals.as_char() == '='
                && equals.spacing() == Spacing::Alone =>
        {
            Some(name.to_string())
        }
        _ => None,
    };
    let mut uses = Vec::new();
    walk_source(|path, tokens| {
        if let [Ident(name), Punct(bang), Group(call), ..] = tokens
            && name == "message"
            && bang.as_char() == '!'
        {
            let inside: Vec<TokenTree> = call.stream().into_iter().collect();
            let id = inside[0].to_string().trim_matches('"').into();
            uses.push(Signature {
                id,
                arguments: inside.windows(3).filter_map(argument).collect(),
                path: path.into(),
            });
        }
    });
    uses
}

fn assert_none(faults: impl IntoIterator<Item = String>) {
    let faults: Vec<String> = faults.into_iter().collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn every_message_has_an_entry_with_its_arguments() {
    let entries = catalogue();
    assert_none(uses().into_iter().filter_map(|Signature { id, arguments, path }| {
        let fault = match entries.iter().find(|entry| entry.id == id) {
            None => "is not in the catalogue".into(),
            Some(entry) if entry.arguments != arguments => {
                format!("gives {arguments:?} for {:?}", entry.arguments)
            }
            Some(_) => return None,
        };
        Some(format!("{}: {id} {fault}", path.display()))
    }));
}

#[test]
fn every_entry_is_defined_once_loaded_and_used() {
    let used = uses().into_iter().map(|used| used.id).collect::<Names>();
    let mut seen = Names::new();
    assert_none(catalogue().into_iter().filter_map(|Signature { id, path, .. }| {
        // An id that is not loaded comes back as it is.
        let text = Message { id: id.clone().into(), args: Default::default() }.to_string();
        let fault = if !seen.insert(id.clone()) {
            "is defined twice"
        } else if text == id {
            "is not loaded"
        } else if !used.contains(&id) {
            "is not used"
        } else {
            return None;
        };
        Some(format!("{}: {id} {fault}", path.display()))
    }));
}

/// These take or rewrite finished text, and are kept for other programs.
#[test]
fn the_crate_says_nothing_past_the_catalogue() {
    use TokenTree::{Ident, Punct};
    const BARRED: [&str; 5] =
        ["Error::invalid", "Warning::new", "Warning::note", "Warning::unusual", "Material::need"];
    const HOMES_OF_LOCALIZE: [&str; 2] = ["src/base/units.rs", "src/wasm/page.rs"];
    let mut faults = Vec::new();
    walk_source(|path, tokens| {
        let barred = match tokens {
            [Ident(name), ..] if name == "localize" => HOMES_OF_LOCALIZE
                .iter()
                .all(|home| path != Path::new(home))
                .then(|| name.to_string()),
            [Ident(owner), Punct(_), Punct(_), Ident(name), ..] => {
                Some(format!("{owner}::{name}")).filter(|name| BARRED.contains(&name.as_str()))
            }
            _ => None,
        };
        faults.extend(barred.map(|name| format!("{} uses {name}", path.display())));
    });
    assert_none(faults);
}

/// `Error::sentence` adds the full stop, unless the error was made by `saying`.
#[test]
fn an_error_ends_with_one_full_stop() {
    use TokenTree::{Group, Ident};
    let mut faults = Vec::new();
    let mut checked = 0;
    walk_source(|path, tokens| {
        let [Ident(maker), Group(call), ..] = tokens else { return };
        if !["because", "stating", "saying"].iter().any(|name| maker == name) {
            return;
        }
        let arguments: Vec<TokenTree> = call.stream().into_iter().collect();
        let outermost = arguments.windows(3).find_map(|tokens| match tokens {
            [Ident(name), _, Group(inside)] if name == "message" => {
                inside.stream().into_iter().next()
            }
            _ => None,
        });
        let Some(id) = outermost.map(|id| id.to_string().replace('"', "")) else { return };
        let message: coilwright::base::Message =
            serde_json::from_value(serde_json::json!({ "id": id })).unwrap();
        checked += 1;
        if message.to_string().ends_with('.') != (maker == "saying") {
            faults.push(format!("{}: {maker} does not suit {id}", path.display()));
        }
    });
    assert!(checked > 100, "{checked}");
    assert_none(faults);
}
