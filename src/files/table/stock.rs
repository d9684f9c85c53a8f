//! Stock lists.

use super::book::Book;
use super::grid::{MAX_ROWS, too_many_rows};
use super::kind_row;
use super::lexicon::{Lexicon, WordReading, WordStanding};
use super::options::TableOptions;
use super::reader::Table;
use super::role::{ColumnRole, DiameterRoles, TableKind};
use super::stock_row::{DEFAULT_GRADE, Rates, StockRow};
use crate::base::error::excerpt;
use crate::base::input::Either;
use crate::base::{Error, Result, Severity, Unit, Warning, message};
use crate::design::{AnyStockItem, StockItem};
use crate::kinds::{AnySpring, Kind};
use crate::material::Material;
use serde::Serialize;

/// Wire thinner than this many mm is rare, and nearly all wire is thinner than this many inches.
const SUSPECT_WIRE: f64 = 0.15;
/// The share of a listed rate by which the calculated one may differ without a warning.
const RATE_SLACK: f64 = 0.05;
/// Rows whose rates differ beyond this many are given by their line alone.
const MOST_RATES_EXPLAINED: usize = 20;

/// Every spring has mean diameters and active coils, whatever the file gave.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Catalog {
    pub springs: Vec<StockItem>,
    pub warnings: Vec<Warning>,
    /// Each distinct material and end type of the file, and how it was read.
    pub words: Vec<WordReading>,
}

/// A `Catalog` with springs of any kind.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct AnyCatalog {
    pub springs: Vec<AnyStockItem>,
    pub warnings: Vec<Warning>,
    pub words: Vec<WordReading>,
}

/// The compression springs of `read_any_catalog`.
pub fn read_catalog(bytes: &[u8], options: &TableOptions) -> Result<Catalog> {
    let AnyCatalog { springs, warnings, words } = read_any_catalog(bytes, options)?;
    let compression = |AnyStockItem { name, spring }| match spring {
        AnySpring::Compression(spring) => Some(StockItem { name, spring }),
        _ => None,
    };
    Ok(Catalog { springs: springs.into_iter().filter_map(compression).collect(), warnings, words })
}

pub fn read_any_catalog(bytes: &[u8], options: &TableOptions) -> Result<AnyCatalog> {
    options.material.as_ref().map(Material::new).transpose()?;
    let book = Book::open(bytes, TableKind::Stock, options)?;
    let lexicon = Lexicon::of(&book, options)?;
    let sheets = book.read_all(options, |table| read_sheet(table, &lexicon, options))?;
    let (several, mut springs, mut warnings) = (sheets.content.len() > 1, Vec::new(), sheets.warnings);
    for fit in sheets.content {
        let unnamed = |line: usize| {
            if several {
                message!("row-name-on-sheet", sheet = fit.sheet, line = line)
            } else {
                message!("row-name", line = line)
            }
        };
        let item = |row: StockRow| AnyStockItem {
            name: row.name.unwrap_or_else(|| unnamed(row.line).to_string()),
            spring: row.spring,
        };
        springs.extend(fit.content.into_iter().map(item));
        warnings.extend(fit.warnings);
    }
    if springs.len() > MAX_ROWS {
        return Err(too_many_rows());
    }
    warnings.extend(lexicon.materials.listed().filter_map(assumed_grade));
    Ok(AnyCatalog { springs, warnings, words: lexicon.into_listed() })
}

fn read_sheet(table: &mut Table, lexicon: &Lexicon, options: &TableOptions) -> Result<Vec<StockRow>> {
    require_columns(table)?;
    let read = if table.springs() == Kind::Compression { StockRow::read } else { kind_row::read };
    let rows = table.read(|table, row| read(table, row, lexicon, options))?;
    let count =
        |holds: fn(&StockRow) -> bool| Some(rows.iter().filter(|row| holds(row)).count()).filter(|count| *count > 0);
    if table.lengths_assumed && count(|row| row.wire < SUSPECT_WIRE).is_some_and(|thin| 2 * thin > rows.len()) {
        return Err(Error::stating("units", message!("table-looks-like-inches")));
    }
    if let Some(count) = count(|row| row.material_assumed) {
        let phrase = message!("table-material-assumed", count = count, grade = DEFAULT_GRADE.id());
        table.warnings.push(Warning::of(Severity::Unusual, "material-assumed", phrase));
    }
    if let Some(count) = count(|row| row.ends_assumed) {
        table.warnings.push(Warning::of(Severity::Note, "ends-assumed", message!("table-ends-assumed", count = count)));
    }
    if let Some(count) = count(|row| row.coils_derived) {
        table.warnings.push(Warning::of(
            Severity::Unusual,
            "coils-derived",
            message!("table-coils-derived", count = count),
        ));
    }
    if let Some(count) =
        count(|row| matches!(&row.spring, AnySpring::Extension(spec) if spec.initial_tension.is_none()))
    {
        let phrase = message!("table-tension-assumed", count = count);
        table.warnings.push(Warning::of(Severity::Unusual, "tension-assumed", phrase));
    }
    table.warnings.extend(rate_warnings(&rows));
    Ok(rows)
}

fn require_columns(table: &Table) -> Result<()> {
    use ColumnRole::{ActiveCoils, BodyCoils, BodyLength, FreeLength, Rate, TorqueRate, TotalCoils, WireDiameter};
    table.require(&[WireDiameter], message!("column-for-wire"))?;
    let require_end = |own: DiameterRoles, other: DiameterRoles, what| {
        let has_other_end = other.roles().into_iter().any(|role| table.has(role));
        let what = if has_other_end { what } else { message!("column-for-diameter") };
        table.require(&[DiameterRoles::CYLINDER.roles(), own.roles()].concat(), what)
    };
    require_end(DiameterRoles::SMALL_END, DiameterRoles::LARGE_END, message!("column-for-small-end"))?;
    require_end(DiameterRoles::LARGE_END, DiameterRoles::SMALL_END, message!("column-for-large-end"))?;
    if table.springs() != Kind::Torsion {
        table.require(&[FreeLength], message!("column-for-free-length"))?;
    }
    let for_coils: &[ColumnRole] = match table.springs() {
        Kind::Compression => &[ActiveCoils, TotalCoils, Rate],
        Kind::Extension => &[ActiveCoils, TotalCoils, BodyCoils, BodyLength, Rate],
        Kind::Torsion => &[ActiveCoils, TotalCoils, BodyCoils, BodyLength, TorqueRate],
    };
    table.require(for_coils, message!("column-for-coils"))
}

fn rate_warnings(rows: &[StockRow]) -> Vec<Warning> {
    let gap = |rates: Rates| (rates.calculated / rates.listed - 1.0).abs();
    let mut differing =
        rows.iter().filter_map(|row| Some((row.line, row.rates.filter(|rates| gap(*rates) > RATE_SLACK)?)));
    let explain = |(line, rates): (usize, Rates)| {
        message!(
            "row-rate-differs",
            line = line,
            listed = rates.unit.of(rates.listed),
            calculated = rates.unit.of(rates.calculated),
            gap = Unit::Percent.of((1000.0 * gap(rates)).round() / 10.0)
        )
    };
    let mut phrases: Vec<_> = differing.by_ref().take(MOST_RATES_EXPLAINED).map(explain).collect();
    let others: Vec<String> = differing.map(|(line, _)| line.to_string()).collect();
    if !others.is_empty() {
        let slack = Unit::Percent.of(100.0 * RATE_SLACK);
        phrases.push(message!("rows-rate-differs", count = others.len(), slack = slack, lines = others.join(", ")));
    }
    phrases.into_iter().map(|phrase| Warning::of(Severity::Unusual, "rate-differs", phrase)).collect()
}

fn assumed_grade(reading: &WordReading) -> Option<Warning> {
    let (WordStanding::Assumed, Some(Either::Short(grade))) = (reading.standing, &reading.material) else {
        return None;
    };
    let phrase =
        message!("table-grade-assumed", word = excerpt(&reading.word), count = reading.rows, grade = grade.as_str());
    Some(Warning::of(Severity::Unusual, "grade-assumed", phrase))
}
