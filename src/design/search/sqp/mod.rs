//! Sequential quadratic programming in a trust region, for a few variables and many rows. It knows
//! nothing of springs.
//!
//! It suits functions that are nearly straight and have slopes of about 1, as a spring's are in
//! logarithms. So it starts with next to no curvature: the first step goes straight to a corner of
//! the rows, and from there the error is squared with each step. A cylinder's bound takes three or
//! four evaluations. A general SLSQP starts at unit curvature, and takes three times as long for
//! the same answers.
//!
//! The end is a local minimum, to about the accuracy asked for, where the functions are smooth. At
//! a kink the trust region closes in on it instead, and the best point that kept the rows is
//! returned.

mod algebra;
mod curvature;
mod merit;
mod quadratic;
mod rival;
mod step;

use crate::base::Real;
pub use algebra::{Bounds, Tangent, Vector};
use algebra::{SIZE, add_scaled, longest};
use curvature::Curvature;
use merit::{Judgement, Merit, Trust};
use rival::Prospect;
pub use rival::Rival;
use step::{Planner, Purpose, Step, Tangents};

const FIRST_CURVATURE: f64 = 0.05;
/// No variable changes by more than the radius in one step.
const FIRST_RADIUS: f64 = 1.5;
const GREATEST_RADIUS: f64 = 4.0;
const LEAST_RADIUS: f64 = 1e-7;
/// A point keeps the rows up to this violation.
const KEPT: f64 = 5e-8;
/// The rows cannot be kept nearby if the best step mends less than this share of the violation.
const HOPELESS: f64 = 0.02;

/// Minimise the greatest of the aims within `bounds`, with no row above 0. Without aims, any such
/// point will do.
pub struct Program<'a> {
    /// Writes the tangents of the aims, then of the rows. Outside its domain a function may be NaN.
    pub evaluate: &'a dyn Fn(&Vector, &mut [Tangent]),
    /// Less than `SIZE`.
    pub variables: usize,
    pub aims: usize,
    pub rows: usize,
    pub bounds: Bounds,
    /// The run ends when a step promises less gain than this.
    pub accuracy: f64,
    pub most_steps: usize,
    /// The run is given up once it is plain that its cost will stay above the rival's.
    pub rival: Rival,
}

#[derive(Debug, Clone, Copy)]
struct Visited {
    x: Vector,
    cost: f64,
}

impl Program<'_> {
    /// Where the run ends, which need not keep the rows. `None` if it was given up. `x` must lie
    /// within the bounds.
    pub fn minimize(&self, mut x: Vector) -> Option<Vector> {
        let mut here =
            Tangents { all: vec![Tangent::default(); self.aims + self.rows], aims: self.aims };
        let mut there = here.clone();
        if !self.evaluate_into(&x, &mut here) {
            return Some(x);
        }
        let mut planner = Planner::new(self.variables, Curvature::uniform(FIRST_CURVATURE));
        let mut merit = Merit::new(here.all.len());
        let mut radius = FIRST_RADIUS;
        let mut best = None::<Visited>;
        for steps_taken in 0..self.most_steps {
            let violation = here.violation();
            if violation < KEPT && self.aims == 0 {
                return Some(x);
            }
            if violation < KEPT && best.is_none_or(|best| here.cost() < best.cost) {
                best = Some(Visited { x, cost: here.cost() });
            }
            let Some(step) = planner.next(&here, &self.steps_from(&x, radius)) else { break };
            merit.weigh_for(&step);
            let next = self.moved(&x, &step);
            let length = longest(&step.change);
            let predicted = merit.predicted_gain(&here, &step);
            let is_cut_short = length > 0.9 * radius;
            let curvature = &planner.curvature;
            let prospect = Prospect {
                here: &here,
                step: &step,
                curvature,
                predicted,
                is_cut_short,
                steps_taken,
            };
            match step.purpose {
                _ if self.rival.makes_futile(&prospect) => break,
                Purpose::Restore if predicted < HOPELESS * violation => break,
                Purpose::Restore => {}
                Purpose::Improve { allowance }
                    if predicted < self.accuracy && violation.max(allowance) < 1e-6 =>
                {
                    // A short last step only adds digits, and is taken unseen.
                    return Some(if length > 1e-4 && violation < KEPT { x } else { next });
                }
                _ if self.rival.beats(&prospect) => return None,
                _ => {}
            }

            let mut judgement = Judgement { is_taken: false, trust: Trust::Less };
            if self.evaluate_into(&next, &mut there) {
                planner.curvature.learn(&step.change, gradient_change(&here, &step, &there));
                judgement = merit.judge(&here, &step, &there, predicted);
            }
            radius = match judgement.trust {
                Trust::More if is_cut_short => (2.0 * radius).min(GREATEST_RADIUS),
                Trust::More | Trust::Same if judgement.is_taken => radius,
                _ => length / 2.0,
            };
            if judgement.is_taken {
                x = next;
                std::mem::swap(&mut here, &mut there);
            }
            if radius < LEAST_RADIUS {
                break;
            }
        }
        // A better point just outside the rows is worth more, as the caller can draw it back in.
        let outdoes = |best: &Visited| here.cost() < best.cost - 1e-5 && here.violation() < 1e-2;
        Some(best.filter(|best| !outdoes(best)).map_or(x, |best| best.x))
    }

    /// False if a function has no value at `x`.
    fn evaluate_into(&self, x: &Vector, tangents: &mut Tangents) -> bool {
        (self.evaluate)(x, &mut tangents.all);
        tangents.all.iter().all(Tangent::is_finite)
    }

    fn steps_from(&self, x: &Vector, radius: f64) -> Bounds {
        Bounds {
            lower: std::array::from_fn(|i| (-radius).greater(self.bounds.lower[i] - x[i])),
            upper: std::array::from_fn(|i| radius.lesser(self.bounds.upper[i] - x[i])),
        }
    }

    fn moved(&self, x: &Vector, step: &Step) -> Vector {
        std::array::from_fn(|i| {
            self.bounds.upper[i].lesser(self.bounds.lower[i].greater(x[i] + step.change[i]))
        })
    }
}

/// Of the Lagrangian, over `step`.
fn gradient_change(here: &Tangents, step: &Step, there: &Tangents) -> Vector {
    let mut change = [0.0; SIZE];
    for term in step.terms() {
        add_scaled(&mut change, term.multiplier, &there.all[term.index].slope);
        add_scaled(&mut change, -term.multiplier, &here.all[term.index].slope);
    }
    change
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_dual::{Dual64, DualNum};

    fn minimize(
        aims: usize,
        start: &[f64],
        range: [f64; 2],
        functions: fn(&[Dual64]) -> Vec<Dual64>,
    ) -> Vec<f64> {
        let variables = start.len();
        let along = |x: &Vector, variable: usize| {
            functions(
                &(0..variables)
                    .map(|i| Dual64::new(x[i], f64::from(i == variable)))
                    .collect::<Vec<_>>(),
            )
        };
        let evaluate = |x: &Vector, tangents: &mut [Tangent]| {
            for variable in 0..variables {
                for (tangent, dual) in tangents.iter_mut().zip(along(x, variable)) {
                    (tangent.value, tangent.slope[variable]) = (dual.re, dual.eps);
                }
            }
        };
        let start = std::array::from_fn(|i| start.get(i).copied().unwrap_or(0.0));
        let [lower, upper] =
            range.map(|end| std::array::from_fn(|i| if i < variables { end } else { 0.0 }));
        let program = Program {
            evaluate: &evaluate,
            variables,
            aims,
            rows: along(&start, 0).len() - aims,
            bounds: Bounds { lower, upper },
            accuracy: 1e-12,
            most_steps: 120,
            rival: Rival { cost: f64::INFINITY, is_hasty: false },
        };
        program.minimize(start).unwrap()[..variables].to_vec()
    }

    /// Half a unit in the last of the four decimals that are compared.
    fn assert_reaches(found: &[f64], published: &[f64]) {
        assert!(found.iter().zip(published).all(|(a, b)| (a - b).abs() < 5e-5), "{found:?}");
    }

    #[test]
    fn problem_71_of_hock_and_schittkowski_has_its_published_solution() {
        let found = minimize(1, &[1.0, 5.0, 5.0, 1.0], [1.0, 5.0], |x| {
            let sphere = (x.iter().map(|x| x.powi(2)).sum::<Dual64>() / 40.0).ln();
            let product = (x[0] * x[1] * x[2] * x[3] / 25.0).ln();
            vec![
                (x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]).ln(),
                -product,
                sphere - 1e-9,
                -sphere - 1e-9,
            ]
        });
        assert_reaches(&found, &[1.0, 4.743, 3.82115, 1.37941]);
    }

    #[test]
    fn the_least_greatest_distance_is_at_the_centre_of_the_circumcircle() {
        let found = minimize(3, &[-3.0, 4.0], [-9.0, 9.0], |x| {
            let distance = |[a, b]: [f64; 2]| ((x[0] - a).powi(2) + (x[1] - b).powi(2)).sqrt();
            [[0.0, 0.0], [4.0, 0.0], [1.0, 3.0]].map(distance).to_vec()
        });
        assert_reaches(&found, &[2.0, 1.0]);
    }
}
