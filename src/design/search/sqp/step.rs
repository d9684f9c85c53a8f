//! The next step: the best one if every function were as straight as its tangent.

use super::algebra::{Bounds, SIZE, Tangent, Vector, greatest};
use super::curvature::Curvature;
use super::quadratic::{ActiveRow, Constraint, Minimum, Quadratic};

/// A violation this small is rounding, which no step need mend.
const ROUNDING: f64 = 1e-9;
/// A step that leaves less than this share of the violation may pursue the aims too.
const NEARLY_MENDED: f64 = 0.1;
/// It then gives up this share of what it could mend, so that the aims have room.
const GIVEN_UP: f64 = 0.02;

/// The aims and the rows at one point.
#[derive(Debug, Clone)]
pub struct Tangents {
    /// The aims come first.
    pub all: Vec<Tangent>,
    pub aims: usize,
}

impl Tangents {
    pub fn aims(&self) -> &[Tangent] {
        &self.all[..self.aims]
    }

    pub fn rows(&self) -> &[Tangent] {
        &self.all[self.aims..]
    }

    pub fn cost(&self) -> f64 {
        greatest(self.aims())
    }

    pub fn violation(&self) -> f64 {
        greatest(self.rows()).max(0.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Purpose {
    /// Lowers the cost, and leaves no row above `allowance`.
    Improve { allowance: f64 },
    /// Lowers the violation alone.
    Restore,
}

pub struct Step {
    pub change: Vector,
    pub purpose: Purpose,
    /// The first `term_count` are in use.
    terms: [ActiveRow; SIZE + 1],
    term_count: usize,
}

impl Step {
    /// The terms of the Lagrangian, by their index among all tangents.
    pub fn terms(&self) -> impl Iterator<Item = ActiveRow> {
        self.terms[..self.term_count].iter().copied()
    }
}

/// Finds the steps of one run.
pub struct Planner {
    pub curvature: Curvature,
    variables: usize,
    working_set: Vec<Constraint>,
    /// Of the last quadratic program.
    minimum: Minimum,
    /// Kept between steps to save allocating it.
    rows: Vec<Tangent>,
}

impl Planner {
    pub fn new(variables: usize, curvature: Curvature) -> Self {
        Self {
            curvature,
            variables,
            working_set: Vec::with_capacity(SIZE),
            minimum: Minimum::new(),
            rows: Vec::new(),
        }
    }

    /// `bounds` hold the step, and must hold 0. `None` only if rounding has spoilt the curvature.
    pub fn next(&mut self, here: &Tangents, bounds: &Bounds) -> Option<Step> {
        let step = self.best_step(here, bounds)?;
        self.working_set.clear();
        let is_own = |constraint: &Constraint| *constraint != Constraint::Lower(self.variables);
        self.working_set.extend(self.minimum.active().filter(is_own));
        Some(step)
    }

    fn best_step(&mut self, here: &Tangents, bounds: &Bounds) -> Option<Step> {
        let violation = here.violation();
        let direct =
            self.improving(here, bounds, if violation < ROUNDING { violation } else { 0.0 });
        if direct.is_some() || here.rows().is_empty() {
            return direct;
        }
        // No step keeps all rows. The least violation shows how far they must be eased (Burke and
        // Han 1989).
        let restoring = self.restoring(here, bounds)?;
        let left = (violation + self.minimum.step[self.variables]).max(0.0);
        if here.aims == 0 || left >= NEARLY_MENDED * violation {
            return Some(restoring);
        }
        self.improving(here, bounds, left + GIVEN_UP * (violation - left))
            .or_else(|| self.restoring(here, bounds))
    }

    fn restoring(&mut self, here: &Tangents, bounds: &Bounds) -> Option<Step> {
        self.rows.clear();
        self.under_ceiling(here.rows(), 0.0, bounds)?;
        Some(self.step(Purpose::Restore, here.aims, false))
    }

    fn improving(&mut self, here: &Tangents, bounds: &Bounds, allowance: f64) -> Option<Step> {
        let is_eased = allowance != 0.0 || here.aims > 1;
        if is_eased {
            self.rows.clear();
            self.rows.extend_from_slice(here.rows());
            self.rows.iter_mut().for_each(|row| row.value -= allowance);
        }
        let improve = Purpose::Improve { allowance };
        let (gradient, purpose) = match here.aims() {
            [] => (&[0.0; SIZE], Purpose::Restore),
            [aim] => (&aim.slope, improve),
            aims => {
                self.under_ceiling(aims, f64::NEG_INFINITY, bounds)?;
                return Some(self.step(improve, 0, false));
            }
        };
        let Self { curvature, working_set, variables, minimum, .. } = self;
        let rows = if is_eased { &self.rows } else { here.rows() };
        Quadratic { size: *variables, curvature, gradient, rows, bounds, working_set }
            .solve(minimum)?;
        Some(self.step(purpose, here.aims, here.aims == 1))
    }

    /// Puts `capped` before the rows, under one more variable that is pushed down as far as
    /// `floor`. That variable counts from the greatest of them.
    fn under_ceiling(&mut self, capped: &[Tangent], floor: f64, bounds: &Bounds) -> Option<()> {
        let ceiling = self.variables;
        let top = greatest(capped);
        let Self { curvature, working_set, minimum, rows, .. } = self;
        rows.extend_from_slice(capped);
        rows.rotate_right(capped.len());
        for row in &mut rows[..capped.len()] {
            row.value -= top;
            row.slope[ceiling] = -1.0;
        }
        let bounds = &mut { *bounds };
        (bounds.lower[ceiling], bounds.upper[ceiling]) = (floor - top, f64::INFINITY);
        let gradient = &std::array::from_fn(|i| f64::from(i == ceiling));
        Quadratic { size: ceiling + 1, curvature, gradient, rows, bounds, working_set }
            .solve(minimum)
    }

    /// The step to the last program's minimum. `first` is where that program's rows start among all
    /// tangents. It `follows_aim` if its own gradient was that of the only aim.
    #[inline]
    fn step(&self, purpose: Purpose, first: usize, follows_aim: bool) -> Step {
        let aim = ActiveRow { index: 0, multiplier: 1.0 };
        let mut terms = [aim; SIZE + 1];
        let mut term_count = usize::from(follows_aim);
        for row in self.minimum.active_rows() {
            terms[term_count] = ActiveRow { index: first + row.index, ..row };
            term_count += 1;
        }
        let change =
            std::array::from_fn(|i| if i < self.variables { self.minimum.step[i] } else { 0.0 });
        Step { change, purpose, terms, term_count }
    }
}
