//! A compression spring from the side, to scale and dimensioned.

use super::dimension::dimension_line;
use super::guides::{Guides, WALL};
use super::side_view::{Side, SideView, width_by_height};
use super::stage::{Area, Dimension, Grip, GripMotion, Stage, StressShading};
use super::surface::{Align, Point, Surface, Tone, text_width};
use crate::base::error::in_range;
use crate::base::{Quantity, Result, Unit};
use crate::geometry::{DiameterBasis, Spring, SpringSpec, WirePoint};
use crate::statics::{law_of, pose};
use serde::Deserialize;

/// Room above the spring and beneath it, for a diameter.
const END_MARGIN: f64 = 33.0;
/// Room on the left, for the wire's leader.
const LEFT_MARGIN: f64 = 34.0;
/// Room on the right for the lengths, and for the scale of the stress.
const LENGTHS_MARGIN: f64 = 72.0;
const SCALE_MARGIN: f64 = 142.0;
/// Room for one upright label.
const LABEL_ROOM: f64 = 16.0;
const PLATE: f64 = 7.0;
/// The line of the labels in the top corners.
const TOP_LINE: f64 = 9.0;

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct SectionView {
    pub spring: SpringSpec,
    #[serde(default)]
    pub load: f64,
    /// The dimension to light up.
    #[serde(default)]
    pub highlight: Option<Quantity>,
    #[serde(default)]
    pub stage: Option<Stage>,
}

struct Sketch<'a> {
    view: SideView<'a>,
    spring: &'a Spring,
    guides: Guides,
    lit: Option<Dimension>,
    /// The length at which the top end is dimensioned. On a stage that stays the free length.
    top: f64,
}

impl SectionView {
    pub(super) fn draw(&self, surface: &Surface) -> Result<()> {
        let spring = Spring::new(&self.spring)?;
        let load = in_range("load", self.load, 0.0, f64::MAX, Unit::Force)?;
        let stage = self.stage.as_ref();
        let stress = stage.and_then(|stage| stage.stress.as_ref());
        let outside = spring.outside_diameter();
        let guides = Guides::of(stage, outside)?;
        let free = spring.shape().free_length();
        let left = LEFT_MARGIN + LABEL_ROOM * guides.each().count() as f64;
        let right = match (stage, stress) {
            (None, _) => LENGTHS_MARGIN - 26.0,
            (_, None) => LENGTHS_MARGIN,
            (_, Some(_)) => SCALE_MARGIN,
        };
        let scale = ((surface.width - left - right) / guides.width(outside))
            .min((surface.height - 2.0 * END_MARGIN) / free)
            .max(1e-9);
        let law = law_of(&spring);
        let line = &pose(&spring, &*law, load, 24);
        let view = SideView {
            surface,
            line,
            wire: spring.section(),
            outside_diameter: outside,
            scale,
            foot: ((surface.width + left - right) / 2.0, (surface.height + free * scale) / 2.0),
            lying: false,
        };
        if stage.is_some() && load > 0.0 {
            SideView { line: &pose(&spring, &*law, 0.0, 24), ..view }.draw_faintly();
        }
        let sketch = Sketch {
            view,
            spring: &spring,
            guides,
            lit: stage.and_then(|stage| stage.lit).or(self.highlight.and_then(Dimension::of)),
            top: if stage.is_some() { free } else { line.length },
        };
        sketch.wire(stress);
        if stage.is_some() {
            sketch.plates();
        }
        match stress {
            Some(stress) => {
                let bar = sketch.edge(1.0) + 18.0;
                stress.draw_scale(surface, bar, END_MARGIN, surface.height - END_MARGIN);
            }
            None => {
                let basis = self.spring.diameters.unwrap_or_default();
                let keep_off = sketch.top_label_reach(basis);
                sketch.diameters(basis);
                sketch.lengths();
                sketch.wire_and_guides(keep_off);
                sketch.coils(self.spring.total_coils.is_some(), keep_off);
            }
        }
        Ok(())
    }
}

impl Sketch<'_> {
    fn is_lit(&self, dimension: Dimension) -> bool {
        self.lit == Some(dimension)
    }

    /// The pixel column of the left (−1) or the right (1) edge of the spring with its bore.
    fn edge(&self, side: f64) -> f64 {
        let wall = if self.guides.bore.is_some() { WALL } else { 0.0 };
        let half = self.guides.width(self.view.outside_diameter) / 2.0;
        self.view.at(side * half, 0.0).0 + side * wall
    }

    fn length_label(&self, symbol: &str, value: f64) -> String {
        format!("{symbol} = {}", Unit::Length.show_in(value, self.view.surface.units))
    }

    fn look(&self, point: &WirePoint, stress: Option<&StressShading>) -> (Tone, f64) {
        match (point.place, stress) {
            (Some(_), Some(stress)) => stress.look_at(point.turn),
            // A closed coil is filled more deeply too, so that colour is not the only sign.
            _ if point.closed => (Tone::Orange, 0.55),
            (None, _) if self.is_lit(Dimension::EndCoils) => (Tone::Accent, 0.45),
            (None, _) => (Tone::Muted, if self.is_lit(Dimension::Coils) { 0.35 } else { 0.1 }),
            _ => (Tone::Accent, if self.is_lit(Dimension::Coils) { 0.45 } else { 0.1 }),
        }
    }

    /// The rod stands between the far and the near side of the wire.
    fn wire(&self, stress: Option<&StressShading>) {
        let view = &self.view;
        let look = |point: &WirePoint| self.look(point, stress);
        let guide_up_to = |length: f64| {
            move |across: f64, share: f64| view.at(across / view.scale, share * length)
        };
        view.draw_side(Side::Far, &look);
        if let Some(rod) = self.guides.rod {
            rod.draw_along(view.surface, view.scale, &guide_up_to(self.top));
        }
        view.draw_side(Side::Near, &look);
        view.draw_planes(view.line.length);
        if let Some(bore) = self.guides.bore {
            bore.draw_along(view.surface, view.scale, &guide_up_to(self.top));
        }
    }

    /// The seat, and the plate that presses the spring and can be dragged.
    fn plates(&self) {
        let surface = self.view.surface;
        let (middle, foot) = self.view.foot;
        let seat = [(self.edge(-1.0) - 5.0, foot), (self.edge(1.0) + 5.0, foot + 3.0)];
        surface.rectangle(seat[0], seat[1], surface.tint(Tone::Ink, 0.45));
        let reach = match self.guides.bore {
            Some(bore) => bore.drawn * self.view.scale / 2.0 - 1.0,
            None => self.view.outside_diameter * self.view.scale / 2.0 + 5.0,
        };
        let face = self.view.at(0.0, self.view.line.length).1;
        let colour = surface.tint(Tone::Ink, 0.8);
        surface.rectangle((middle - reach, face), (middle + reach, face - PLATE), colour);
        for x in [-6.0, 0.0, 6.0] {
            surface.disc((middle + x, face - PLATE / 2.0), 1.3, surface.colour(Tone::Background));
        }
        surface.controls.borrow_mut().grip = Some(Grip {
            area: Area::around((middle, face - PLATE / 2.0), (2.0 * reach).max(44.0), 28.0),
            motion: GripMotion::Slide([0.0, -self.view.scale]),
        });
    }

    fn diameter_label(&self, name: &str, mean: f64, basis: DiameterBasis) -> String {
        let suffix = ["o", "", "i"][basis as usize];
        self.length_label(&format!("D{name}{suffix}"), mean + basis.excess(self.spring.coil().wire))
    }

    /// How far from the axis the other labels of the top line keep, to clear a cone's small diameter.
    fn top_label_reach(&self, basis: DiameterBasis) -> f64 {
        const GAP: f64 = 6.0;
        let coil = self.spring.coil();
        match coil.is_cylinder() {
            true => 0.0,
            false => {
                text_width(&self.diameter_label("1", coil.end_diameters()[0], basis)) / 2.0 + GAP
            }
        }
    }

    fn diameters(&self, basis: DiameterBasis) {
        let coil = self.spring.coil();
        let [top_height, bottom_height] =
            self.spring.wound_ends().map(|end| end.height * coil.section().axial_size());
        let across = |dimension, name: &str, diameter: f64, z: f64, y: f64| {
            let size = diameter + basis.excess(coil.wire);
            let [left, right] = [-0.5, 0.5].map(|side| self.view.at(side * size, z));
            let label = self.diameter_label(name, diameter, basis);
            self.dimension(dimension, [left, right], [(left.0, y), (right.0, y)], &label);
        };
        let [top, bottom] = coil.end_diameters();
        let below = self.view.foot.1 + 12.0;
        if coil.is_cylinder() {
            // A cylinder's one diameter is typed as that of either end.
            let is_small = self.is_lit(Dimension::SmallDiameter);
            let dimension = if is_small { Dimension::SmallDiameter } else { Dimension::Diameter };
            across(dimension, "", bottom, bottom_height, below);
        } else {
            let above = self.view.at(0.0, self.top).1 - 13.0;
            across(Dimension::SmallDiameter, "1", top, self.top - top_height, above);
            across(Dimension::Diameter, "2", bottom, bottom_height, below);
        }
    }

    /// The free length, and nearer to the spring the length that it is pressed to.
    fn lengths(&self) {
        let free = self.spring.shape().free_length();
        let pressed = self.view.line.length;
        let upright = |dimension, symbol: &str, length: f64, offset: f64| {
            let x = self.edge(1.0) + offset;
            let [low, high] =
                [0.0, length].map(|z| self.view.at(self.view.outside_diameter / 2.0, z));
            let label = self.length_label(symbol, length);
            self.dimension(dimension, [low, high], [(x, low.1), (x, high.1)], &label);
        };
        let is_pressed = pressed < free;
        if is_pressed {
            upright(Dimension::Position, "L", pressed, 18.0);
        }
        if self.top >= free {
            let symbol = Quantity::FreeLength.info().symbol;
            upright(Dimension::FreeLength, symbol, free, if is_pressed { 48.0 } else { 18.0 });
        }
    }

    /// On the left: the guides' diameters, and beyond them a leader from the wire to its figure.
    fn wire_and_guides(&self, keep_off: f64) {
        let surface = self.view.surface;
        let coil = self.spring.coil();
        let mut column = self.edge(-1.0) - 12.0;
        for guide in self.guides.each() {
            let at = (column, surface.height / 2.0);
            surface.label(guide.dimension, &guide.label(surface), at, Align::Upright, guide.is_lit);
            column -= LABEL_ROOM;
        }
        let is_lit = self.is_lit(Dimension::Wire);
        let tone = if is_lit { Tone::Accent } else { Tone::Ink };
        // The leader starts at the lowest coil, which hardly moves, and passes beneath the labels.
        let lowest = (self.view.line.points[self.view.line.points.len() - 1].turn - 0.5).floor();
        let (x, y) = self.view.wire_at(lowest + 0.5);
        let elbow = (column - 2.0).max(8.0);
        surface.line(
            &[(x - coil.wire * self.view.scale / 2.0, y), (elbow, y), (elbow, TOP_LINE + 9.0)],
            surface.tint(tone, if is_lit { 1.0 } else { 0.45 }),
            if is_lit { 2.0 } else { 1.0 },
        );
        let text = match self.view.wire.is_round() {
            true => self.length_label("d", coil.wire),
            false => format!("b × h = {}", width_by_height(self.view.wire, surface.units)),
        };
        let end = (elbow + 12.0).min(self.view.foot.0 - keep_off);
        let start = (end - text_width(&text)).max(4.0);
        surface.label(Dimension::Wire, &text, (start, TOP_LINE), Align::Left, is_lit);
    }

    fn coils(&self, in_total: bool, keep_off: f64) {
        let surface = self.view.surface;
        let (count, value) = match in_total {
            true => (Quantity::TotalCoils, self.spring.shape().total_coils()),
            false => (Quantity::ActiveCoils, self.spring.coil().active_coils()),
        };
        let text = format!("{} = {}", count.info().symbol, Unit::None.show(value));
        let clear = self.view.foot.0 + keep_off + text_width(&text);
        let end = (self.edge(1.0) + LENGTHS_MARGIN + 16.0).max(clear).min(surface.width - 4.0);
        let is_lit = self.is_lit(Dimension::Coils);
        surface.label(Dimension::Coils, &text, (end, TOP_LINE), Align::Right, is_lit);
    }

    /// A dimension line with its label on the outer side.
    fn dimension(&self, dimension: Dimension, features: [Point; 2], ends: [Point; 2], label: &str) {
        let surface = self.view.surface;
        let is_lit = self.is_lit(dimension);
        dimension_line(surface, features, ends, is_lit);
        let middle = ((ends[0].0 + ends[1].0) / 2.0, (ends[0].1 + ends[1].1) / 2.0);
        if ends[0].0 == ends[1].0 {
            // A label that is longer than its line stands on the line's foot.
            let y = middle.1.min(ends[0].1 - text_width(label) / 2.0);
            surface.label(dimension, label, (middle.0 + 11.0, y), Align::Upright, is_lit);
        } else {
            let y = middle.1 + 11.0 * (ends[0].1 - features[0].1).signum();
            surface.label(dimension, label, (middle.0, y), Align::Centre, is_lit);
        }
    }
}
