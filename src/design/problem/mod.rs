//! What a sheet asks for, as rules on candidate springs. Nothing here searches.

pub mod builder;
pub mod candidate;
pub mod compression;
mod from_sheet;
pub mod layout;
pub mod manufacturing;
pub mod measure;
pub mod posed;
pub mod range;
pub mod rule;
mod safety_rules;
pub mod shape;
pub mod sheet;
pub mod trial;
