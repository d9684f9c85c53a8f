//! Ranks stock springs against a sheet, each at its best working points.

use super::brief::Brief;
use super::candidate::Candidate;
use super::rule::{Rule, TOLERANCE};
use super::working_points::PointLimits;
use super::{Proposal, Sheet, SheetShape, Source, Status};
use crate::base::error::count_in_range;
use crate::base::{Error, Quantity, Result};
use crate::geometry::{Spring, SpringSpec};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

pub const MAX_STOCK: usize = 200_000;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct StockItem {
    pub name: String,
    pub spring: SpringSpec,
}

#[derive(Debug, Clone, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct StockRanking {
    pub total: usize,
    /// How many springs meet the sheet.
    pub fitting: usize,
    /// The best of those, best first.
    pub matches: Vec<RankedSpring>,
    /// The closest of the rest, closest first.
    pub near_misses: Vec<RankedSpring>,
}

#[derive(Debug, Clone, Serialize, Tsify)]
pub struct RankedSpring {
    pub name: String,
    /// Its position in the list.
    pub index: usize,
    pub proposal: Proposal,
    /// What it misses, in plain words.
    pub misses: Vec<String>,
}

/// Springs that are known to be possible.
#[derive(Debug, Default)]
pub struct StockList {
    items: Vec<StockItem>,
}

impl StockList {
    pub fn push(&mut self, item: StockItem) -> Result<()> {
        if self.items.len() == MAX_STOCK {
            return Err(Error::invalid("", format!("is one too many; a stock list holds {MAX_STOCK} springs")));
        }
        Spring::new(&item.spring).map_err(|error| error.within("spring"))?;
        // Stock is compared with the optimum, so both follow the ideal law.
        self.items.push(StockItem { spring: SpringSpec { law: None, ..item.spring }, ..item });
        Ok(())
    }

    /// Manufacturing limits do not apply: these springs have been made.
    pub fn rank(&self, sheet: &Sheet, count: f64) -> Result<StockRanking> {
        let (count, objective) = (count_in_range("count", count, 1, 1000)?, sheet.objective);
        let applies = |rule: &Rule| match rule.source {
            Source::Manufacturing => rule.quantity == Quantity::Stroke,
            Source::Material => rule.quantity != Quantity::WireDiameter,
            Source::Sheet | Source::Check => true,
        };
        let brief = Brief::for_stock(sheet)?.keeping(|_, rule| applies(rule));
        let limits = PointLimits::new(&brief, objective);
        // (summed violation, score, position)
        let mut scores: Vec<(f64, f64, usize)> = Vec::with_capacity(self.items.len());
        for (index, item) in self.items.iter().enumerate() {
            let spring = Spring::new(&item.spring)?;
            let mut candidate = brief.candidate_of(&spring);
            limits.apply(&mut candidate);
            let violation: f64 = brief
                .rules
                .iter()
                .map(|rule| rule.residual(&candidate).min(10.0))
                .filter(|miss| *miss > TOLERANCE)
                .sum();
            let score = objective.sign() * candidate.value(objective.quantity());
            let unfit = unfit(&brief, &spring, &candidate).is_some() || score.is_nan();
            scores.push((violation + if unfit { 0.25 } else { 0.0 }, score, index));
        }
        let (matches, misses): (Vec<_>, Vec<_>) = scores.into_iter().partition(|score| score.0 == 0.0);
        let best = |mut scores: Vec<(f64, f64, usize)>| {
            let order = |a: &(f64, f64, usize), b: &(f64, f64, usize)| {
                a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)).then(a.2.cmp(&b.2))
            };
            if scores.len() > count {
                scores.select_nth_unstable_by(count, order);
                scores.truncate(count);
            }
            scores.sort_by(order);
            scores.into_iter().map(|score| self.ranked(&brief, &limits, score.2)).collect::<Result<Vec<_>>>()
        };
        Ok(StockRanking {
            total: self.items.len(),
            fitting: matches.len(),
            matches: best(matches)?,
            near_misses: best(misses)?,
        })
    }

    fn ranked(&self, brief: &Brief, limits: &PointLimits, index: usize) -> Result<RankedSpring> {
        let StockItem { name, spring: spec } = self.items[index].clone();
        let spring = Spring::new(&spec)?;
        let mut candidate = brief.candidate_of(&spring);
        limits.apply(&mut candidate);
        let mut proposal = brief.describe(spec, &spring, &candidate)?;
        let mut misses: Vec<String> = proposal
            .violated
            .iter()
            .map(|limit| format!("{}; it has {}", limit.text, limit.unit.show(limit.value)))
            .collect();
        let lacks_data = brief.rules.iter().any(|rule| rule.residual(&candidate).is_infinite())
            || proposal.value(brief.sheet.objective.quantity()).is_nan();
        misses.extend(unfit(brief, &spring, &candidate).or(lacks_data.then_some(NO_DATA)).map(String::from));
        if !misses.is_empty() {
            (proposal.feasible, proposal.status) = (false, Status::NoSolution);
        }
        Ok(RankedSpring { name, index, proposal, misses })
    }
}

const NO_DATA: &str = "material data for every check; its wire lacks some";

/// What rules a spring out whatever its working points.
fn unfit(brief: &Brief, spring: &Spring, candidate: &Candidate<f64>) -> Option<&'static str> {
    match (brief.sheet.shape, brief.sheet.telescoping) {
        (SheetShape::Cylindrical, _) if !spring.coil().is_cylinder() => Some("a cylindrical shape; it is conical"),
        (_, Some(true)) if !candidate.law.telescopes() => Some("telescoping; its coils stack"),
        (_, Some(false)) if candidate.law.telescopes() => Some("no telescoping; its coils telescope"),
        _ => (!spring.material.covers_fatigue(spring.wire(), brief.duty.service())).then_some(NO_DATA),
    }
}
