//! Vectors of a fixed length. Entries beyond a problem's own variables stay 0.

/// A spring's eight variables, and the ceiling that stands above several aims.
pub const SIZE: usize = 9;

pub type Vector = [f64; SIZE];
pub type Matrix = [Vector; SIZE];

/// In three sums that need not wait for each other.
pub fn dot(a: &Vector, b: &Vector) -> f64 {
    let third = |i: usize| a[i] * b[i] + a[i + 1] * b[i + 1] + a[i + 2] * b[i + 2];
    third(0) + third(3) + third(6)
}

/// `sum += factor · term`.
pub fn add_scaled(sum: &mut Vector, factor: f64, term: &Vector) {
    sum.iter_mut().zip(term).for_each(|(sum, term)| *sum += factor * term);
}

/// The greatest magnitude among the entries.
pub fn longest(vector: &Vector) -> f64 {
    vector
        .iter()
        .fold(0.0, |longest, entry| if entry.abs() > longest { entry.abs() } else { longest })
}

/// A function's value and gradient at one point.
#[derive(Debug, Clone, Copy, Default)]
pub struct Tangent {
    pub value: f64,
    pub slope: Vector,
}

impl Tangent {
    /// The value after `step`, if the function were straight.
    pub fn after(&self, step: &Vector) -> f64 {
        self.value + dot(&self.slope, step)
    }

    pub fn is_finite(&self) -> bool {
        self.after(&[1.0; SIZE]).is_finite()
    }
}

/// −∞ if there are none.
pub fn greatest(tangents: &[Tangent]) -> f64 {
    tangents.iter().fold(
        f64::NEG_INFINITY,
        |greatest, it| if it.value > greatest { it.value } else { greatest },
    )
}

/// The least and the greatest value of each variable.
#[derive(Debug, Clone, Copy)]
pub struct Bounds {
    pub lower: Vector,
    pub upper: Vector,
}
