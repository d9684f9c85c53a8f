//! Whether a spring is safe in its duty. The solver holds its proposals to the same limits.

use super::Duty;
use super::state::peak_stress;
use crate::base::{Quantity, Severity, Unit, Warning};
use crate::geometry::Spring;
use crate::geometry::usual::exceeds;
use crate::material::STATIC_CYCLES;
use crate::statics::fit::{Buckling, MAX_STROKE_USED, housing_diameter, least_clearance};
use crate::statics::{LoadLaw, Piece};
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    Safe,
    Unsafe,
    /// No check failed, but data for one is missing.
    Unchecked,
}

#[derive(Debug, Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Check {
    pub code: &'static str,
    pub name: &'static str,
    pub unit: Unit,
    pub value: f64,
    pub limit: f64,
    /// Whether the limit is a greatest value, not a least one.
    pub at_most: bool,
    pub passed: bool,
}

/// At the worst piece of wire.
#[derive(Debug, Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Fatigue {
    pub factor: f64,
    pub method: &'static str,
    pub lower_stress: f64,
    pub upper_stress: f64,
    pub diameter: f64,
    pub turn: f64,
    /// The corners of the allowed upper stress against the lower stress.
    pub limit_line: [[f64; 2]; 3],
}

#[derive(Debug, Default)]
pub(super) struct Findings {
    pub checks: Vec<Check>,
    pub warnings: Vec<Warning>,
    pub tensile_strength: Option<f64>,
    pub allowed_stress: Option<f64>,
    pub allowed_solid_stress: Option<f64>,
    pub fatigue: Option<Fatigue>,
    pub least_working_length: f64,
    pub buckling_length: Option<f64>,
    incomplete: bool,
}

impl Findings {
    /// `loads` are the two working loads, if there is a working point.
    pub fn new(spring: &Spring, law: &dyn LoadLaw, duty: &Duty, loads: Option<[f64; 2]>) -> Self {
        let mut findings = Self::default();
        findings.strength(spring, law, duty, loads);
        findings.room(spring, law, duty, loads.map(|loads| law.length_at(loads[1])));
        findings
    }

    pub fn verdict(&self) -> Verdict {
        match self.checks.iter().all(|check| check.passed) {
            false => Verdict::Unsafe,
            true if self.incomplete => Verdict::Unchecked,
            true => Verdict::Safe,
        }
    }

    fn check(
        &mut self,
        (code, name): (&'static str, &'static str),
        unit: Unit,
        value: f64,
        limit: f64,
        at_most: bool,
        advice: &str,
    ) {
        let passed = if at_most { !exceeds(value, limit) } else { !exceeds(limit, value) };
        self.checks.push(Check { code, name, unit, value, limit, at_most, passed });
        if !passed {
            let side = if at_most { "above the allowed" } else { "below the required" };
            let [value, miss, limit] = [value, (value - limit).abs(), limit].map(|value| unit.show(value));
            self.warnings.push(Warning::new(
                Severity::Unsafe,
                code,
                format!("{name} is {value}, which is {miss} {side} {limit}. {advice}"),
            ));
        }
    }

    fn skip(&mut self, code: &'static str, message: impl Into<String>) {
        self.incomplete = true;
        self.warnings.push(Warning::note(code, message));
    }

    fn strength(&mut self, spring: &Spring, law: &dyn LoadLaw, duty: &Duty, loads: Option<[f64; 2]>) {
        let (material, wire) = (&spring.material, spring.wire());
        let Some(tensile) = material.tensile_strength(wire).filter(|_| material.covers(wire)) else {
            return self.skip("no-strength", match material.grade {
                Some(_) => format!("This grade has no strength data for {} wire, so stress is not checked. Choose another size or grade.", Unit::Length.show(wire)),
                None => "The material has no tensile strength, so stress is not checked. Add one, or choose a grade.".into(),
            });
        };
        let allowed = tensile * material.allowed_share();
        self.tensile_strength = Some(tensile);
        self.allowed_stress = Some(allowed);
        self.allowed_solid_stress =
            duty.max_solid_stress.map_or(Some(allowed), |percent| Some(tensile * percent? / 100.0));
        let stress = |load| peak_stress(law, load, duty.correction()).value;
        if let Some(loads) = loads {
            let advice = "The spring will take a set. Use thicker wire, narrower coils or less load.";
            self.check(("working-stress", "Working stress"), Unit::Stress, stress(loads[1]), allowed, true, advice);
            self.fatigue(spring, law, duty, loads, tensile);
        } else if self.allowed_solid_stress.is_none() || duty.service().cycles > STATIC_CYCLES {
            self.skip("no-working-point", "Give a working point to have the working stress and fatigue checked.");
        }
        let at_solid = stress(law.loads()[1]);
        if let Some(limit) = self.allowed_solid_stress {
            let advice =
                "Pressed solid, the spring will take a set. Shorten it, add coils, or make sure it never goes solid.";
            self.check(("solid-stress", "Stress at solid"), Unit::Stress, at_solid, limit, true, advice);
        } else if exceeds(at_solid, allowed) {
            let [at_solid, allowed] = [at_solid, allowed].map(|stress| Unit::Stress.show(stress));
            let message = format!(
                "Stress at solid is not limited here, and is {at_solid} against an allowed {allowed}. Pressed solid, the spring will take a set; give it a stop."
            );
            self.warnings.push(Warning::note("needs-a-stop", message));
        }
    }

    fn fatigue(&mut self, spring: &Spring, law: &dyn LoadLaw, duty: &Duty, loads: [f64; 2], tensile: f64) {
        let (material, wire, service) = (&spring.material, spring.wire(), duty.service());
        let Some(diagram) =
            material.fatigue_diagram(wire, tensile, service).filter(|_| material.covers_fatigue(wire, service))
        else {
            return self.skip("no-fatigue-data", "There is no fatigue data for this wire, so fatigue is not checked. Choose a grade and size that has some, or give a fatigue limit.");
        };
        let usage =
            |piece: Piece<f64>| piece.fatigue_usage(loads, &diagram, duty.correction()).into_iter().fold(0.0, f64::max);
        let worst = law.worst(loads, &usage);
        let factor = 1.0 / usage(worst.piece);
        if !factor.is_finite() {
            return;
        }
        let [lower_stress, upper_stress] = worst.piece.cycle(loads, &diagram, duty.correction());
        let (start, ceiling) = (diagram.from_zero.min(diagram.ceiling), diagram.ceiling);
        let knee = if diagram.slope > 0.0 { ((ceiling - start) / diagram.slope).min(ceiling) } else { 0.0 };
        self.fatigue = Some(Fatigue {
            factor,
            method: diagram.method,
            lower_stress,
            upper_stress,
            diameter: worst.piece.diameter,
            turn: law.coil().turn_of(worst.place),
            limit_line: [[0.0, start], [knee, ceiling], [ceiling, ceiling]],
        });
        if service.cycles > STATIC_CYCLES {
            let advice = "The wire may break. Shorten the travel, use thicker wire, or shot peen it.";
            self.check(("fatigue", Quantity::FatigueFactor.info().name), Unit::None, factor, 1.0, false, advice);
        }
    }

    fn room(&mut self, spring: &Spring, law: &dyn LoadLaw, duty: &Duty, working_length: Option<f64>) {
        let (shape, [free, solid]) = (spring.shape(), law.lengths());
        self.least_working_length = match duty.max_stroke_used {
            None if shape.coil.is_cylinder() => solid + least_clearance(shape, duty.service().cycles),
            percent => free - law.stroke() * percent.unwrap_or(MAX_STROKE_USED) / 100.0,
        };
        if let Some(length) = working_length {
            let advice =
                "So near solid the coils rub and the load is uncertain. Compress it less, or lengthen the spring.";
            self.check(
                ("least-length", "Working length"),
                Unit::Length,
                length,
                self.least_working_length,
                false,
                advice,
            );
        }
        if let Some(bore) = duty.bore {
            let advice = "The spring widens as it is compressed and will jam. Widen the bore or narrow the coils.";
            self.check(("bore", "Housing diameter"), Unit::Length, housing_diameter(shape), bore, true, advice);
        }
        let Some(fixation) = duty.end_fixation else { return };
        let Some(poisson) = spring.material.poisson_ratio(spring.wire()) else {
            return self.skip(
                "no-elastic-modulus",
                "The material has no elastic modulus, so buckling is not checked. Add one.",
            );
        };
        let (buckling, length) = (Buckling::new(shape, poisson, fixation), working_length.unwrap_or(solid));
        // The length jumps from 0 at the critical slenderness, and a spring right on it passes.
        let stands = !exceeds(buckling.usage(free - length), 1.0);
        let limit = if stands { buckling.length().min(length) } else { buckling.length() };
        self.buckling_length = Some(buckling.length());
        let advice = "Below that length it buckles. Guide it on a rod or in a bore, or make it shorter or wider.";
        self.check(("buckling", "Length against buckling"), Unit::Length, length, limit, false, advice);
    }
}
