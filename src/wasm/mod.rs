//! The module's exports: a thin shell that reads plain objects, calls the crate and hands back plain objects.

mod behaviour;
mod boundary;
mod calculator;
#[cfg(feature = "full")]
mod design;
#[cfg(feature = "full")]
mod files;
mod job;
#[cfg(feature = "full")]
mod kinds;
mod page;
#[cfg(feature = "full")]
mod simulation;

#[wasm_bindgen::prelude::wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
