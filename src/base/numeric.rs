//! One-dimensional root finding, maximisation and quadrature.

use std::collections::BinaryHeap;

use super::Real;

/// `count` evenly spaced values from `from` to `to`, both exactly included.
pub fn spaced(from: f64, to: f64, count: usize) -> impl DoubleEndedIterator<Item = f64> + Clone {
    (0..count).map(move |i| {
        if i + 1 == count { to } else { from + (to - from) * i as f64 / (count - 1) as f64 }
    })
}

/// A stable sort by a number. The standard sort is compiled anew for every closure, at 6 kB each;
/// here one small heap sort serves all, which counts in the first screen's download.
pub fn sort_by_number<T: Clone>(items: &mut [T], key: impl Fn(&T) -> f64) {
    let order = rising_order(items.iter().map(key).collect());
    let sorted: Vec<T> = order.into_iter().map(|index| items[index].clone()).collect();
    items.clone_from_slice(&sorted);
}

#[inline(never)]
fn rising_order(keys: Vec<f64>) -> Vec<usize> {
    // As in `f64::total_cmp`, the bits of a negative number are turned over to order it.
    let rank = |key: &f64| {
        let bits = key.to_bits() as i64;
        if bits < 0 { bits ^ i64::MAX } else { bits }
    };
    let heap: BinaryHeap<(i64, usize)> = keys.iter().map(rank).zip(0..).collect();
    heap.into_sorted_vec().into_iter().map(|(_, index)| index).collect()
}

/// A root of `f` between `a` and `b`, to about 1e-15 of their distance (Chandrupatla 1997).
/// Without a change of sign it returns the end where `f` is nearer zero.
pub fn root(f: &dyn Fn(f64) -> f64, a: f64, b: f64) -> f64 {
    root_between(f, Sample { at: a, value: f(a) }, Sample { at: b, value: f(b) })
}

/// A function's value at one point.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sample {
    pub at: f64,
    pub value: f64,
}

/// `root`, where the values at both ends are known.
pub(crate) fn root_between(f: &dyn Fn(f64) -> f64, from: Sample, to: Sample) -> f64 {
    let Sample { at: mut a, value: mut fa } = from;
    let Sample { at: mut b, value: mut fb } = to;
    let tolerance = 1e-15 * (b - a).abs();
    let mut step = fa / (fa - fb);
    for _ in 0..100 {
        let least_step = (tolerance + f64::EPSILON * a.abs()) / (b - a).abs();
        if fa * fb >= 0.0 || least_step > 0.5 {
            break;
        }
        let x = a + step.max(least_step).min(1.0 - least_step) * (b - a);
        let fx = f(x);
        let (c, fc) = if (fx > 0.0) == (fa > 0.0) { (a, fa) } else { (b, fb) };
        if (fx > 0.0) != (fa > 0.0) {
            (b, fb) = (a, fa);
        }
        (a, fa) = (x, fx);
        let xi = (a - b) / (c - b);
        let phi = (fa - fb) / (fc - fb);
        step = if phi * phi < xi && (1.0 - phi).powi(2) < 1.0 - xi {
            fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        } else {
            0.5
        };
    }
    if fa.abs() < fb.abs() { a } else { b }
}

/// Where `f` peaks between `a` and `b`, by golden section, to 1e-7 of their distance. `f` must have
/// one peak.
pub fn peak(f: &dyn Fn(f64) -> f64, mut a: f64, mut b: f64) -> f64 {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let mut best = a + GOLDEN * (b - a);
    let mut best_value = f(best);
    for _ in 0..33 {
        let probe = b + GOLDEN * (a - b);
        let value = f(probe);
        if value > best_value {
            (a, best, best_value) = (best, probe, value);
        } else {
            (a, b) = (probe, a);
        }
    }
    best
}

/// Where to sample a smooth, slowly turning function. The probes beside the ends read the end
/// slopes, so a turn close to an end is not missed.
pub fn probes(from: f64, to: f64) -> [f64; 8] {
    [0.0, 1e-5, 0.12, 0.35, 0.65, 0.88, 1.0 - 1e-5, 1.0]
        .map(|share| from * (1.0 - share) + to * share)
}

/// The interior peaks and troughs of `f`, in order, from its `values` at the `probes`.
pub fn turning_points(f: &dyn Fn(f64) -> f64, at: [f64; 8], values: [f64; 8]) -> Vec<f64> {
    let noise = 1e-13 * values[0].abs();
    let mut points: Vec<f64> = Vec::new();
    for i in 1..at.len() - 1 {
        let before = values[i] - values[i - 1];
        let after = values[i + 1] - values[i];
        if before * after < 0.0 && before.abs().max(after.abs()) > noise {
            let start = points.last().map_or(at[i - 1], |last| last.max(at[i - 1]));
            points.push(peak(&|x| f(x) * before.signum(), start, at[i + 1]));
        }
    }
    points
}

/// ∫f by 10-point Gauss–Legendre after a substitution that flattens both ends, so a square-root end
/// costs no accuracy. Good to about 1e-8 for the gently varying integrands of one stretch of wire.
pub fn integrate<T: Real>(f: impl Fn(f64) -> T, from: f64, to: f64) -> T {
    const RULE: [(f64, f64); 5] = [
        (0.148_874_338_981_631_2, 0.295_524_224_714_752_87),
        (0.433_395_394_129_247_2, 0.269_266_719_309_996_35),
        (0.679_409_568_299_024_4, 0.219_086_362_515_982_04),
        (0.865_063_366_688_984_5, 0.149_451_349_150_580_6),
        (0.973_906_528_517_171_7, 0.066_671_344_308_688_14),
    ];
    let middle = (from + to) / 2.0;
    let half = (to - from) / 2.0;
    let mut sum = T::from(0.0);
    for (node, weight) in RULE {
        let offset = half * node * (3.0 - node * node) / 2.0;
        sum += (f(middle - offset) + f(middle + offset)) * (weight * 1.5 * (1.0 - node * node));
    }
    sum * half
}

/// ∫f by 3-point Gauss–Legendre. It is within 0.4 % even with a square-root end.
pub(crate) fn integrate_roughly<T: Real>(f: impl Fn(f64) -> T, from: f64, to: f64) -> T {
    let middle = (from + to) / 2.0;
    let half = (to - from) / 2.0;
    let offset = half * 0.6f64.sqrt();
    ((f(middle - offset) + f(middle + offset)) * (5.0 / 9.0) + f(middle) * (8.0 / 9.0)) * half
}

/// `integrate` over four panels, for integrands that change by orders of magnitude.
pub fn integrate_finely(f: &dyn Fn(f64) -> f64, from: f64, to: f64) -> f64 {
    let width = (to - from) / 4.0;
    (0..4)
        .map(|panel| integrate(f, from + width * panel as f64, from + width * (panel + 1) as f64))
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn root_finds_the_cube_root_of_two() {
        assert!((root(&|x| x * x * x - 2.0, 0.0, 5.0) - 2f64.cbrt()).abs() < 1e-14);
    }

    #[test]
    fn turning_points_finds_both_turns_of_a_sine() {
        let at = probes(0.0, 6.0);
        let points = turning_points(&f64::sin, at, at.map(f64::sin));
        assert_eq!(points.len(), 2);
        assert!((points[0].sin() - 1.0).abs() < 1e-12 && (points[1].sin() + 1.0).abs() < 1e-12);
    }

    #[test]
    fn the_rough_rule_is_exact_for_a_quintic_and_near_for_a_root() {
        let quintic: f64 = integrate_roughly(|x| x.powi(5), 0.0, 2.0);
        assert!((quintic - 64.0 / 6.0).abs() < 1e-13);
        assert!((integrate_roughly(f64::sqrt, 0.0, 1.0) * 1.5 - 1.0).abs() < 0.004);
    }

    #[test]
    fn integrate_gives_the_area_of_a_half_circle() {
        let area: f64 = integrate(|x| (1.0 - x * x).sqrt(), -1.0, 1.0);
        assert!((area - std::f64::consts::FRAC_PI_2).abs() < 1e-9);
    }
}
