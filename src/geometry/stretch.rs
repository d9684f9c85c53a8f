//! Cuts the active wire where its gap has a kink, so that every stretch can be integrated and
//! searched as smooth.

use super::{Coil, Place};
use crate::base::numeric::{probes, root, turning_points};

/// The condition that defines a point of the wire. It says how the point moves when the spring's
/// dimensions change, and so gives its derivatives.
#[derive(Debug, Clone, Copy, PartialEq)]
#[doc(hidden)]
pub enum Anchor {
    /// A fixed fraction of its segment.
    Fixed,
    /// Half a turn from the top, where the one-turn window starts to slide.
    TopWindow,
    /// Half a turn from the bottom, where it stops.
    BottomWindow,
    /// Where the radial step equals the wire's radial size.
    Nesting,
    /// Where the wire just closes under the load with this index.
    Closing(usize),
    /// A sample inside a smooth stretch.
    Probe,
}

/// Part of one segment along which the gap is smooth.
#[derive(Debug, Clone, Copy)]
#[doc(hidden)]
pub struct Stretch {
    /// Its index, from the top.
    pub segment: usize,
    /// The fraction of the segment at which it starts, and what holds it there.
    pub from: (f64, Anchor),
    /// The same for where it ends.
    pub to: (f64, Anchor),
    /// Whether its coils land on each other, not beside each other.
    pub stacks: bool,
}

impl Stretch {
    /// At `fraction` of its segment.
    pub fn place(&self, fraction: f64) -> Place {
        Place { segment: self.segment, fraction }
    }
}

impl Coil<f64> {
    /// The whole active wire, from top to bottom.
    #[doc(hidden)]
    pub fn stretches(&self) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for segment in 0..self.segments.len() {
            let place = |fraction| Place { segment, fraction };
            for pair in self.cuts(segment).windows(2).filter(|pair| pair[1].0 - pair[0].0 > 1e-12) {
                let stacks = self.closed_pitch(place((pair[0].0 + pair[1].0) / 2.0)) > 0.0;
                stretches.push(Stretch { segment, from: pair[0], to: pair[1], stacks });
            }
        }
        stretches
    }

    fn cuts(&self, segment: usize) -> Vec<(f64, Anchor)> {
        let mut cuts = vec![(0.0, Anchor::Fixed), (1.0, Anchor::Fixed)];
        if self.uniform().is_some() || self.assume_telescoping {
            return cuts;
        }
        let sort = |cuts: &mut Vec<(f64, Anchor)>| cuts.sort_by(|a, b| a.0.total_cmp(&b.0));
        let start = self.turn_of(Place { segment, fraction: 0.0 });
        let coils = self.segments[segment].coils;
        for joint in 0..=self.segments.len() {
            let turn: f64 = self.segments[..joint].iter().map(|segment| segment.coils).sum();
            let edges = [(turn + 0.5, Anchor::TopWindow), (turn - 0.5, Anchor::BottomWindow)];
            cuts.extend(
                edges
                    .map(|(turn, anchor)| ((turn - start) / coils, anchor))
                    .iter()
                    .filter(|cut| cut.0 > 0.0 && cut.0 < 1.0),
            );
        }
        sort(&mut cuts);
        let step = |fraction| self.radial_step(Place { segment, fraction });
        let width = self.section().radial_size();
        let flat = self.section().last_flat_offset();
        let mut before = step(0.0);
        for index in 1..cuts.len() {
            let from = cuts[index - 1].0;
            let to = cuts[index].0;
            let after = step(to);
            // The step is signed: across a barrel's belly it passes +d and −d between the same two
            // cuts.
            for nesting in [Some(width), flat].into_iter().flatten().flat_map(|it| [it, -it]) {
                if (before - nesting) * (after - nesting) < 0.0 {
                    cuts.push((
                        root(&|fraction| step(fraction) - nesting, from, to),
                        Anchor::Nesting,
                    ));
                }
            }
            before = after;
        }
        sort(&mut cuts);
        cuts
    }

    /// Where the free spring's coils are closest, as (place, gap). A negative gap is the pitch that
    /// is missing there.
    pub fn tightest(&self) -> (Place, f64) {
        let top = Place { segment: 0, fraction: 0.0 };
        let mut tightest = (top, self.gap(top));
        if self.uniform().is_some() {
            return tightest;
        }
        for stretch in self.stretches() {
            let gap = |fraction| self.gap(stretch.place(fraction));
            let at = probes(stretch.from.0, stretch.to.0);
            for fraction in turning_points(&gap, at, at.map(gap))
                .into_iter()
                .chain([stretch.from.0, stretch.to.0])
            {
                if gap(fraction) < tightest.1 {
                    tightest = (stretch.place(fraction), gap(fraction));
                }
            }
        }
        if tightest.1 > 0.0
            && let Some((place, factor)) = self.distant_overlap()
        {
            return (place, self.at(place).pitch * (1.0 - factor));
        }
        tightest
    }
}
