//! A checked sheet: its material, its duty, and the constraints of Paredes 2005, Table 1, as rules.

use super::candidate::{Measure, Spot};
use super::layout::{Exponent, Family, Layout};
use super::rule::{Rule, Side, Source};
use super::sqp::Precision;
use super::{Manufacturing, Objective, Sheet, SheetShape};
use crate::analysis::Duty;
use crate::base::error::optional_in_range;
use crate::base::input::{Either, read};
use crate::base::{Error, Quantity, Result, Warning};
use crate::geometry::spiral_exponent;
use crate::material::{CurvatureFactor, Material, STATIC_CYCLES, Sizing};

const DEFAULT_SOLID_STRESS: f64 = 50.0;

#[derive(Debug, Clone)]
pub(super) struct Brief<'a> {
    pub sheet: &'a Sheet,
    pub material: Material,
    pub smoothed: Material,
    pub bands: Vec<(f64, f64)>,
    pub duty: Duty,
    pub end_allowance: f64,
    pub inactive_coils: f64,
    pub layouts: Vec<Layout>,
    /// The least radial step of a telescoping cone, in wire diameters.
    pub nesting: f64,
    pub rules: Vec<Rule>,
    pub warnings: Vec<Warning>,
    pub precision: Precision,
}

impl<'a> Brief<'a> {
    pub fn new(sheet: &'a Sheet) -> Result<Self> {
        let material = Material::new(&sheet.material)?;
        let (end_allowance, inactive_coils) =
            sheet.ends.with_extras(&material, sheet.end_allowance, sheet.dead_coils)?;
        let made = sheet.manufacturing.resolved(sheet.shape)?;
        let duty = Duty {
            cycles: sheet.cycles,
            shot_peened: sheet.shot_peened,
            end_fixation: sheet.end_fixation,
            max_solid_stress: sheet.max_solid_stress.or(Some(Some(DEFAULT_SOLID_STRESS))),
            max_stroke_used: made.max_stroke_used.filter(|_| sheet.shape == SheetShape::Conical),
            stress_correction: sheet.stress_correction,
            ..Duty::default()
        };
        duty.validate()?;
        let mut brief = Self {
            smoothed: material.with_sizing(Sizing::Smoothed),
            bands: material.bands(),
            layouts: layouts(sheet)?,
            nesting: 1.0 + made.min_radial_gap.unwrap_or(0.0) / 100.0,
            rules: Vec::new(),
            warnings: Vec::new(),
            precision: Precision::FINE,
            sheet,
            material,
            duty,
            end_allowance,
            inactive_coils,
        };
        Material::need(
            brief.material.tensile_strength(1.0),
            "tensileStrength",
            "a design, which must be checked for stress",
        )?;
        brief.admit(sheet.objective.quantity(), "objective")?;
        brief.add_sheet_limits()?;
        brief.add_manufacturing_limits(made)?;
        brief.add_checks()?;
        Ok(brief)
    }

    /// Stock springs bring their own material, so fatigue is checked whatever data the sheet's material has.
    pub fn for_stock(sheet: &'a Sheet) -> Result<Self> {
        let mut brief = Self::new(sheet)?;
        brief.warnings.clear();
        brief.rules.retain(|rule| (rule.quantity, rule.source) != (Quantity::FatigueFactor, Source::Check));
        if brief.duty.service().cycles > STATIC_CYCLES {
            brief.rules.push(brief.rule(Quantity::FatigueFactor, Side::Min, 1.0, Source::Check));
        }
        Ok(brief)
    }

    fn has_fatigue_data(&self) -> bool {
        self.material.fatigue_diagram(1.0, 1000.0, self.duty.service()).is_some()
    }

    /// Fails unless `quantity` can be limited or optimised on this sheet.
    pub fn admit(&self, quantity: Quantity, field: &str) -> Result<()> {
        let allowed = self.sheet.shape.quantities();
        match quantity {
            Quantity::FatigueFactor if !self.has_fatigue_data() => Err(Error::invalid(
                "material",
                "has no fatigue data; choose a grade that has, give a fatigueLimit, or make the duty static",
            )),
            Quantity::FatigueFactor => Ok(()),
            Quantity::Mass | Quantity::NaturalFrequency => {
                Material::need(self.material.density, "density", &quantity.phrase()).map(drop)
            }
            _ if allowed.contains(&quantity) => Ok(()),
            _ => {
                let keys: Vec<String> = allowed.iter().map(|quantity| quantity.key()).collect();
                Err(Error::invalid(
                    field,
                    format!(
                        "{} is not a quantity of this sheet; use fatigueFactor or one of: {}",
                        quantity.key(),
                        keys.join(", ")
                    ),
                ))
            }
        }
    }

    fn spots(&self) -> &'static [Spot] {
        if self.layouts[0].exponent == Exponent::Zero {
            &[Spot::Worst]
        } else {
            &[Spot::Worst, Spot::Top, Spot::Bottom]
        }
    }

    pub fn rule(&self, quantity: Quantity, side: Side, bound: f64, source: Source) -> Rule {
        let measures = match (quantity, side) {
            (Quantity::FatigueFactor, Side::Min) => self.fatigue_measures(2),
            _ => vec![Measure::Of(quantity)],
        };
        Rule { quantity, source, side, bound, measures }
    }

    /// The rule that `objective` be no worse than `value`.
    pub fn no_worse(&self, objective: Objective, value: f64) -> Rule {
        let side = if objective.sign() > 0.0 { Side::Max } else { Side::Min };
        self.rule(objective.quantity(), side, value, Source::Sheet)
    }

    fn fatigue_measures(&self, terms: usize) -> Vec<Measure> {
        (0..terms)
            .flat_map(|term| self.spots().iter().map(move |spot| Measure::Fatigue { term, spot: *spot }))
            .collect()
    }

    pub fn with_rules(&self, rules: impl IntoIterator<Item = Rule>) -> Self {
        let mut brief = self.clone();
        brief.rules.extend(rules);
        brief
    }

    pub fn keeping(&self, keep: impl Fn(usize, &Rule) -> bool) -> Self {
        let rules =
            self.rules.iter().enumerate().filter(|(index, rule)| keep(*index, rule)).map(|(_, rule)| rule.clone());
        Self { rules: rules.collect(), ..self.clone() }
    }

    /// The range that the rules leave for `quantity` by naming it.
    pub fn range(&self, quantity: Quantity) -> (f64, f64) {
        let named = self.rules.iter().filter(|rule| rule.measures[0] == Measure::Of(quantity));
        named.fold((0.0, f64::INFINITY), |(min, max), rule| match rule.side {
            Side::Min => (rule.bound.max(min), max),
            Side::Max => (min, rule.bound.min(max)),
        })
    }

    /// Whether a lower limit makes the spring do any work.
    pub fn has_least(&self, quantities: &[Quantity]) -> bool {
        quantities.iter().any(|quantity| self.range(*quantity).0 > 0.0)
    }

    fn add_sheet_limits(&mut self) -> Result<()> {
        for (&quantity, limit) in &self.sheet.limits {
            let (field, unit) = (format!("limits.{}", quantity.key()), quantity.info().unit);
            let least_max = if quantity == Quantity::Load1 { 0.0 } else { 1e-6 };
            let min = optional_in_range("min", limit.min, 0.0, 1e9, unit).map_err(|error| error.within(&field))?;
            let max =
                optional_in_range("max", limit.max, least_max, 1e9, unit).map_err(|error| error.within(&field))?;
            if let Some(max) = max.filter(|max| min.is_some_and(|min| min > *max)) {
                return Err(Error::invalid(
                    &format!("{field}.min"),
                    format!("must not exceed the upper limit of {}", unit.show(max)),
                ));
            }
            for (side, bound) in [(Side::Min, min.filter(|min| *min > 0.0)), (Side::Max, max)] {
                if let Some(bound) = bound {
                    self.admit(quantity, &field)?;
                    self.rules.push(self.rule(quantity, side, bound, Source::Sheet));
                }
            }
        }
        Ok(())
    }

    fn add_manufacturing_limits(&mut self, made: Manufacturing) -> Result<()> {
        use {Quantity::*, Side::*};
        let conical = self.sheet.shape == SheetShape::Conical;
        let limits = [
            (WireDiameter, Min, made.min_wire_diameter),
            (WireDiameter, Max, made.max_wire_diameter),
            (LeastIndex, Min, made.min_index),
            (GreatestIndex, Max, made.max_index),
            (ActiveCoils, Min, made.min_active_coils),
            (if conical { LargeDiameter } else { MeanDiameter }, Max, made.max_mean_diameter),
            (FreeLength, Max, made.max_free_length),
        ];
        for (quantity, side, bound) in limits {
            self.rules.extend(bound.map(|bound| self.rule(quantity, side, bound, Source::Manufacturing)));
        }
        if let Some(angle) = made.max_helix_angle.filter(|_| self.sheet.helix_check != Some(false)) {
            let ends = self.spots().len().min(2);
            self.add_ceiling(HelixAngle, Source::Manufacturing, angle, (0..ends).map(Measure::Helix).collect());
        }
        let (thinnest, thickest) = self.material.wire_range(self.duty.service());
        if made.min_wire_diameter > Some(thickest) || made.max_wire_diameter < Some(thinnest) {
            let range = format!("{} to {}", WireDiameter.show(thinnest), WireDiameter.show(thickest));
            return Err(Error::invalid(
                "material",
                format!("has data for wire from {range}, which the manufacturing limits rule out"),
            ));
        }
        if self.material.grade.is_some() {
            let sizes = [(Min, thinnest), (Max, thickest)]
                .map(|(side, size)| self.rule(WireDiameter, side, size, Source::Material));
            self.rules.extend(sizes);
        }
        Ok(())
    }

    fn add_checks(&mut self) -> Result<()> {
        let spots = self.spots();
        let stresses = |solid| spots.iter().map(|spot| Measure::Stress { solid, spot: *spot }).collect();
        self.add_ceiling(
            Quantity::WorkingStress,
            Source::Material,
            self.material.allowed_share() * 100.0,
            stresses(false),
        );
        if let Some(percent) = self.duty.max_solid_stress.flatten() {
            self.add_ceiling(Quantity::SolidStress, Source::Material, percent, stresses(true));
        }
        match self.duty.max_stroke_used {
            None => self.add_ceiling(Quantity::LeastWorkingLength, Source::Check, 100.0, vec![Measure::Clearance]),
            // The load row follows from the other, but keeps a slope for trial points beyond solid.
            Some(percent) => self.add_ceiling(
                Quantity::Stroke,
                Source::Manufacturing,
                percent,
                vec![Measure::StrokeUsed, Measure::SolidLoadUsed],
            ),
        }
        if self.duty.end_fixation.is_some() {
            Material::need(self.material.elastic_modulus(1.0), "elasticModulus", "the buckling check")?;
            self.add_ceiling(Quantity::BucklingLength, Source::Check, 100.0, vec![Measure::Buckling]);
        }
        if self.sheet.linear_phase && self.sheet.shape == SheetShape::Conical {
            self.add_ceiling(
                Quantity::TransitionLength,
                Source::Check,
                100.0,
                spots.iter().map(|spot| Measure::LinearUse(*spot)).collect(),
            );
        }
        let service = self.duty.service();
        match self.material.fatigue_diagram(1.0, 1000.0, service) {
            _ if service.cycles <= STATIC_CYCLES => {}
            Some(diagram) => {
                // The paper's ceiling is the working stress over again.
                let measures = self.fatigue_measures(if diagram.factor == CurvatureFactor::AsChosen { 1 } else { 2 });
                self.rules.push(Rule {
                    quantity: Quantity::FatigueFactor,
                    source: Source::Check,
                    side: Side::Min,
                    bound: 1.0,
                    measures,
                });
            }
            None => {
                let message = "This material has no fatigue data, so the design is checked for static load only. Choose a grade that has some, or give a fatigue limit.";
                self.warnings.push(Warning::unusual("no-fatigue-data", message));
            }
        }
        Ok(())
    }

    fn add_ceiling(&mut self, quantity: Quantity, source: Source, bound: f64, measures: Vec<Measure>) {
        self.rules.push(Rule { quantity, source, side: Side::Max, bound, measures });
    }
}

fn layouts(sheet: &Sheet) -> Result<Vec<Layout>> {
    let fixed = |exponent| if exponent == 0.0 { Exponent::Zero } else { Exponent::Fixed(exponent) };
    let exponent = match &sheet.spiral {
        None => Exponent::Zero,
        Some(Either::Short(name)) if name == "free" => Exponent::Free,
        Some(Either::Short(name)) => {
            fixed(spiral_exponent(Some(&Either::Short(read("spiral", &name.as_str().into())?)))?)
        }
        Some(Either::Long(custom)) => fixed(spiral_exponent(Some(&Either::Long(*custom)))?),
    };
    let families: &[Family] = match (sheet.shape, sheet.telescoping) {
        (SheetShape::Cylindrical, Some(true)) => return Err(Error::invalid("telescoping", "needs a conical shape")),
        (SheetShape::Cylindrical, _) => return Ok(vec![Layout { family: Family::Cylinder, exponent: Exponent::Zero }]),
        (_, Some(true)) => &[Family::Telescoping],
        (_, Some(false)) => &[Family::Stacking],
        (_, None) => &[Family::Telescoping, Family::Stacking],
    };
    Ok(families.iter().map(|family| Layout { family: *family, exponent }).collect())
}
