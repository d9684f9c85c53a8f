//! The allowable range of every quantity (assistance level 4 of Paredes 2005).
//!
//! Each bound is an optimum, but they need not be sought one by one. Every spring found goes into a
//! pool, and each search starts from the pool's best for that bound, which is often the answer
//! already. A bound that the pool has on a limit of the sheet needs no search at all.
//!
//! A spiral's law is slow, and most of its searches lead nowhere. So they run on a rough law first,
//! and only the leaders are then sought on the full one.
//!
//! Each bound is the value of a spring that keeps every rule, to 1e-7. So a range is never too
//! wide; it is too narrow where every search ends in a local optimum.

mod pool;
mod rounds;

pub use pool::Bounds;

use crate::base::{Quantity, Result};
use crate::design::problem::job::needs_first_point;
use crate::design::problem::posed::{Precision, Problem};
use crate::design::problem::sheet::{Objective, Sheet};
use crate::design::search::global::Effort;
use crate::design::search::local::Goal;
use pool::Pool;

/// The least and the greatest value of each quantity among the springs that meet `sheet`, whatever
/// its objective.
///
/// ```
/// use coilwright::design::{Sheet, allowable_bounds};
/// use coilwright::{GradeId, Quantity::*};
///
/// let job = Sheet::builder(GradeId::EnDh).exactly(Load2, 200.0).at_most(OutsideDiameter, 20.0);
/// let wire = allowable_bounds(&job.build()?)?[&WireDiameter];
/// // The index is at least 4, so the wire is at most a fifth of the outside diameter.
/// assert!((wire.max - 4.0).abs() < 1e-3);
/// # Ok::<(), coilwright::Error>(())
/// ```
pub fn allowable_bounds(sheet: &Sheet) -> Result<Bounds> {
    let problem = Problem::new(sheet)?;
    let with_first_point = problem.clone().asking_about(Quantity::Load1);
    let tires = problem.duty.is_dynamic() || sheet.limit(Quantity::FatigueFactor).is_stated();
    if with_first_point.cycle == problem.cycle || !tires {
        return Ok(bounds_of(&with_first_point));
    }
    // A limit on point 1 would end the cycle from free, so its own ranges are those without it.
    let mut bounds = bounds_of(&problem);
    if !bounds.is_empty() {
        bounds
            .extend(bounds_of(&with_first_point).into_iter().filter(|it| needs_first_point(it.0)));
    }
    Ok(bounds)
}

fn bounds_of(fine: &Problem) -> Bounds {
    if fine.too_hot().is_some() {
        return Bounds::new();
    }
    let problem = Problem { precision: Precision::ValueOnly, ..fine.clone() };
    let mut pool = Pool::new(&problem);
    if problem.has_varying_pitch() {
        let rough = fine.roughened();
        let mut scout = seeded(&rough);
        scout.widen();
        pool.follow(&scout);
    }
    // What only the rough law allows, or only the full one, is decided on the full one.
    if pool.is_empty() {
        pool = seeded(&problem);
        if pool.is_empty() {
            let found = fine.best(Objective::Minimize(Quantity::FreeLength), Effort::USUAL);
            found.into_iter().for_each(|found| pool.add(found.point));
        }
        pool.widen();
    }
    pool.bounds()
}

/// With the first few springs that keep the rules.
fn seeded<'a>(problem: &'a Problem<'a>) -> Pool<'a> {
    let mut pool = Pool::new(problem);
    let starts = problem.starts(Objective::Minimize(Quantity::FreeVolume), Effort::USUAL);
    for found in problem.solutions(Goal::Least(&[]), &starts, Effort::USUAL) {
        pool.add(found.point);
    }
    pool
}
