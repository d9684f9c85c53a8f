//! Which pieces of wire have closed under a load. The closing load need not fall steadily towards the large end:
//! stacking spirals and profiles close in several places at once, so the wire is cut into runs where it is monotonic.

use super::Piece;
use crate::base::numeric::{peak, probes, root, turning_points};
use crate::geometry::stack::{Limited, Stack};
use crate::geometry::{Anchor, Coil, Place, Stretch};

/// A point of the wire that may be the worst one.
#[derive(Debug, Clone, Copy)]
pub struct Mark {
    pub place: Place,
    pub piece: Piece<f64>,
    pub anchor: Anchor,
}

/// Part of one segment, between two fractions of its turns.
#[derive(Debug, Clone, Copy)]
pub struct Span {
    pub segment: usize,
    pub from: f64,
    pub to: f64,
    pub stacks: bool,
    pub closed: bool,
}

#[derive(Debug, Clone, Copy)]
struct Run {
    from: Mark,
    to: Mark,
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
    /// Samples inside the stretches, each with the fractions of its neighbours.
    probes: Vec<(Mark, f64, f64)>,
}

impl Closing {
    pub fn new(coil: Coil<f64>, flexibility: f64) -> Self {
        let stack = Stack::new(&coil, flexibility);
        let mut closing = Self { coil, flexibility, stack, runs: Vec::new(), probes: Vec::new() };
        for stretch in closing.coil.stretches() {
            closing.add(stretch);
        }
        if !closing.stack.holds_nothing() {
            closing.runs = closing.runs.iter().flat_map(|run| closing.cut_where_held(run)).collect();
            closing.probes = closing.probes.iter().map(|&(mark, from, to)| (closing.limited(mark), from, to)).collect();
        }
        closing
    }

    fn add(&mut self, stretch: Stretch) {
        let mut from = self.mark(stretch.place(stretch.from.0), stretch.from.1);
        if self.coil.uniform().is_none() {
            let at = probes(stretch.from.0, stretch.to.0);
            let marks = at.map(|fraction| self.mark(stretch.place(fraction), Anchor::Probe));
            self.probes.extend((1..at.len() - 1).map(|i| (marks[i], at[i - 1], at[i + 1])));
            let load = |fraction| self.own_piece(stretch.place(fraction)).closing_load;
            for fraction in turning_points(&load, at, marks.map(|mark| mark.piece.closing_load)) {
                let to = self.mark(stretch.place(fraction), Anchor::Fixed);
                self.runs.push(Run { from, to, stacks: stretch.stacks, held: None });
                from = to;
            }
        }
        let to = self.mark(stretch.place(stretch.to.0), stretch.to.1);
        self.runs.push(Run { from, to, stacks: stretch.stacks, held: None });
    }

    /// `run` as runs that are each held throughout or not at all.
    fn cut_where_held(&self, run: &Run) -> Vec<Run> {
        let (segment, mut runs) = (run.from.place.segment, Vec::<Run>::new());
        let parts = self.stack.parts(&self.coil, segment, run.from.place.fraction, run.to.place.fraction);
        let mark = |fraction| {
            let end = [run.from, run.to].into_iter().find(|end| end.place.fraction == fraction);
            end.unwrap_or_else(|| self.mark(Place { segment, fraction }, Anchor::Fixed))
        };
        for Limited { from, to, limit } in parts {
            let part = Run { from: mark(from), to: mark(to), ..*run };
            let crossing = self.crossing(&part, limit).map(|place| mark(place.fraction));
            let first = (Run { to: crossing.unwrap_or(part.to), ..part }, part.from);
            for (side, outer) in [first].into_iter().chain(crossing.map(|from| (Run { from, ..part }, part.to))) {
                match runs.last_mut() {
                    _ if outer.piece.closing_load > limit => runs.push(self.held_from(limit, &side)),
                    Some(last) if last.held.is_none() => last.to = side.to,
                    _ => runs.push(side),
                }
            }
        }
        runs
    }

    fn held_from(&self, load: f64, run: &Run) -> Run {
        let moment = |mark: Mark| self.coil.segments[mark.place.segment].moment(3, &self.coil.at(mark.place));
        let held = Held { load, compliance: self.flexibility * (moment(run.to) - moment(run.from)) };
        let [from, to] = [run.from, run.to].map(|end| Mark { piece: Piece { closing_load: load, ..end.piece }, ..end });
        Run { from, to, stacks: true, held: Some(held) }
    }

    pub fn piece(&self, place: Place) -> Piece<f64> {
        self.limited(self.mark(place, Anchor::Fixed)).piece
    }

    /// The piece as if only its own gap could stop it.
    fn own_piece(&self, place: Place) -> Piece<f64> {
        Piece::of(&self.coil, place, self.flexibility)
    }

    /// The load from which turns that have met hold the wire at `place`; infinite if they never do.
    pub fn limit_at(&self, place: Place) -> f64 {
        self.stack.limit_at(&self.coil, place)
    }

    fn limited(&self, mut mark: Mark) -> Mark {
        let limit = self.limit_at(mark.place);
        if limit < mark.piece.closing_load {
            mark.piece.closing_load = limit;
        }
        mark
    }

    pub fn is_held(&self, mark: &Mark) -> bool {
        !self.stack.holds_nothing() && mark.piece.closing_load < self.own_piece(mark.place).closing_load
    }

    fn mark(&self, place: Place, anchor: Anchor) -> Mark {
        Mark { place, piece: self.own_piece(place), anchor }
    }

    fn run_ends(&self) -> impl Iterator<Item = Mark> {
        self.runs.iter().flat_map(|run| [run.from, run.to])
    }

    /// The pieces that close first and last.
    pub fn extremes(&self) -> [Mark; 2] {
        self.run_ends().fold([self.runs[0].to, self.runs[0].from], |[first, last], mark| {
            let load = mark.piece.closing_load;
            [
                if load < first.piece.closing_load { mark } else { first },
                if load > last.piece.closing_load { mark } else { last },
            ]
        })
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
                ((diameter - cone.start_diameter) / (cone.end_diameter - cone.start_diameter)).clamp(0.0, 1.0)
            }
            None => root(
                &|at| self.own_piece(place(at)).closing_load - load,
                run.from.place.fraction,
                run.to.place.fraction,
            ),
        }))
    }

    /// The whole active wire from top to bottom, as free and closed spans.
    pub fn spans(&self, load: f64) -> impl Iterator<Item = Span> {
        self.parts(load).map(|part| part.span)
    }

    /// The `spans`, with what holds them.
    pub fn parts(&self, load: f64) -> impl Iterator<Item = Part> {
        self.runs.iter().flat_map(move |run| {
            let (from, to) = (run.from.place.fraction, run.to.place.fraction);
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

    /// The piece with the highest `score`, which may have a kink where the wire closes under either of `loads`.
    pub fn worst(&self, loads: [f64; 2], score: &dyn Fn(Piece<f64>) -> f64) -> Mark {
        let mut best = (self.runs[0].to, score(self.runs[0].to.piece));
        let mut offer = |mark: Mark| {
            let value = score(mark.piece);
            let better = value > best.1 + 1e-14 * best.1.abs();
            if better {
                best = (mark, value);
            }
            better
        };
        for run in &self.runs {
            offer(run.from);
            offer(run.to);
            for (index, load) in loads.into_iter().enumerate() {
                self.crossing(run, load).map(|place| offer(self.mark(place, Anchor::Closing(index))));
            }
        }
        let hump = self.probes.iter().filter(|probe| offer(probe.0)).fold(None, |_, probe| Some(probe));
        if let Some((mark, from, to)) = hump {
            let place = |fraction| Place { fraction, ..mark.place };
            let top = place(peak(&|at| score(self.piece(place(at))), *from, *to));
            offer(self.limited(self.mark(top, Anchor::Fixed)));
        }
        best.0
    }
}
