//! A sheet with the options for its order, and the checking that makes a brief of them.

use super::brief::Brief;
use super::options::OrderOptions;
use super::practice::Practice;
use super::search::CoilCounts;
use crate::base::error::optional_in_range;
use crate::base::input::Either;
use crate::base::{Result, Unit};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::Rule;
use crate::design::problem::sheet::Sheet;
use crate::design::search::global::Pass;
use crate::design::tools::standard_wire::{StandardWireOptions, sizes};
use crate::kinds::USUAL_GRADE;

const DEFAULT_MARGIN: f64 = 5.0;
const DEFAULT_COIL_STEP: f64 = 0.25;

pub(super) struct Request<'a> {
    pub sheet: &'a Sheet,
    pub options: &'a OrderOptions,
    /// The sheet with the options' tolerances.
    toleranced: Sheet,
    /// The same, with the usual grade if it names none.
    graded: Sheet,
}

impl<'a> Request<'a> {
    pub fn new(sheet: &'a Sheet, options: &'a OrderOptions) -> Self {
        let toleranced = Sheet {
            tolerances: options.tolerances.or(sheet.tolerances),
            tolerance_grade: options.tolerance_grade.or(sheet.tolerance_grade),
            ..sheet.clone()
        };
        let graded = Sheet {
            tolerance_grade: toleranced.tolerance_grade.or(Some(USUAL_GRADE)),
            ..toleranced.clone()
        };
        Self { sheet, options, toleranced, graded }
    }

    /// Fails if the sheet or an option is not sound.
    pub fn brief(&self) -> Result<Brief<'_>> {
        let options = self.options;
        let problem = Problem::new(&self.toleranced)?;
        let profile = problem.profile();
        let margin = optional_in_range("margin", options.margin, 0.0, 50.0, Unit::Percent)?;
        let step = optional_in_range("coilStep", options.coil_step, 0.1, 1.0, Unit::None)?;
        let angle = |field, given| optional_in_range(field, given, 0.0, 360.0, Unit::Angle);
        let of_legs = angle("legPosition", options.leg_position)?.filter(|_| profile.has_legs);
        let of_loops = angle("loopAngle", options.loop_angle)?.filter(|_| profile.has_loops);
        let coils = match of_legs.or(of_loops) {
            Some(degrees) => CoilCounts::Stepped { step: 1.0, part_turn: degrees / 360.0 },
            None => CoilCounts::Stepped { step: step.unwrap_or(DEFAULT_COIL_STEP), part_turn: 0.0 },
        };
        let listed = options.sizes.clone().or(Some(Either::Short(options.units)));
        let sizes = sizes(
            &problem,
            &StandardWireOptions { sizes: listed, ..StandardWireOptions::default() },
        )?;
        let is_waived = |it: &Practice| {
            options.waive.contains(it) || *it == Practice::LoopsInLine && of_loops.is_some()
        };
        let practices =
            Practice::ALL.into_iter().filter(|it| it.applies_to(&problem) && !is_waived(it));
        let (eased, widened) = problem.with_slack_on_exact_limits();
        Ok(Brief {
            practices: practices.collect(),
            job: eased,
            graded: Problem::new(&self.graded)?.with_slack_on_exact_limits().0,
            margin: margin.unwrap_or(DEFAULT_MARGIN),
            preset_stresses: preset_stresses(&problem)?,
            spread: None,
            pass: match options.thorough && self.sheet.shape.is_conical() {
                true => Pass::Thorough,
                false => Pass::Usual,
            },
            sizes,
            coils,
            units: options.units,
            widened,
        })
    }
}

fn preset_stresses(problem: &Problem) -> Result<Option<Vec<Rule>>> {
    if !problem.may_be_preset() {
        return Ok(None);
    }
    let preset = Sheet { preset: Some(true), ..problem.sheet.clone() };
    Ok(Some(Problem::new(&preset)?.rules.into_iter().filter(Rule::limits_stress).collect()))
}
