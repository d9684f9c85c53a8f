//! What the solver needs of a compression spring: from its variables to a spring, and back to a
//! spec that can be ordered.

use super::tolerances::graded;
use super::{Compression, analyze};
use crate::base::Quantity::{self, *};
use crate::base::input::Either;
use crate::base::rounding::tidy;
use crate::base::{Real, Result};
use crate::geometry::{DiameterBasis, Shape, SpiralExponent, SpiralName, Spring, SpringSpec};
use crate::kinds::construction::{Construction, Parts};
use crate::kinds::layout::{self, Family, Layout};
use crate::kinds::model::{Neighbour, Rounding, Service, Taper, WIDTHS, round_coils};
use crate::kinds::tolerance_table::{ToleranceTable, completed};
use crate::material::{CurvatureFactor, Material, MaterialSpec};
use crate::safety::Duty;
use crate::safety::criteria::Context;
use crate::statics::{law_of, load_band};
use crate::wire::{WireSection, WireShape};

/// A cone whose ends differ by less than this factor is a cylinder within any maker's tolerances.
const LEAST_FLARE: f64 = 1.02;

pub fn parts(given: Construction, material: &Material) -> Result<Parts> {
    let ends = given.end_pair();
    let (end_allowance, inactive_coils) =
        ends.with_extras(material, given.end_allowance, given.dead_coils)?;
    let top_surplus = ends.top_surplus(material);
    Ok(Parts { given, end_allowance, inactive_coils, top_surplus, widest_body: None })
}

pub fn construction(spec: &SpringSpec) -> Construction {
    let SpringSpec { ends, top_end, bottom_end, .. } = *spec;
    let most = WireShape::FLATTEST;
    let wire_height_ratio =
        spec.section().shape().rectangle().map(|it| tidy(it).clamp(1.0 / most, most));
    Construction { wire_height_ratio, ends, top_end, bottom_end, ..Construction::default() }
}

pub fn has_fatigue_data(context: &Context) -> bool {
    context.material.fatigue_diagram(1.0, 1000.0, context.duty.service()).is_some()
}

/// The ceiling in the diagram of Paredes 2005 is the working stress over again, so a design needs
/// no second term for it.
pub fn fatigue_terms(context: &Context) -> usize {
    let diagram = context.material.kindest_fatigue_diagram(1.0, 1000.0, context.duty.service());
    if diagram.is_some_and(|diagram| diagram.factor != CurvatureFactor::AsChosen) { 2 } else { 1 }
}

pub fn at<'a, T: Real>(
    layout: Layout,
    x: &[T; 8],
    parts: &Parts,
    service: Service<'a>,
) -> Compression<'a, T> {
    let Parts { end_allowance, inactive_coils, top_surplus, .. } = *parts;
    let shape = Shape { coil: layout.coil(x), end_allowance, inactive_coils, top_surplus };
    let taper = match layout.family {
        Family::Telescoping => Taper::Telescoping,
        Family::Stacking => Taper::Stacking,
        _ => Taper::Cylinder,
    };
    Compression::new(shape, parts.given.end_pair(), taper, service)
}

pub fn of_spec<'a>(spec: &SpringSpec, service: Service<'a>) -> Result<Compression<'a, f64>> {
    let spring = Spring::new(spec)?;
    let coil = spring.coil();
    let taper = match coil.radial_step(coil.place_of(0.0)).abs() >= coil.section().radial_size() {
        true => Taper::Telescoping,
        false if coil.is_cylinder() => Taper::Cylinder,
        false => Taper::Stacking,
    };
    Ok(Compression::new(spring.shape().clone(), spring.end_pair(), taper, service))
}

pub fn to_spec(
    solved: &Compression<f64>,
    layout: Layout,
    given: &Construction,
    material: MaterialSpec,
) -> SpringSpec {
    let coil = &solved.law.shape.coil;
    let exponent = tidy(coil.segments[0].exponent());
    let names = [
        SpiralName::ConstantPitch,
        SpiralName::ConstantHelixAngle,
        SpiralName::ConstantSolidStress,
        SpiralName::Linear,
    ];
    let name = names.into_iter().find(|name| {
        f64::from(*name as u8) == exponent && layout.exponent != layout::Exponent::Free
    });
    let diameters = [coil.smallest_diameter(), coil.largest_diameter()].map(tidy);
    let length = tidy(solved.law.free_length);
    SpringSpec {
        spiral: Some(name.map_or(Either::Long(SpiralExponent { exponent }), Either::Short)),
        wire_section: WireSection::of(coil.section())
            .map(|it| WireSection::rectangular(tidy(it.height))),
        ends: given.ends,
        top_end: given.top_end,
        bottom_end: given.bottom_end,
        end_allowance: given.end_allowance,
        dead_coils: given.dead_coils,
        ..SpringSpec::new(tidy(coil.wire), diameters, length, tidy(coil.active_coils()), material)
    }
}

pub fn neighbours(
    solved: &SpringSpec,
    layout: Layout,
    rounding: &dyn Rounding,
) -> Option<Vec<Neighbour<SpringSpec>>> {
    let mut base = solved.restated(DiameterBasis::Outside, true).ok()?;
    base.total_coils = base.total_coils.map(round_coils);
    if let Some(Either::Long(SpiralExponent { exponent })) = &mut base.spiral {
        *exponent = (*exponent * 100.0).round() / 100.0;
    }
    let small = base.small_diameter?;
    let large = base.large_diameter?;
    let free = base.free_length?;
    let fixes_large: &[Quantity] = match layout.family {
        Family::Cylinder => WIDTHS,
        _ => &[OutsideDiameter, MeanDiameter, LargeDiameter],
    };
    let mut found = Vec::new();
    for new_large in rounding.around(large, 1, fixes_large) {
        let mut smalls = match layout.family {
            Family::Cylinder => vec![new_large],
            _ => rounding.around(small, 1, &[InsideDiameter, MeanDiameter, SmallDiameter]),
        };
        if large / small < LEAST_FLARE && !smalls.contains(&new_large) {
            smalls.push(new_large);
        }
        for (&new_small, new_free) in smalls.iter().flat_map(|small| {
            rounding.around(free, 2, &[FreeLength]).into_iter().map(move |free| (small, free))
        }) {
            let spec = SpringSpec {
                small_diameter: Some(new_small),
                large_diameter: Some(new_large),
                free_length: Some(new_free),
                ..base.clone()
            };
            // Such a cone counts as far off, so that it is taken only where no cylinder will do.
            let is_barely_tapered = new_small != new_large && new_large / new_small < LEAST_FLARE;
            let moved = (new_small / small - 1.0).abs()
                + (new_large / large - 1.0).abs()
                + (new_free / free - 1.0).abs()
                + f64::from(is_barely_tapered);
            found.push(Neighbour { spec, moved });
        }
    }
    Some(found)
}

/// `duty` must have a grade, or else only its own tolerances and the wire's are given.
pub fn tolerance_table(spec: &SpringSpec, duty: &Duty) -> Result<ToleranceTable> {
    let spring = Spring::new(&SpringSpec {
        temperature: duty.temperature.or(spec.temperature),
        ..spec.clone()
    })?;
    duty.validate()?;
    let loads = duty.loads(&*law_of(&spring))?;
    let table = duty.tolerance_grade.map(|grade| graded(&spring, grade, loads)).unwrap_or_default();
    Ok(completed(table, duty, &spring.material, spring.wire(), FreeLength))
}

/// ± on the loads and the space of a spring that is made within the duty's tolerances.
pub fn spread(spec: &SpringSpec, duty: &Duty) -> Result<Vec<(Quantity, f64)>> {
    let spec = SpringSpec { temperature: duty.temperature, ..spec.clone() };
    let it = analyze(&Spring::new(&spec)?, duty)?;
    let own = duty.tolerances.unwrap_or_default();
    let table = tolerance_table(&spec, duty)?;
    let allowed = |quantity| table.get(&quantity).map_or(0.0, |it| it.plus_minus);
    let mut spread = Vec::new();
    for (quantity, point) in [(Load1, it.point1), (Load2, it.point2)] {
        let Some(point) = point.filter(|point| point.load > 0.0) else { continue };
        let band = load_band(&spec, own, Some(vec![point.length]))?;
        let from_dimensions = (band.high[0] - point.load).max(point.load - band.low[0]);
        spread.push((quantity, from_dimensions.max(allowed(quantity))));
    }
    let width = allowed(OutsideDiameter) + own.wire_diameter;
    spread.extend([
        (OutsideDiameter, width),
        (HousingDiameter, width),
        (InsideDiameter, width),
        (FreeLength, allowed(FreeLength)),
        (SolidLength, it.solid_length * own.wire_diameter / spec.section().axial_size()),
    ]);
    Ok(spread)
}
