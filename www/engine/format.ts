import type { Message, Quantity, Unit, UnitSystem } from "#module";
import { attempt, core, glossary } from "./core";
import { asLabel, type Label } from "./label";
import { language, languageIn, t, translatedName } from "./language";
import type { AnyWarning, Fault } from "./outcome";

export function symbolOf(unit: Unit, units: UnitSystem): string {
  return glossary.units[unit][units === "inch" ? 1 : 0][0];
}

const formats = new Map<string, Intl.NumberFormat>();

/** Thousands are not grouped, as a field's text must read back as the same number. */
function localDigits(digits: string): string {
  if (language === "en") return digits;
  const format =
    formats.get(language) ??
    new Intl.NumberFormat(language, {
      useGrouping: false,
      maximumFractionDigits: 20,
      numberingSystem: "latn",
    });
  formats.set(language, format);
  return digits.replace(/\d+\.\d+/, (plain) => format.format(Number(plain)));
}

/** Reads typed text as its language writes numbers. It throws the module's error. */
export function parsed(text: string, unit: Unit, units?: UnitSystem): number {
  return core.parseNumber(text, unit, units, languageIn(core));
}

/** A name, translated, as it reads inside a sentence. */
export function inSentence(name: Label): Label {
  const text = t(name);
  const keepsCapital = say({ id: "names-in-a-sentence" }, "metric") === "Capital";
  return keepsCapital ? text : asLabel(text.charAt(0).toLowerCase() + text.slice(1));
}

/** What a fault says, to go on after a colon. */
export function reasonOf({ phrase, reason }: Fault): string {
  const own = phrase?.args?.reason;
  return language !== "en" && own && "message" in own
    ? say(own.message, "metric")
    : translatedName(reason);
}

/** The number alone, in the user's units. */
export function digitsOf(
  value: number | undefined,
  unit: Unit,
  units: UnitSystem,
  digits = 4,
): string {
  if (value === undefined) return "–";
  // A count is grouped, so that 100 000 000 cannot pass for 10 000 000.
  if (unit === "count")
    return say({ id: "verbatim", args: { text: { measure: { value, unit } } } }, units) || "–";
  return localDigits(
    attempt(() => core.formatNumber(core.inUnits(value, unit, units), digits)).value ?? "–",
  );
}

export function show(value: number | undefined, unit: Unit, units: UnitSystem, digits = 4): string {
  const symbol = value === undefined ? "" : symbolOf(unit, units);
  return (
    digitsOf(value, unit, units, digits) +
    (symbol === "" || unit === "angle" ? symbol : `\u00a0${symbol}`)
  );
}

interface Loaded {
  load?: number;
  length?: number;
  torque?: number;
  angle?: number;
}

/** A force and a length, or a torque and an angle. */
export function loadAndPosition(
  { load, length, torque, angle }: Loaded,
  units: UnitSystem,
): [string, string] {
  return torque === undefined
    ? [show(load, "force", units), show(length, "length", units)]
    : [show(torque, "moment", units), show(angle, "angle", units)];
}

/** "20 N at 30 mm". */
export function loadAt(point: Loaded, units: UnitSystem): string {
  const [load, position] = loadAndPosition(point, units);
  return t`${load} at ${position}`;
}

export function showQuantity(
  quantity: Quantity,
  value: number | undefined,
  units: UnitSystem,
): string {
  return show(value, glossary.quantities[quantity].unit, units);
}

export function percent(fraction: number): string {
  return show(Math.round(fraction * 1e4) / 100, "percent", "metric", 3);
}

export function heading(label: Label, unit: Unit, units: UnitSystem): Label {
  const symbol = symbolOf(unit, units);
  return symbol ? asLabel(`${t(label)} (${symbol})`) : t(label);
}

/** A phrase as text that starts with a capital; empty if there is none. */
export function say(phrase: Message | undefined, units: UnitSystem): string {
  return (
    (phrase && attempt(() => core.formatMessage(phrase, units, true, languageIn(core))).value) ?? ""
  );
}

export function warningText({ phrase, message }: AnyWarning, units: UnitSystem): string {
  return say(phrase, units) || message;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function unreadable(path = ""): string {
  const name = say(
    { id: "verbatim", args: { text: { field: path.replace(/^\w+\./, "") } } },
    "metric",
  );
  return t`${name} does not hold a number.`;
}

function labelled(phrase: Message, label?: Label): Message {
  return label && phrase.args?.field
    ? { ...phrase, args: { ...phrase.args, field: { text: t(label) } } }
    : phrase;
}

/** A fault as a sentence. Where that names the field, `label` stands for it. */
export function explain({ phrase, reason }: Fault, units: UnitSystem, label?: Label): Label {
  return asLabel(
    say(phrase && labelled(phrase, label), units) || `${capitalized(translatedName(reason))}.`,
  );
}
