//! The ideal law: each piece of wire deflects by the lesser of its elastic deflection and its own
//! gap, unless turns on either side of it meet first.

use super::closing::{Closing, Detail, Extremes, Part};
use super::constant_pitch::ConstantPitch;
use super::{LoadLaw, Piece, PlacedPiece, Span};
use crate::base::Real;
use crate::base::numeric::{integrate, integrate_finely, integrate_roughly, root};
use crate::geometry::{Anchor, Coil, Place, Shape};
use crate::wire::CrossSection;
use std::cell::OnceCell;

/// [`CrossSection::flexibility`] for round wire.
#[doc(hidden)]
pub fn flexibility<T: Real>(wire: T, shear_modulus: T) -> T {
    CrossSection::round(wire).flexibility(shear_modulus)
}

/// The ideal load law, generic over the number type so that the solver gets derivatives. Other
/// callers want [`law_of`](super::law_of).
///
/// The ends of the free and closed spans are found without derivatives. The results' derivatives
/// are exact all the same: the integrand is continuous at those ends, so moving one changes nothing
/// to first order. The exception is a profile that turns back, such as a barrel. Wire that lies
/// between two touching turns has no derivatives of its deflection and closing load.
#[derive(Debug, Clone)]
pub struct Law<T = f64> {
    /// The spring that it is the law of.
    pub shape: Shape<T>,
    /// The rate before any coil closes.
    pub rate: T,
    /// The overall height with no load.
    pub free_length: T,
    /// The length with every coil closed.
    pub solid_length: T,
    flexibility: T,
    detail: Detail,
    closing: Closing,
    /// The pieces that close first (point T) and last (point C).
    extremes: Extremes,
    closed_form: Option<ConstantPitch>,
    /// Kept because most of the solver's rows read one of them.
    end_pieces: [OnceCell<Piece<T>>; 2],
}

impl<T: Real> Law<T> {
    /// Builds the law of `shape`, whose coils must not touch anywhere while it is free.
    pub fn new(shape: Shape<T>, shear_modulus: T) -> Self {
        Self::in_detail(shape, shear_modulus, Detail::Full)
    }

    pub(crate) fn in_detail(shape: Shape<T>, shear_modulus: T, detail: Detail) -> Self {
        let coil = &shape.coil;
        let flexibility = coil.flexibility(shear_modulus);
        let closing = Closing::new(coil.plain(), flexibility.re(), detail);
        let stacked: T =
            closing.parts(f64::NEG_INFINITY).map(|part| solid_height(coil, &part, detail)).sum();
        let extremes = closing.extremes();
        let stroke = (coil.height() - stacked).re();
        Self {
            rate: (flexibility * coil.moment(3)).recip(),
            free_length: shape.free_length(),
            solid_length: stacked + shape.end_height(),
            closed_form: coil.uniform().map(|_| ConstantPitch::new(extremes, stroke)),
            shape,
            flexibility,
            detail,
            closing,
            extremes,
            end_pieces: Default::default(),
        }
    }

    pub(crate) fn detail(&self) -> Detail {
        self.detail
    }

    /// The length under `load`: Eq. 14 of Rodriguez, Paredes and Sartor 2006, for any profile.
    /// Loads beyond solid give the solid length.
    pub fn length(&self, load: T) -> T {
        if load.re() <= self.plain_transition_load() {
            return self.free_length - load / self.rate;
        }
        self.solid_length + self.room_left(load)
    }

    /// The deflection that is left before solid. It is summed over the free spans alone, so it
    /// stays accurate right up to solid.
    fn room_left(&self, load: T) -> T {
        let coil = &self.shape.coil;
        let room = |Part { span, held }| {
            if let Some(held) = held {
                return (-load + held.load) * held.compliance;
            }
            let segment = &coil.segments[span.segment];
            let [from, to] = [span.from, span.to].map(|fraction| segment.at_fixed(fraction));
            let deflection =
                load * self.flexibility * (segment.moment(3, &to) - segment.moment(3, &from));
            segment.rise(&to)
                - segment.rise(&from)
                - closed_height(coil, &span, self.detail)
                - deflection
        };
        self.closing
            .parts(load.re())
            .filter(|part| !part.span.closed)
            .map(room)
            .sum::<T>()
            .greater(T::from(0.0))
    }

    /// The piece that closes first: its closing load is the transition load (Eq. 7 of 2006).
    pub fn first_to_close(&self) -> Piece<T> {
        self.with_derivatives(self.extremes.first, [T::from(0.0); 2])
    }

    /// The piece that closes last: its closing load is the solid load (Eq. 9 of 2006).
    pub fn last_to_close(&self) -> Piece<T> {
        self.with_derivatives(self.extremes.last, [T::from(0.0); 2])
    }

    /// The transition load without derivatives.
    #[doc(hidden)]
    pub fn plain_transition_load(&self) -> f64 {
        self.extremes.first.piece.closing_load
    }

    /// The piece at the top (0) or at the bottom (1).
    pub fn end_piece(&self, end: usize) -> Piece<T> {
        let Place { segment, fraction } = self.end_place(end);
        *self.end_pieces[end].get_or_init(|| {
            let coil = &self.shape.coil;
            let place = Place { segment, fraction: T::from(fraction) };
            let station = coil.segments[segment].at_fixed(fraction);
            let own = Piece::at(coil, place, &station, self.flexibility);
            Piece {
                closing_load: own.closing_load.lesser(T::from(self.limit_at(self.end_place(end)))),
                ..own
            }
        })
    }

    /// The load from which turns that have met hold the wire at `place`; infinite if they never do.
    pub(super) fn limit_at(&self, place: Place) -> f64 {
        self.closing.limit_at(place)
    }

    fn end_place(&self, end: usize) -> Place {
        Place { segment: end * (self.shape.coil.segments.len() - 1), fraction: end as f64 }
    }

    /// The piece with the highest `score` under `loads`, with the derivatives of its position.
    pub fn worst_piece(&self, loads: [T; 2], score: &dyn Fn(Piece<f64>) -> f64) -> Piece<T> {
        self.with_derivatives(self.closing.worst(loads.map(|load| load.re()), score), loads)
    }

    /// Adds derivatives to a `point` that was found without them. Its anchor says how it moves when
    /// the dimensions change.
    fn with_derivatives(&self, point: PlacedPiece, loads: [T; 2]) -> Piece<T> {
        const STEP: f64 = 1e-7;
        if let Some(end) =
            (0..2).find(|end| point.anchor == Anchor::Fixed && point.place == self.end_place(*end))
        {
            return self.end_piece(end);
        }
        let coil = &self.shape.coil;
        let Place { segment, fraction } = point.place;
        let piece = |fraction| Piece::of(coil, Place { segment, fraction }, self.flexibility);
        if self.closing.is_held(&point) {
            return Piece {
                closing_load: T::from(point.piece.closing_load),
                ..piece(T::from(fraction))
            };
        }
        let slope = |f: &dyn Fn(Place) -> f64| {
            (f(Place { segment, fraction: fraction + STEP })
                - f(Place { segment, fraction: fraction - STEP }))
                / (2.0 * STEP)
        };
        let fixed = T::from(fraction);
        let half_turn = coil.segments[segment].coils.recip() * 0.5;
        piece(match point.anchor {
            Anchor::Closing(index) if self.closed_form.is_some() => {
                let diameter = piece(fixed).diameter_closing_at(loads[index]);
                return Piece::new(coil.section(), diameter, loads[index]);
            }
            Anchor::Fixed | Anchor::Probe => fixed,
            Anchor::TopWindow => T::implicit(fraction, half_turn, -1.0),
            Anchor::BottomWindow => T::implicit(fraction, half_turn, 1.0),
            Anchor::Nesting => {
                let excess = coil.radial_step(Place { segment, fraction: fixed })
                    - coil.section().radial_size();
                T::implicit(fraction, excess, slope(&|place| self.closing.coil.radial_step(place)))
            }
            Anchor::Closing(index) => {
                let excess = piece(fixed).closing_load - loads[index];
                T::implicit(
                    fraction,
                    excess,
                    slope(&|place| self.closing.piece(place).closing_load),
                )
            }
        })
    }

    /// The whole active wire with nothing closed.
    pub fn free_spans(&self) -> impl Iterator<Item = Span> {
        self.closing.spans(f64::NEG_INFINITY)
    }

    /// Whether every coil nests inside the next.
    pub fn telescopes(&self) -> bool {
        self.free_spans().all(|span| !span.stacks)
    }
}

fn solid_height<T: Real>(coil: &Coil<T>, Part { span, held }: &Part, detail: Detail) -> T {
    let Some(held) = held else { return closed_height(coil, span, detail) };
    let segment = &coil.segments[span.segment];
    let [from, to] = [span.from, span.to].map(|fraction| segment.rise(&segment.at_fixed(fraction)));
    to - from - held.load * held.compliance
}

/// The height that `span` keeps when it is closed on its neighbours.
fn closed_height<T: Real>(coil: &Coil<T>, span: &Span, detail: Detail) -> T {
    let closed_pitch = |fraction: f64| {
        coil.closed_pitch(Place { segment: span.segment, fraction: T::from(fraction) })
    };
    let turn = |fraction: f64| {
        coil.turn_of(Place { segment: span.segment, fraction: T::from(fraction) }).re()
    };
    // Within half a turn of either end the window stands still, and with it the radial step.
    let level = || {
        coil.uniform().is_some()
            || turn(span.to) < 0.5 + 1e-12
            || turn(span.from) > coil.active_coils().re() - 0.5 - 1e-12
    };
    let sum = match span.stacks {
        false => return T::from(0.0),
        true if level() => closed_pitch((span.from + span.to) / 2.0) * (span.to - span.from),
        true if detail == Detail::Rough => integrate_roughly(closed_pitch, span.from, span.to),
        true => integrate(closed_pitch, span.from, span.to),
    };
    sum * coil.segments[span.segment].coils
}

impl LoadLaw for Law {
    fn coil(&self) -> &Coil<f64> {
        &self.shape.coil
    }

    fn flexibility(&self) -> f64 {
        self.flexibility
    }

    fn lengths(&self) -> [f64; 2] {
        [self.free_length, self.solid_length]
    }

    fn loads(&self) -> [f64; 2] {
        let transition = self.plain_transition_load();
        let solid = self.extremes.last.piece.closing_load;
        // The linear spiral closes all at once, but for rounding.
        [if solid - transition < 1e-11 * solid { solid } else { transition }, solid]
    }

    fn length_at(&self, load: f64) -> f64 {
        self.length(load).max(self.solid_length)
    }

    fn load_at(&self, length: f64) -> f64 {
        let [transition, solid] = self.loads();
        let linear = (self.free_length - length) * self.rate;
        let room = length - self.solid_length;
        match &self.closed_form {
            _ if room <= 0.0 => solid,
            _ if linear <= transition => linear.max(0.0),
            Some(closed_form) => closed_form.load_with(room),
            // The room left vanishes as a square near solid; its root is nearly straight.
            None => root(&|load| self.room_left(load).sqrt() - room.sqrt(), transition, solid),
        }
    }

    fn spans(&self, load: f64) -> Vec<Span> {
        let [transition, solid] = self.loads();
        self.closing
            .spans(if load >= solid {
                load
            } else if load <= transition {
                f64::NEG_INFINITY
            } else {
                load
            })
            .collect()
    }

    fn piece(&self, place: Place) -> Piece<f64> {
        self.closing.piece(place)
    }

    fn worst(&self, loads: [f64; 2], score: &dyn Fn(Piece<f64>) -> f64) -> PlacedPiece {
        self.closing.worst(loads, score)
    }

    fn energy_at(&self, load: f64) -> f64 {
        let energy = |span: Span| {
            let per_turn = |fraction| {
                let piece = self.piece(Place { segment: span.segment, fraction });
                piece.diameter.powi(3) * load.min(piece.closing_load).powi(2)
            };
            self.shape.coil.segments[span.segment].coils
                * integrate_finely(&per_turn, span.from, span.to)
        };
        self.closing.spans(load).map(energy).sum::<f64>() * self.flexibility / 2.0
    }
}
