//! The module's exports: a thin shell that reads plain objects, calls the crate and hands back plain objects.

#[cfg(feature = "full")]
mod behaviour;
mod boundary;
mod calculator;
#[cfg(feature = "full")]
mod design;
#[cfg(feature = "full")]
mod files;
#[cfg(not(feature = "full"))]
pub(crate) mod host;
mod job;
#[cfg(feature = "full")]
mod kinds;
mod language;
#[cfg(feature = "full")]
mod on_demand;
mod page;
#[cfg(feature = "full")]
mod simulation;

#[wasm_bindgen::prelude::wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
