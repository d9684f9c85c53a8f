//! Rounding to the four digits that a user is shown, towards the side that still holds.

/// Drops the last digits, so that a wire fixed at 2.5 comes back as 2.5 after its trip through a
/// logarithm.
pub fn tidy(value: f64) -> f64 {
    const DIGITS: i32 = 13;
    /// Greater powers of ten are not exact.
    const MOST_PLACES: i32 = 22;
    let places = (DIGITS - 1).saturating_sub(value.abs().log10().floor() as i32);
    if places.abs() > MOST_PLACES {
        return value;
    }
    // Both the whole number and the power are exact, so the result is the decimal's nearest double.
    let power = 10f64.powi(places.abs());
    if places < 0 { (value / power).round() * power } else { (value * power).round() / power }
}

/// To the digits that are shown, never upward.
pub fn round_down(value: f64) -> f64 {
    in_steps(value, |steps| (steps + 1e-9).floor())
}

/// To the digits that are shown, never downward.
pub fn round_up(value: f64) -> f64 {
    in_steps(value, |steps| (steps - 1e-9).ceil())
}

pub(crate) fn round_nearest(value: f64) -> f64 {
    in_steps(value, f64::round)
}

/// Rounded down, so that no more is said or allowed than was found.
pub(crate) fn two_digits_down(value: f64) -> f64 {
    let step = 10f64.powf(value.log10().floor() - 1.0);
    if step.is_normal() { tidy(tidy(value / step).floor() * step) } else { 0.0 }
}

fn in_steps(value: f64, whole: fn(f64) -> f64) -> f64 {
    let step = 10f64.powf(value.log10().floor() - 3.0);
    if step.is_normal() { tidy(whole(value / step) * step) } else { value }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_decimal_comes_back_exactly_as_it_is_parsed() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..20_000 {
            let digits = random.i64(-9_999_999_999..=9_999_999_999);
            let typed: f64 = format!("{digits}e{}", random.i32(-10..20)).parse().unwrap();
            assert_eq!(tidy(typed * (1.0 + 2e-14 * (random.f64() - 0.5))), typed);
        }
    }

    #[test]
    fn what_has_no_digits_to_drop_stays_as_it_is() {
        for value in [0.0, 1e-300, f64::MAX, f64::INFINITY, f64::NEG_INFINITY] {
            assert_eq!(tidy(value), value);
        }
    }
}
