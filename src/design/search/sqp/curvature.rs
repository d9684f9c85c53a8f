//! The Hessian of the Lagrangian, estimated from how gradients change from step to step.

use super::algebra::{Matrix, Vector, add_scaled, dot};

/// Added to the diagonal. Along a straight function the estimate tends to 0, and a step would lose
/// all its digits.
const LEAST: f64 = 1e-6;

/// Symmetric and positive definite.
#[derive(Debug, Clone)]
pub struct Curvature(Matrix);

impl Curvature {
    pub fn uniform(value: f64) -> Self {
        Self(std::array::from_fn(|row| {
            std::array::from_fn(|column| if row == column { value } else { 0.0 })
        }))
    }

    pub fn times(&self, vector: &Vector) -> Vector {
        std::array::from_fn(|row| dot(&self.0[row], vector))
    }

    /// The BFGS update, damped so that the estimate stays positive definite (Powell 1978).
    pub fn learn(&mut self, step: &Vector, mut gradient_change: Vector) {
        let expected = self.times(step);
        let expected_bend = dot(step, &expected);
        let bend = dot(step, &gradient_change);
        if !(expected_bend > 1e-30 && bend.is_finite()) {
            return;
        }
        if bend < 0.2 * expected_bend {
            let kept = 0.8 * expected_bend / (expected_bend - bend);
            gradient_change =
                std::array::from_fn(|i| kept * gradient_change[i] + (1.0 - kept) * expected[i]);
        }
        let gain = 1.0 / dot(step, &gradient_change);
        let loss = 1.0 / expected_bend;
        for (index, row) in self.0.iter_mut().enumerate() {
            add_scaled(row, gradient_change[index] * gain, &gradient_change);
            add_scaled(row, -expected[index] * loss, &expected);
        }
    }

    /// Writes `size` directions in the first `size` variables that have unit curvature and are
    /// conjugate to each other: the rows of L⁻¹, where LLᵀ is Cholesky's factorisation. `None` if
    /// rounding has spoilt the estimate.
    pub fn conjugate_directions(&self, size: usize, directions: &mut Matrix) -> Option<()> {
        for index in 0..size {
            let mut direction: Vector = std::array::from_fn(|i| f64::from(i == index));
            let mut bend = self.0[index][index] + LEAST;
            for earlier in &directions[..index] {
                let overlap = dot(earlier, &self.0[index]);
                add_scaled(&mut direction, -overlap, earlier);
                bend -= overlap * overlap;
            }
            let scale = Some(1.0 / bend.sqrt()).filter(|scale| scale.is_finite())?;
            directions[index].iter_mut().zip(direction).for_each(|(kept, it)| *kept = it * scale);
        }
        Some(())
    }
}
