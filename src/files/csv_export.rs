//! The curve and the results as CSV that is safe to open in a spreadsheet.

use crate::analysis::{Duty, analyze};
use crate::base::typed_number::DecimalMark;
use crate::base::units::significant;
use crate::base::{Quantity, Result, Unit, UnitSystem};
use crate::geometry::Spring;
use crate::statics::law_of;

/// Quoted, and with an apostrophe before anything that a spreadsheet would run as a formula.
fn text(cell: &str) -> String {
    let guard =
        if cell.trim_start().starts_with(['=', '+', '-', '@']) || cell.starts_with(['\t', '\r']) { "'" } else { "" };
    format!("\"{guard}{}\"", cell.replace('"', "\"\""))
}

/// How a spreadsheet expects its numbers. Where decimals take a comma, Excel parts columns by semicolons.
#[derive(Debug, Clone, Copy)]
pub struct CsvStyle {
    pub units: UnitSystem,
    pub decimal_mark: DecimalMark,
}

impl CsvStyle {
    fn number(self, value: f64, unit: Unit) -> String {
        let digits = significant(unit.reading(value, self.units), 8);
        if self.decimal_mark == DecimalMark::Comma { digits.replace('.', ",") } else { digits }
    }

    /// With a byte-order mark, by which Excel knows UTF-8.
    fn file(self, rows: impl IntoIterator<Item = Vec<String>>) -> String {
        let separator = if self.decimal_mark == DecimalMark::Comma { ";" } else { "," };
        rows.into_iter().fold("\u{feff}".into(), |file: String, row| file + &row.join(separator) + "\r\n")
    }
}

pub fn curve_csv(spring: &Spring, system: UnitSystem) -> String {
    curve_csv_in(spring, CsvStyle { units: system, decimal_mark: DecimalMark::Point })
}

pub fn results_csv(name: &str, spring: &Spring, duty: &Duty, system: UnitSystem) -> Result<String> {
    results_csv_in(name, spring, duty, CsvStyle { units: system, decimal_mark: DecimalMark::Point })
}

pub fn curve_csv_in(spring: &Spring, style: CsvStyle) -> String {
    let system = style.units;
    let (curve, free) = (law_of(spring).curve(101), spring.shape().free_length());
    let columns = [("Length", Unit::Length), ("Deflection", Unit::Length), ("Load", Unit::Force)];
    let header = columns.map(|(name, unit)| format!("{name} ({})", unit.spelling(system).0)).to_vec();
    let row = |(length, load): (&f64, &f64)| {
        [*length, free - length, *load]
            .into_iter()
            .zip(columns)
            .map(|(value, column)| style.number(value, column.1))
            .collect()
    };
    style.file(std::iter::once(header).chain(curve.length.iter().zip(&curve.load).map(row)))
}

pub fn results_csv_in(name: &str, spring: &Spring, duty: &Duty, style: CsvStyle) -> Result<String> {
    let (analysis, system) = (analyze(spring, duty)?, style.units);
    let words = |label: &str, value: &str| vec![text(label), String::new(), text(value), String::new()];
    let mut rows = vec![["Quantity", "Symbol", "Value", "Unit"].map(String::from).to_vec()];
    rows.extend([words("Name", name), words("Material", &analysis.material_name), words("Ends", spring.ends.name())]);
    rows.extend(Quantity::ALL.iter().filter_map(|quantity| {
        let info = quantity.info();
        Some(vec![
            text(info.name),
            text(info.symbol),
            style.number(analysis.value(*quantity)?, info.unit),
            text(info.unit.spelling(system).0),
        ])
    }));
    rows.push(words("Method", analysis.method));
    rows.push(words("Verdict", &analysis.verdict_phrase().text(system)));
    rows.extend(analysis.conditions.iter().map(|condition| words("Condition", &condition.phrase.text(system))));
    rows.extend(analysis.warnings.iter().map(|warning| words("Warning", &warning.phrase.text(system))));
    Ok(style.file(rows))
}
