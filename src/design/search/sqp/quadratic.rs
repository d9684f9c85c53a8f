//! A small, strictly convex quadratic program, by the dual method of Goldfarb and Idnani (1983).
//!
//! It starts at the unconstrained minimum and takes in one violated constraint at a time, dropping
//! any whose multiplier would turn negative. The constraints that held the last step are a working
//! set: they go first, and the rest are only looked at once those are kept. The answer is exact but
//! for rounding, and constraints may repeat or depend on each other.
//!
//! Everything is done in place, because in WebAssembly copying a vector is a call.

use super::algebra::{Bounds, Matrix, SIZE, Tangent, Vector, add_scaled, dot};
use super::curvature::Curvature;

/// A constraint counts as kept up to this excess.
const KEPT: f64 = 1e-10;
/// A normal depends on the active ones if its free part is less than this share of it, both
/// squared.
const DEPENDENT: f64 = 1e-18;
/// Each pass raises the cost, so only rounding can make the method cycle.
const MOST_PASSES: usize = 60;

/// Minimise `gradient·step + ½ stepᵀ·curvature·step` within `bounds`, with no row above 0 after the
/// step.
pub struct Quadratic<'a> {
    /// How many of a vector's entries are variables.
    pub size: usize,
    pub curvature: &'a Curvature,
    pub gradient: &'a Vector,
    pub rows: &'a [Tangent],
    pub bounds: &'a Bounds,
    /// Likely to be active. They change the work done, and not the answer.
    pub working_set: &'a [Constraint],
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Constraint {
    Row(usize),
    Lower(usize),
    Upper(usize),
}

#[derive(Debug, Clone, Copy)]
struct Active {
    constraint: Constraint,
    multiplier: f64,
    /// Its outward normal, along each of the directions.
    normal: Vector,
}

#[derive(Debug, Clone, Copy)]
pub struct ActiveRow {
    pub index: usize,
    /// What the cost would gain for each unit by which the row were eased.
    pub multiplier: f64,
}

/// The minimum on the constraints that are active so far. One serves any number of programs.
pub struct Minimum {
    pub step: Vector,
    size: usize,
    count: usize,
    /// The first `count` are active, and the next is the one that is being taken in.
    active: [Active; SIZE + 1],
    /// Conjugate, with unit curvature. The first `count` are held; along the rest no active
    /// constraint changes. So the active normals form a triangular matrix.
    directions: Matrix,
    /// The held part of the normal that is being taken in, as a sum of the active normals.
    relief: Vector,
    /// The constraints that were violated when all were last looked at.
    suspects: Vec<Constraint>,
}

impl Quadratic<'_> {
    /// Finds the `minimum`. `None` if the constraints leave no step, and it then holds nothing of
    /// use.
    pub fn solve(&self, minimum: &mut Minimum) -> Option<()> {
        self.curvature.conjugate_directions(self.size, &mut minimum.directions)?;
        let mut step = [0.0; SIZE];
        for direction in &minimum.directions[..self.size] {
            add_scaled(&mut step, -dot(direction, self.gradient), direction);
        }
        minimum.step = step;
        minimum.size = self.size;
        minimum.count = 0;
        minimum.suspects.clear();
        let mut likely = self.working_set.iter().copied();
        for _ in 0..MOST_PASSES {
            let Minimum { step, suspects, .. } = minimum;
            let next = likely
                .by_ref()
                .find(|constraint| self.excess(*constraint, step) > KEPT)
                .or_else(|| self.most_violated_of(suspects, step))
                .or_else(|| self.most_violated(step, suspects));
            let Some(constraint) = next else { return Some(()) };
            let excess = self.excess(constraint, step);
            self.present(constraint, minimum);
            minimum.take_in(excess)?;
        }
        None
    }

    #[inline]
    fn excess(&self, constraint: Constraint, step: &Vector) -> f64 {
        match constraint {
            Constraint::Row(index) => self.rows.get(index).map_or(0.0, |row| row.after(step)),
            Constraint::Lower(variable) => self.bounds.lower[variable] - step[variable],
            Constraint::Upper(variable) => step[variable] - self.bounds.upper[variable],
        }
    }

    /// Of all constraints. Those that are violated become the `suspects`.
    fn most_violated(&self, step: &Vector, suspects: &mut Vec<Constraint>) -> Option<Constraint> {
        suspects.clear();
        let mut worst = None;
        let mut greatest = KEPT;
        let mut offer = |constraint| {
            let excess = self.excess(constraint, step);
            if excess > KEPT {
                suspects.push(constraint);
            }
            if excess > greatest {
                (worst, greatest) = (Some(constraint), excess);
            }
        };
        (0..self.rows.len()).for_each(|index| offer(Constraint::Row(index)));
        for variable in 0..self.size {
            offer(Constraint::Lower(variable));
            offer(Constraint::Upper(variable));
        }
        worst
    }

    /// Of the `suspects` alone. Those that are kept by now are dropped.
    fn most_violated_of(
        &self,
        suspects: &mut Vec<Constraint>,
        step: &Vector,
    ) -> Option<Constraint> {
        let mut worst = None;
        let mut greatest = KEPT;
        suspects.retain(|&constraint| {
            let excess = self.excess(constraint, step);
            if excess > greatest {
                (worst, greatest) = (Some(constraint), excess);
            }
            excess > KEPT
        });
        worst
    }

    /// Makes `constraint` the one that `minimum` takes in next.
    fn present(&self, constraint: Constraint, minimum: &mut Minimum) {
        let pending = &mut minimum.active[minimum.count];
        pending.constraint = constraint;
        pending.multiplier = 0.0;
        let entries = pending.normal.iter_mut().zip(&minimum.directions[..self.size]);
        match constraint {
            Constraint::Row(index) => {
                let slope = &self.rows[index].slope;
                entries.for_each(|(entry, direction)| *entry = dot(direction, slope));
            }
            Constraint::Lower(variable) => {
                entries.for_each(|(entry, direction)| *entry = -direction[variable]);
            }
            Constraint::Upper(variable) => {
                entries.for_each(|(entry, direction)| *entry = direction[variable]);
            }
        }
    }
}

impl Minimum {
    pub fn new() -> Self {
        let unused =
            Active { constraint: Constraint::Row(0), multiplier: 0.0, normal: [0.0; SIZE] };
        Self {
            step: [0.0; SIZE],
            size: 0,
            count: 0,
            active: [unused; SIZE + 1],
            directions: [[0.0; SIZE]; SIZE],
            relief: [0.0; SIZE],
            suspects: Vec::with_capacity(4 * SIZE),
        }
    }

    pub fn active(&self) -> impl Iterator<Item = Constraint> {
        self.active[..self.count].iter().map(|active| active.constraint)
    }

    pub fn active_rows(&self) -> impl Iterator<Item = ActiveRow> {
        self.active[..self.count].iter().filter_map(|active| match active.constraint {
            Constraint::Row(index) => Some(ActiveRow { index, multiplier: active.multiplier }),
            _ => None,
        })
    }

    /// Raises the multiplier of the pending constraint until its `excess` is gone. `None` if the
    /// active ones forbid that.
    fn take_in(&mut self, mut excess: f64) -> Option<()> {
        let normal = &self.active[self.count].normal[..self.size];
        let least_freedom = DEPENDENT * normal.iter().map(|along| along * along).sum::<f64>();
        loop {
            let count = self.count;
            let mut freedom = 0.0;
            let mut way = [0.0; SIZE];
            for free in count..self.size {
                let along = self.active[count].normal[free];
                freedom += along * along;
                add_scaled(&mut way, along, &self.directions[free]);
            }
            let can_move = freedom > least_freedom;
            self.find_relief();
            let mut rise = if can_move { excess / freedom } else { f64::INFINITY };
            let mut blocking = None;
            for (index, (active, &relief)) in
                self.active[..count].iter().zip(&self.relief).enumerate()
            {
                if relief > 1e-12 && active.multiplier < rise * relief {
                    (rise, blocking) = (active.multiplier / relief, Some(index));
                }
            }
            if !rise.is_finite() {
                return None;
            }
            self.active[count].multiplier += rise;
            for (active, relief) in self.active[..count].iter_mut().zip(&self.relief) {
                active.multiplier -= rise * relief;
            }
            if can_move {
                add_scaled(&mut self.step, -rise, &way);
                excess -= rise * freedom;
            }
            match blocking {
                Some(index) => self.release(index),
                None => {
                    self.hold(freedom.sqrt(), &mut way);
                    return Some(());
                }
            }
        }
    }

    /// By back substitution.
    fn find_relief(&mut self) {
        let (active, pending) = self.active.split_at(self.count);
        for index in (0..self.count).rev() {
            let mut left = pending[0].normal[index];
            for later in (index + 1..self.count).rev() {
                left -= self.relief[later] * active[later].normal[index];
            }
            self.relief[index] = left * active[index].normal[index].recip();
        }
    }

    /// Reflects the free directions (Householder) so that only the first of them changes the
    /// pending constraint, and holds that one. `length` is that of the normal's free part, and
    /// `way` is that part as a step.
    #[inline]
    fn hold(&mut self, length: f64, way: &mut Vector) {
        let first = self.count;
        let normal = &mut self.active[first].normal;
        let signed = length.copysign(normal[first]);
        normal[first] += signed;
        add_scaled(way, signed, &self.directions[first]);
        let scale = -1.0 / (signed * normal[first]);
        for (direction, along) in
            self.directions[first..self.size].iter_mut().zip(&mut normal[first..])
        {
            add_scaled(direction, scale * std::mem::take(along), way);
        }
        normal[first] = -signed;
        self.count += 1;
    }

    /// Drops an active constraint, and rotates the directions (Givens) until the rest are
    /// triangular again.
    fn release(&mut self, index: usize) {
        self.active.copy_within(index + 1..=self.count, index);
        self.count -= 1;
        for upper in index..self.count {
            let a = self.active[upper].normal[upper];
            let b = self.active[upper].normal[upper + 1];
            let scale = 1.0 / (a * a + b * b).sqrt();
            let cosine = a * scale;
            let sine = b * scale;
            let turned = |a: f64, b: f64| (cosine * a + sine * b, cosine * b - sine * a);
            for Active { normal, .. } in &mut self.active[upper..=self.count] {
                (normal[upper], normal[upper + 1]) = turned(normal[upper], normal[upper + 1]);
            }
            for entry in 0..SIZE {
                (self.directions[upper][entry], self.directions[upper + 1][entry]) =
                    turned(self.directions[upper][entry], self.directions[upper + 1][entry]);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The conditions of Karush, Kuhn and Tucker prove a convex program's minimum, however it was
    /// found.
    #[test]
    fn random_programs_end_at_their_kuhn_tucker_point() {
        let mut random = fastrand::Rng::with_seed(5);
        let mut minimum = Minimum::new();
        for _ in 0..2000 {
            let size = random.usize(1..=SIZE);
            let count = random.usize(0..30);
            let mut vector =
                || std::array::from_fn(|i| if i < size { 2.0 * random.f64() - 1.0 } else { 0.0 });
            let inside = vector();
            let gradient = vector();
            let mut curvature = Curvature::uniform(0.1);
            curvature.learn(&vector(), vector());
            let mut rows: Vec<Tangent> = Vec::new();
            for index in 0..count {
                // Every fifth row turns the one before into an equality.
                let slope = if index % 5 == 4 {
                    rows[index - 1].slope.map(|entry| -entry)
                } else {
                    vector()
                };
                let room = if index % 5 >= 3 { 1e-9 } else { vector()[0].abs() };
                rows.push(Tangent { value: -dot(&slope, &inside) - room, slope });
            }
            let bounds = &Bounds { lower: [-1.0; SIZE], upper: [1.0; SIZE] };
            let working_set = &[Constraint::Row(2), Constraint::Upper(0)];
            let program = Quadratic {
                size,
                curvature: &curvature,
                gradient: &gradient,
                rows: &rows,
                bounds,
                working_set,
            };
            program.solve(&mut minimum).unwrap();
            assert_eq!(program.most_violated(&minimum.step, &mut Vec::new()), None);

            let mut balance = curvature.times(&minimum.step);
            add_scaled(&mut balance, 1.0, &gradient);
            for Active { constraint, multiplier, .. } in &minimum.active[..minimum.count] {
                assert!(
                    *multiplier >= -1e-9 && program.excess(*constraint, &minimum.step).abs() < 1e-8
                );
                match *constraint {
                    Constraint::Row(index) => {
                        add_scaled(&mut balance, *multiplier, &rows[index].slope)
                    }
                    Constraint::Lower(variable) => balance[variable] -= multiplier,
                    Constraint::Upper(variable) => balance[variable] += multiplier,
                }
            }
            // The factorisation adds 1e-6 to the diagonal, and no entry of the step is above 1.
            assert!(balance.iter().all(|entry| entry.abs() < 2e-6), "{balance:?}");
        }
    }

    #[test]
    fn rows_that_contradict_each_other_leave_no_step() {
        let row = |sign: f64| Tangent {
            value: 0.1,
            slope: std::array::from_fn(|i| if i < 2 { sign } else { 0.0 }),
        };
        let program = Quadratic {
            size: 2,
            curvature: &Curvature::uniform(1.0),
            gradient: &[0.0; SIZE],
            rows: &[row(1.0), row(-1.0)],
            bounds: &Bounds { lower: [-9.0; SIZE], upper: [9.0; SIZE] },
            working_set: &[],
        };
        assert!(program.solve(&mut Minimum::new()).is_none());
    }
}
