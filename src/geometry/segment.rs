//! One member of the family of spirals: coils spread along a straight cone with dn/dD ∝ D^(−q).
//! q = 0 is Rodriguez, Paredes and Sartor 2006; q = 1, 2 and 3 are Eqs. 8, 18 and 26 of Paredes
//! 2013.

use crate::base::Real;
use crate::base::numeric::spaced;
use std::f64::consts::PI;

/// Turns along one straight cone.
#[derive(Debug, Clone, Copy)]
pub struct Segment<T> {
    /// How many turns.
    pub coils: T,
    /// The mean diameter at the top.
    pub start_diameter: T,
    /// The mean diameter at the bottom.
    pub end_diameter: T,
    /// From the wire's centre at the top to that at the bottom.
    pub height: T,
    /// `None` at constant pitch, where every formula is a polynomial.
    spiral: Option<SpiralTerms<T>>,
}

/// The terms of a spiral with varying pitch that are the same all along it.
#[derive(Debug, Clone, Copy)]
struct SpiralTerms<T> {
    /// 1 − q: this power of the diameter grows evenly with the turns.
    power: T,
    /// ln(end diameter / start diameter).
    log_ratio: T,
    /// By how much D^power grows from start to end, relative to the start.
    growth: T,
    turn_scale: T,
    height_scale: T,
    inverse_power: T,
}

/// Nearer than this to a power of 0, dividing by it would cost the derivatives their digits.
const LEAST_POWER: f64 = 1e-3;

impl<T: Real> SpiralTerms<T> {
    /// How far the log of the diameter has come at `fraction` of the turns, from 0 to 1.
    fn log_share(&self, fraction: T) -> T {
        fraction * self.turn_scale * (fraction * self.growth).logrel()
    }

    /// The diameter at `fraction` of the turns, over the start diameter.
    fn ratio_at(&self, fraction: T) -> T {
        match self.power.re().abs() < LEAST_POWER {
            true => (self.log_ratio * self.log_share(fraction)).exp(),
            false => ((fraction * self.growth).ln_1p() * self.inverse_power).exp(),
        }
    }
}

/// The wire at one point of a segment.
#[derive(Debug, Clone, Copy)]
pub struct Station<T> {
    /// The mean coil diameter there.
    pub diameter: T,
    /// The rise per turn there.
    pub pitch: T,
    fraction: T,
    /// How far the log of the diameter has come, from 0 to 1.
    log_share: T,
}

impl<T: Real> Segment<T> {
    /// With constant pitch unless an `exponent` is given.
    pub fn new(
        coils: T,
        start_diameter: T,
        end_diameter: T,
        height: T,
        exponent: Option<T>,
    ) -> Self {
        let spiral = exponent.map(|exponent| {
            let power = -exponent + 1.0;
            let log_ratio = (end_diameter / start_diameter).ln();
            let turn_scale = (power * log_ratio).exprel();
            SpiralTerms {
                power,
                log_ratio,
                growth: turn_scale * power * log_ratio,
                turn_scale,
                height_scale: log_ratio.exprel(),
                inverse_power: power.recip(),
            }
        });
        Self { coils, start_diameter, end_diameter, height, spiral }
    }

    /// Whether it was made without an exponent.
    pub fn has_constant_pitch(&self) -> bool {
        self.spiral.is_none()
    }

    /// q: 0 for constant pitch, up to 3 for a linear curve.
    pub fn exponent(&self) -> f64 {
        self.spiral.map_or(0.0, |spiral| 1.0 - spiral.power.re())
    }

    /// The wire at `fraction` of the segment's turns.
    pub fn at(&self, fraction: T) -> Station<T> {
        let Some(spiral) = &self.spiral else {
            let pitch = self.height / self.coils;
            return Station {
                diameter: self.diameter_at(fraction),
                pitch,
                fraction,
                log_share: fraction,
            };
        };
        let log_share = spiral.log_share(fraction);
        self.station(spiral, fraction, log_share, (spiral.log_ratio * log_share).exp())
    }

    /// `at`, for a fraction that has no derivatives. At the ends, where it is asked most, it needs
    /// no logarithm.
    pub(crate) fn at_fixed(&self, fraction: f64) -> Station<T> {
        let share = T::from(fraction);
        match &self.spiral {
            Some(spiral) if fraction == 0.0 => self.station(spiral, share, share, T::from(1.0)),
            Some(spiral) if fraction == 1.0 => {
                self.station(spiral, share, share, self.end_diameter / self.start_diameter)
            }
            _ => self.at(share),
        }
    }

    /// `ratio` is the diameter there over the start diameter.
    fn station(&self, spiral: &SpiralTerms<T>, fraction: T, log_share: T, ratio: T) -> Station<T> {
        let pitch = self.height * ratio * spiral.turn_scale
            / (self.coils * (fraction * spiral.growth + 1.0) * spiral.height_scale);
        Station { diameter: self.start_diameter * ratio, pitch, fraction, log_share }
    }

    /// The mean diameter at `fraction` of its turns.
    pub fn diameter_at(&self, fraction: T) -> T {
        match &self.spiral {
            None => self.start_diameter + (self.end_diameter - self.start_diameter) * fraction,
            Some(spiral) => self.start_diameter * spiral.ratio_at(fraction),
        }
    }

    /// `Coil::radial_step` of a coil that is this segment alone, with more than one turn.
    pub(super) fn radial_step(&self, fraction: T) -> T {
        let window = self.coils.recip();
        let start = fraction - window * 0.5;
        let growth = match start.re() {
            ..=0.0 => self.diameter_at(window) - self.start_diameter,
            start if start + window.re() >= 1.0 => {
                self.end_diameter - self.diameter_at(-window + 1.0)
            }
            _ => self.diameter_at(start + window) - self.diameter_at(start),
        };
        growth * 0.5
    }

    /// The height from the segment's start to `station`.
    pub fn rise(&self, station: &Station<T>) -> T {
        let share = station.log_share;
        self.height
            * self.spiral.map_or(share, |spiral| {
                share * (spiral.log_ratio * share).exprel() / spiral.height_scale
            })
    }

    /// ∫Dᵖ dn from the segment's start to `station`, for a `power` p of 1, 2 or 3.
    pub fn moment(&self, power: i32, station: &Station<T>) -> T {
        let start = self.start_diameter;
        let here = station.diameter;
        let Some(spiral) = &self.spiral else {
            let mean = match power {
                1 => (start + here) * 0.5,
                2 => (start * start + start * here + here * here) / 3.0,
                _ => (start + here) * (start * start + here * here) * 0.25,
            };
            return self.coils * station.fraction * mean;
        };
        let growth = (spiral.power + f64::from(power)) * spiral.log_ratio * station.log_share;
        self.coils * start.powi(power) * station.log_share * growth.exprel() / spiral.turn_scale
    }

    /// ∫Dᵖ dn for p = 1, 2 and 3, over each of the `count` parts that `divide` makes of the wire
    /// between two fractions. They form geometric series, so only the whole need be integrated.
    pub(crate) fn moments_of_parts(
        &self,
        [from, to]: [f64; 2],
        count: usize,
    ) -> impl Iterator<Item = [T; 3]> {
        let [start, end] = [from, to].map(|fraction| self.at_fixed(fraction));
        let mut first = [1, 2, 3].map(|power| match from {
            0.0 => self.moment(power, &end),
            _ => self.moment(power, &end) - self.moment(power, &start),
        });
        let mut factors = [T::from(1.0); 3];
        if count > 1 {
            let parts = count as f64;
            let log_ratio = (end.diameter / start.diameter).ln();
            let of_turns = self.spiral.map_or(T::from(1.0), |spiral| spiral.power);
            for (index, power) in [1.0, 2.0, 3.0].into_iter().enumerate() {
                let log_growth = (of_turns + power) * log_ratio;
                first[index] *= (log_growth / parts).exprel() / (log_growth.exprel() * parts);
                factors[index] = (log_growth / parts).exp();
            }
        }
        let next = move |part: &[T; 3]| Some([0, 1, 2].map(|index| part[index] * factors[index]));
        std::iter::successors(Some(first), next).take(count)
    }

    /// The wire at the top and at the bottom.
    pub fn ends(&self) -> [Station<T>; 2] {
        [self.at_fixed(0.0), self.at_fixed(1.0)]
    }

    /// The same segment without derivatives.
    pub fn plain(&self) -> Segment<f64> {
        let spiral = self.spiral.map(|spiral| SpiralTerms {
            power: spiral.power.re(),
            log_ratio: spiral.log_ratio.re(),
            growth: spiral.growth.re(),
            turn_scale: spiral.turn_scale.re(),
            height_scale: spiral.height_scale.re(),
            inverse_power: spiral.inverse_power.re(),
        });
        Segment {
            coils: self.coils.re(),
            start_diameter: self.start_diameter.re(),
            end_diameter: self.end_diameter.re(),
            height: self.height.re(),
            spiral,
        }
    }
}

impl Segment<f64> {
    /// `count + 1` fractions from `from` to `to`, between which the diameter grows by equal
    /// factors.
    #[doc(hidden)]
    pub fn divide(&self, from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> {
        let log_ratio =
            (self.at(to).diameter / self.at(from).diameter).ln() * (1.0 - self.exponent());
        let scale = (to - from) / log_ratio.exprel();
        spaced(0.0, 1.0, count + 1)
            .map(move |share| from + scale * share * (log_ratio * share).exprel())
    }

    /// dr/dn: the wire follows a straight cone.
    pub fn radial_pitch(&self, station: &Station<f64>) -> f64 {
        station.pitch * (self.end_diameter - self.start_diameter) / (2.0 * self.height)
    }

    /// The length of wire in one turn at `station`.
    pub fn turn_length(&self, station: &Station<f64>) -> f64 {
        ((PI * station.diameter).powi(2)
            + station.pitch.powi(2)
            + self.radial_pitch(station).powi(2))
        .sqrt()
    }
}

impl<T: Real> Station<T> {
    /// In degrees.
    pub fn helix_angle(&self) -> T {
        (self.pitch / (self.diameter * PI)).atan() * (180.0 / PI)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::numeric::integrate_finely;

    #[test]
    fn the_moments_of_its_parts_are_their_integrals() {
        let mut random = fastrand::Rng::with_seed(8);
        for exponent in [None, Some(0.0), Some(1.0), Some(1.0005), Some(2.3), Some(3.0)] {
            for flare in [0.5, 1.0, 1.00001, 3.0] {
                let segment = Segment::new(5.0, 10.0, 10.0 * flare, 30.0, exponent);
                let span = [random.f64() * 0.4, 0.6 + random.f64() * 0.4];
                let cuts: Vec<f64> = segment.divide(span[0], span[1], 7).collect();
                let parts: Vec<[f64; 3]> = segment.moments_of_parts(span, 7).collect();
                assert_eq!(parts.len(), 7);
                for (cut, moments) in cuts.windows(2).zip(parts) {
                    for (power, moment) in (1..).zip(moments) {
                        let per_fraction = |at| 5.0 * segment.diameter_at(at).powi(power);
                        let integral = integrate_finely(&per_fraction, cut[0], cut[1]);
                        assert!((moment / integral - 1.0).abs() < 1e-9, "{exponent:?} {flare}");
                    }
                }
            }
        }
    }
}
