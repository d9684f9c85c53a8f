//! Runs basin's SLSQP on one layout, with exact gradients from dual numbers.

use crate::design::problem::candidate::Candidate;
use crate::design::problem::layout::{Domain, Layout, TAPER, Variables};
use crate::design::problem::posed::{Precision, Problem};
use crate::design::problem::rule::{Row, worst};
use crate::material::Material;
use basin::{
    ApplicationStop, BoxBounds, ConstraintDescription, ConstraintJacobian, ConstraintSet, ConstraintSolveError,
    Constraints, CostFunction, CountsMirror, DenseMatrix, Executor, Gradient, NoLinearConstraints, NoNonlinearBlock,
    NonlinearBlock, NonlinearBlocks, NonlinearInequalityValues, SelectedFirstOrderState, Slsqp, State,
};
use nalgebra::{Const, U1};
use num_dual::DualSVec64;
use std::cell::{Ref, RefCell};
use std::convert::Infallible;

/// Equal lower and upper limits become a slab this thin. True equalities fail when they are redundant,
/// as when wire, mean and outside diameter are all fixed.
const SLACK: f64 = 2e-9;

/// Minimise the greatest residual of `aims`, with none of `rows` violated.
pub struct Program<'a> {
    pub problem: &'a Problem<'a>,
    pub material: &'a Material,
    pub layout: Layout,
    pub domain: Domain,
    pub rows: &'a [Row],
    pub aims: &'a [Row],
}

impl Program<'_> {
    pub fn candidate(&self, x: &Variables) -> Candidate<'_, f64> {
        self.layout.candidate(x, self.problem, self.material)
    }

    /// Where the solver stops. The caller checks the point; the solver's own verdict is not trusted.
    pub fn run(&self, start: Variables) -> Variables {
        let (start, size) = (self.domain.clamp(start), self.layout.size());
        let (mut x, mut lower, mut upper) =
            (start[..size].to_vec(), self.domain.lower[..size].to_vec(), self.domain.upper[..size].to_vec());
        if self.aims.len() > 1 {
            // One more variable stands above all the aims and is pushed down.
            let candidate = self.candidate(&start);
            x.push(worst(self.aims.iter().map(|aim| aim.residual(&candidate))));
            lower.push(f64::NEG_INFINITY);
            upper.push(f64::INFINITY);
        }
        if x.iter().any(|value| !value.is_finite()) {
            return start;
        }
        let (accuracy, iterations) = match self.problem.precision {
            Precision::Fine => (1e-9, 60),
            Precision::ValueOnly => (1e-7, 30),
        };
        let problem = Adapter { program: self, lower, upper, cache: RefCell::default() };
        let solver = Slsqp::new().with_absolute_accuracy_tolerance(accuracy);
        // A run whose line searches keep failing has stalled, and its further steps gain nothing.
        let stalled = |state: &SelectedFirstOrderState<Vec<f64>>| {
            (state.cost_evals() > 3 * state.iter() + 20).then(|| ApplicationStop::new("stalled"))
        };
        let Ok(result) = Executor::from_start(&problem, solver, x).max_iter(iterations).stop_when(stalled).run() else {
            return start;
        };
        let end = result.state.param();
        std::array::from_fn(|i| if i < size { end[i] } else { start[i] })
    }
}

/// The residuals of the aims, then of the rows, with their gradients.
#[derive(Default)]
struct Evaluation {
    x: Vec<f64>,
    residuals: Vec<(f64, Variables)>,
}

struct Adapter<'a> {
    program: &'a Program<'a>,
    lower: Vec<f64>,
    upper: Vec<f64>,
    /// The solver asks for the cost, the constraints and both gradients at the same point, one at a time.
    cache: RefCell<Evaluation>,
}

impl Adapter<'_> {
    fn at(&self, x: &[f64]) -> Ref<'_, [(f64, Variables)]> {
        if self.cache.borrow().x != x {
            let cache = &mut *self.cache.borrow_mut();
            x.clone_into(&mut cache.x);
            cache.residuals.clear();
            match self.program.layout.size() {
                TAPER => self.evaluate::<TAPER>(cache),
                _ => self.evaluate::<8>(cache),
            }
        }
        Ref::map(self.cache.borrow(), |cache| cache.residuals.as_slice())
    }

    fn evaluate<const N: usize>(&self, into: &mut Evaluation) {
        let Program { problem, material, layout, rows, aims, .. } = *self.program;
        let x = std::array::from_fn(|i| {
            if i < layout.size() { DualSVec64::<N>::from_re(into.x[i]).derivative(i) } else { 0.0.into() }
        });
        let candidate = layout.candidate(&x, problem, material);
        into.residuals.extend(aims.iter().chain(rows).map(|row| {
            let residual = row.residual(&candidate);
            let gradient = residual.eps.unwrap_generic(Const::<N>, U1);
            (residual.re, std::array::from_fn(|i| if i < N { gradient[i] } else { 0.0 }))
        }));
    }

    /// A single aim is the cost itself. Several are constraints under the extra variable.
    fn first_constraint(&self) -> usize {
        usize::from(self.program.aims.len() == 1)
    }

    fn constraint_count(&self) -> usize {
        self.program.aims.len() + self.program.rows.len() - self.first_constraint()
    }
}

impl CostFunction for Adapter<'_> {
    type Param = Vec<f64>;
    type Output = f64;
    type Error = Infallible;

    fn cost(&self, x: &Vec<f64>) -> Result<f64, Infallible> {
        Ok(match self.program.aims.len() {
            0 => 0.0,
            1 => self.at(x)[0].0,
            _ => x[x.len() - 1],
        })
    }
}

impl Gradient for Adapter<'_> {
    type Gradient = Vec<f64>;

    fn gradient(&self, x: &Vec<f64>) -> Result<Vec<f64>, Infallible> {
        Ok(match self.program.aims.len() {
            0 => vec![0.0; x.len()],
            1 => self.at(x)[0].1[..x.len()].to_vec(),
            _ => (1..=x.len()).map(|position| f64::from(position == x.len())).collect(),
        })
    }
}

impl Constraints for Adapter<'_> {
    type Set =
        ConstraintSet<BoxBounds<Vec<f64>>, NoLinearConstraints, NonlinearBlocks<NoNonlinearBlock, NonlinearBlock>>;

    fn constraints(&self) -> <Self::Set as ConstraintDescription>::Borrowed<'_> {
        ConstraintSet::new()
            .with_bounds(BoxBounds::new(Some(&self.lower), Some(&self.upper)))
            .with_nonlinear_inequalities(self.constraint_count())
    }
}

impl NonlinearInequalityValues for Adapter<'_> {
    type Param = Vec<f64>;
    type Values = Vec<f64>;
    type Error = Infallible;

    fn nonlinear_inequalities(&self, x: &Vec<f64>) -> Result<Vec<f64>, ConstraintSolveError<Infallible>> {
        let ceiling = |index| if index < self.program.aims.len() { x[x.len() - 1] } else { SLACK };
        Ok(self
            .at(x)
            .iter()
            .enumerate()
            .skip(self.first_constraint())
            .map(|(index, row)| row.0 - ceiling(index))
            .collect())
    }
}

impl ConstraintJacobian for Adapter<'_> {
    type Param = Vec<f64>;
    type Jacobian = DenseMatrix;
    type Error = Infallible;

    fn constraint_jacobian(&self, x: &Vec<f64>) -> Result<DenseMatrix, ConstraintSolveError<Infallible>> {
        let (rows, size, first) = (self.at(x), self.program.layout.size(), self.first_constraint());
        Ok(DenseMatrix::from_fn(self.constraint_count(), x.len(), |row, column| match column < size {
            true => rows[first + row].1[column],
            false => -f64::from(row < self.program.aims.len()),
        }))
    }
}
