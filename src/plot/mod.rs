//! Charts and drawings, on any plotters backend.

mod axis;
mod chart;
mod section;
mod surface;
mod top_view;

use crate::base::error::in_range;
use crate::base::{Result, Unit, UnitSystem};
use chart::Chart;
use plotters::prelude::{DrawingBackend, SVGBackend};
use section::SectionView;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use surface::{Surface, Theme};
use top_view::TopView;
use tsify::Tsify;

#[derive(Debug, Clone, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Figure {
    Chart(Chart),
    Section(SectionView),
    Top(TopView),
}

/// Sizes are in CSS pixels.
#[derive(Debug, Clone, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct View {
    pub width: f64,
    pub height: f64,
    #[serde(default)]
    pub units: UnitSystem,
    #[serde(default)]
    pub theme: Theme,
}

/// Where a chart's axes lie, and the values at their ends, for a read-out under the pointer.
#[derive(Debug, Clone, Copy, Default, Serialize, Tsify)]
pub struct PlotFrame {
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    pub x: [f64; 2],
    pub y: [f64; 2],
}

/// plotters draws on whole pixels, so figures are drawn this many times larger and scaled back.
pub const SUBPIXELS: f64 = 8.0;

/// `font_scale` undoes a backend's own scaling of text.
pub fn draw<B: DrawingBackend>(backend: B, font_scale: f64, figure: &Figure, view: &View) -> Result<PlotFrame> {
    in_range("width", view.width, 120.0, 4000.0, Unit::None)?;
    in_range("height", view.height, 100.0, 4000.0, Unit::None)?;
    let backend = RefCell::new(backend);
    let surface = Surface::new(&backend, font_scale, view)?;
    match figure {
        Figure::Chart(chart) => chart.draw(&surface),
        Figure::Section(section) => section.draw(&surface).map(|()| PlotFrame::default()),
        Figure::Top(top) => top.draw(&surface).map(|()| PlotFrame::default()),
    }
}

pub fn to_svg(figure: &Figure, view: &View) -> Result<String> {
    let (mut svg, size) = (String::new(), ((view.width * SUBPIXELS) as u32, (view.height * SUBPIXELS) as u32));
    draw(SVGBackend::with_string(&mut svg, size), 1.24, figure, view)?;
    Ok(svg.replacen(
        &format!("width=\"{}\" height=\"{}\"", size.0, size.1),
        &format!("width=\"{}\" height=\"{}\"", view.width, view.height),
        1,
    ))
}
