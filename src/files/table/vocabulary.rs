//! What English, German and French headers and cells mean.

use crate::base::Unit;
use crate::base::typed_number::{Misread, number, split_unit};
use crate::geometry::Ends;
use crate::material::GRADES;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ColumnRole {
    Length,
    Deflection,
    Load,
    /// A second load column, read at the same lengths on the way back.
    UnloadingLoad,
    Name,
    WireDiameter,
    MeanDiameter,
    OutsideDiameter,
    InsideDiameter,
    SmallMeanDiameter,
    SmallOutsideDiameter,
    SmallInsideDiameter,
    LargeMeanDiameter,
    LargeOutsideDiameter,
    LargeInsideDiameter,
    FreeLength,
    ActiveCoils,
    TotalCoils,
    Material,
    Ends,
}

use ColumnRole::*;

/// Mean, outside and inside: of a cylinder, of a small end and of a large end.
pub(super) const DIAMETERS: [[ColumnRole; 3]; 3] = [
    [MeanDiameter, OutsideDiameter, InsideDiameter],
    [SmallMeanDiameter, SmallOutsideDiameter, SmallInsideDiameter],
    [LargeMeanDiameter, LargeOutsideDiameter, LargeInsideDiameter],
];

impl ColumnRole {
    /// `None` for text.
    pub fn unit(self) -> Option<Unit> {
        match self {
            Name | Material | ColumnRole::Ends => None,
            Load | UnloadingLoad => Some(Unit::Force),
            ActiveCoils | TotalCoils => Some(Unit::None),
            _ => Some(Unit::Length),
        }
    }

    pub fn phrase(self) -> String {
        words(&format!("{self:?}")).join(" ")
    }
}

pub(super) fn is_number(cell: &str) -> bool {
    let (digits, unit) = split_unit(cell);
    let is_unit = || [Unit::None, Unit::Length, Unit::Force].iter().any(|kind| kind.size_of(unit).is_some());
    number(digits, None) != Err(Misread::NotANumber) && is_unit()
}

/// Lower-case words without accents, split at punctuation and inside camelCase.
fn words(text: &str) -> Vec<String> {
    let (mut plain, mut lower_run) = (String::new(), 0);
    for letter in text.chars().take(200) {
        // One small letter before a capital is a prefix, as in kN.
        if letter.is_uppercase() && lower_run >= 2 && !plain.ends_with(" da") {
            plain.push(' ');
        }
        lower_run = if letter.is_lowercase() { lower_run + 1 } else { 0 };
        match letter.to_lowercase().next().unwrap_or(letter) {
            'à' | 'â' | 'ä' => plain.push('a'),
            'é' | 'è' | 'ê' => plain.push('e'),
            'î' | 'ï' => plain.push('i'),
            'ô' | 'ö' => plain.push('o'),
            'û' | 'ü' | 'ù' => plain.push('u'),
            'ß' => plain.push_str("ss"),
            '₀' => plain.push('0'),
            'ø' | '⌀' => plain.push_str(" dia "),
            '\u{300}'..='\u{36f}' | '.' => {}
            letter if letter.is_alphanumeric() => plain.push(letter),
            _ => plain.push(' '),
        }
    }
    plain.split_whitespace().map(String::from).collect()
}

struct Phrase(Vec<String>);

impl Phrase {
    /// A stem of five letters or more may sit inside a word, as in German compounds.
    fn has(&self, stems: &str) -> bool {
        stems
            .split(' ')
            .any(|stem| self.0.iter().any(|word| if stem.len() >= 5 { word.contains(stem) } else { word == stem }))
    }

    /// Whether it is one of these symbols and nothing else.
    fn is(&self, symbols: &str) -> bool {
        symbols.split(' ').any(|symbol| self.0.iter().flat_map(|word| word.bytes()).eq(symbol.bytes()))
    }

    /// A header without its unit.
    fn of_header(header: &str) -> Self {
        let mut words =
            words(header.trim_start_matches('#').split(['(', '[']).find(|part| !part.trim().is_empty()).unwrap_or(""));
        let is_unit = |word: &String| {
            word == "en" || word != "m" && [Unit::Length, Unit::Force].iter().any(|kind| kind.size_of(word).is_some())
        };
        while words.len() > 1 && words.pop_if(|word| is_unit(word)).is_some() {}
        Self(words)
    }
}

pub(super) fn curve_role(header: &str) -> Option<ColumnRole> {
    let (name, whole) = (Phrase::of_header(header), Phrase(words(header)));
    if name.has("rate stiffness steifigkeit raideur time zeit temps speed peak max free libre stress strain") || header.contains('%') {
        None
    } else if whole.has("unload entlast decharge ruckhub") {
        Some(UnloadingLoad)
    } else if name.has("load force kraft last belastung charge effort loading") || name.is("f p") {
        Some(Load)
    } else if name.has("deflection displacement travel extension compression stroke weg federweg standardweg traversenweg verformung stauchung hub auslenkung deplacement fleche course ecrasement") || name.is("s") {
        Some(Deflection)
    } else {
        (name.has("length height lange laenge hohe hoehe federhohe longueur hauteur") || name.is("l h")).then_some(Length)
    }
}

pub(super) fn stock_role(header: &str) -> Option<ColumnRole> {
    let (name, whole) = (Phrase::of_header(header), Phrase(words(header)));
    if name.has("tol toleran solid block bloc spannt rate load force kraft charge hole bore rod shaft dorn hulse price preis prix") && !name.has("ungespannt") {
        return None;
    }
    let end = match () {
        () if whole.has("small klein petit top oben minor d1 de1 da1 di1 dm1 od1 id1") => 1,
        () if whole.has("large gross grand bottom base unten major big d2 de2 da2 di2 dm2 od2 id2") => 2,
        () => 0,
    };
    let (is_diameter, is_coils) = (name.has("dia diam durchmesser diamet"), name.has("coil coils turns windung spire"));
    Some(match () {
        () if name.has("material werkstoff materiau matiere grade")
            || name.has("wire draht") && name.has("type sorte") =>
        {
            Material
        }
        () if name.has("wire draht fil") && !name.has("length lange longueur")
            || name.is("d") && header.trim_start().starts_with('d') =>
        {
            WireDiameter
        }
        () if name.has("outside outer extern aussen exterieur ext od de1 de2 da1 da2 od1 od2")
            || name.is("de da do") =>
        {
            DIAMETERS[end][1]
        }
        () if name.has("inside inner innen interieur intern int di di1 di2 id1 id2")
            || name.has("id") && (end > 0 || name.has("free") || has_unit(header)) =>
        {
            DIAMETERS[end][2]
        }
        () if name.has("mean mittler moyen dm dm1 dm2") || name.is("d d1 d2") || end > 0 && is_diameter => {
            DIAMETERS[end][0]
        }
        () if is_coils && whole.has("activ wirksam federnd utile a na") || name.is("n na if") => ActiveCoils,
        () if is_coils && whole.has("total gesamt t nt") || name.is("nt ig") => TotalCoils,
        () if name.has("free freie libre ungespannt l0 lo lf")
            || name.is("length lange laenge longueur freelength") =>
        {
            FreeLength
        }
        () if name.has("end ends enden federend extremit") => ColumnRole::Ends,
        () if name.has("name part sku article artikel bezeichnung bestell reference ref designation nom item code") => {
            Name
        }
        () => return None,
    })
}

fn has_unit(header: &str) -> bool {
    stated_unit(header, Unit::Length).is_some()
}

/// The unit in a header or in a cell of the units row.
pub(super) fn stated_unit(text: &str, kind: Unit) -> Option<&'static str> {
    let spelling = |word: &str| {
        kind.size_of(word)
            .and_then(|size| kind.spellings().iter().find(|spelling| spelling.1 == size))
            .map(|found| found.0)
    };
    let bracketed = text.split(['(', '[']).skip(1).filter_map(|part| part.split([')', ']']).next());
    let words = words(text);
    // A lone m is more often an index, as in D m.
    let last = words
        .last()
        .filter(|word| words.len() > 1 && (*word != "m" || text.contains(['/']) || words[words.len() - 2] == "in"));
    bracketed.chain([text]).chain(last.map(String::as_str)).filter(|word| !word.trim().is_empty()).find_map(spelling)
}

/// Bracketed text that looks like a unit, and is neither a symbol nor a qualifier.
pub(super) fn strange_unit(header: &str) -> Option<&str> {
    let last = header.rsplit_once(['(', '['])?.1.split([')', ']']).next()?.trim();
    let known = Phrase(words(last)).has("de da di do dm od id lo lf small large klein gross petit grand top base unload entlast decharge loading belastung charge");
    (last.chars().count() >= 2 && !known && !last.contains(|letter: char| letter.is_ascii_digit())).then_some(last)
}

pub(super) fn ends_of(cell: &str) -> Option<Ends> {
    let text = Phrase(words(cell));
    let unground = text.has("unground ungeschliffen unbearbeitet not nicht non");
    let ground = text.has("ground geschliffen meule cg og") && !unground;
    let open = text.has("open plain offen ouvert o og");
    match (open, open || text.has("closed squared angelegt rapproch ferme c cg"), ground) {
        (_, false, _) => None,
        (true, _, true) => Some(Ends::OpenGround),
        (true, _, false) => Some(Ends::Open),
        (false, _, true) => Some(Ends::ClosedGround),
        (false, _, false) => Some(Ends::Closed),
    }
}

/// The id of the grade that a cell names, by its id, its short code or its trade name.
pub(super) fn grade_of(cell: &str) -> Option<&'static str> {
    const TRADE_NAMES: [(&str, &str); 10] = [
        ("music piano mw", "ASTM-A228"),
        ("302", "ASTM-A313"),
        ("316", "EN10270-3-1.4401"),
        ("x10crni", "EN10270-3-1.4310"),
        ("bronze", "ASTM-B159"),
        ("vanadium", "ASTM-A232"),
        ("silicon", "ASTM-A401"),
        ("harddrawn", "ASTM-A227"),
        ("oiltempered", "ASTM-A229"),
        ("177ph", "EN10270-3-1.4568"),
    ];
    let mut text = Phrase(words(cell));
    text.0.push(text.0.concat());
    let code = |id: &str| words(id.rsplit('-').next().unwrap_or(id)).concat();
    let by_code = GRADES
        .iter()
        .map(|grade| grade.id)
        .find(|id| text.0.contains(&code(id)) || text.0.contains(&words(id).concat()));
    by_code.or_else(|| TRADE_NAMES.iter().find(|(names, _)| text.has(names)).map(|found| found.1))
}
