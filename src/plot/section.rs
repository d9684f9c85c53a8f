//! The spring cut along its axis, to scale and dimensioned.

use super::surface::{Align, Point, Stroke, Surface, Tone, text_width};
use crate::base::error::in_range;
use crate::base::numeric::spaced;
use crate::base::{Quantity, Result, Unit};
use crate::geometry::{CentreLine, DiameterBasis, Hand, Spring, SpringSpec};
use crate::statics::{law_of, pose};
use serde::Deserialize;
use tsify::Tsify;

#[derive(Debug, Clone, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct SectionView {
    pub spring: SpringSpec,
    #[serde(default)]
    pub load: f64,
    /// The dimension to light up.
    #[serde(default)]
    pub highlight: Option<Quantity>,
}

struct Sketch<'a> {
    surface: &'a Surface<'a>,
    spring: &'a Spring,
    line: CentreLine,
    highlight: Option<Quantity>,
    /// Pixels to the mm.
    scale: f64,
    /// Where the axis meets the bottom plane.
    foot: Point,
}

impl SectionView {
    pub(super) fn draw(&self, surface: &Surface) -> Result<()> {
        let spring = Spring::new(&self.spring)?;
        let load = in_range("load", self.load, 0.0, f64::MAX, Unit::Force)?;
        let (width, height) = (spring.shape().outside_diameter(), spring.shape().free_length());
        let scale = ((surface.width - 96.0) / width).min((surface.height - 104.0) / height).max(1e-9);
        let foot = (surface.width / 2.0 - 2.0, (surface.height + 8.0 + height * scale) / 2.0);
        let sketch = Sketch {
            surface,
            spring: &spring,
            line: pose(&spring, &*law_of(&spring), load, 24),
            highlight: self.highlight,
            scale,
            foot,
        };
        sketch.wire();
        sketch.dimensions(self.spring.diameters.unwrap_or_default(), self.spring.total_coils.is_some());
        Ok(())
    }
}

impl Sketch<'_> {
    fn at(&self, x: f64, z: f64) -> Point {
        (self.foot.0 + x * self.scale, self.foot.1 - z * self.scale)
    }

    fn lit(&self, quantities: &[Quantity]) -> bool {
        self.highlight.is_some_and(|lit| quantities.contains(&lit))
    }

    /// The wire at `turn`, seen from the side.
    fn wire_at(&self, turn: f64) -> Point {
        let [x, _, z] = self.line.position(&self.line.at_turn(turn));
        self.at(x, z)
    }

    fn wire(&self) {
        let (surface, points) = (self.surface, &self.line.points);
        let (first, last, thickness) = (points[0].turn, points[points.len() - 1].turn, self.spring.wire() * self.scale);
        let tone = |turn| match self.line.at_turn(turn) {
            point if point.closed => Tone::Orange,
            point
                if point.place.is_none()
                    && !self.lit(&[Quantity::TotalCoils, Quantity::EndAllowance, Quantity::DeadCoils]) =>
            {
                Tone::Muted
            }
            _ => Tone::Accent,
        };
        // Beyond this many half turns the wire is thinner than a pixel, and an even choice of them looks the same.
        let halves = ((2.0 * first).floor() as i32..=(2.0 * last).floor() as i32)
            .step_by(1 + 2 * ((last - first) / 150.0) as usize);
        // The far half of each turn is what a cut leaves standing.
        let far = i32::from(self.line.hand == Hand::Right);
        for half in halves.clone().filter(|half| half.rem_euclid(2) == far) {
            let (from, to) = ((f64::from(half) / 2.0).max(first), (f64::from(half + 1) / 2.0).min(last));
            let strand: Vec<Point> = spaced(from, to, 13).map(|turn| self.wire_at(turn)).collect();
            let strength = if self.lit(&[Quantity::ActiveCoils, Quantity::TotalCoils]) { 0.5 } else { 0.2 };
            surface.line(&strand, surface.tint(tone((from + to) / 2.0), 0.55), thickness);
            surface.line(&strand, surface.tint(tone((from + to) / 2.0), strength), (thickness - 1.6).max(0.5));
        }
        for turn in halves.map(|half| f64::from(half) / 2.0).filter(|turn| *turn >= first) {
            let ((x, y), colour, radius) = (self.wire_at(turn), surface.colour(tone(turn)), (thickness / 2.0).max(1.0));
            // A closed coil is filled and a free one hollow, so that colour is not the only sign.
            let fill = if tone(turn) == Tone::Orange { colour } else { surface.tint(tone(turn), 0.12) };
            surface.ring((x, y), radius, colour, fill, 1.4);
        }
        let (reach, background) =
            (self.spring.shape().outside_diameter() / 2.0 + 6.0 / self.scale, surface.colour(Tone::Background));
        for (z, outward) in [(0.0, -1.0), (self.line.length, 1.0)] {
            surface.rectangle(self.at(-reach, z), self.at(reach, z + outward * self.spring.wire()), background);
            surface.line(&[self.at(-reach, z), self.at(reach, z)], surface.colour(Tone::Muted), 1.0);
        }
        let ((x, bottom), (_, top)) = (self.at(0.0, 0.0), self.at(0.0, self.line.length));
        surface.stroke(&[(x, bottom + 6.0), (x, top - 6.0)], Stroke::DashDot, surface.tint(Tone::Ink, 0.4), 1.0);
    }

    fn dimensions(&self, basis: DiameterBasis, total_coils: bool) {
        use Quantity::*;
        let (surface, shape, coil) = (self.surface, self.spring.shape(), self.spring.coil());
        let label = |symbol: &str, value| format!("{symbol} = {}", Unit::Length.show_in(value, surface.units));
        let (suffix, end_height) = (["o", "", "i"][basis as usize], shape.end_height() / 2.0);
        let across = |name: &str, diameter: f64, z: f64, y: f64, lit: &[Quantity]| {
            let size = diameter + basis.excess(coil.wire);
            let [left, right] = [-0.5, 0.5].map(|side| self.at(side * size, z));
            self.dimension(
                [left, right],
                [(left.0, y), (right.0, y)],
                &label(&format!("D{name}{suffix}"), size),
                self.lit(lit),
            );
        };
        let ([top, bottom], below) = (coil.end_diameters(), self.foot.1 + 16.0);
        if coil.is_cylinder() {
            across("", bottom, end_height, below, &[SmallDiameter, LargeDiameter, MeanDiameter]);
        } else {
            across("1", top, self.line.length - end_height, self.at(0.0, self.line.length).1 - 14.0, &[SmallDiameter]);
            across("2", bottom, end_height, below, &[LargeDiameter]);
        }
        let [low, high] = [0.0, self.line.length].map(|z| self.at(shape.outside_diameter() / 2.0, z));
        let symbol = if self.line.length < shape.free_length() { "L" } else { FreeLength.info().symbol };
        self.dimension(
            [low, high],
            [(low.0 + 20.0, low.1), (high.0 + 20.0, high.1)],
            &label(symbol, self.line.length),
            self.lit(&[FreeLength]),
        );

        let (lit, (x, y)) = (self.lit(&[WireDiameter]), self.wire_at(coil.active_coils().min(0.5)));
        let (tone, corner) = (if lit { Tone::Accent } else { Tone::Ink }, (6.0, 10.0));
        let (radius, elbow) =
            (coil.wire * self.scale / 2.0, (self.at(-shape.outside_diameter() / 2.0, 0.0).0 - 16.0).max(12.0));
        surface.line(
            &[(x - radius, y), (elbow, y), (elbow, 19.0)],
            surface.tint(tone, if lit { 1.0 } else { 0.45 }),
            if lit { 2.0 } else { 1.0 },
        );
        let text = label("d", coil.wire);
        surface.text(&text, ((elbow - text_width(&text) / 2.0).max(corner.0), corner.1), Align::Left, tone, lit);
        let (count, value) =
            if total_coils { (TotalCoils, shape.total_coils()) } else { (ActiveCoils, coil.active_coils()) };
        let lit = self.lit(&[count]);
        let text = format!("{} = {}", count.info().symbol, Unit::None.show(value));
        surface.text(
            &text,
            (surface.width - 6.0, corner.1),
            Align::Right,
            if lit { Tone::Accent } else { Tone::Ink },
            lit,
        );
    }

    /// Extension lines from `features` to `ends`, an arrow between the ends, and its label on the outer side.
    fn dimension(&self, features: [Point; 2], ends: [Point; 2], label: &str, lit: bool) {
        let (surface, tone) = (self.surface, if lit { Tone::Accent } else { Tone::Ink });
        let colour = surface.tint(tone, if lit { 1.0 } else { 0.7 });
        surface.line(&ends, colour, if lit { 2.5 } else { 1.0 });
        for (index, (feature, end)) in features.into_iter().zip(ends).enumerate() {
            surface.line(&[feature, end], surface.tint(tone, 0.45), 1.0);
            let other = ends[1 - index];
            let length = (other.0 - end.0).hypot(other.1 - end.1).max(16.0);
            let (x, y) = ((other.0 - end.0) / length, (other.1 - end.1) / length);
            surface.polygon(
                &[
                    end,
                    (end.0 + 8.0 * x - 3.0 * y, end.1 + 8.0 * y + 3.0 * x),
                    (end.0 + 8.0 * x + 3.0 * y, end.1 + 8.0 * y - 3.0 * x),
                ],
                colour,
            );
        }
        let middle = ((ends[0].0 + ends[1].0) / 2.0, (ends[0].1 + ends[1].1) / 2.0);
        if ends[0].0 == ends[1].0 {
            surface.text(
                label,
                (middle.0 + 12.0, middle.1.min(surface.height - text_width(label) / 2.0)),
                Align::Upright,
                tone,
                lit,
            );
        } else {
            surface.text(
                label,
                (middle.0, middle.1 + 12.0 * (ends[0].1 - features[0].1).signum()),
                Align::Centre,
                tone,
                lit,
            );
        }
    }
}
