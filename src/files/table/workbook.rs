//! xlsx workbooks, read cell by cell so that a far-off cell costs no memory.

use super::grid::{Grid, MAX_BYTES, MAX_COLUMNS, Row, file_error, too_wide};
use crate::base::typed_number::evident_mark;
use crate::base::{Error, Result, message};
use calamine::{DataRef, Reader, Xlsx};
use csv::StringRecord;
use std::io::{Cursor, Read, copy, sink};

const MOST_SHEETS: usize = 20;

fn damaged<E>(_: E) -> Error {
    file_error(message!("workbook-damaged"))
}

fn too_large() -> Error {
    file_error(message!("workbook-too-large"))
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Grid>> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut grids, mut text_left) = (Vec::new(), MAX_BYTES);
    for name in workbook.sheet_names().iter().take(MOST_SHEETS) {
        // A chart sheet has no cells.
        let Ok(mut cells) = workbook.worksheet_cells_reader(name) else { continue };
        let (mut grid, mut row) = (Grid::default(), Row { line: 0, cells: StringRecord::new() });
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (text, (line, column)) = (text_of(cell.get_value()), cell.get_position());
            let (line, column) = (u64::from(line) + 1, column as usize);
            if text.is_empty() {
                continue;
            }
            if line != row.line {
                grid.push(std::mem::replace(&mut row, Row { line, cells: StringRecord::new() }))?;
            }
            if column >= MAX_COLUMNS {
                return Err(too_wide(line));
            }
            // One shared string can stand in any number of cells.
            let padding = column.checked_sub(row.cells.len()).ok_or_else(|| damaged(()))?;
            text_left = text_left.checked_sub(text.len() + padding).ok_or_else(too_large)?;
            row.cells.extend(std::iter::repeat_n("", padding));
            row.cells.push_field(&text);
        }
        grid.push(row)?;
        grids.push(grid);
    }
    Ok(grids)
}

/// By unpacking, because the sizes that an archive states can be wrong.
fn check_unpacked_size(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut left = MAX_BYTES as u64;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = if entry.size() > left {
            entry.size()
        } else {
            copy(&mut entry.take(left + 1), &mut sink()).map_err(damaged)?
        };
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn text_of(value: &DataRef) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::String(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => {
            // A fourth decimal keeps 1.234 from looking like a grouped thousand.
            let text = number.to_string();
            if text.contains('.') && evident_mark(&text).is_none() { text + "0" } else { text }
        }
        DataRef::Bool(_) => message!("cell-truth-value").to_string(),
        DataRef::Error(_) => message!("cell-formula-error").to_string(),
        _ => message!("cell-date").to_string(),
    }
}
