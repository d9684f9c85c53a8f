//! Load against length, stress, fit, beam rate, end effects and tolerances.

mod beam;
mod closing;
mod constant_pitch;
mod end_effect;
mod end_rotation;
pub mod fit;
mod from_spec;
mod graded;
pub(crate) mod jis;
mod law;
mod law_choice;
mod load_law;
mod pose;
mod stress;
mod tolerance;
#[rustfmt::skip]
mod tolerance_table;
pub(crate) mod transverse;

pub use crate::wire::Correction;
pub use beam::{BeamRate, beam_rate};
pub(crate) use closing::Detail;
pub use closing::{Mark, PlacedPiece, Span};
pub use end_effect::EndEffectLaw;
pub use end_rotation::{EndRotation, end_rotation};
pub use law::{Law, flexibility};
pub use law_choice::{law_in_use, law_of};
pub use load_law::{Curve, LoadLaw, MAX_POINTS};
pub use pose::pose;
pub use stress::Piece;

pub(crate) use graded::{Graded, Scope};
pub(crate) use tolerance::graded_diameters;
pub use tolerance::{LoadBand, StandardTolerance, Tolerances, load_band, standard_tolerance};
