//! The centre line that is simulated: that of the drawing, with the ends as the options have them.

use crate::geometry::{CentreLine, Spring};

/// Points a turn at which the centre line is taken.
pub const FINE: usize = 96;

pub fn centre_line(spring: &Spring, pitch_ramp: f64, spiral_ends: bool) -> CentreLine {
    let mut line = CentreLine::new(spring, FINE);
    if pitch_ramp > 0.0 && spring.ends.is_closed() {
        build_up_pitch(&mut line, spring, pitch_ramp);
    }
    if spiral_ends {
        spiral_on(&mut line, spring);
    }
    line
}

/// The pitch rises evenly from that of a closed coil over `turns` at each end. The coils between make up the height.
fn build_up_pitch(line: &mut CentreLine, spring: &Spring, turns: f64) {
    let (wire, coils) = (spring.wire(), spring.coil().active_coils());
    let mut active: Vec<_> = line.points.iter_mut().filter(|point| point.place.is_some()).collect();
    let (mut opening, mut ramped, mut ramped_so_far) = (0.0, 0.0, vec![0.0]);
    for pair in active.windows(2) {
        let middle = (pair[0].turn + pair[1].turn) / 2.0;
        let gap = pair[0].z - pair[1].z - wire * (pair[1].turn - pair[0].turn);
        opening += gap;
        ramped += gap * (middle / turns).min(1.0) * ((coils - middle) / turns).min(1.0);
        ramped_so_far.push(ramped);
    }
    // A cone that is flatter than a closed coil has no pitch to build up.
    if opening > 0.0 && ramped > 0.0 {
        let top = active[0].z;
        for (point, so_far) in active.iter_mut().zip(ramped_so_far) {
            point.z = top - wire * point.turn - so_far * opening / ramped;
        }
    }
}

/// The end coils go on at the taper of their neighbours, so that those can nest in them.
fn spiral_on(line: &mut CentreLine, spring: &Spring) {
    let coils = spring.coil().active_coils();
    let last = coils.min(1.0);
    let radius = |turn: f64| line.at_turn(turn).radius;
    let (at_top, at_bottom) = ((radius(last) - radius(0.0)) / last, (radius(coils) - radius(coils - last)) / last);
    for point in &mut line.points {
        let further = at_top * point.turn.min(0.0) + at_bottom * (point.turn - coils).max(0.0);
        // No wire is coiled tighter than an index of 2.
        point.radius = (point.radius + further).max(spring.wire().min(point.radius));
    }
}
