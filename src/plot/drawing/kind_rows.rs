//! What the order says of one kind of spring only.

use super::callout::Callout;
use super::part::Part;
use super::specification::SpecificationRow as Row;
use crate::base::Quantity::*;
use crate::base::rounding::two_digits_down;
use crate::base::{Argument, Message, Result, Unit, message};
use crate::geometry::{EndShape, Ends, Spiral, Spring, SpringSpec, spiral_exponent};
use crate::kinds::linear::path::WirePath;
use crate::kinds::{ExtensionSpec, Loops, TorsionSpec, analyze_torsion};
use crate::safety::{ConditionKind, Duty};
use crate::statics::standard_tolerance;

/// What one kind adds to an order.
#[derive(Default)]
pub(super) struct KindRows {
    /// Its lengths, coils and ends.
    pub form: Vec<Row>,
    /// What follows from them, for reference.
    pub results: Vec<Row>,
    pub making: Vec<Row>,
    /// The standard and the symbol of each tolerance that the tolerance table does not have.
    pub standards: Vec<(&'static str, &'static str)>,
    pub notes: Vec<Message>,
}

pub(super) const LEG_SYMBOLS: [&str; 2] = ["l1", "l2"];

impl Part<'_> {
    pub fn kind_rows(&self) -> Result<KindRows> {
        self.spring.visit(
            |spec| self.compression_rows(spec),
            |spec| self.extension_rows(spec),
            |spec| self.torsion_rows(spec),
        )
    }

    fn has_condition(&self, code: ConditionKind) -> bool {
        self.findings.conditions.iter().any(|condition| condition.kind == code)
    }

    fn compression_rows(&self, spec: &SpringSpec) -> Result<KindRows> {
        let writer = self.writer();
        let spring = Spring::new(spec)?;
        let mut own = KindRows {
            form: self.rows(&[FreeLength, TotalCoils]),
            results: self.rows(&[ActiveCoils, SolidLength, Rate]),
            notes: sections(spec),
            ..KindRows::default()
        };
        if self.is_tapered() && spec.sections.is_none() {
            own.form.push(writer.row(message!("drawing-spiral"), spiral(spec.spiral.as_ref())));
        }
        let ends = spring
            .unlike_ends()
            .map_or_else(|| vec![(message!("drawing-ends"), spring.ends)], Vec::from);
        for (label, end) in ends {
            own.form.push(writer.row(label, Argument::name(end.name())));
        }
        let allowance = spec.end_allowance.or(spring.measured_allowance());
        for (quantity, given) in [(EndAllowance, allowance), (DeadCoils, spec.dead_coils)] {
            own.form.extend(given.map(|value| writer.stated(quantity, Callout::Plain(value))));
        }
        let EndShape { pitch_ramp, spirals_on } = spring.end_shape;
        if pitch_ramp > 0.0 {
            own.form.push(writer.row(message!("drawing-pitch-ramp"), Unit::None.of(pitch_ramp)));
        }
        if spirals_on {
            own.form.push(writer.answer(message!("drawing-spiral-ends"), true));
        }

        let preset = self.duty.preset.unwrap_or(self.has_condition(ConditionKind::Preset));
        own.making.push(writer.answer(message!("drawing-preset"), preset));
        // Only a ground end has a face to measure from, and it takes two faces to be parallel.
        let ground = spring.end_pair().each().map(Ends::is_ground);
        let standard = standard_tolerance(&spring, self.grade(), &[]).ok();
        if let Some(standard) = standard.filter(|_| ground.contains(&true)) {
            let size = Unit::Length.spelling(self.units).1;
            let at_most = |value: f64| {
                Callout::AtMost(two_digits_down(value / size) * size).text(Unit::Length, self.units)
            };
            own.making
                .push(writer.row(message!("drawing-squareness"), at_most(standard.squareness)));
            own.standards.push(("EN 15800", "e1"));
            if spring.end_pair().are_ground() {
                own.making.push(
                    writer.row(message!("drawing-parallelism"), at_most(standard.parallelism)),
                );
                own.standards.push(("EN 15800", "e2"));
            }
        }

        let least = self.value(LeastSafeLength);
        let takes_a_set =
            self.duty.is_never_solid() || self.has_condition(ConditionKind::NeedsAStop);
        if takes_a_set && least > self.value(SolidLength) {
            own.notes.push(message!("drawing-least-length", length = Unit::Length.of(least)));
        }
        if self.duty.guided || self.has_condition(ConditionKind::Guided) {
            own.notes.push(message!("drawing-test-guided"));
        }
        if self.has_condition(ConditionKind::NearSolid) {
            own.notes.push(message!("drawing-near-solid"));
        }
        if let Some(shift) = self.duty.sideways_shift() {
            own.notes.push(message!("drawing-shift", shift = Unit::Length.of(shift)));
        }
        Ok(own)
    }

    fn extension_rows(&self, spec: &ExtensionSpec) -> Result<KindRows> {
        let writer = self.writer();
        let mut form = self.rows(&[FreeLength, BodyLength, BodyCoils, InitialTension]);
        form.push(writer.row(message!("drawing-loops"), spec.loops.name()));
        form.extend(self.rows(&[LoopHeight]));
        let opening = loop_opening(spec, &spec.in_duty(&self.duty)?.path(0.0));
        form.extend(opening.map(|opening| {
            writer.row(message!("drawing-loop-opening"), opening.text(Unit::Length, self.units))
        }));
        let angle = Unit::Angle.of(spec.coils()?.fract() * 360.0);
        form.push(writer.row(message!("drawing-loop-angle"), angle));
        for (label, radius) in [
            (message!("drawing-loop-radius"), spec.loop_radius),
            (message!("drawing-bend-radius"), spec.bend_radius),
        ] {
            form.extend(radius.map(|radius| writer.row(label, Unit::Length.of(radius))));
        }
        let greatest = self.findings.value(GreatestLoad).map(|load| Unit::Force.of(load));
        let mut notes = vec![message!("drawing-inside-loops")];
        notes.extend(greatest.map(|load| message!("drawing-greatest-load", load = load)));
        Ok(KindRows { form, results: self.rows(&[Rate]), notes, ..KindRows::default() })
    }

    /// `None` for a leg whose length is not given.
    pub fn leg_lengths(&self, spec: &TorsionSpec) -> Result<[Option<Callout>; 2]> {
        let graded = Duty { tolerance_grade: Some(self.grade()), ..self.duty.clone() };
        let tolerances = analyze_torsion(spec, &graded)?.leg_tolerances;
        let diameter = self.value(OutsideDiameter) - spec.wire_diameter;
        Ok([0, 1].map(|index| {
            let value = spec.legs.unwrap_or_default()[index].loaded_length(diameter)?;
            let toleranced = |plus_minus| Callout::Toleranced { value, plus_minus };
            Some(tolerances[index].map_or(Callout::Plain(value), toleranced))
        }))
    }

    fn torsion_rows(&self, spec: &TorsionSpec) -> Result<KindRows> {
        let writer = self.writer();
        let mut own = KindRows {
            form: self.rows(&[BodyLength, BodyCoils, CoilGap, LegPosition]),
            results: self.rows(&[AngularRate]),
            making: vec![writer.answer(message!("drawing-winds-up"), !self.duty.unwinds)],
            ..KindRows::default()
        };
        if self.findings.conditions.iter().any(|it| it.kind == ConditionKind::NotStressRelieved) {
            own.making.push(writer.answer(message!("drawing-stress-relieved"), false));
            own.notes.push(message!("drawing-do-not-relieve"));
        }
        let legs = spec.legs.unwrap_or_default().into_iter().zip(self.leg_lengths(spec)?);
        for (index, (leg, length)) in legs.enumerate() {
            let text = |length: Callout| length.text(Unit::Length, self.units).into();
            let mut parts: Vec<Argument> = vec![
                leg.form.name().into(),
                length.map_or(message!("drawing-leg-open").into(), text),
            ];
            parts.extend(leg.bend(spec.wire_diameter).map(|radius| {
                message!("drawing-leg-bend", radius = Unit::Length.of(radius)).into()
            }));
            let label = message!("drawing-leg", number = index + 1);
            own.form.push(writer.row(label, Argument::List(parts)));
            if matches!(length, Some(Callout::Toleranced { .. })) {
                own.standards.push(("DIN 2194", LEG_SYMBOLS[index]));
            }
        }
        own.notes.extend((!self.points.is_empty()).then(|| message!("drawing-angles-from-free")));
        let greatest = self.findings.value(GreatestTorque).map(|torque| Unit::Moment.of(torque));
        own.notes.extend(greatest.map(|load| message!("drawing-greatest-load", load = load)));
        Ok(own)
    }
}

/// The gap between the tip of a loop and the body. A double loop has none.
pub(super) fn loop_opening(spec: &ExtensionSpec, path: &WirePath) -> Option<Callout> {
    let tip = path.stations[0].at;
    let body = path.stations.iter().filter(|station| station.at.z >= spec.wire_diameter / 2.0);
    let nearest = body.map(|station| (station.at - tip).norm()).fold(f64::INFINITY, f64::min);
    let gap = nearest - spec.wire_diameter / 2.0;
    // The path is a likeness of the loop, so two digits are all that the gap deserves.
    let step = 10f64.powf(gap.log10().floor() - 1.0);
    (spec.loops != Loops::DoubleGerman && gap > 0.0 && gap.is_finite())
        .then(|| Callout::Reference((gap / step).round() * step))
}

fn sections(spec: &SpringSpec) -> Vec<Message> {
    let to_outside =
        spec.wire_diameter - spec.diameters.unwrap_or_default().excess(spec.wire_diameter);
    let numbered = spec.sections.iter().flatten().zip(1usize..);
    numbered
        .map(|(part, number)| {
            message!(
                "drawing-section",
                number = number,
                coils = Unit::None.of(part.coils),
                from = Unit::Length.of(part.start_diameter + to_outside),
                to = Unit::Length.of(part.end_diameter + to_outside),
                pitch = Unit::Length.of(part.pitch),
                spiral = spiral(part.spiral.as_ref())
            )
        })
        .collect()
}

fn spiral(spiral: Option<&Spiral>) -> Message {
    match spiral_exponent(spiral).unwrap_or(0.0) {
        0.0 => message!("drawing-constant-pitch"),
        1.0 => message!("drawing-constant-angle"),
        exponent => message!("drawing-exponent", exponent = Unit::None.of(exponent)),
    }
}
