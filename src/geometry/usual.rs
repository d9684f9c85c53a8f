//! The range in which springs are usually made and the formulas are trusted. It is also the solver's default.

use super::Coil;
use crate::base::{Unit, Warning};

#[derive(Debug, Clone, Copy)]
pub struct UsualRange {
    pub min_index: f64,
    pub max_index: f64,
    pub min_active_coils: f64,
    pub max_helix_angle: f64,
}

/// Paredes 2005, appendix.
pub const CYLINDER: UsualRange =
    UsualRange { min_index: 4.0, max_index: 20.0, min_active_coils: 2.0, max_helix_angle: 7.5 };
pub const CONE: UsualRange = UsualRange { max_index: 25.0, max_helix_angle: 15.0, ..CYLINDER };

/// Nested coils closer than this share of the wire diameter are within a wire's own tolerance of touching.
const SNUG: f64 = 0.03;

/// A value that passes its limit by less than this share is taken to be on it.
pub const ON_LIMIT: f64 = 1e-6;

pub fn exceeds(value: f64, limit: f64) -> bool {
    value - limit > ON_LIMIT * limit.abs()
}

pub fn warnings(coil: &Coil<f64>) -> Vec<Warning> {
    let usual = if coil.is_cylinder() { CYLINDER } else { CONE };
    let (least, greatest) = (coil.smallest_diameter() / coil.wire, coil.largest_diameter() / coil.wire);
    let (angle, coils) = (coil.steepest_helix_angle(), coil.active_coils());
    let plain = |value| Unit::None.show(value);
    let mut warnings = Vec::new();
    if exceeds(usual.min_index, least) {
        let (least, limit) = (plain(least), usual.min_index);
        let message = format!(
            "The index is {least}, below the usual {limit}: so tight a coil is hard to wind. Use thinner wire or a wider coil."
        );
        warnings.push(Warning::unusual("low-index", message));
    }
    if exceeds(greatest, usual.max_index) {
        let (greatest, limit) = (plain(greatest), usual.max_index);
        let message = format!(
            "The index is {greatest}, above the usual {limit}: so loose a coil holds its size poorly. Use thicker wire or a narrower coil."
        );
        warnings.push(Warning::unusual("high-index", message));
    }
    if exceeds(angle, usual.max_helix_angle) {
        let (angle, limit) = (Unit::Angle.show(angle), Unit::Angle.show(usual.max_helix_angle));
        let message = format!(
            "The helix angle reaches {angle}, above the usual {limit}, so the rate is less exact. Add coils or shorten the spring."
        );
        warnings.push(Warning::unusual("steep-helix", message));
    }
    if exceeds(usual.min_active_coils, coils) {
        let (coils, limit) = (plain(coils), usual.min_active_coils);
        let message = format!(
            "There are {coils} active coils, fewer than the usual {limit}, so the ends sway the rate. Add coils."
        );
        warnings.push(Warning::unusual("few-coils", message));
    }
    let step = |turn| coil.radial_step(coil.place_of(turn)).abs();
    let room = step(0.0).min(step(coils)) - coil.wire;
    if coil.segments.len() == 1 && (-1e-9 * coil.wire..SNUG * coil.wire).contains(&room) {
        let room = if room < 1e-4 * coil.wire { "no room".into() } else { format!("only {}", Unit::Length.show(room)) };
        let message = format!(
            "The coils telescope with {room} between them, so a made spring may catch and not go flat. Widen the cone, or ask the design for a radial gap."
        );
        warnings.push(Warning::unusual("snug-nesting", message));
    }
    warnings
}
