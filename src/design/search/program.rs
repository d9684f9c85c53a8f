//! One layout of a problem as a nonlinear program, with exact gradients from dual numbers.

use super::sqp::{self, Bounds, Rival, Tangent, Vector};
use crate::design::problem::posed::{Precision, Problem};
use crate::design::problem::rule::{Row, worst};
use crate::kinds::layout::{Domain, Layout, TAPER, Variables};
use crate::material::Material;
use nalgebra::{Const, U1};
use num_dual::DualSVec64;

/// Equal lower and upper limits become a slab this thin. True equalities fail when they are
/// redundant, as when wire, mean and outside diameter are all fixed.
const SLACK: f64 = 2e-9;

/// Minimise the greatest residual of `aims`, with none of `rows` violated.
pub struct Program<'a> {
    pub problem: &'a Problem<'a>,
    pub material: &'a Material,
    pub layout: Layout,
    pub domain: Domain,
    pub rows: &'a [Row],
    pub aims: &'a [Row],
    /// A run that cannot get its aims below this is given up.
    pub cost_to_beat: f64,
}

fn padded(values: &[f64]) -> Vector {
    std::array::from_fn(|i| values.get(i).copied().unwrap_or(0.0))
}

impl Program<'_> {
    pub fn violation(&self, x: &Variables) -> f64 {
        let candidate = self.layout.candidate(x, self.problem, self.material);
        worst(self.rows.iter().map(|row| row.violation(&candidate)))
    }

    /// Where the solver stops, which the caller must check. `None` if the run was given up.
    pub fn run(&self, start: Variables) -> Option<Variables> {
        let start = self.domain.clamp(start);
        let size = self.layout.size();
        let (accuracy, most_steps) = match self.problem.precision {
            Precision::Fine => (1e-9, 120),
            Precision::ValueOnly | Precision::Rough => (1e-7, 60),
        };
        let program = sqp::Program {
            evaluate: &|x, tangents| match size {
                TAPER => self.differentiate::<TAPER>(x, tangents),
                _ => self.differentiate::<8>(x, tangents),
            },
            variables: size,
            aims: self.aims.len(),
            rows: self.rows.len(),
            bounds: Bounds {
                lower: padded(&self.domain.lower[..size]),
                upper: padded(&self.domain.upper[..size]),
            },
            accuracy,
            most_steps,
            rival: Rival {
                // A run that only finds its rival again has not beaten it.
                cost: self.cost_to_beat - 1e3 * accuracy,
                is_hasty: self.problem.precision == Precision::Rough,
            },
        };
        let end = program.minimize(padded(&start[..size]))?;
        Some(std::array::from_fn(|i| if i < size { end[i] } else { start[i] }))
    }

    /// `N` is at least the layout's size.
    fn differentiate<const N: usize>(&self, x: &Vector, tangents: &mut [Tangent]) {
        let x = std::array::from_fn(|i| {
            if i < self.layout.size() {
                DualSVec64::<N>::from_re(x[i]).derivative(i)
            } else {
                0.0.into()
            }
        });
        let candidate = self.layout.candidate(&x, self.problem, self.material);
        for (index, (row, tangent)) in self.aims.iter().chain(self.rows).zip(tangents).enumerate() {
            let residual = row.residual(&candidate);
            tangent.value = residual.re - if index < self.aims.len() { 0.0 } else { SLACK };
            tangent.slope[..N]
                .copy_from_slice(residual.eps.unwrap_generic(Const::<N>, U1).as_slice());
        }
    }
}
