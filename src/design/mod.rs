//! From a specification sheet to the best spring (Paredes, Sartor and Daidié 2005), for every kind of spring.

mod bounds;
mod brief;
mod calibrate;
mod candidate;
mod catalogue;
mod compression;
mod conflict;
mod contact;
mod curve_fit;
mod intervals;
mod job;
mod layout;
mod measure;
mod optimum;
mod order;
mod pareto;
mod proposal;
mod remedy;
mod rule;
mod safety_rules;
mod search;
mod sensitivity;
mod sheet;
mod sqp;
mod standard_wire;
mod stock;
mod working_points;

pub use bounds::{Bounds, BoundsMemory, Offer, Range, allowable_bounds};
pub use calibrate::{Comparison, compare_curve, compare_record};
pub use conflict::{Conflict, ConflictingLimit};
pub use contact::{Contact, Record, find_contact};
pub use curve_fit::{CurveFit, TargetPoint, fit_curve};
pub use job::{Likeness, Nominal, likeness, likeness_of};
pub use optimum::{optimize, optimize_thoroughly};
pub use order::{OrderOptions, Orderable, orderable};
pub use pareto::{ParetoFront, ParetoOptions, pareto_front};
pub use proposal::{Proposal, Status};
pub use remedy::Remedy;
pub use rule::{LimitReport, Side, Source};
pub use sensitivity::{Gain, sensitivity};
pub use sheet::{Limit, Manufacturing, Objective, Sheet, SheetShape};
pub use standard_wire::{StandardWire, StandardWireOptions, WireChoice, standard_wire};
pub use stock::{AnyStockItem, MAX_STOCK, RankedSpring, StockItem, StockList, StockRanking};

/// Told the share of a long run that is done.
pub type Progress<'a> = &'a dyn Fn(f64);
