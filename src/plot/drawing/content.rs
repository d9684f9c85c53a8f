//! What the drawing says in words: all that a maker needs, and all that the calculator needs to judge it again.

use super::Subject;
use crate::analysis::{ConditionCode, StressFactor, Verdict};
use crate::base::Quantity::{self, *};
use crate::base::{Argument, Message, Severity, Unit, message};
use crate::geometry::{DiameterBasis, EndShape, Hand, Spiral, spiral_exponent};
use crate::material::Rules;

pub(super) struct Row {
    pub label: String,
    pub value: String,
}

pub(super) struct Note {
    pub text: String,
    pub bold: bool,
}

impl Subject<'_> {
    pub(super) fn say(&self, phrase: Message) -> String {
        phrase.typeset(self.options.units)
    }

    fn row(&self, label: Message, value: impl Into<Argument>) -> Row {
        Row { label: self.say(label), value: self.say(message!("verbatim", text = value)) }
    }

    fn measured(&self, quantity: Quantity, value: f64, tolerance: f64) -> Row {
        let info = quantity.info();
        Row { label: format!("{} {}", info.name, info.symbol), value: self.toleranced(info.unit, value, tolerance) }
    }

    pub(super) fn spring_rows(&self) -> Vec<Row> {
        let (it, spec, on) = (&self.analysis, self.spec, self.tolerances);
        let by_inside = spec.diameters == Some(DiameterBasis::Inside);
        let (on_outside, on_inside) = if by_inside { (0.0, on.diameter) } else { (on.diameter, 0.0) };
        let mut rows = vec![
            self.row(message!("drawing-material"), it.material_name.as_str()),
            self.measured(WireDiameter, it.wire_diameter, on.wire_diameter),
            self.measured(OutsideDiameter, it.outside_diameter, on_outside),
            self.measured(InsideDiameter, it.inside_diameter, on_inside),
        ];
        if !it.cylindrical && spec.sections.is_none() {
            let small_end = self.toleranced(Unit::Length, it.small_diameter + it.wire_diameter, on_outside);
            rows.push(self.row(message!("drawing-small-end"), small_end));
            rows.push(self.row(message!("drawing-spiral"), spiral(spec.spiral.as_ref())));
        }
        rows.extend([
            self.measured(FreeLength, it.free_length, on.free_length),
            self.measured(TotalCoils, it.total_coils, 0.0),
            self.measured(ActiveCoils, it.active_coils, 0.0),
            self.row(message!("drawing-ends"), spec.ends.name()),
        ]);
        let given = [(EndAllowance, spec.end_allowance), (DeadCoils, spec.dead_coils)];
        rows.extend(given.into_iter().filter_map(|(quantity, value)| Some(self.measured(quantity, value?, 0.0))));
        let EndShape { pitch_ramp, spirals_on } = self.spring.end_shape;
        rows.extend((pitch_ramp > 0.0).then(|| self.row(message!("drawing-pitch-ramp"), Unit::None.of(pitch_ramp))));
        rows.extend(spirals_on.then(|| self.row(message!("drawing-spiral-ends"), message!("drawing-yes"))));
        let hand = if self.spring.hand == Hand::Right { message!("drawing-right") } else { message!("drawing-left") };
        rows.push(self.row(message!("drawing-hand"), hand));
        let results = [Rate, WireLength, Mass, GreatestLoad, LeastSafeLength];
        rows.extend(results.into_iter().filter_map(|quantity| Some(self.measured(quantity, it.value(quantity)?, 0.0))));
        rows
    }

    pub(super) fn making_rows(&self) -> Vec<Row> {
        let (it, duty, order) = (&self.analysis, self.duty, &self.options.order);
        let answer = |yes: bool| if yes { message!("drawing-yes") } else { message!("drawing-no") };
        let preset = duty.preset.unwrap_or(it.conditions.iter().any(|it| it.code == ConditionCode::Preset));
        let finish = order.finish.clone().filter(|text| !text.trim().is_empty());
        let mut rows = vec![
            self.row(message!("drawing-preset"), answer(preset)),
            self.row(message!("drawing-peened"), answer(duty.shot_peened)),
            self.row(message!("drawing-finish"), finish.map_or(message!("drawing-none"), Message::verbatim)),
            self.row(message!("drawing-may-vary"), self.may_vary()),
        ];
        match &self.standard {
            None => rows.push(self.row(message!("drawing-tolerances"), message!("drawing-as-drawn"))),
            Some(standard) => rows.extend([
                self.row(message!("drawing-tolerances"), message!("drawing-grade", grade = standard.grade)),
                self.row(message!("drawing-squareness"), Unit::Length.of(standard.squareness)),
                self.row(message!("drawing-parallelism"), Unit::Length.of(standard.parallelism)),
            ]),
        }
        let cycles =
            duty.cycles.map_or(message!("drawing-static").into(), |cycles| Argument::from(Unit::Count.of(cycles)));
        rows.push(self.row(message!("drawing-cycles"), cycles));
        let support = match duty.end_fixation {
            Some(fixation) => Some(message!("drawing-unguided", fixation = Unit::None.of(fixation))),
            None => duty.guided.then(|| message!("drawing-guided")),
        };
        rows.extend(support.map(|support| self.row(message!("drawing-support"), support)));
        rows.extend(
            duty.is_never_solid().then(|| self.row(message!("drawing-pressed-solid"), message!("drawing-never"))),
        );
        let stated =
            [(Temperature, duty.temperature), (Bore, duty.bore), (MaxSolidStress, duty.max_solid_stress.flatten())];
        rows.extend(stated.into_iter().filter_map(|(quantity, value)| Some(self.measured(quantity, value?, 0.0))));
        rows.extend(duty.max_stroke_used.map(|share| self.row(message!("drawing-stroke"), Unit::Percent.of(share))));
        rows.extend(it.checks.iter().filter(|check| check.limit > 0.0).map(|check| {
            let relation = match (check.at_most, check.value <= check.limit) {
                (true, true) => "≤",
                (true, false) => ">",
                (false, _) if check.value < check.limit => "<",
                (false, _) => "≥",
            };
            let [value, limit] = [check.value, check.limit].map(|value| self.show(check.unit, value));
            Row { label: check.name.into(), value: format!("{value} {relation} {limit}") }
        }));
        rows
    }

    /// A maker meets stated loads by trimming what is not toleranced.
    fn may_vary(&self) -> Message {
        let usual = || match (self.points().is_empty(), self.tolerances.free_length > 0.0) {
            (true, _) => Vec::new(),
            (false, true) => vec![TotalCoils],
            (false, false) => vec![TotalCoils, FreeLength],
        };
        match self.options.order.may_vary.clone().unwrap_or_else(usual) {
            none if none.is_empty() => message!("drawing-nothing"),
            some => message!("verbatim", text = Argument::list(some)),
        }
    }

    pub(super) fn notes(&self) -> Vec<Note> {
        let (it, plain) = (&self.analysis, |phrase| Note { text: self.say(phrase), bold: false });
        let mut notes: Vec<Note> = self.sections().map(plain).collect();
        notes.push(Note { text: self.say(it.verdict_phrase()), bold: true });
        if it.verdict != Verdict::Unsafe {
            notes.extend(it.conditions.iter().map(|condition| plain(condition.phrase.clone())));
        }
        let standard = self.standard.iter().flat_map(|standard| &standard.warnings);
        let bearing =
            it.warnings.iter().chain(standard).filter(|it| it.severity != Severity::Note || it.code != "single-source");
        notes.extend(bearing.map(|warning| plain(warning.phrase.clone())));
        notes.push(plain(self.method()));
        notes
    }

    fn sections(&self) -> impl Iterator<Item = Message> {
        let to_outside =
            self.analysis.wire_diameter - self.spec.diameters.unwrap_or_default().excess(self.analysis.wire_diameter);
        self.spec.sections.iter().flatten().zip(1usize..).map(move |(part, number)| {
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
    }

    fn method(&self) -> Message {
        let (it, duty) = (&self.analysis, self.duty);
        let rules = match it.rules {
            Rules::En => "EN 13906-1",
            Rules::Shigley => "Shigley",
            Rules::Paredes => "Paredes, Sartor and Daidié 2005",
        };
        let correction = match (duty.stress_correction, duty.stress_factor) {
            (Some(false), _) => message!("drawing-uncorrected"),
            (_, Some(StressFactor::Wahl)) => message!("drawing-wahl"),
            _ => message!("drawing-bergstraesser"),
        };
        let modulus = Unit::Stress.of(it.shear_modulus);
        let method =
            message!("drawing-method", law = it.method, modulus = modulus, rules = rules, correction = correction);
        match it.fatigue.as_ref().filter(|_| it.checks.iter().any(|check| check.code == "fatigue")) {
            Some(fatigue) => message!("drawing-with-fatigue", method = method, fatigue = fatigue.method),
            None => method,
        }
    }
}

fn spiral(spiral: Option<&Spiral>) -> Message {
    match spiral_exponent(spiral).unwrap_or(0.0) {
        0.0 => message!("drawing-constant-pitch"),
        1.0 => message!("drawing-constant-angle"),
        exponent => message!("drawing-exponent", exponent = Unit::None.of(exponent)),
    }
}
