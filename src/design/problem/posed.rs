//! A checked sheet: its material, its duty and its rules.

use super::job::needs_first_point;
use super::manufacturing::Manufacturing;
use super::rule::{Rule, Side, Source};
use super::sheet::{Objective, Sheet};
use crate::base::range::Range;
use crate::base::{Argument, Error, Quantity, Result, Warning, message};
use crate::kinds::layout::{Exponent, Layout};
use crate::kinds::measure::Measure;
use crate::kinds::model::{Cycle, Profile, Service};
use crate::kinds::{Kind, Parts};
use crate::material::Material;
use crate::safety::Duty;
use crate::safety::criteria::{Context, Metric, Site, Spot};
use crate::statics::Detail;

/// How far each run of the solver goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Precision {
    /// For a proposal: a flat optimum needs this for its dimensions to settle.
    Fine,
    /// For a bound, of which only the value is shown.
    ValueOnly,
    /// For finding out where a bound lies, on a rough law. Its springs may just miss the rules.
    Rough,
}

/// The springs that a sheet allows. Tools that ask a related question change the rules of a copy.
#[derive(Debug, Clone)]
pub struct Problem<'a> {
    pub sheet: &'a Sheet,
    pub material: Material,
    /// `material` without the steps in its data, which a gradient cannot cross.
    pub smoothed: Material,
    /// The wire sizes between those steps; empty if there are none.
    pub bands: Vec<Range>,
    /// The job without its working points.
    pub duty: Duty,
    /// With its defaults filled in.
    pub manufacturing: Manufacturing,
    pub parts: Parts,
    pub cycle: Cycle,
    pub layouts: Vec<Layout>,
    /// The least radial step of a telescoping cone, in wire diameters.
    pub nesting: f64,
    pub rules: Vec<Rule>,
    pub warnings: Vec<Warning>,
    pub precision: Precision,
}

impl<'a> Problem<'a> {
    pub fn kind(&self) -> Kind {
        self.sheet.shape.kind()
    }

    pub fn profile(&self) -> &'static Profile {
        self.kind().profile()
    }

    /// With the material's exact data.
    pub fn service(&self) -> Service<'_> {
        let detail = if self.precision == Precision::Rough { Detail::Rough } else { Detail::Full };
        Service { material: &self.material, duty: &self.duty, cycle: self.cycle, detail }
    }

    /// Whether the job leaves presetting open, and would gain by it.
    pub fn may_be_preset(&self) -> bool {
        self.profile().goes_solid
            && self.sheet.preset.is_none()
            && self.context().stress_limits().credits_presetting()
    }

    fn has_fatigue_data(&self) -> bool {
        self.kind().has_fatigue_data(&self.context())
    }

    /// Fails unless `quantity` can be limited or optimised on this sheet.
    pub fn admit(&self, quantity: Quantity, field: &str) -> Result<()> {
        let allowed =
            self.sheet.shape.quantities().iter().chain(self.sheet.shape.further_quantities());
        match quantity {
            Quantity::FatigueFactor if !self.has_fatigue_data() => {
                Err(Error::because("material", message!("material-without-fatigue")))
            }
            Quantity::Mass | Quantity::NaturalFrequency
                if allowed.clone().any(|known| *known == quantity) =>
            {
                Material::require(self.material.density, "density", || {
                    message!("for-quantity", quantity = quantity)
                })
                .map(drop)
            }
            _ if allowed.clone().any(|known| *known == quantity) => Ok(()),
            _ => {
                let known = Argument::list(allowed.map(|quantity| quantity.key()));
                Err(Error::stating(
                    field,
                    message!("not-a-sheet-quantity", key = quantity.key(), known = known),
                ))
            }
        }
    }

    /// Whether its springs are spirals other than that of constant pitch.
    pub fn has_varying_pitch(&self) -> bool {
        self.layouts[0].exponent != Exponent::Zero
    }

    pub fn spots(&self) -> &'static [Spot] {
        if self.has_varying_pitch() {
            &[Spot::Worst, Spot::Top, Spot::Bottom]
        } else {
            &[Spot::Worst]
        }
    }

    pub fn rule(&self, quantity: Quantity, side: Side, bound: f64, source: Source) -> Rule {
        let measures = match (quantity, side) {
            (Quantity::FatigueFactor, Side::Min) => self.measures_of(
                Metric::Fatigue { correction: self.duty.correction() },
                self.profile().fatigue_terms,
            ),
            // Either end may close first, and the greatest transition load is often where both do.
            (Quantity::TransitionLoad, Side::Min) if self.has_varying_pitch() => {
                vec![Measure::Of(quantity), Measure::ClosingLoad(0), Measure::ClosingLoad(1)]
            }
            // The calculator counts the tolerances against a bore, a rod and a mandrel.
            (Quantity::HousingDiameter, Side::Max) if self.duty.has_tolerances() => {
                vec![Measure::Of(quantity), Measure::Metric(Metric::Housing, Site::WORST)]
            }
            (Quantity::LoadedInsideDiameter | Quantity::InsideDiameter, Side::Min)
                if self.duty.has_tolerances()
                    && (quantity == Quantity::LoadedInsideDiameter || self.duty.rod.is_some()) =>
            {
                vec![Measure::Of(quantity), Measure::Metric(Metric::Opening, Site::WORST)]
            }
            _ => vec![Measure::Of(quantity)],
        };
        Rule { quantity, source, side, bound, measures }
    }

    /// The rule that `objective` be no worse than `value`.
    pub fn no_worse(&self, objective: Objective, value: f64) -> Rule {
        let side = if objective.sign() > 0.0 { Side::Max } else { Side::Min };
        let mut rule = self.rule(objective.quantity(), side, value, Source::Sheet);
        // An objective is the nominal spring's.
        rule.measures
            .retain(|it| !matches!(it, Measure::Metric(Metric::Housing | Metric::Opening, _)));
        rule
    }

    /// A question about point 1 makes the job one that has a point 1.
    pub fn asking_about(self, quantity: Quantity) -> Self {
        let opens = self.cycle == Cycle::FromFree && needs_first_point(quantity);
        if opens { Self { cycle: Cycle::BetweenPoints, ..self } } else { self }
    }

    /// The same on a rough law. It watches the worst piece of wire alone, and not the ends too.
    pub fn roughened(&self) -> Self {
        let mut rough = Self { precision: Precision::Rough, ..self.clone() };
        let is_at_an_end =
            |it: &Measure| matches!(it, Measure::Metric(_, site) if site.spot != Spot::Worst);
        rough.rules.iter_mut().for_each(|rule| rule.measures.retain(|it| !is_at_an_end(it)));
        rough
    }

    pub fn with_rules(&self, rules: impl IntoIterator<Item = Rule>) -> Self {
        let mut problem = self.clone();
        problem.rules.extend(rules);
        problem
    }

    pub fn keeping(&self, keep: impl Fn(usize, &Rule) -> bool) -> Self {
        let rules = self
            .rules
            .iter()
            .enumerate()
            .filter(|(index, rule)| keep(*index, rule))
            .map(|(_, rule)| rule.clone());
        Self { rules: rules.collect(), ..self.clone() }
    }

    /// The range that the rules leave for `quantity` by naming it or its counterpart in this kind.
    pub fn range(&self, quantity: Quantity) -> Range {
        let wanted = quantity.counterpart();
        let named = self.rules.iter().filter(
            |rule| matches!(rule.measures[0], Measure::Of(named) if named.counterpart() == wanted),
        );
        named.fold(Range::OPEN, |range, rule| match rule.side {
            Side::Min => range.within(Range::at_least(rule.bound)),
            Side::Max => range.within(Range::at_most(rule.bound)),
        })
    }

    /// Whether one rule wants a value above what another allows, which no search need confirm.
    pub fn contradicts_itself(&self) -> bool {
        let on = |side| self.rules.iter().filter(move |rule| rule.side == side);
        on(Side::Min).any(|least| on(Side::Max).any(|greatest| least.excludes(greatest)))
    }

    /// Whether a lower limit makes the spring do any work.
    pub fn has_least(&self, quantities: &[Quantity]) -> bool {
        quantities.iter().any(|quantity| self.range(*quantity).min > 0.0)
    }

    pub fn context(&self) -> Context<'_> {
        Context { material: &self.material, duty: &self.duty, wire: None, has_working_point: true }
    }

    /// One measure for each of the metric's first `terms`, at each spot that the solver watches.
    pub fn measures_of(&self, metric: Metric, terms: usize) -> Vec<Measure> {
        let spots = if metric.is_local() { self.spots() } else { &self.spots()[..1] };
        (0..terms)
            .flat_map(|term| {
                spots.iter().map(move |&spot| Measure::Metric(metric, Site { spot, term }))
            })
            .collect()
    }
}
