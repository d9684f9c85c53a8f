//! Which pieces of wire have closed under a load. The closing load need not fall steadily towards
//! the large end: stacking spirals and profiles close in several places at once, so the wire is cut
//! into runs where it is monotonic.
//!
//! Under any load, a run is then free, closed, or parted at one root. The runs end at the kinks of
//! the gap, and where eight samples of a smooth stretch show the closing load to turn; two turns
//! between neighbouring samples would be missed, which no spiral of the family has. Turns are
//! placed to 1e-7 of a stretch, which is 1e-14 in the load, and roots to 1e-15.

use super::Piece;
use crate::base::numeric::{Sample, peak, probes, root_between, turning_points};
use crate::geometry::stack::{Limited, Stack};
use crate::geometry::{Anchor, Coil, Place, Stretch};
use std::cell::Cell;

/// How closely a law follows the wire.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Detail {
    Full,
    /// Takes no samples inside a stretch, and sums over few points. It serves a search that only
    /// has to tell promising springs from others, and no result may rest on it.
    Rough,
}

/// A piece of the wire with its place, such as the one with the highest stress.
#[derive(Debug, Clone, Copy)]
pub struct PlacedPiece {
    /// Where it is.
    pub place: Place,
    /// Its diameter and closing load.
    pub piece: Piece<f64>,
    /// How it moves when the spring's dimensions change.
    pub anchor: Anchor,
}

/// Another name for [`PlacedPiece`].
// Not hidden, or cargo-semver-checks would take `LoadLaw`, which returns one, for sealed.
pub type Mark = PlacedPiece;

/// Part of one segment, between two fractions of its turns.
#[derive(Debug, Clone, Copy)]
pub struct Span {
    /// Its index, from the top.
    pub segment: usize,
    /// Where it starts.
    pub from: f64,
    /// Where it ends.
    pub to: f64,
    /// Whether its coils land on each other, not beside each other.
    pub stacks: bool,
    /// Whether it has closed under the load in question.
    pub closed: bool,
}

/// The pieces that close first and last.
#[derive(Debug, Clone, Copy)]
pub(super) struct Extremes {
    pub first: PlacedPiece,
    pub last: PlacedPiece,
}

/// A sample inside a stretch, between the fractions of its neighbours.
#[derive(Debug, Clone, Copy)]
struct Probe {
    point: PlacedPiece,
    before: f64,
    after: f64,
}

/// Wire along which the closing load only rises or only falls.
#[derive(Debug, Clone, Copy)]
struct Run {
    from: PlacedPiece,
    to: PlacedPiece,
    stacks: bool,
    held: Option<Held>,
}

/// Wire that stops all at once, short of its own gap, because turns on either side of it have met.
#[derive(Debug, Clone, Copy)]
pub(super) struct Held {
    pub load: f64,
    /// Its deflection per unit load until then.
    pub compliance: f64,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Part {
    pub span: Span,
    pub held: Option<Held>,
}

#[derive(Debug, Clone)]
pub(super) struct Closing {
    pub coil: Coil<f64>,
    flexibility: f64,
    stack: Stack,
    runs: Vec<Run>,
    probes: Vec<Probe>,
    recent: RecentCrossings,
}

/// Where the wire between two places was found to close under a load.
#[derive(Debug, Clone, Copy)]
struct Crossing {
    from: Place,
    to: f64,
    load: f64,
    fraction: f64,
}

/// The last two crossings. The lengths and each stress ask for those of the same two working loads.
#[derive(Debug, Clone, Default)]
struct RecentCrossings(Cell<[Option<Crossing>; 2]>);

impl RecentCrossings {
    fn get_or(&self, from: Place, to: f64, load: f64, find: impl FnOnce() -> f64) -> f64 {
        let recent = self.0.get();
        let is_same = |it: &&Crossing| (it.load, it.from, it.to) == (load, from, to);
        if let Some(known) = recent.iter().flatten().find(is_same) {
            return known.fraction;
        }
        let fraction = find();
        self.0.set([Some(Crossing { from, to, load, fraction }), recent[0]]);
        fraction
    }
}

impl Closing {
    pub fn new(coil: Coil<f64>, flexibility: f64, detail: Detail) -> Self {
        let stack = Stack::new(&coil, flexibility);
        let mut closing = Self {
            coil,
            flexibility,
            stack,
            runs: Vec::new(),
            probes: Vec::new(),
            recent: Default::default(),
        };
        for stretch in closing.coil.stretches() {
            closing.add(stretch, detail);
        }
        if !closing.stack.holds_nothing() {
            closing.runs =
                closing.runs.iter().flat_map(|run| closing.cut_where_held(run)).collect();
            closing.probes = closing
                .probes
                .iter()
                .map(|probe| Probe { point: closing.limited(probe.point), ..*probe })
                .collect();
        }
        closing
    }

    fn add(&mut self, stretch: Stretch, detail: Detail) {
        let (start, anchor) = stretch.from;
        let mut from = match self.runs.last() {
            Some(last) if last.to.place == stretch.place(start) => {
                PlacedPiece { anchor, ..last.to }
            }
            _ => self.point(stretch.place(start), anchor),
        };
        let end = self.point(stretch.place(stretch.to.0), stretch.to.1);
        if self.coil.uniform().is_none() && detail == Detail::Full {
            let at = probes(start, stretch.to.0);
            let points: [PlacedPiece; 8] = std::array::from_fn(|index| match index {
                0 => from,
                7 => end,
                _ => self.point(stretch.place(at[index]), Anchor::Probe),
            });
            self.probes.extend((1..at.len() - 1).map(|i| Probe {
                point: points[i],
                before: at[i - 1],
                after: at[i + 1],
            }));
            let load = |fraction| self.own_piece(stretch.place(fraction)).closing_load;
            for fraction in turning_points(&load, at, points.map(|point| point.piece.closing_load))
            {
                let to = self.point(stretch.place(fraction), Anchor::Fixed);
                self.runs.push(Run { from, to, stacks: stretch.stacks, held: None });
                from = to;
            }
        }
        self.runs.push(Run { from, to: end, stacks: stretch.stacks, held: None });
    }

    /// Cuts `run` into runs that are each held throughout or not at all.
    fn cut_where_held(&self, run: &Run) -> Vec<Run> {
        let segment = run.from.place.segment;
        let mut runs = Vec::<Run>::new();
        let parts =
            self.stack.parts(&self.coil, segment, run.from.place.fraction, run.to.place.fraction);
        let point = |fraction| {
            let end = [run.from, run.to].into_iter().find(|end| end.place.fraction == fraction);
            end.unwrap_or_else(|| self.point(Place { segment, fraction }, Anchor::Fixed))
        };
        for Limited { from, to, limit } in parts {
            let part = Run { from: point(from), to: point(to), ..*run };
            let crossing = self.crossing(&part, limit).map(|place| point(place.fraction));
            let first = (Run { to: crossing.unwrap_or(part.to), ..part }, part.from);
            for (side, outer) in
                [first].into_iter().chain(crossing.map(|from| (Run { from, ..part }, part.to)))
            {
                match runs.last_mut() {
                    _ if outer.piece.closing_load > limit => {
                        runs.push(self.held_from(limit, &side))
                    }
                    Some(last) if last.held.is_none() => last.to = side.to,
                    _ => runs.push(side),
                }
            }
        }
        runs
    }

    fn held_from(&self, load: f64, run: &Run) -> Run {
        let moment = |point: PlacedPiece| {
            self.coil.segments[point.place.segment].moment(3, &self.coil.at(point.place))
        };
        let held =
            Held { load, compliance: self.flexibility * (moment(run.to) - moment(run.from)) };
        let [from, to] = [run.from, run.to]
            .map(|end| PlacedPiece { piece: Piece { closing_load: load, ..end.piece }, ..end });
        Run { from, to, stacks: true, held: Some(held) }
    }

    pub fn piece(&self, place: Place) -> Piece<f64> {
        self.limited(self.point(place, Anchor::Fixed)).piece
    }

    /// The piece as if only its own gap could stop it.
    fn own_piece(&self, place: Place) -> Piece<f64> {
        let station = self.coil.segments[place.segment].at_fixed(place.fraction);
        Piece::at(&self.coil, place, &station, self.flexibility)
    }

    /// The load from which turns that have met hold the wire at `place`; infinite if they never do.
    pub fn limit_at(&self, place: Place) -> f64 {
        self.stack.limit_at(&self.coil, place)
    }

    fn limited(&self, mut point: PlacedPiece) -> PlacedPiece {
        let limit = self.limit_at(point.place);
        if limit < point.piece.closing_load {
            point.piece.closing_load = limit;
        }
        point
    }

    pub fn is_held(&self, point: &PlacedPiece) -> bool {
        !self.stack.holds_nothing()
            && point.piece.closing_load < self.own_piece(point.place).closing_load
    }

    fn point(&self, place: Place, anchor: Anchor) -> PlacedPiece {
        PlacedPiece { place, piece: self.own_piece(place), anchor }
    }

    fn run_ends(&self) -> impl Iterator<Item = PlacedPiece> {
        self.runs.iter().flat_map(|run| [run.from, run.to])
    }

    pub fn extremes(&self) -> Extremes {
        // If all pieces close at once, as in a cylinder, the bottom counts as first, as in a cone.
        let mut extremes = Extremes { first: self.runs[0].to, last: self.runs[0].from };
        for point in self.run_ends() {
            if point.piece.closing_load < extremes.first.piece.closing_load {
                extremes.first = point;
            }
            if point.piece.closing_load > extremes.last.piece.closing_load {
                extremes.last = point;
            }
        }
        extremes
    }

    /// Where in `run` the wire just closes under `load`, if part of it is free and part closed.
    fn crossing(&self, run: &Run, load: f64) -> Option<Place> {
        if (run.from.piece.closing_load > load) == (run.to.piece.closing_load > load) {
            return None;
        }
        let place = |fraction| Place { fraction, ..run.from.place };
        Some(place(match self.coil.uniform() {
            Some(cone) => {
                let diameter = run.from.piece.diameter_closing_at(load);
                ((diameter - cone.start_diameter) / (cone.end_diameter - cone.start_diameter))
                    .clamp(0.0, 1.0)
            }
            None => {
                let excess = |at| self.own_piece(place(at)).closing_load - load;
                let [from, to] = [run.from, run.to].map(|end| Sample {
                    at: end.place.fraction,
                    value: end.piece.closing_load - load,
                });
                let crossing = || root_between(&excess, from, to);
                self.recent.get_or(run.from.place, to.at, load, crossing)
            }
        }))
    }

    /// The whole active wire from top to bottom, as free and closed spans.
    pub fn spans(&self, load: f64) -> impl Iterator<Item = Span> {
        self.parts(load).map(|part| part.span)
    }

    /// The `spans`, each with the load at which touching turns hold it, if they do.
    pub fn parts(&self, load: f64) -> impl Iterator<Item = Part> {
        self.runs.iter().flat_map(move |run| {
            let from = run.from.place.fraction;
            let to = run.to.place.fraction;
            let first = Span {
                segment: run.from.place.segment,
                from,
                to,
                stacks: run.stacks,
                closed: run.from.piece.closing_load <= load,
            };
            let parts = match self.crossing(run, load) {
                None => [Some(first), None],
                Some(Place { fraction, .. }) => [
                    Some(Span { to: fraction, ..first }),
                    Some(Span { from: fraction, closed: !first.closed, ..first }),
                ],
            };
            parts.into_iter().flatten().map(|span| Part { span, held: run.held })
        })
    }

    /// The piece with the highest `score`, which may have a kink where the wire closes under either
    /// of `loads`.
    ///
    /// Between those kinks and the ends of the runs the score is smooth. If a probe scores higher
    /// than all of them, a local maximum lies beside it, and is found by golden section.
    pub fn worst(&self, loads: [f64; 2], score: &dyn Fn(Piece<f64>) -> f64) -> PlacedPiece {
        let mut worst = self.runs[0].to;
        let mut highest = score(worst.piece);
        let mut offer = |point: PlacedPiece| {
            let value = score(point.piece);
            let is_higher = value > highest + 1e-14 * highest.abs();
            if is_higher {
                (worst, highest) = (point, value);
            }
            is_higher
        };
        for run in &self.runs {
            offer(run.from);
            offer(run.to);
            for (index, load) in loads.into_iter().enumerate() {
                self.crossing(run, load)
                    .map(|place| offer(self.point(place, Anchor::Closing(index))));
            }
        }
        let mut hump = None;
        for probe in &self.probes {
            if offer(probe.point) {
                hump = Some(probe);
            }
        }
        if let Some(Probe { point, before, after }) = hump {
            let place = |fraction| Place { fraction, ..point.place };
            let top = place(peak(&|at| score(self.piece(place(at))), *before, *after));
            offer(self.limited(self.point(top, Anchor::Fixed)));
        }
        worst
    }
}
