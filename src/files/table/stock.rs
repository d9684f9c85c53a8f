use super::columns::{Flaw, Table, TableKind, TableOptions};
use super::grid::Row;
use super::vocabulary::{ColumnRole, DIAMETERS, ends_of, grade_of};
use crate::base::error::excerpt;
use crate::base::input::Either;
use crate::base::{Error, Result, Unit, Warning};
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
    table.require(&[WireDiameter], "the wire diameter")?;
    for (end, name) in [(1, "small"), (2, "large")] {
        let what = if DIAMETERS[3 - end].iter().any(|role| table.has(*role)) {
            format!("the {name} end's diameter")
        } else {
            "the outside, mean or inside diameter".into()
        };
        table.require(&[DIAMETERS[0], DIAMETERS[end]].concat(), &what)?;
    }
    table.require(&[FreeLength], "the free length")?;
    table.require(&[ActiveCoils, TotalCoils], "the total or the active coils")?;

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
        return Err(Error::invalid(
            "units",
            "the headers state no units, and the wire sizes look like inches; choose the units",
        ));
    }
    let mut warnings = table.warnings;
    if no_material > 0 {
        warnings.push(Warning::unusual(
            "material-assumed",
            format!("Springs that name no material ({no_material} here) are taken as {DEFAULT_GRADE}."),
        ));
    }
    if no_ends > 0 {
        warnings.push(Warning::note(
            "ends-assumed",
            format!("Springs that name no ends ({no_ends} here) are taken as closed and ground."),
        ));
    }
    Ok(Catalog { springs, warnings })
}

fn item(table: &Table, row: &Row, options: &TableOptions) -> std::result::Result<StockItem, Flaw> {
    use ColumnRole::{ActiveCoils, Ends, FreeLength, Name, TotalCoils, WireDiameter};
    let wire = table.required(row, WireDiameter)?;
    let [plain, small, large] = DIAMETERS.map(|roles| mean_diameter(table, row, roles, wire));
    let (plain, small, large) = (plain?, small?, large?);
    // In a mixed list a cylinder leaves its small end blank.
    let large = large.or(plain).ok_or("the coil diameter is missing")?;
    let ends = match table.text(row, Ends) {
        Some(cell) => ends_of(cell).ok_or_else(|| {
            format!("the ends \"{}\" are not known; write closed or open, and ground if they are", excerpt(cell))
        })?,
        None => options.ends.unwrap_or_default(),
    };
    let (active, total) = (table.value(row, ActiveCoils)?, table.value(row, TotalCoils)?);
    let coils = active.or(total.map(|total| total - ends.inactive_coils())).ok_or("the number of coils is missing")?;
    let dead_coils = total.map(|total| total - coils - ends.inactive_coils()).filter(|dead| *dead > 1e-9);
    let diameters = [small.or(plain).unwrap_or(large), large];
    let spring = SpringSpec {
        ends,
        dead_coils,
        ..SpringSpec::new(wire, diameters, table.required(row, FreeLength)?, coils, material(table, row, options)?)
    };
    Spring::new(&spring).map_err(|error| error.to_string())?;
    let name =
        table.text(row, Name).map_or_else(|| format!("Line {}", row.line), |name| name.chars().take(200).collect());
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
            return Err(format!(
                "its diameters disagree, giving a mean diameter of {} and of {}",
                Unit::Length.show(other),
                Unit::Length.show(mean)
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
    spec.ok_or_else(|| {
        format!(
            "the material \"{}\" is not known; write a grade such as {DEFAULT_GRADE}, or ignore that column",
            excerpt(cell)
        )
    })
}
