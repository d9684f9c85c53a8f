//! One reader for measured curves and stock lists, as people save them.

mod columns;
mod curve;
mod grid;
mod stock;
mod text;
mod vocabulary;
mod workbook;

pub use columns::{Preview, TableKind, TableOptions, preview};
pub use curve::{MeasuredCurve, read_curve};
pub use grid::{MAX_BYTES, MAX_ROWS, check_size};
pub use stock::{Catalog, read_catalog};
