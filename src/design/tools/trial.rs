//! Tries a spring that exists on a job: finds its best working points, and what rules it out.

use super::proposal::Proposal;
use crate::base::{Argument, Message, Result, message};
use crate::design::problem::posed::Problem;
use crate::design::problem::rule::Rule;
use crate::design::search::working_points::PointLimits;
use crate::kinds::model::Taper;
use crate::kinds::{AnySpring, Candidate};
use crate::material::Material;
use crate::safety::Listing;
use crate::safety::criteria::{Context, DataCover};
use std::cell::RefCell;

/// A job as it bears on the springs of one material.
pub struct Trial<'a> {
    pub problem: Problem<'a>,
    pub points: PointLimits,
    too_hot: bool,
    /// What `lacks_data` has found so far, which holds for thousands of springs at a time.
    data_gaps: RefCell<Vec<(DataCover, bool)>>,
}

impl<'a> Trial<'a> {
    pub fn new(job: &Problem<'a>, material: &Material) -> Result<Self> {
        let (problem, advised) = job.for_stock(material)?;
        let points = PointLimits::new(&problem, problem.sheet.objective).advising(&advised);
        let too_hot = problem.too_hot().is_some();
        Ok(Self { problem, points, too_hot, data_gaps: RefCell::default() })
    }

    /// `spring` at its best working points.
    pub fn candidate(&self, spring: &AnySpring) -> Result<Candidate<'_, f64>> {
        let mut candidate = self.problem.candidate_of(spring)?;
        self.points.apply(&mut candidate);
        Ok(candidate)
    }

    /// `candidate` for a stock spring, with the share by which it then passes its list's limits.
    pub fn listed_candidate(
        &self,
        spring: &AnySpring,
        listing: Option<&Listing>,
    ) -> Result<(Candidate<'_, f64>, f64)> {
        let mut candidate = self.problem.candidate_of(spring)?;
        let under = |load| candidate.deflection_under(load);
        let furthest = listing.and_then(|it| it.furthest(candidate.free_position(), &under));
        self.points.apply_up_to(&mut candidate, furthest.unwrap_or(f64::INFINITY));
        let deflection = || candidate.deflection_under(candidate.upper_load());
        let excess = furthest.map_or(0.0, |it| (deflection() / it.max(1e-9) - 1.0).max(0.0));
        Ok((candidate, excess))
    }

    /// What rules a spring out whatever its working points.
    pub fn unfit(&self, candidate: &Candidate<f64>) -> Option<Message> {
        let problem = &self.problem;
        let taper = candidate.taper();
        match problem.sheet.telescoping {
            _ if !problem.sheet.shape.admits(taper) => Some(message!("miss-cylinder")),
            Some(true) if taper != Taper::Telescoping => Some(message!("miss-telescoping")),
            Some(false) if taper == Taper::Telescoping => Some(message!("miss-stacking")),
            _ if self.too_hot => {
                Some(message!("miss-heat", found = Argument::name(&*problem.material.name)))
            }
            _ => self.lacks_data(candidate).then(|| message!("miss-data")),
        }
    }

    /// Whether some criterion cannot be checked in this spring's size of wire.
    fn lacks_data(&self, candidate: &Candidate<f64>) -> bool {
        let context = Context { wire: Some(candidate.size_for_data()), ..self.problem.context() };
        let cover = context.data_cover();
        let mut known = self.data_gaps.borrow_mut();
        if let Some((_, lacks_data)) = known.iter().find(|(other, _)| *other == cover) {
            return *lacks_data;
        }
        let lacks_data = self.problem.kind().criteria(&context).iter().any(|(_, tiers)| {
            tiers.as_ref().map_or_else(|skip| skip.lacks_data, |it| it.beyond_data.is_some())
        });
        known.push((cover, lacks_data));
        lacks_data
    }

    /// What the spring misses besides the limits that its `proposal` names.
    pub fn further_miss(&self, candidate: &Candidate<f64>, proposal: &Proposal) -> Option<Message> {
        let problem = &self.problem;
        let is_unread = |rule: &Rule| rule.violation(candidate) == f64::INFINITY;
        let lacks_data = (!proposal.feasible && problem.rules.iter().any(is_unread))
            || proposal.value(problem.sheet.objective.quantity()).is_nan();
        self.unfit(candidate).or_else(|| lacks_data.then(|| message!("miss-data")))
    }
}
