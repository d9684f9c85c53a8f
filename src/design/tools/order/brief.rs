//! A checked request for an order, and what is given up, in which order, when not all can be had.

use super::limits::EXACT_SLACK;
use super::practice::{Practice, bands};
use super::search::{CoilCounts, Search};
use super::spread::Spread;
use crate::base::numeric::sort_by_number;
use crate::base::{Argument, Quantity, Result, Severity, Unit, UnitSystem, Warning, message};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::{Rule, Side, Source};
use crate::design::problem::sheet::Objective;
use crate::design::search::global::{Effort, Pass};
use crate::design::tools::proposal::Proposal;
use crate::kinds::measure::Measure;
use crate::kinds::{AnySpring, USUAL_GRADE};
use crate::safety::{ConditionKind, Duty};

#[derive(Clone)]
pub(super) struct Brief<'a> {
    /// The job, with slack on its exact loads.
    pub job: Problem<'a>,
    /// The same, over the usual tolerance grade if it has a space to clear and names no tolerances.
    pub graded: Problem<'a>,
    /// The rules of good practice that apply and are not waived, the weightiest first.
    pub practices: Vec<Practice>,
    pub margin: f64,
    /// The limits on stress of a preset spring, if the job leaves presetting open.
    pub preset_stresses: Option<Vec<Rule>>,
    pub spread: Option<Spread>,
    /// How long the best spring is sought. Springs that only vary it get the usual search.
    pub pass: Pass,
    pub sizes: Vec<f64>,
    pub coils: CoilCounts,
    pub units: UnitSystem,
    /// The quantities whose exact limits got slack.
    pub widened: Vec<Quantity>,
}

/// What one search holds a spring to, beyond its job.
#[derive(Debug, Clone)]
pub(super) struct Demands {
    pub practices: Vec<Practice>,
    /// In percent.
    pub margin: f64,
    /// Also keeps the limits that only earn a warning.
    pub advice: bool,
    /// Relies on presetting, which becomes a condition of the verdict.
    pub preset: bool,
}

/// A spring, with what its search was told.
#[derive(Clone)]
pub(super) struct Found {
    pub proposal: Proposal,
    pub demands: Demands,
    pub objective: Objective,
}

impl Found {
    pub fn wire(&self) -> f64 {
        self.proposal.value(Quantity::WireDiameter)
    }

    /// With `remarks` before its own warnings of the same severity.
    pub fn with_remarks(mut self, remarks: Vec<Warning>) -> Self {
        let warnings = &mut self.proposal.warnings;
        warnings.splice(..0, remarks);
        sort_by_number(warnings, |warning| f64::from(warning.severity as u8));
        self
    }
}

impl<'a> Brief<'a> {
    /// The best springs that give up least. The margin goes first, and then the spring is preset,
    /// before any rule of good practice is broken.
    pub fn best(&self, objective: Objective, count: usize) -> Vec<Found> {
        let with = |practices: Vec<Practice>| {
            let mut margins = vec![self.margin, self.margin / 2.0, 0.0];
            margins.dedup();
            let demands = |margin, advice, preset| Demands {
                practices: practices.clone(),
                margin,
                advice,
                preset,
            };
            let advised =
                (!self.job.advice().is_empty()).then(|| demands(self.margin, true, false));
            let as_coiled = margins.iter().map(|margin| demands(*margin, false, false));
            let preset = margins.iter().map(|margin| demands(*margin, false, true));
            let preset = preset.filter(|_| self.preset_stresses.is_some());
            advised.into_iter().chain(as_coiled).chain(preset).find_map(|demands| {
                let found = self.search_in(self.pass, &demands, objective, count);
                (!found.is_empty()).then_some(found)
            })
        };
        let mut kept = self.practices.clone();
        if !self.allows(&kept, objective) {
            kept.clear();
            for &practice in &self.practices {
                kept.push(practice);
                if !self.allows(&kept, objective) {
                    kept.pop();
                }
            }
        }
        // Rounding can fail where the solver does not, so each rule is left out in turn, and then all.
        let without = |index: usize| [&kept[..index], &kept[index + 1..]].concat();
        let fewer = (0..kept.len()).rev().map(without).chain((kept.len() > 1).then(Vec::new));
        [kept.clone()].into_iter().chain(fewer).find_map(with).unwrap_or_default()
    }

    /// The spring for this job that is most like `last` and for which `is_new` holds: in its wire
    /// and with its coils, or else in its wire, or else any.
    pub fn nearest_to(&self, last: &Found, is_new: &dyn Fn(&Found) -> bool) -> Option<Found> {
        let Found { proposal, demands, objective } = last;
        let sizes: Vec<f64> = self.sizes.iter().copied().filter(|it| *it == last.wire()).collect();
        let in_wire = |coils: &CoilCounts| {
            let kept = Brief { sizes: sizes.clone(), coils: *coils, ..self.clone() };
            kept.search(demands, *objective, 1).pop().filter(is_new)
        };
        let counts = [CoilCounts::Only(proposal.value(Quantity::TotalCoils)), self.coils];
        counts.iter().filter(|_| !sizes.is_empty()).find_map(in_wire).or_else(|| {
            let afresh = Brief {
                margin: self.margin.max(demands.margin),
                pass: Pass::Usual,
                ..self.clone()
            };
            afresh.best(*objective, 2).into_iter().find(is_new)
        })
    }

    /// Whether some spring, in wire of any size, keeps `practices`.
    fn allows(&self, practices: &[Practice], objective: Objective) -> bool {
        let demands =
            Demands { practices: practices.to_vec(), margin: 0.0, advice: false, preset: true };
        self.held(&demands).best(objective, Effort::ANY).is_some()
    }

    fn reported(&self, demands: &Demands) -> Problem<'a> {
        let job =
            if demands.practices.contains(&Practice::Clearance) { &self.graded } else { &self.job };
        let advice = if demands.advice { job.advice() } else { Vec::new() };
        let job = match self.preset_stresses.clone().filter(|_| demands.preset) {
            Some(stresses) => job.keeping(|_, rule| !rule.limits_stress()).with_rules(stresses),
            None => job.clone(),
        };
        job.with_rules(advice).with_margin(demands.margin)
    }

    fn held(&self, demands: &Demands) -> Problem<'a> {
        let mut held = self.reported(demands);
        let sheet = held.sheet;
        // A conical sheet may be answered by a cylinder, which must not be as steep as a cone may be.
        if sheet.shape.is_conical()
            && sheet.manufacturing.max_helix_angle.is_none()
            && sheet.helix_check != Some(false)
            && !demands.practices.is_empty()
        {
            let rule = held.rule(Quantity::HelixAngle, Side::Max, 1.0, Source::Manufacturing);
            held.rules.push(Rule { measures: vec![Measure::HelixOverUsual], ..rule });
        }
        demands.practices.iter().for_each(|practice| practice.impose(&mut held));
        held
    }

    pub fn search(&self, demands: &Demands, objective: Objective, count: usize) -> Vec<Found> {
        self.search_in(Pass::Usual, demands, objective, count)
    }

    fn search_in(
        &self,
        pass: Pass,
        demands: &Demands,
        objective: Objective,
        count: usize,
    ) -> Vec<Found> {
        let held = &self.held(demands);
        let nominal = &self.spread.as_ref().map_or_else(|| held.clone(), |it| it.taken_from(held));
        if nominal.best(objective, Effort::ANY).is_none() {
            return Vec::new();
        }
        // Loops lie in one plane at half turns too, but then open to opposite sides.
        let in_line = [1.0, 0.5]
            .into_iter()
            .filter(|step| self.coils.has_multiples_of(*step))
            .map(|step| CoilCounts::Stepped { step, part_turn: 0.0 });
        let counts: Vec<CoilCounts> = match demands.practices.contains(&Practice::LoopsInLine) {
            true => in_line.collect(),
            false => vec![self.coils],
        };
        let search = Search {
            held,
            reported: &self.reported(demands),
            nominal,
            holds_spread: self.spread.is_some(),
            objective,
            pass,
            sizes: &self.sizes,
            count,
            units: self.units,
        };
        let found = |proposal| Found { proposal, demands: demands.clone(), objective };
        search.run(&counts).into_iter().map(found).collect()
    }

    /// What the user should know of a spring that was found, the gravest first.
    pub fn remarks(&self, Found { proposal, demands, .. }: &Found) -> Result<Vec<Warning>> {
        let (Some(spring), Some(duty)) = (proposal.any_spring(), &proposal.duty) else {
            return Ok(Vec::new());
        };
        let mut candidate = self.graded.candidate_of(&spring)?;
        let [first, second] = self
            .job
            .profile()
            .points
            .map(|names| candidate.deflection_at(proposal.value(names.position)));
        candidate.deflect(first, second);
        let given_up = self.practices.iter().filter(|it| !demands.practices.contains(it));
        let mut remarks: Vec<Warning> =
            given_up.filter_map(|it| it.warning(&self.graded, &candidate)).collect();
        if demands.margin < self.margin {
            let phrase = message!("margin-not-met", margin = Unit::Percent.of(self.margin));
            remarks.push(Warning::of(Severity::Unusual, "margin-not-met", phrase));
        }
        remarks.extend(self.grade_for_bands(&spring, duty)?);
        let leans = proposal.conditions.iter().any(|it| it.kind == ConditionKind::Guided);
        if leans && demands.practices.contains(&Practice::Stands) {
            remarks.push(Warning::of(
                Severity::Note,
                "guided-by-its-space",
                message!("order-guided-by-space"),
            ));
        }
        if self.job.profile().has_legs && self.job.sheet.legs.is_none() {
            remarks.push(Warning::of(
                Severity::Note,
                "legs-not-given",
                message!("order-legs-not-given"),
            ));
        }
        if !self.widened.is_empty() {
            let phrase = message!(
                "exact-limits-widened",
                quantities = Argument::list(self.widened.iter().copied()),
                slack = Unit::Percent.of(EXACT_SLACK)
            );
            remarks.push(Warning::of(Severity::Note, "exact-limits-widened", phrase));
        }
        Ok(remarks)
    }

    /// Says which tolerance grade can hold the job's load bands, if the job's own or the usual one
    /// cannot.
    fn grade_for_bands(&self, spring: &AnySpring, duty: &Duty) -> Result<Option<Warning>> {
        let too_wide = |grade: f64| -> Result<Option<(Quantity, f64, f64)>> {
            let table =
                spring.tolerance_table(&Duty { tolerance_grade: Some(grade), ..duty.clone() })?;
            Ok(bands(&self.job).find_map(|(load, band)| {
                let spread = table.get(&load)?.plus_minus;
                let allowed = (band.max - band.min) / 2.0;
                (spread > allowed * 1.005).then_some((load, spread, allowed))
            }))
        };
        let grade = duty.tolerance_grade.unwrap_or(USUAL_GRADE);
        let Some(mut miss) = too_wide(grade)? else { return Ok(None) };
        let figures = |(quantity, spread, allowed): (Quantity, f64, f64)| {
            (quantity, quantity.info().unit.of(spread), quantity.info().unit.of(allowed))
        };
        let (quantity, spread, allowed) = figures(miss);
        for finer in (1..grade as usize).rev() {
            let Some(still) = too_wide(finer as f64)? else {
                let phrase = message!(
                    "order-needs-grade",
                    grade = grade as usize,
                    quantity = quantity,
                    spread = spread,
                    allowed = allowed,
                    finer = finer
                );
                return Ok(Some(Warning::of(Severity::Unusual, "needs-finer-grade", phrase)));
            };
            miss = still;
        }
        let (quantity, spread, allowed) = figures(miss);
        let phrase = message!(
            "order-needs-sorting",
            quantity = quantity,
            spread = spread,
            allowed = allowed
        );
        Ok(Some(Warning::of(Severity::Unusual, "needs-sorting", phrase)))
    }
}
