//! Tables in; saved designs, CSV, STEP, STL and DXF out.

mod cad;
mod csv_export;
mod mesh;
mod order;
mod saved;
mod step;
pub mod table;

pub use cad::{to_dxf, to_stl, to_xyz};
pub use csv_export::{CsvStyle, curve_csv, curve_csv_in, results_csv, results_csv_in};
pub use mesh::{Mesh, mesh};
pub use order::Order;
pub use saved::{Design, design_from_link, design_to_link, read_design, write_design};
pub use step::to_step;
