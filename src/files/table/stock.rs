use super::columns::{Flaw, Table, TableKind, TableOptions};
use super::grid::Row;
use super::vocabulary::{ColumnRole, DIAMETERS, ends_of, grade_of};
use crate::base::error::excerpt;
use crate::base::input::Either;
use crate::base::{Error, Result, Severity, Unit, Warning, message};
use crate::design::StockItem;
use crate::geometry::{DiameterBasis, Spring, SpringSpec};
use crate::material::MaterialSpec;
use serde::Serialize;
use tsify::Tsify;

const DEFAULT_GRADE: &str = "EN10270-1-DH";
/// Wire thinner than this many mm is rare, and nearly all wire is thinner than this many inches.
const SUSPECT_WIRE: f64 = 0.15;

/// Every spring has mean diameters and active coils, whatever the file gave.
#[derive(Debug, Clone, Serialize, Tsify)]
pub struct Catalog {
    pub springs: Vec<StockItem>,
    pub warnings: Vec<Warning>,
}

pub fn read_catalog(bytes: &[u8], options: &TableOptions) -> Result<Catalog> {
    use ColumnRole::*;
    options.material.as_ref().map(crate::material::Material::new).transpose()?;
    let mut table = Table::new(bytes, TableKind::Stock, options)?;
    table.require(&[WireDiameter], message!("column-for-wire"))?;
    for (end, own) in [(1, message!("column-for-small-end")), (2, message!("column-for-large-end"))] {
        let has_other_end = DIAMETERS[3 - end].iter().any(|role| table.has(*role));
        let what = if has_other_end { own } else { message!("column-for-diameter") };
        table.require(&[DIAMETERS[0], DIAMETERS[end]].concat(), what)?;
    }
    table.require(&[FreeLength], message!("column-for-free-length"))?;
    table.require(&[ActiveCoils, TotalCoils], message!("column-for-coils"))?;

    let (mut no_material, mut no_ends) = (0, 0);
    let springs = table.read(|table, row| {
        let item = item(table, row, options)?;
        no_material += usize::from(table.text(row, Material).is_none() && options.material.is_none());
        no_ends += usize::from(table.text(row, Ends).is_none() && options.ends.is_none());
        Ok(item)
    })?;
    if table.units_assumed
        && 2 * springs.iter().filter(|item| item.spring.wire_diameter < SUSPECT_WIRE).count() > springs.len()
    {
        return Err(Error::stating("units", message!("table-looks-like-inches")));
    }
    let mut warnings = table.warnings;
    if no_material > 0 {
        let phrase = message!("table-material-assumed", count = no_material, grade = DEFAULT_GRADE);
        warnings.push(Warning::of(Severity::Unusual, "material-assumed", phrase));
    }
    if no_ends > 0 {
        warnings.push(Warning::of(Severity::Note, "ends-assumed", message!("table-ends-assumed", count = no_ends)));
    }
    Ok(Catalog { springs, warnings })
}

fn item(table: &Table, row: &Row, options: &TableOptions) -> std::result::Result<StockItem, Flaw> {
    use ColumnRole::{ActiveCoils, Ends, FreeLength, Name, TotalCoils, WireDiameter};
    let wire = table.required(row, WireDiameter)?;
    let [plain, small, large] = DIAMETERS.map(|roles| mean_diameter(table, row, roles, wire));
    let (plain, small, large) = (plain?, small?, large?);
    // In a mixed list a cylinder leaves its small end blank.
    let large = large.or(plain).ok_or_else(|| message!("row-no-diameter"))?;
    let ends = match table.text(row, Ends) {
        Some(cell) => ends_of(cell).ok_or_else(|| message!("row-unknown-ends", cell = excerpt(cell)))?,
        None => options.ends.unwrap_or_default(),
    };
    let (active, total) = (table.value(row, ActiveCoils)?, table.value(row, TotalCoils)?);
    let coils = active.or(total.map(|total| total - ends.inactive_coils())).ok_or_else(|| message!("row-no-coils"))?;
    let dead_coils = total.map(|total| total - coils - ends.inactive_coils()).filter(|dead| *dead > 1e-9);
    let diameters = [small.or(plain).unwrap_or(large), large];
    let spring = SpringSpec {
        ends,
        dead_coils,
        ..SpringSpec::new(wire, diameters, table.required(row, FreeLength)?, coils, material(table, row, options)?)
    };
    Spring::new(&spring).map_err(|error| error.quoted())?;
    let name = table.text(row, Name).map_or_else(
        || message!("row-name", line = row.line as usize).to_string(),
        |name| name.chars().take(200).collect(),
    );
    Ok(StockItem { name, spring })
}

fn mean_diameter(
    table: &Table,
    row: &Row,
    roles: [ColumnRole; 3],
    wire: f64,
) -> std::result::Result<Option<f64>, Flaw> {
    let mut found: Option<f64> = None;
    for (role, basis) in roles.into_iter().zip([DiameterBasis::Mean, DiameterBasis::Outside, DiameterBasis::Inside]) {
        let Some(mean) = table.value(row, role)?.map(|given| given - basis.excess(wire)) else { continue };
        if let Some(other) = found.filter(|other| (other - mean).abs() > 0.02 * other) {
            return Err(message!(
                "row-diameters-disagree",
                first = Unit::Length.of(other),
                second = Unit::Length.of(mean)
            ));
        }
        found = found.or(Some(mean));
    }
    Ok(found)
}

fn material(table: &Table, row: &Row, options: &TableOptions) -> std::result::Result<MaterialSpec, Flaw> {
    let Some(cell) = table.text(row, ColumnRole::Material) else {
        return Ok(options.material.clone().unwrap_or_else(|| Either::Short(DEFAULT_GRADE.into())));
    };
    let own = options
        .materials
        .iter()
        .find(|material| material.name.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(cell)));
    let spec = own.cloned().map(Either::Long).or_else(|| grade_of(cell).map(|id| Either::Short(id.into())));
    spec.ok_or_else(|| message!("row-unknown-material", cell = excerpt(cell), grade = DEFAULT_GRADE))
}
