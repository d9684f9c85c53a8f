//! A checked sheet: its material, its duty, and the constraints of Paredes 2005, Table 1, as rules.

use super::layout::{Exponent, Family, Layout};
use super::measure::Measure;
use super::rule::{Rule, Side, Source};
use super::sqp::Precision;
use super::{Manufacturing, Objective, Sheet, SheetShape};
use crate::analysis::Duty;
use crate::analysis::criteria::{Gauge, Spot};
use crate::base::error::optional_in_range;
use crate::base::input::{Either, read};
use crate::base::{Argument, Error, Quantity, Result, Unit, Warning, message};
use crate::geometry::spiral_exponent;
use crate::kinds::{Kind, Leg, Torsion};
use crate::material::{Material, Sizing};

#[derive(Debug, Clone)]
pub(super) struct Brief<'a> {
    pub sheet: &'a Sheet,
    pub material: Material,
    pub smoothed: Material,
    pub bands: Vec<(f64, f64)>,
    pub duty: Duty,
    /// With its defaults filled in.
    pub manufacturing: Manufacturing,
    pub end_allowance: f64,
    pub inactive_coils: f64,
    /// Of a torsion spring.
    pub coil_gap: f64,
    pub legs: [Leg; 2],
    pub layouts: Vec<Layout>,
    /// The least radial step of a telescoping cone, in wire diameters.
    pub nesting: f64,
    pub rules: Vec<Rule>,
    pub warnings: Vec<Warning>,
    pub precision: Precision,
}

impl<'a> Brief<'a> {
    pub fn new(sheet: &'a Sheet) -> Result<Self> {
        let (material, duty) = (Material::new(&sheet.material)?, sheet.duty());
        let kind = sheet.shape.kind();
        let (end_allowance, inactive_coils) = match kind {
            Kind::Compression => sheet.ends.with_extras(&material, sheet.end_allowance, sheet.dead_coils)?,
            _ if material.is_hot_coiled() => return Err(Error::because("material", message!("not-hot-coiled"))),
            _ => (0.0, 0.0),
        };
        let (coil_gap, legs) = match kind {
            Kind::Torsion => Torsion::checked_parts(sheet.coil_gap, sheet.legs, &material, 0.0)?,
            _ => Default::default(),
        };
        let made = sheet.manufacturing.resolved_for(sheet.shape, &material)?;
        duty.validate()?;
        let material = duty.applied_to(&material)?;
        let mut brief = Self {
            smoothed: material.with_sizing(Sizing::Smoothed),
            bands: material.bands(),
            layouts: layouts(sheet)?,
            nesting: 1.0 + made.min_radial_gap.unwrap_or(0.0) / 100.0,
            manufacturing: made,
            rules: Vec::new(),
            warnings: Vec::new(),
            precision: Precision::FINE,
            sheet,
            material,
            duty,
            end_allowance,
            inactive_coils,
            coil_gap,
            legs,
        };
        Material::require(brief.material.tensile_strength(1.0), "tensileStrength", || message!("for-a-design"))?;
        brief.admit(sheet.objective.quantity(), "objective")?;
        brief.add_sheet_limits()?;
        brief.add_manufacturing_limits(made)?;
        brief.add_design_rules()?;
        brief.add_linear_phase();
        Ok(brief)
    }

    /// The sheet's own limits for stock of `material`, and the rules that its working points should keep besides.
    pub fn for_stock(&self, material: &Material) -> Result<(Self, Vec<Rule>)> {
        let material = self.duty.applied_to(material)?;
        let mut brief = Self { material, warnings: Vec::new(), ..self.keeping(|_, rule| rule.source == Source::Sheet) };
        let advised = brief.add_stock_rules();
        brief.add_linear_phase();
        Ok((brief, advised))
    }

    pub fn kind(&self) -> Kind {
        self.sheet.shape.kind()
    }

    fn has_fatigue_data(&self) -> bool {
        self.kind().has_fatigue_data(&self.terms())
    }

    /// Fails unless `quantity` can be limited or optimised on this sheet.
    pub fn admit(&self, quantity: Quantity, field: &str) -> Result<()> {
        let allowed = self.sheet.shape.quantities().iter().chain(self.sheet.shape.further_quantities());
        match quantity {
            Quantity::FatigueFactor if !self.has_fatigue_data() => {
                Err(Error::because("material", message!("material-without-fatigue")))
            }
            Quantity::Mass | Quantity::NaturalFrequency if allowed.clone().any(|known| *known == quantity) => {
                Material::require(self.material.density, "density", || message!("for-quantity", quantity = quantity))
                    .map(drop)
            }
            _ if allowed.clone().any(|known| *known == quantity) => Ok(()),
            _ => {
                let known = Argument::list(allowed.map(|quantity| quantity.key()));
                Err(Error::stating(field, message!("not-a-sheet-quantity", key = quantity.key(), known = known)))
            }
        }
    }

    pub fn spots(&self) -> &'static [Spot] {
        if self.layouts[0].exponent == Exponent::Zero {
            &[Spot::Worst]
        } else {
            &[Spot::Worst, Spot::Top, Spot::Bottom]
        }
    }

    pub fn rule(&self, quantity: Quantity, side: Side, bound: f64, source: Source) -> Rule {
        let measures = match (quantity, side) {
            (Quantity::FatigueFactor, Side::Min) => {
                self.measures_of(Gauge::Fatigue { correction: self.duty.correction() }, self.kind().fatigue_terms())
            }
            _ => vec![Measure::Of(quantity)],
        };
        Rule { quantity, source, side, bound, measures }
    }

    /// The rule that `objective` be no worse than `value`.
    pub fn no_worse(&self, objective: Objective, value: f64) -> Rule {
        let side = if objective.sign() > 0.0 { Side::Max } else { Side::Min };
        self.rule(objective.quantity(), side, value, Source::Sheet)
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

    /// The range that the rules leave for `quantity` by naming it or its counterpart in this kind.
    pub fn range(&self, quantity: Quantity) -> (f64, f64) {
        let wanted = quantity.counterpart();
        let named = self
            .rules
            .iter()
            .filter(|rule| matches!(rule.measures[0], Measure::Of(named) if named.counterpart() == wanted));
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
            let least_max = if quantity.may_vanish() { 0.0 } else { 1e-6 };
            let min = optional_in_range("min", limit.min, 0.0, 1e9, unit).map_err(|error| error.within(&field))?;
            let max =
                optional_in_range("max", limit.max, least_max, 1e9, unit).map_err(|error| error.within(&field))?;
            if let Some(max) = max.filter(|max| min.is_some_and(|min| min > *max)) {
                return Err(Error::because(&format!("{field}.min"), message!("min-above-max", max = unit.of(max))));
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
        let (conical, compression) = (self.sheet.shape == SheetShape::Conical, self.kind() == Kind::Compression);
        // A grade's default range of wire is that of its data, which has rules of its own below.
        let wire = if self.material.grade.is_some() { self.sheet.manufacturing } else { made };
        let limits = [
            (WireDiameter, Min, wire.min_wire_diameter),
            (WireDiameter, Max, wire.max_wire_diameter),
            (LeastIndex, Min, made.min_index),
            (GreatestIndex, Max, made.max_index),
            (if compression { ActiveCoils } else { BodyCoils }, Min, made.min_active_coils),
            (if conical { LargeDiameter } else { MeanDiameter }, Max, made.max_mean_diameter),
            (if self.kind() == Kind::Torsion { BodyLength } else { FreeLength }, Max, made.max_free_length),
            // A leg's load lies outside the body.
            (
                MeanDiameter,
                Max,
                self.legs.iter().filter_map(|leg| leg.lever_arm).reduce(f64::min).map(|arm| 1.98 * arm),
            ),
        ];
        for (quantity, side, bound) in limits {
            self.rules.extend(bound.map(|bound| self.rule(quantity, side, bound, Source::Manufacturing)));
        }
        if let Some(angle) = made.max_helix_angle.filter(|_| compression && self.sheet.helix_check != Some(false)) {
            let ends = self.spots().len().min(2);
            self.add_ceiling(HelixAngle, Source::Manufacturing, angle, (0..ends).map(Measure::Helix).collect());
        }
        let (thinnest, thickest) = self.kind().wire_range(&self.terms());
        if made.min_wire_diameter > Some(thickest) || made.max_wire_diameter < Some(thinnest) {
            let (from, to) = (Unit::Length.of(thinnest), Unit::Length.of(thickest));
            return Err(Error::because("material", message!("sizes-ruled-out", from = from, to = to)));
        }
        if self.material.grade.is_some() {
            let sizes = [(Min, thinnest), (Max, thickest)]
                .map(|(side, size)| self.rule(WireDiameter, side, size, Source::Material));
            self.rules.extend(sizes);
        }
        Ok(())
    }

    fn add_linear_phase(&mut self) {
        if self.sheet.linear_phase && self.sheet.shape == SheetShape::Conical {
            let measures = self.spots().iter().map(|spot| Measure::LinearUse(*spot)).collect();
            self.add_ceiling(Quantity::TransitionLength, Source::Check, 100.0, measures);
        }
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
        (SheetShape::Cylindrical | SheetShape::Extension | SheetShape::Torsion, Some(true)) => {
            return Err(Error::because("telescoping", message!("needs-conical-shape")));
        }
        (SheetShape::Cylindrical, _) => return Ok(vec![Layout { family: Family::Cylinder, exponent: Exponent::Zero }]),
        (SheetShape::Extension, _) => return Ok(vec![Layout { family: Family::Extension, exponent: Exponent::Zero }]),
        (SheetShape::Torsion, _) => return Ok(vec![Layout { family: Family::Torsion, exponent: Exponent::Zero }]),
        (_, Some(true)) => &[Family::Telescoping],
        (_, Some(false)) => &[Family::Stacking],
        (_, None) => &[Family::Telescoping, Family::Stacking],
    };
    Ok(families.iter().map(|family| Layout { family: *family, exponent }).collect())
}
