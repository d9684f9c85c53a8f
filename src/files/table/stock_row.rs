//! One row of a stock list as a spring.

use super::die_row::{Assumed, RowWire, height_for};
use super::grid::Row;
use super::lexicon::{Lexicon, WordReading, Words};
use super::listing_row::{Headings, ListedRate, ListingRow};
use super::options::TableOptions;
use super::reader::Table;
use super::role::{ColumnRole, DiameterRoles};
use super::row_reports::{Flaw, Remark, RowResult};
use crate::base::error::excerpt;
use crate::base::input::Either;
use crate::base::{Argument, Message, Unit, message};
use crate::geometry::{DiameterBasis, Ends, Spring, SpringSpec};
use crate::kinds::AnySpring;
use crate::material::{GradeId, Material, MaterialSpec};
use crate::safety::Listing;
use crate::statics::Law;
use crate::wire::WireSection;

pub(super) const DEFAULT_GRADE: GradeId = GradeId::EnDh;
/// Two diameters of one coil may differ by this share, for rounding.
const DIAMETER_SLACK: f64 = 0.02;

/// The file's rate beside the one that follows from the row's dimensions.
#[derive(Clone, Copy)]
pub(super) struct Rates {
    pub listed: f64,
    pub calculated: f64,
    pub unit: Unit,
}

/// What holds for every row of a table.
pub(super) struct Context<'a> {
    pub lexicon: &'a Lexicon,
    pub options: &'a TableOptions,
    pub headings: Headings,
}

pub(super) struct StockRow {
    pub spring: AnySpring,
    pub listing: Listing,
    /// That of the listing's vague material.
    pub vague_grade: Option<&'static str>,
    pub remarks: Vec<Remark>,
    pub notes: RowNotes,
}

/// What the sheet's warnings are made from.
pub(super) struct RowNotes {
    pub line: usize,
    pub wire: f64,
    pub rates: Option<Rates>,
    pub material_assumed: bool,
    pub ends_assumed: bool,
    pub tension_assumed: bool,
    pub coils_derived: bool,
    pub rate_derived: bool,
    pub assumed: Assumed,
}

impl StockRow {
    pub fn read(table: &Table, row: &Row, context: &Context) -> RowResult<Self> {
        use ColumnRole::{ActiveCoils, FreeLength, Rate, TotalCoils};
        let RowWire { width: wire, height, centred, mut assumed } = RowWire::read(table, row)?;
        let diameter = |roles| mean_diameter(table, row, roles, wire);
        let plain = diameter(DiameterRoles::CYLINDER)?.or(centred);
        // In a mixed list a cylinder leaves its small end blank.
        let small = diameter(DiameterRoles::SMALL_END)?.or(plain);
        let large = diameter(DiameterRoles::LARGE_END)?
            .or(plain)
            .ok_or_else(|| message!("row-no-diameter"))?;
        let free_length = table.required(row, FreeLength)?;
        let material = RowMaterial::read(table, row, context, wire)?;
        let ends = ends(table, row, context.lexicon)?.or(context.options.ends);
        let ends_assumed = ends.is_none();
        let ends = ends.unwrap_or_default();
        let mut listed = ListingRow::new(table, row, &context.headings);

        let inactive = ends
            .inactive_coils_for(&Material::new(&material.spec).map_err(|error| error.quoted())?);
        let mut one_coil = SpringSpec {
            wire_section: height.map(WireSection::rectangular),
            ends,
            hand: listed.hand(),
            ..SpringSpec::new(
                wire,
                [small.unwrap_or(large), large],
                free_length,
                1.0,
                material.spec.clone(),
            )
        };
        let active = table.value(row, ActiveCoils)?;
        let total = table.value(row, TotalCoils)?;
        let counted = active.or(total.map(|total| total - inactive));
        // A cone's curve bends, so a load at a length gives its rate only for want of anything else.
        let is_straight = small.is_none_or(|small| small == large) || counted.is_none();
        let listed_rate =
            listed.rate(Rate, Some(free_length), is_straight.then_some(0.0), counted.is_none())?;
        let coils_of = |one_coil: &SpringSpec| match (counted, listed_rate) {
            (Some(coils), _) => Ok(coils),
            // The rate is inversely proportional to the coils.
            (None, Some(rate)) => RowResult::Ok(rate_of(&built(one_coil)?) / rate.value),
            (None, None) => Err(message!("row-no-coils").into()),
        };
        if assumed.section {
            let (solid, travel) = listed.extent(free_length, listed_rate.map(|rate| rate.value));
            assumed.solid_length = solid.is_none();
            let height = height_for(&one_coil, &coils_of, solid, travel)?;
            one_coil.wire_section = Some(WireSection::rectangular(height));
        }
        let coils = coils_of(&one_coil)?;
        // Hundredths are finer than any list's rates.
        let coils = counted.unwrap_or((100.0 * coils).round() / 100.0);
        let dead_coils = total.map(|total| total - coils - inactive).filter(|dead| *dead > 1e-9);
        let spring = SpringSpec { active_coils: Some(coils), dead_coils, ..one_coil };
        let built = built(&spring)?;
        let notes = RowNotes {
            line: row.line as usize,
            wire,
            rates: listed_rate.map(|listed| Rates {
                listed: listed.value,
                calculated: rate_of(&built),
                unit: Unit::Rate,
            }),
            material_assumed: material.is_assumed,
            ends_assumed,
            tension_assumed: false,
            coils_derived: counted.is_none(),
            rate_derived: listed_rate.is_some_and(|rate| rate.is_derived),
            assumed,
        };
        Ok(Self::new(spring.into(), notes, listed, Some(free_length), listed_rate, &material))
    }

    pub fn new(
        spring: AnySpring,
        notes: RowNotes,
        mut listed: ListingRow,
        free_length: Option<f64>,
        rate: Option<ListedRate>,
        material: &RowMaterial,
    ) -> Self {
        let listing = Listing {
            rate: rate.map(|rate| rate.value),
            vague_material: material.vague.map(|(word, _)| word.into()),
            ..listed.listing(free_length)
        };
        let vague_grade = material.vague.map(|(_, grade)| grade);
        Self { spring, listing, vague_grade, remarks: listed.remarks, notes }
    }
}

fn built(spec: &SpringSpec) -> RowResult<Spring> {
    Ok(Spring::new(spec).map_err(|error| error.quoted())?)
}

fn rate_of(spring: &Spring) -> f64 {
    Law::new(spring.shape().clone(), spring.shear_modulus()).rate
}

pub(super) fn mean_diameter(
    table: &Table,
    row: &Row,
    roles: DiameterRoles,
    wire: f64,
) -> RowResult<Option<f64>> {
    let mut found: Option<f64> = None;
    let bases = [
        (roles.mean, DiameterBasis::Mean),
        (roles.outside, DiameterBasis::Outside),
        (roles.inside, DiameterBasis::Inside),
    ];
    for (role, basis) in bases {
        let Some(given) = table.value(row, role)? else { continue };
        let mean = given - basis.excess(wire);
        if basis.leaves_no_hole(given, wire) {
            return Err(message!(
                "row-no-hole",
                role = Argument::name(role.phrase()),
                diameter = Unit::Length.of(given),
                wire = Unit::Length.of(wire)
            )
            .into());
        }
        if let Some(other) = found.filter(|other| (other - mean).abs() > DIAMETER_SLACK * other) {
            return Err(message!(
                "row-diameters-disagree",
                first = Unit::Length.of(other),
                second = Unit::Length.of(mean)
            )
            .into());
        }
        found = found.or(Some(mean));
    }
    Ok(found)
}

pub(super) struct RowMaterial<'a> {
    pub spec: MaterialSpec,
    /// Neither the row nor the options name one.
    pub is_assumed: bool,
    /// The list's word where that leaves the grade open, and the grade that is taken.
    vague: Option<(&'a str, &'static str)>,
}

impl<'a> RowMaterial<'a> {
    pub fn read(table: &Table, row: &Row, context: &Context<'a>, wire: f64) -> RowResult<Self> {
        let lexicon = context.lexicon;
        let of_reading = |reading: &'a WordReading| {
            let weakest = lexicon.vague.get(&reading.word).and_then(|grades| grades.weakest(wire));
            let spec =
                weakest.map(|id| Either::Short(id.into())).or_else(|| reading.material.clone())?;
            Some(Self {
                spec,
                is_assumed: false,
                vague: weakest.map(|id| (reading.word.as_str(), id)),
            })
        };
        let cell = table.text(row, ColumnRole::Material);
        let unknown = |word| message!("row-unknown-material", cell = word);
        Ok(meaning(cell, &lexicon.materials, of_reading, unknown)?.unwrap_or_else(|| {
            let given = context.options.material.clone();
            let is_assumed = given.is_none();
            Self { spec: given.unwrap_or_else(|| DEFAULT_GRADE.into()), is_assumed, vague: None }
        }))
    }
}

fn ends(table: &Table, row: &Row, lexicon: &Lexicon) -> RowResult<Option<Ends>> {
    let cell = table.text(row, ColumnRole::Ends);
    meaning(
        cell,
        &lexicon.ends,
        |reading| reading.ends,
        |word| message!("row-unknown-ends", cell = word),
    )
}

/// `None` for a blank cell.
fn meaning<'a, T>(
    cell: Option<&str>,
    words: &'a Words,
    of_reading: impl Fn(&'a WordReading) -> Option<T>,
    unknown: impl Fn(String) -> Message,
) -> RowResult<Option<T>> {
    let Some(cell) = cell else { return Ok(None) };
    let reading = words.reading(cell);
    let flaw = || Flaw {
        reason: unknown(excerpt(reading.map_or(cell, |reading| &reading.word))),
        shared: true,
    };
    reading.and_then(of_reading).map(Some).ok_or_else(flaw)
}
