//! The wave equation ∂/∂s(GJ/r² · ∂y/∂s) = m · ∂²y/∂t² (Wu and Hsu 1998, Eq. 5 as corrected).
//!
//! The wire is a chain of uniform rods, each with the exact travel time of its stretch. Along it
//! the Prüfer phase grows with the frequency and passes kπ at the k-th mode, so no mode can be
//! skipped. Exact for a cylinder; for a cone, two chains extrapolated together are good to about
//! 1e-5.

use crate::base::Real;
use crate::base::numeric::{Sample, root_between};
use crate::geometry::{Coil, Place};
use crate::statics::{Detail, Law, Span};
use std::f64::consts::{PI, TAU};

pub(super) const RODS_PER_MODE: usize = 12;
const ROUGH_RODS: usize = 6;

/// Richardson's extrapolation from `rods` and half as many: a chain's error falls with the square
/// of their number.
pub(super) fn extrapolated<T: Real>(rods: usize, mut frequency: impl FnMut(usize) -> T) -> T {
    let coarse = frequency(rods / 2);
    (frequency(rods) * 4.0 - coarse) / 3.0
}

/// Masses are in tonnes, which go with N and mm.
#[derive(Debug, Clone, Copy)]
pub(super) enum Link<T> {
    Rod {
        time: T,
        impedance: T,
    },
    /// Closed coils, which move as one body.
    Block {
        mass: T,
    },
}

/// A link, and the turn at which it ends.
pub(super) type Chain<T> = Vec<(Link<T>, f64)>;

pub(super) struct Medium<T> {
    pub shear_modulus: T,
    pub density: f64,
    /// Adds the wire's rotation about its own axis, the I/r² of Eq. 5.
    pub rotary_inertia: bool,
}

pub(super) fn chain<T: Real>(
    coil: &Coil<T>,
    spans: impl Iterator<Item = Span>,
    medium: &Medium<T>,
    rods: usize,
) -> Chain<T> {
    let flexibility = coil.flexibility(medium.shear_modulus);
    let section = coil.section();
    let mass_per_diameter = section.area() * (PI * medium.density * 1e-12);
    let plain = coil.plain();
    let mut chain = Vec::new();
    for span in joined(spans) {
        let ends = plain.segments[span.segment].divide(span.from, span.to, rods).skip(1);
        let moments = coil.segments[span.segment].moments_of_parts([span.from, span.to], rods);
        for (fraction, [first, second, third]) in ends.zip(moments) {
            let turn = plain.turn_of(Place { segment: span.segment, fraction });
            if span.closed {
                chain.push((Link::Block { mass: mass_per_diameter * first }, turn));
            } else if first.re() > 0.0 && third.re() > 0.0 {
                let mut inertia = mass_per_diameter;
                if medium.rotary_inertia {
                    inertia *= section.polar_moment() / section.area() * first / third * 4.0 + 1.0;
                }
                let slowness = (flexibility * inertia).sqrt();
                let time = slowness * second;
                let impedance = slowness / flexibility * (first / third).sqrt();
                chain.push((Link::Rod { time, impedance }, turn));
            }
        }
    }
    chain
}

/// Joins neighbouring spans that differ only in how they would close, which does not matter to a
/// wave.
fn joined(spans: impl Iterator<Item = Span>) -> Vec<Span> {
    let mut joined: Vec<Span> = Vec::new();
    for span in spans {
        match joined.last_mut() {
            Some(last) if (last.segment, last.closed) == (span.segment, span.closed) => {
                last.to = span.to
            }
            _ => joined.push(span),
        }
    }
    joined
}

/// Carries a wave down the chain, reports the displacement after each link and returns the final
/// phase. The start's phase is 0 at a held end and π/2 at a free one.
pub(super) fn sweep<T: Real>(
    chain: &[(Link<T>, f64)],
    omega: T,
    start: f64,
    mut visit: impl FnMut(T),
) -> T {
    // Displacement, and force over ω times the impedance of the rod last passed.
    let mut displacement = T::from(start.sin());
    let mut force = T::from(start.cos());
    let mut reference = chain.iter().find_map(|(link, _)| {
        if let Link::Rod { impedance, .. } = link { Some(*impedance) } else { None }
    });
    let mut nodes = 0;
    for (link, _) in chain {
        let before = reference.unwrap_or(T::from(1.0));
        match *link {
            Link::Block { mass } => force -= omega * mass / before * displacement,
            Link::Rod { time, impedance } => {
                let entering = force * before / impedance;
                let (sine, cosine) = (omega * time).sin_cos();
                (displacement, force) = (
                    displacement * cosine + entering * sine,
                    entering * cosine - displacement * sine,
                );
                reference = Some(impedance);
                // Each half wave holds one node, and the sign shows whether the remainder holds
                // another.
                nodes += (omega.re() * time.re() / PI) as u32;
                nodes += u32::from((displacement.re() < 0.0) != (nodes % 2 == 1));
            }
        }
        visit(displacement);
    }
    let sign = if nodes % 2 == 0 { 1.0 } else { -1.0 };
    (displacement * sign).atan2(force * sign) + PI * f64::from(nodes)
}

/// The angular frequency at which the phase runs from `start` to `target`. The chain must hold a
/// rod.
pub(super) fn mode(chain: &[(Link<f64>, f64)], start: f64, target: f64) -> f64 {
    let time: f64 = chain
        .iter()
        .map(|(link, _)| if let Link::Rod { time, .. } = link { *time } else { 0.0 })
        .sum();
    let miss = |omega| sweep(chain, omega, start, |_| ()) - target;
    let estimate = (target - start) / time;
    let at = |omega| Sample { at: omega, value: miss(omega) };
    let mut low = at(estimate * 0.99);
    let mut high = at(estimate * 1.1);
    while low.value > 0.0 && low.at > estimate * 1e-9 {
        (low, high) = (at(low.at / 2.0), low);
    }
    while high.value < 0.0 && high.at < estimate * 1e9 {
        (low, high) = (high, at(high.at * 2.0));
    }
    root_between(&miss, low, high)
}

/// The first surge mode of the unloaded spring with both ends held, in Hz. This is the part of
/// [`surge`](super::surge) that the solver needs, with derivatives.
#[doc(hidden)]
pub fn natural_frequency<T: Real>(
    law: &Law<T>,
    shear_modulus: T,
    density: f64,
    cylinder: bool,
) -> T {
    let medium = Medium { shear_modulus, density, rotary_inertia: false };
    let with_rods = |rods| first_mode(&chain(&law.shape.coil, law.free_spans(), &medium, rods));
    match law.detail() {
        _ if cylinder => with_rods(1),
        Detail::Rough => extrapolated(ROUGH_RODS, with_rods),
        Detail::Full => extrapolated(RODS_PER_MODE, with_rods),
    }
}

fn first_mode<T: Real>(chain: &Chain<T>) -> T {
    if let [(Link::Rod { time, .. }, _)] = chain[..] {
        return time.recip() * 0.5;
    }
    let plain = |(link, turn): &(Link<T>, f64)| match link {
        Link::Rod { time, impedance } => {
            (Link::Rod { time: time.re(), impedance: impedance.re() }, *turn)
        }
        Link::Block { mass } => (Link::Block { mass: mass.re() }, *turn),
    };
    let plain: Chain<f64> = chain.iter().map(plain).collect();
    let omega = mode(&plain, 0.0, PI);
    let step = omega * 1e-7;
    let slope = (sweep(&plain, omega + step, 0.0, |_| ()) - PI) / step;
    T::implicit(omega, sweep(chain, T::from(omega), 0.0, |_| ()), slope) / TAU
}
