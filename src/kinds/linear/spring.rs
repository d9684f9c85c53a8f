//! From a checked extension or torsion spring to its findings.

use super::body::{Body, rules_of};
use super::law::{Linear, Usage};
use super::life::life;
use super::path::WirePath;
use crate::base::error::in_range;
use crate::base::numeric::sort_by_number;
use crate::base::{
    Argument, Error, Message, Quantity, Result, Severity, Unit, Warning, fixed, message,
};
use crate::geometry::Hand;
use crate::geometry::usual::{UsualRange, exceeds};
use crate::kinds::listed_limits;
use crate::kinds::model::{Cycle, Service};
use crate::kinds::tolerance_table::{Allowance, ToleranceTable, completed};
use crate::material::Material;
use crate::safety::assessment::{Assessment, Assessments, Figures};
use crate::safety::criteria::{Applied, Context, Criterion};
use crate::safety::{Check, ConditionKind, Duty, Findings, WorkingPoint, cautions};
use crate::statics::{Detail, Graded, jis};
use std::collections::BTreeMap;

const FATIGUE_METHOD: &str = fixed("Gerber's parabola after Shigley");

/// ± by quantity.
pub type Allowances = BTreeMap<Quantity, f64>;

/// Criteria, tolerances, warnings and wire path of a validated extension or torsion spring.
pub trait LinearModel: Linear<f64> {
    fn method(&self) -> &'static str;
    fn criteria(&self, context: &Context) -> Vec<Applied>;
    fn usual_range(&self) -> UsualRange;
    /// The deflection beyond which it is not drawn. That is far more than any wire bears.
    fn farthest_drawn(&self) -> f64;
    /// How much stiffer it is, as a factor, with its wire thicker and its coils narrower by these
    /// factors.
    fn stiffening(&self, thicker: f64, narrower: f64) -> f64;
    /// Its results, in the order in which they are shown.
    fn results(&self) -> &'static [Quantity];
    /// `preload` is that of point 1, for point 2.
    fn load_of(&self, point: WorkingPoint, preload: f64) -> Result<f64>;
    /// The tolerances of a grade, or why it does not apply.
    fn graded(&self, graded: Graded, usage: &Usage<f64>) -> Result<Allowances>;
    /// The standard that `graded` is after.
    fn tolerance_standard(&self) -> &'static str;
    /// The tolerances after JIS B 2704-2 on what is this kind's own.
    fn graded_after_jis(&self, graded: Graded, loads: [Option<f64>; 2]) -> Allowances;
    fn cautions(&self, usage: &Usage<f64>, allowances: &Allowances) -> Vec<Warning>;
    /// The wire's axis under `load`, wound to the right.
    fn path(&self, load: f64, unwinds: bool) -> WirePath;
}

/// An extension or a torsion spring that can exist, in a duty.
pub struct LinearSpring {
    pub model: Box<dyn LinearModel>,
    /// At the duty's temperature.
    pub material: Material,
    pub duty: Duty,
    pub hand: Hand,
}

pub struct Report {
    pub findings: Findings,
    /// Of the points that are given.
    pub loads: [Option<f64>; 2],
    pub allowances: Allowances,
}

impl LinearSpring {
    pub fn law(&self) -> &dyn Linear<f64> {
        &*self.model
    }

    pub fn body(&self) -> &Body<f64> {
        self.model.body()
    }

    /// A cycle from no load to `load`.
    pub fn up_to(&self, load: f64) -> Usage<'_, f64> {
        let service = Service {
            material: &self.material,
            duty: &self.duty,
            cycle: Cycle::BetweenPoints,
            detail: Detail::Full,
        };
        Usage::unloaded(service).loaded(load, load)
    }

    /// 0 for a quantity that this kind does not have.
    pub fn quantity(&self, quantity: Quantity, usage: &Usage<f64>) -> f64 {
        self.law().quantity(quantity, usage).unwrap_or(0.0)
    }

    /// How far its curve is shown: to the greatest load or the deeper working point, or else for a
    /// stress of 600 MPa.
    pub fn farthest_load(&self) -> Result<f64> {
        let greatest =
            Some(self.law().greatest_load(&self.up_to(0.0))).filter(|load| load.is_finite());
        let farthest = self.loads()?.into_iter().chain([greatest]).flatten().reduce(f64::max);
        let moving = farthest.filter(|load| *load > self.law().threshold());
        Ok(moving.unwrap_or(self.law().threshold() + self.law().load_for(600.0)))
    }

    /// `load`, cut to what can be drawn.
    pub fn drawable(&self, load: f64) -> Result<f64> {
        let farthest = self.model.farthest_drawn();
        in_range("load", load, 0.0, f64::MAX, Unit::None)
            .map(|load| load.min(self.law().load_at(farthest)))
    }

    pub fn path(&self, load: f64) -> WirePath {
        self.model.path(load, self.duty.unwinds).wound(self.hand)
    }

    /// Of the working points that are given.
    pub fn loads(&self) -> Result<[Option<f64>; 2]> {
        let load = |name, point: Option<WorkingPoint>, preload| {
            point
                .map(|point| self.model.load_of(point, preload).map_err(|error| error.within(name)))
                .transpose()
        };
        let first = load("point1", self.duty.point1, 0.0)?;
        let second = load("point2", self.duty.point2, first.unwrap_or(0.0))?;
        match (self.duty.point2, first, second) {
            (Some(point), Some(first), Some(second)) if exceeds(first, second) => {
                Err(Error::because(point.key(), message!("point-below-first")).within("point2"))
            }
            _ => Ok([first, second]),
        }
    }

    /// One tolerance for each quantity: the user's own, or else the grade's. The warning says why
    /// that does not apply.
    fn allowances(&self, usage: &Usage<f64>) -> Result<(Allowances, Option<Warning>)> {
        let &Body { wire, diameter, .. } = self.body();
        let own = self.duty.tolerances.unwrap_or_default();
        own.validate_for(wire, diameter, self.quantity(Quantity::FreeLength, usage))?;
        let graded = self
            .duty
            .tolerance_grade
            .map(|grade| self.model.graded(self.body().graded(grade), usage));
        let (mut allowances, warning) = match graded {
            None => (Allowances::new(), None),
            Some(Ok(allowances)) => (allowances, None),
            Some(Err(error)) => (Allowances::new(), Some(outside_standard(error.reason.phrase))),
        };
        let length = self.law().profile().length;
        let stated = [
            (Quantity::WireDiameter, own.wire_diameter),
            (Quantity::OutsideDiameter, own.diameter),
            (length, own.free_length),
        ];
        allowances.extend(stated.into_iter().filter(|(_, allowance)| *allowance > 0.0));
        Ok((allowances, warning))
    }

    pub fn report(&self) -> Result<Report> {
        let body = self.body();
        let loads = self.loads()?;
        let usage = self.between(loads);
        let (allowances, unused_grade) = self.allowances(&usage)?;
        let has_working_point = loads != [None; 2];
        let context = Context {
            material: &self.material,
            duty: &self.duty,
            wire: Some(body.wire),
            has_working_point,
        };

        let read = |metric| self.law().worst_reading(metric, &usage);
        let mut criteria = self.model.criteria(&context);
        criteria.extend(listed_limits::criteria(&context, self.law().profile()));
        let assessments = Assessments::new(criteria, &|criterion, tiers| {
            // With no load there is no fatigue factor.
            if criterion == Criterion::FATIGUE && usage.upper <= 0.0 {
                return None;
            }
            Assessment::new(criterion, tiers, &read, &|tier, reading, _| {
                Figures::new(tier, reading, body.tensile_strength)
            })
        });
        let judgement = assessments.judgement(&condition_phrase);
        let tires = judgement.checks.iter().any(|check| check.code == Criterion::FATIGUE.code);

        let method = || message!("verbatim", text = Argument::name(FATIGUE_METHOD));
        let bears_load = judgement.checks.iter().all(|it| it.passed || it.unit != Unit::Stress);
        let life = life(self.law(), &usage, bears_load, method());

        let usual = self.model.usual_range();
        let mut warnings = judgement.warnings;
        warnings.extend(usual.warnings(body.index(), body.index(), body.coils));
        warnings.extend(self.model.cautions(&usage, &allowances));
        if self.duty.surge.is_some_and(|surge| surge.driving_frequency.is_some()) {
            let phrase = message!("surge-not-checked");
            warnings.push(Warning::of(Severity::Unusual, "surge-not-checked", phrase));
        }
        warnings.extend(
            cautions::of_material(&self.material, body.wire).into_iter().chain(unused_grade),
        );
        sort_by_number(&mut warnings, |warning| f64::from(warning.severity as u8));

        let mut values = self.values(&usage, loads);
        values
            .extend(tires.then(|| {
                (Quantity::FatigueFactor, self.quantity(Quantity::FatigueFactor, &usage))
            }));
        let findings = Findings {
            verdict: judgement.verdict,
            conditions: judgement.conditions,
            rules: rules_of(&self.material, &self.duty),
            checks: judgement.checks,
            skipped: judgement.skipped,
            warnings,
            material_name: self.material.name.to_string(),
            method: self.model.method(),
            fatigue_method: tires.then_some(FATIGUE_METHOD),
            fatigue_phrase: tires.then(method),
            life,
            values,
        };
        Ok(Report { findings, loads, allowances })
    }

    /// The duty must have a grade, or else only its own tolerances and the wire's are given.
    pub fn tolerance_table(&self) -> Result<ToleranceTable> {
        let loads = self.loads()?;
        let mut table = ToleranceTable::new();
        if let Some(graded) = self.duty.tolerance_grade.map(|grade| self.body().graded(grade)) {
            let mut after_jis = self.model.graded_after_jis(graded, loads);
            after_jis.insert(Quantity::OutsideDiameter, jis::on_diameter(graded));
            let own = self.model.graded(graded, &self.between(loads)).unwrap_or_default();
            for (standard, allowances) in
                [(jis::NAME, after_jis), (self.model.tolerance_standard(), own)]
            {
                table.extend(
                    allowances
                        .into_iter()
                        .map(|(quantity, it)| (quantity, Allowance::after(standard, it))),
                );
            }
        }
        Ok(completed(
            table,
            &self.duty,
            &self.material,
            self.body().wire,
            self.law().profile().length,
        ))
    }

    /// A lone point is taken as a cycle from the free state.
    fn between(&self, [first, second]: [Option<f64>; 2]) -> Usage<'_, f64> {
        let upper = second.or(first).unwrap_or(0.0);
        self.up_to(upper).loaded(upper, (upper - second.and(first).unwrap_or(0.0)).max(0.0))
    }

    /// ± on the loads and the space of a spring that is made within the duty's tolerances.
    pub fn spread(&self) -> Result<Vec<(Quantity, f64)>> {
        use Quantity::*;
        let loads = self.loads()?;
        let (allowances, _) = self.allowances(&self.between(loads))?;
        let own = self.duty.tolerances.unwrap_or_default();
        let law = self.law();
        let body = self.body();
        // A length sets the load only where the working points are lengths.
        let is_axial = law.profile().length == FreeLength;
        let by_length = if is_axial { law.rate() * own.free_length } else { 0.0 };
        let stiffer = self
            .model
            .stiffening(1.0 + own.wire_diameter / body.wire, 1.0 - own.diameter / body.diameter);
        let allowed = |quantity| allowances.get(&quantity).copied().unwrap_or(0.0);
        let on_loads = law.profile().points.into_iter().zip(loads).filter_map(|(names, load)| {
            let moving = law.deflection_under(load.filter(|load| *load > 0.0)?) * law.rate();
            Some((
                names.load,
                (moving * (stiffer - 1.0) + by_length * stiffer).max(allowed(names.load)),
            ))
        });
        let on_widths = [OutsideDiameter, HousingDiameter, InsideDiameter, LoadedInsideDiameter]
            .map(|it| (it, law.width_tolerance(&self.duty)));
        let on_body = allowed(BodyLength).max((body.coils + 1.0) * own.wire_diameter);
        let on_lengths =
            [(FreeLength, own.free_length), (BodyLength, on_body), (LoadedBodyLength, on_body)];
        Ok(on_loads.chain(on_widths).chain(on_lengths).collect())
    }

    fn values(&self, usage: &Usage<f64>, loads: [Option<f64>; 2]) -> BTreeMap<Quantity, f64> {
        let law = self.law();
        let mut values: BTreeMap<_, _> = self
            .model
            .results()
            .iter()
            .filter_map(|quantity| Some((*quantity, law.quantity(*quantity, usage)?)))
            .collect();
        for (names, load) in law.profile().points.into_iter().zip(loads) {
            let position = load.map(|load| law.free_position() + law.deflection_under(load));
            values.extend(
                [(names.load, load), (names.position, position)]
                    .into_iter()
                    .filter_map(|(name, value)| Some((name, value?))),
            );
        }
        if let [Some(first), Some(second)] = loads {
            values.insert(
                law.profile().travel,
                law.deflection_under(second) - law.deflection_under(first),
            );
        }
        values.retain(|_, value| value.is_finite());
        values
    }
}

/// Says why the kind's own standard gives no tolerances, so that those of JIS B 2704-2 stand in.
fn outside_standard(reason: Message) -> Warning {
    let phrase = message!("tolerance-grade-after-jis", reason = reason);
    Warning::of(Severity::Unusual, "tolerance-grade-unused", phrase)
}

fn condition_phrase(kind: ConditionKind, check: &Check) -> Option<Message> {
    let [value, limit] = [check.value, check.limit].map(|it| check.unit.of(it));
    match kind {
        ConditionKind::LoopMaySet => {
            Some(message!("if-loop-may-set", value = value, limit = limit))
        }
        ConditionKind::NotStressRelieved => {
            Some(message!("if-not-stress-relieved", value = value, limit = limit))
        }
        _ => None,
    }
}
