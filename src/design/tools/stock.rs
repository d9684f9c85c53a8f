//! Ranks stock springs against a sheet, each at its best working points and by its own material's
//! limits.

use super::as_sold::{MainFigures, as_sold, differences};
use super::listed::ListedSpring;
use super::proposal::{Proposal, Status};
use super::trial::Trial;
use crate::base::error::count_in_range;
use crate::base::{Argument, Error, Message, Result, Warning, message};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::TOLERANCE;
use crate::design::problem::sheet::Sheet;
use crate::geometry::SpringSpec;
use crate::kinds::{AnySpring, PackedSprings};
use crate::material::{Material, MaterialSpec};
use crate::safety::{Duty, Listing};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

/// The most springs that a list may hold.
pub const MAX_STOCK: usize = 200_000;
/// A spring that no working points can make fit ranks as if it missed a limit by this share.
const UNFIT: f64 = 0.25;
/// A list that gives every row a material of its own must not keep the rules of them all.
const MOST_MATERIALS: usize = 32;

/// A compression spring that can be bought.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct StockItem {
    /// Its part number.
    pub name: String,
    /// Its dimensions and material.
    pub spring: SpringSpec,
}

/// A `StockItem` of any kind.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct AnyStockItem {
    /// Its part number.
    pub name: String,
    /// Its dimensions and material.
    pub spring: AnySpring,
}

impl From<ListedSpring> for AnyStockItem {
    fn from(ListedSpring { name, spring, .. }: ListedSpring) -> Self {
        Self { name, spring }
    }
}

/// How a stock list stands to a sheet.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct StockRanking {
    /// How many springs of the sheet's kind the list holds.
    pub total: usize,
    /// How many springs meet the sheet.
    pub fitting: usize,
    /// How many more would, with the sheet's `otherMaterials`.
    pub in_other_materials: usize,
    /// The best of those that meet it, best first.
    pub matches: Vec<RankedSpring>,
    /// The closest of the rest, closest first.
    pub near_misses: Vec<RankedSpring>,
}

/// One stock spring, against a sheet.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct RankedSpring {
    /// Its part number.
    pub name: String,
    /// Its position in the list.
    pub index: usize,
    /// The name of its own material.
    pub material: String,
    /// The spring at its best working points.
    pub proposal: Proposal,
    /// What it misses, in plain words.
    pub misses: Vec<String>,
    /// `misses`, before they are text.
    pub miss_phrases: Vec<Message>,
}

/// Springs that are known to be possible.
#[derive(Debug, Default)]
pub struct StockList {
    items: PackedSprings,
    /// One for each of `items`.
    entries: Vec<Option<Box<Entry>>>,
}

#[derive(Debug)]
struct Entry {
    listing: Listing,
    /// What the spring's dimensions gave, before it was adjusted to the listing.
    own: MainFigures,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Score {
    /// Summed over the rules; 0 for a spring that meets the sheet.
    pub violation: f64,
    pub fits_but_for_material: bool,
    objective: f64,
    /// At its two working points.
    pub loads: [f64; 2],
    pub index: usize,
}

impl Score {
    pub fn order(&self, other: &Self) -> Ordering {
        let by_violation = self.violation.total_cmp(&other.violation);
        by_violation
            .then(self.objective.total_cmp(&other.objective))
            .then(self.index.cmp(&other.index))
    }
}

impl StockList {
    /// Adds a compression spring. Fails if it is impossible, or the list is full.
    pub fn push(&mut self, StockItem { name, spring }: StockItem) -> Result<()> {
        self.push_any(AnyStockItem { name, spring: spring.into() })
    }

    /// `push`, for a spring of any kind.
    pub fn push_any(&mut self, AnyStockItem { name, spring }: AnyStockItem) -> Result<()> {
        self.push_listed(ListedSpring { name, spring, listing: None })
    }

    /// `push_any`, for a spring that is held to its listing. It takes the listed rate and solid
    /// length where its coils and ends can give them.
    pub fn push_listed(
        &mut self,
        ListedSpring { name, spring, listing }: ListedSpring,
    ) -> Result<()> {
        if self.items.len() == MAX_STOCK {
            return Err(Error::because("", message!("stock-list-full", most = MAX_STOCK)));
        }
        let in_spring = |error: Error| error.within("spring");
        let (spring, entry) = match listing {
            None => {
                spring.geometry(&Duty::default()).map_err(in_spring)?;
                (spring, None)
            }
            Some(listing) => {
                listing.validate().map_err(|error| error.within("listing"))?;
                let own = MainFigures::of(&spring, &listing).map_err(in_spring)?;
                (as_sold(spring, &own, &listing), Some(Box::new(Entry { listing, own })))
            }
        };
        // Stock is compared with the optimum, so both follow the ideal law, and the sheet sets the
        // temperature.
        self.items.push(&name, spring.for_a_job());
        self.entries.push(entry);
        Ok(())
    }

    pub(super) fn items(&self) -> &PackedSprings {
        &self.items
    }

    pub(super) fn listing(&self, index: usize) -> Option<&Listing> {
        self.entries[index].as_ref().map(|entry| &entry.listing)
    }

    /// Where the list and our model disagree on one spring.
    pub(super) fn differences(&self, index: usize) -> Result<Vec<Warning>> {
        match &self.entries[index] {
            Some(entry) => differences(&self.items.spring(index), &entry.own, &entry.listing),
            None => Ok(Vec::new()),
        }
    }

    /// A spring's coils as its list has them, before they were adjusted.
    pub(super) fn listed_coils(&self, index: usize) -> Option<f64> {
        self.entries[index].as_ref().map(|entry| entry.own.coils)
    }

    fn of_kind(&self, sheet: &Sheet) -> impl Iterator<Item = usize> {
        (0..self.items.len()).filter(|index| sheet.shape.is_kind_of(self.items.pattern(*index)))
    }

    pub(super) fn trials<'a>(&self, sheet: &'a Sheet) -> Result<Trials<'a>> {
        let is_asked = |index| *self.items.pattern(index).material() == sheet.material;
        let stocked = self.of_kind(sheet).any(is_asked);
        Ok(Trials {
            base: Problem::new(sheet)?,
            stocked,
            at_asked_positions: false,
            known: Vec::new(),
        })
    }

    /// Tries each spring of the sheet's kind on it.
    pub(super) fn scores(&self, trials: &mut Trials) -> Result<Vec<Score>> {
        let sheet = trials.base.sheet;
        let points = sheet.shape.kind().profile().points;
        let score = |index: usize| {
            let spring = self.items.spring(index);
            let MaterialTrial { trial, is_wanted, .. } = trials.of(spring.material())?;
            let (candidate, excess) = trial.listed_candidate(&spring, self.listing(index))?;
            let misses = trial.problem.rules.iter().map(|rule| rule.violation(&candidate));
            let misses = misses.chain([excess]).map(|miss| miss.min(10.0));
            let mut violation: f64 = misses.filter(|miss| *miss > TOLERANCE).sum();
            let objective = sheet.objective.sign() * candidate.value(sheet.objective.quantity());
            if trial.unfit(&candidate).is_some() || objective.is_nan() {
                violation += UNFIT;
            }
            Ok(Score {
                violation: if *is_wanted { violation } else { violation + UNFIT },
                fits_but_for_material: !is_wanted && violation == 0.0,
                objective,
                loads: points.map(|names| candidate.value(names.load)),
                index,
            })
        };
        self.of_kind(sheet).map(score).collect()
    }

    /// Manufacturing limits do not apply: these springs have been made.
    pub fn rank(&self, sheet: &Sheet, count: f64) -> Result<StockRanking> {
        let count = count_in_range("count", count, 1, 1000)?;
        let mut trials = self.trials(sheet)?;
        let scores = self.scores(&mut trials)?;
        let total = scores.len();
        let in_other_materials = scores.iter().filter(|it| it.fits_but_for_material).count();
        let (matches, misses): (Vec<_>, Vec<_>) =
            scores.into_iter().partition(|score| score.violation == 0.0);
        let mut best = |mut scores: Vec<Score>| {
            if scores.len() > count {
                scores.select_nth_unstable_by(count, Score::order);
                scores.truncate(count);
            }
            scores.sort_by(Score::order);
            scores
                .into_iter()
                .map(|score| self.ranked(&mut trials, score.index))
                .collect::<Result<Vec<_>>>()
        };
        Ok(StockRanking {
            total,
            fitting: matches.len(),
            in_other_materials,
            matches: best(matches)?,
            near_misses: best(misses)?,
        })
    }

    pub(super) fn ranked(&self, trials: &mut Trials, index: usize) -> Result<RankedSpring> {
        let name = self.items.name(index).to_owned();
        let spring = self.items.spring(index);
        let wanted = trials.base.material.name.to_string();
        let MaterialTrial { trial, is_wanted, .. } = trials.of(spring.material())?;
        let listing = self.listing(index);
        let (candidate, _) = trial.listed_candidate(&spring, listing)?;
        let material = trial.problem.material.name.to_string();
        let mut proposal = trial.problem.describe_listed(spring, &candidate, listing.cloned())?;
        let mut miss_phrases = proposal.miss_phrases.clone();
        let over_limit = proposal.warnings.iter().filter(|it| it.code.starts_with("listed-"));
        miss_phrases.extend(over_limit.map(|warning| warning.phrase.clone()));
        miss_phrases.extend(trial.further_miss(&candidate, &proposal));
        if !is_wanted {
            miss_phrases.push(message!(
                "miss-material",
                wanted = Argument::name(wanted),
                found = Argument::name(&material)
            ));
        }
        if !miss_phrases.is_empty() {
            proposal.feasible = false;
            proposal.status = Status::NoSolution;
        }
        let misses = miss_phrases.iter().map(Message::to_string).collect();
        Ok(RankedSpring { name, index, material, proposal, misses, miss_phrases })
    }
}

/// The sheet as it bears on each material of the list.
pub(super) struct Trials<'a> {
    base: Problem<'a>,
    /// Whether the list holds the sheet's very material.
    stocked: bool,
    at_asked_positions: bool,
    known: Vec<MaterialTrial<'a>>,
}

struct MaterialTrial<'a> {
    material: MaterialSpec,
    trial: Trial<'a>,
    is_wanted: bool,
}

impl<'a> Trials<'a> {
    /// Where the job fixes a length or an angle each spring is put there, whatever its load then is.
    pub fn at_asked_positions(self) -> Self {
        Self { at_asked_positions: true, ..self }
    }

    fn of(&mut self, material: &MaterialSpec) -> Result<&MaterialTrial<'a>> {
        if let Some(position) = self.known.iter().position(|trial| trial.material == *material) {
            return Ok(&self.known[position]);
        }
        let own = Material::new(material)?;
        let mut trial = Trial::new(&self.base, &own)?;
        if self.at_asked_positions {
            trial.points = trial.points.at_asked_positions();
        }
        let is_wanted = self.base.sheet.other_materials
            || match self.base.material.grade {
                Some(wanted) => own.grade.is_some_and(|grade| grade.family == wanted.family),
                // A custom material says nothing of its kind, so it rules others out only if it is
                // itself stocked.
                None => !self.stocked || *material == self.base.sheet.material,
            };
        self.known.truncate(MOST_MATERIALS - 1);
        self.known.push(MaterialTrial { material: material.clone(), trial, is_wanted });
        Ok(&self.known[self.known.len() - 1])
    }
}
