//! The workshop drawing: one sheet that a maker can coil from.

mod content;
mod figure;
mod tables;

use super::surface::{Surface, Theme, Tone};
use super::{View, svg_of};
use crate::analysis::{Analysis, Duty, State, analyze};
use crate::base::units::significant;
use crate::base::{Result, Unit, UnitSystem};
use crate::files::Order;
use crate::geometry::{Spring, SpringSpec};
use crate::statics::{StandardTolerance, Tolerances, standard_tolerance};
use serde::Deserialize;
use tables::Tables;
use tsify::Tsify;

/// What both A4 and Letter leave inside 12 mm margins, in CSS pixels. A sheet with more to say grows longer.
const WIDTH: f64 = 700.0;
const HEIGHT: f64 = 950.0;
const MARGIN: f64 = 12.0;

#[derive(Debug, Clone, Default, Deserialize, Tsify)]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct DrawingOptions {
    pub units: UnitSystem,
    /// For the title block.
    pub title: String,
    pub company: String,
    pub date: String,
    pub order: Order,
}

/// Everything that the sheet tells of.
struct Subject<'a> {
    spec: &'a SpringSpec,
    spring: Spring,
    duty: &'a Duty,
    analysis: Analysis,
    options: &'a DrawingOptions,
    standard: Option<StandardTolerance>,
    /// One for each dimension; 0 where there is none.
    tolerances: Tolerances,
}

impl Subject<'_> {
    fn show(&self, unit: Unit, value: f64) -> String {
        unit.typeset(value, self.options.units)
    }

    /// "31.5 ± 0.4 mm", or the value alone if `tolerance` is 0.
    fn toleranced(&self, unit: Unit, value: f64, tolerance: f64) -> String {
        let digits = |value, digits| significant(unit.reading(value, self.options.units), digits);
        match tolerance > 0.0 {
            true => [&digits(value, 4), "±", &digits(tolerance, 3), unit.spelling(self.options.units).0].join("\u{a0}"),
            false => self.show(unit, value),
        }
    }

    /// The working points that are given, each with its number and its load's tolerance.
    fn points(&self) -> Vec<WorkingPoint> {
        let given = [self.analysis.point1, self.analysis.point2].into_iter().zip(1..);
        let point = |(index, (state, number))| WorkingPoint {
            number,
            state,
            tolerance: self.standard.as_ref().map_or(0.0, |standard| standard.loads[index]),
        };
        given.filter_map(|(state, number)| Some((state?, number))).enumerate().map(point).collect()
    }
}

struct WorkingPoint {
    number: usize,
    state: State,
    tolerance: f64,
}

/// As SVG. The duty's tolerances are those drawn; where it has its own and a grade, its own count.
pub fn to_drawing(spec: &SpringSpec, duty: &Duty, options: &DrawingOptions) -> Result<String> {
    options.order.validate().map_err(|error| error.within("order"))?;
    let spring = Spring::new(&SpringSpec { temperature: duty.temperature.or(spec.temperature), ..spec.clone() })?;
    let analysis = analyze(&spring, duty)?;
    let loads: Vec<f64> = [analysis.point1, analysis.point2].into_iter().flatten().map(|point| point.load).collect();
    // A grade that does not apply is among the analysis's warnings.
    let standard = duty.tolerance_grade.and_then(|grade| standard_tolerance(&spring, grade, &loads).ok());
    let mut tolerances = duty.tolerances.unwrap_or_default().over(standard.as_ref());
    if tolerances.wire_diameter == 0.0 {
        tolerances.wire_diameter = analysis.wire_tolerance.unwrap_or(0.0);
    }
    let subject = Subject { spec, spring, duty, analysis, options, standard, tolerances };

    let tables = Tables::new(&subject);
    let figure_height = (HEIGHT - tables.height()).clamp(figure::LEAST_HEIGHT, figure::MOST_HEIGHT);
    let theme = Theme { font: "Helvetica, Arial, sans-serif".into(), ink: "#000000".into(), ..Theme::default() };
    let view = View { width: WIDTH, height: HEIGHT.max(figure_height + tables.height()), units: options.units, theme };
    svg_of(&view, &|surface: &Surface| {
        figure::draw(surface, &subject, figure_height);
        tables.draw(surface, figure_height);
        let (right, bottom) = (surface.width - 1.0, surface.height - 1.0);
        surface.line(
            &[(1.0, 1.0), (right, 1.0), (right, bottom), (1.0, bottom), (1.0, 1.0)],
            surface.colour(Tone::Ink),
            1.6,
        );
        Ok(())
    })
}
