//! Finds the header, what each column holds, its unit and the decimal mark, and reads cells by them.

use super::grid::{Grid, HEADER_ROWS, MAX_ROWS, Row, file_error, grids, too_many_rows};
use super::vocabulary::{ColumnRole, DIAMETERS, curve_role, is_number, stated_unit, stock_role, strange_unit};
use crate::base::error::{count_in_range, excerpt};
use crate::base::typed_number::{DecimalMark, Misread, evident_mark, number, split_unit};
use crate::base::{Argument, Error, Message, Result, Severity, Unit, UnitSystem, Warning, message};
use crate::geometry::Ends;
use crate::material::{CustomMaterial, MaterialSpec};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Bad rows beyond this many are given by their line alone.
const MOST_EXPLAINED: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum TableKind {
    Curve,
    Stock,
}

#[derive(Debug, Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct TableOptions {
    /// For columns that state no unit.
    pub units: Option<UnitSystem>,
    pub decimal_mark: Option<DecimalMark>,
    /// Replaces what the headers say.
    pub columns: Option<Vec<ColumnChoice>>,
    /// Curves: turns deflections into lengths.
    pub free_length: Option<f64>,
    /// Stock: for rows that name none.
    #[tsify(type = "string | CustomMaterial")]
    pub material: Option<MaterialSpec>,
    pub ends: Option<Ends>,
    /// Stock: materials that rows may give by name.
    pub materials: Vec<CustomMaterial>,
}

#[derive(Debug, Clone, Serialize, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct ColumnChoice {
    /// From 0.
    pub index: f64,
    pub role: ColumnRole,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
}

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Preview {
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The reader's own guesses.
    pub columns: Vec<ColumnChoice>,
    pub roles: Vec<RoleChoice>,
}

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct RoleChoice {
    pub role: ColumnRole,
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<Unit>,
}

impl TableKind {
    fn role(self, header: &str) -> Option<ColumnRole> {
        if self == TableKind::Curve { curve_role(header) } else { stock_role(header) }
    }

    fn roles(self) -> Vec<ColumnRole> {
        use ColumnRole::*;
        match self {
            TableKind::Curve => vec![Length, Deflection, Load, UnloadingLoad],
            TableKind::Stock => [
                &[Name, WireDiameter],
                DIAMETERS.as_flattened(),
                &[FreeLength, ActiveCoils, TotalCoils, Material, ColumnRole::Ends],
            ]
            .concat(),
        }
    }
}

/// A grid split into its header and its data.
struct Headed {
    headers: Vec<String>,
    units: Vec<String>,
    data: Grid,
}

impl Headed {
    fn find(bytes: &[u8], kind: TableKind) -> Result<Self> {
        let numbers = |row: &Row| row.cells.iter().filter(|cell| is_number(cell)).count();
        let score = |row: &Row| {
            if numbers(row) > 0 {
                0
            } else {
                row.cells.iter().map(str::trim).filter(|cell| !cell.is_empty() && kind.role(cell).is_some()).count()
            }
        };
        // The first of the best rows, on the first of the best sheets.
        let header = |grid: &Grid| {
            grid.rows.iter().take(HEADER_ROWS).map(score).enumerate().rev().max_by_key(|(_, score)| *score)
        };
        let sheets = grids(bytes)?.into_iter().rev().filter_map(|grid| Some((header(&grid)?, grid)));
        let ((at, score), mut data) =
            sheets.max_by_key(|((_, score), _)| *score).ok_or_else(|| file_error(message!("table-empty")))?;
        let is_units = |row: &Row| {
            numbers(row) == 0
                && row.cells.iter().any(|cell| {
                    [Unit::Length, Unit::Force]
                        .iter()
                        .any(|kind| stated_unit(cell.trim(), *kind).is_some() && cell.trim().len() <= 9)
                })
        };
        let first_numeric = data.rows.iter().take(HEADER_ROWS).position(|row| numbers(row) >= 2);
        let at = match first_numeric {
            _ if score >= 2 => Some(at),
            Some(first) if first >= 2 && is_units(&data.rows[first - 1]) && data.rows[first - 2].width() > 1 => {
                Some(first - 2)
            }
            Some(first) => first.checked_sub(1),
            None => {
                return Err(file_error(message!("table-no-numbers")));
            }
        };
        let cells = |row: &Row| (0..row.width()).map(|column| row.cell(column).to_owned()).collect::<Vec<_>>();
        let headers = at.map_or(Vec::new(), |at| cells(&data.rows[at]));
        let mut start = at.map_or(0, |at| at + 1);
        let units = data.rows.get(start).filter(|row| is_units(row)).map(cells);
        start += usize::from(units.is_some());
        data.rows.drain(..start);
        if data.rows.len() > MAX_ROWS {
            return Err(too_many_rows());
        }
        Ok(Self { headers, units: units.unwrap_or_default(), data })
    }

    fn header(&self, index: usize) -> &str {
        self.headers.get(index).map_or("", String::as_str)
    }

    fn stated_unit(&self, index: usize, role: ColumnRole) -> Option<String> {
        let kind = role.unit().filter(|kind| *kind != Unit::None)?;
        let (header, below) =
            (self.header(index), self.units.get(index).filter(|cell| cell.contains(char::is_alphabetic)));
        let from_row = below.map(|cell| stated_unit(cell, kind).unwrap_or(cell));
        from_row.or_else(|| stated_unit(header, kind)).or_else(|| strange_unit(header)).map(String::from)
    }

    fn guesses(&self, kind: TableKind) -> Vec<ColumnChoice> {
        let mut roles: Vec<_> = self.headers.iter().map(|header| kind.role(header)).collect();
        // Beside other diameters a bare ID is the part's own; with none it can only be the inside diameter.
        let has_diameter = roles.iter().flatten().any(|role| DIAMETERS.as_flattened().contains(role));
        if let Some(index) =
            self.headers.iter().position(|header| kind == TableKind::Stock && header.eq_ignore_ascii_case("id"))
        {
            let named = roles.contains(&Some(ColumnRole::Name));
            roles[index] =
                if has_diameter { (!named).then_some(ColumnRole::Name) } else { Some(ColumnRole::InsideDiameter) };
        }
        let choice = |(index, role): (usize, Option<ColumnRole>)| {
            Some(ColumnChoice { index: index as f64, role: role?, unit: self.stated_unit(index, role?) })
        };
        let mut choices: Vec<ColumnChoice> = roles.into_iter().enumerate().filter_map(choice).collect();
        // Several columns may name a part; the first serves.
        let first_name = choices.iter().find(|choice| choice.role == ColumnRole::Name).map(|choice| choice.index);
        choices.retain(|choice| choice.role != ColumnRole::Name || Some(choice.index) == first_name);
        choices
    }
}

pub fn preview(bytes: &[u8], kind: TableKind) -> Result<Preview> {
    let table = Headed::find(bytes, kind)?;
    let shown = &table.data.rows[..table.data.rows.len().min(5)];
    let width = shown.iter().map(Row::width).fold(table.headers.len(), usize::max);
    Ok(Preview {
        headers: (0..width).map(|column| excerpt(table.header(column))).collect(),
        rows: shown.iter().map(|row| (0..width).map(|column| excerpt(row.cell(column))).collect()).collect(),
        columns: table.guesses(kind),
        roles: kind
            .roles()
            .into_iter()
            .map(|role| RoleChoice { role, name: role.phrase(), unit: role.unit() })
            .collect(),
    })
}

struct Column {
    index: usize,
    role: ColumnRole,
    size: f64,
}

/// Why a row cannot be used.
pub(super) type Flaw = Message;

pub(super) struct Table {
    headed: Headed,
    columns: Vec<Column>,
    mark: Option<DecimalMark>,
    pub units_assumed: bool,
    pub warnings: Vec<Warning>,
}

impl Table {
    pub fn new(bytes: &[u8], kind: TableKind, options: &TableOptions) -> Result<Self> {
        let headed = Headed::find(bytes, kind)?;
        let choices = options.columns.clone().unwrap_or_else(|| headed.guesses(kind));
        let mut table = Self { headed, columns: Vec::new(), mark: None, units_assumed: false, warnings: Vec::new() };
        let stated_inch = choices.iter().any(|choice| matches!(choice.unit.as_deref(), Some("in" | "lbf")));
        let system = options.units.unwrap_or(if stated_inch { UnitSystem::Inch } else { UnitSystem::Metric });
        for choice in &choices {
            table.add(choice, kind, system, options.units.is_some())?;
        }
        table.mark = options.decimal_mark.map_or_else(|| table.find_mark(), |mark| Ok(Some(mark)))?;
        Ok(table)
    }

    fn add(&mut self, choice: &ColumnChoice, kind: TableKind, system: UnitSystem, system_given: bool) -> Result<()> {
        let (index, role) = (count_in_range("columns", choice.index, 0, super::grid::MAX_COLUMNS)?, choice.role);
        let title =
            |index: usize| message!("column-title", number = index + 1, header = excerpt(self.headed.header(index)));
        if !kind.roles().contains(&role) {
            return Err(Error::stating("columns", message!("column-foreign", role = role.phrase())));
        }
        if let Some(other) = self.columns.iter().find(|other| other.role == role) {
            let phrase =
                message!("column-twice", first = title(other.index), second = title(index), role = role.phrase());
            return Err(Error::stating("columns", phrase));
        }
        let measure = role.unit().unwrap_or(Unit::None);
        let size = match choice
            .unit
            .clone()
            .or_else(|| self.headed.stated_unit(index, role))
            .filter(|_| measure != Unit::None)
        {
            Some(unit) => measure.size_of(&unit).ok_or_else(|| {
                let phrase =
                    message!("column-unknown-unit", column = title(index), unit = excerpt(&unit), role = role.phrase());
                Error::stating("columns", phrase)
            })?,
            None => {
                let cells_state_it =
                    self.headed.data.rows.first().is_some_and(|row| !split_unit(row.cell(index)).1.is_empty());
                if measure != Unit::None && !system_given && !cells_state_it {
                    let phrase =
                        message!("column-unit-assumed", column = title(index), unit = measure.spelling(system).0);
                    self.warnings.push(Warning::of(Severity::Unusual, "unit-assumed", phrase));
                    self.units_assumed = true;
                }
                measure.spelling(system).1
            }
        };
        self.columns.push(Column { index, role, size });
        Ok(())
    }

    /// The mark for cells such as 1,234 that do not show their own.
    fn find_mark(&self) -> Result<Option<DecimalMark>> {
        let (mut point, mut comma, mut unclear) = (false, false, None);
        for row in &self.headed.data.rows {
            for column in self.columns.iter().filter(|column| column.role.unit().is_some()) {
                let digits = split_unit(row.cell(column.index)).0;
                match evident_mark(digits) {
                    _ if number(digits, None) == Err(Misread::NotANumber) => {}
                    Some(DecimalMark::Point) => point = true,
                    Some(DecimalMark::Comma) => comma = true,
                    // In a file split by semicolons the comma is the usual mark, and elsewhere the point.
                    None if digits.contains(if self.headed.data.delimiter == Some(b';') { '.' } else { ',' }) => {
                        unclear = unclear.or(Some((row.line, digits)))
                    }
                    None => {}
                }
            }
        }
        match (point, comma, unclear) {
            (true, false, _) => Ok(Some(DecimalMark::Point)),
            (false, true, _) => Ok(Some(DecimalMark::Comma)),
            (_, _, Some((line, digits))) => {
                Err(Error::stating("decimalMark", message!("table-unclear-mark", cell = digits, line = line as usize)))
            }
            (false, false, None) if self.headed.data.delimiter == Some(b';') => Ok(Some(DecimalMark::Comma)),
            _ => Ok(None),
        }
    }

    pub fn has(&self, role: ColumnRole) -> bool {
        self.columns.iter().any(|column| column.role == role)
    }

    /// Fails unless one of `roles` has a column.
    pub fn require(&self, roles: &[ColumnRole], what: Message) -> Result<()> {
        if roles.iter().any(|role| self.has(*role)) {
            return Ok(());
        }
        let headers =
            self.headed.headers.iter().take(20).map(|header| message!("column-header", header = excerpt(header)));
        let phrase = if self.headed.headers.is_empty() {
            message!("column-missing-no-header", what = what)
        } else {
            message!("column-missing", what = what, headers = Argument::list(headers))
        };
        Err(Error::stating("columns", phrase))
    }

    pub fn text<'a>(&self, row: &'a Row, role: ColumnRole) -> Option<&'a str> {
        let column = self.columns.iter().find(|column| column.role == role)?;
        Some(row.cell(column.index)).filter(|cell| !cell.is_empty())
    }

    /// In the crate's own unit; `None` if the column is absent or the cell blank.
    pub fn value(&self, row: &Row, role: ColumnRole) -> std::result::Result<Option<f64>, Flaw> {
        let (Some(cell), Some(column)) = (self.text(row, role), self.columns.iter().find(|column| column.role == role))
        else {
            return Ok(None);
        };
        let (digits, unit) = split_unit(cell);
        let size = if unit.is_empty() { Some(column.size) } else { role.unit().and_then(|kind| kind.size_of(unit)) };
        let value =
            number(digits, evident_mark(digits).or(self.mark)).ok().zip(size).map(|(number, size)| number * size);
        value
            .filter(|value| value.abs() < 1e12)
            .map(Some)
            .ok_or_else(|| message!("row-bad-number", role = role.phrase(), cell = excerpt(cell)))
    }

    pub fn required(&self, row: &Row, role: ColumnRole) -> std::result::Result<f64, Flaw> {
        self.value(row, role)?.ok_or_else(|| message!("row-blank-cell", role = role.phrase()))
    }

    /// Reads every row, and turns each bad one into a warning with its line.
    pub fn read<T>(&mut self, mut read: impl FnMut(&Self, &Row) -> std::result::Result<T, Flaw>) -> Result<Vec<T>> {
        let (mut items, mut explained, mut others) = (Vec::new(), Vec::new(), Vec::new());
        let (width, by_comma) = (self.headed.headers.len(), self.headed.data.delimiter == Some(b','));
        for row in &self.headed.data.rows {
            let spills = by_comma && width > 0 && row.width() > width && is_number(row.cell(width));
            match if spills { Err(message!("row-spills")) } else { read(self, row) } {
                Ok(item) => items.push(item),
                Err(flaw) if explained.len() < MOST_EXPLAINED => explained.push((row.line as usize, flaw)),
                Err(_) => others.push(row.line.to_string()),
            }
        }
        if items.is_empty() {
            return Err(file_error(match explained.into_iter().next() {
                Some((line, flaw)) => message!("table-no-usable-row", line = line, flaw = flaw),
                None => message!("table-only-header"),
            }));
        }
        let explained = explained.into_iter().map(|(line, flaw)| message!("row-left-out", line = line, flaw = flaw));
        let others =
            (!others.is_empty()).then(|| message!("rows-left-out", count = others.len(), lines = others.join(", ")));
        self.warnings.extend(explained.chain(others).map(|phrase| Warning::of(Severity::Unusual, "bad-row", phrase)));
        Ok(items)
    }
}
