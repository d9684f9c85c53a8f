import type { Message, Quantity, Unit, UnitSystem } from "#module";
import { attempt, core, glossary } from "../engine/core";
import type { AnyWarning, Fault } from "../engine/outcome";

export function symbolOf(unit: Unit, units: UnitSystem): string {
  return glossary.units[unit][units === "inch" ? 1 : 0][0];
}

/** The number alone, in the user's units. */
export function digitsOf(value: number | undefined, unit: Unit, units: UnitSystem, digits = 4): string {
  if (value === undefined) return "–";
  // A count is grouped, so that 100 000 000 cannot pass for 10 000 000.
  if (unit === "count") return say({ id: "verbatim", args: { text: { measure: { value, unit } } } }, units) || "–";
  return attempt(() => core.formatNumber(core.inUnits(value, unit, units), digits)).value ?? "–";
}

export function show(value: number | undefined, unit: Unit, units: UnitSystem, digits = 4): string {
  const symbol = value === undefined ? "" : symbolOf(unit, units);
  return digitsOf(value, unit, units, digits) + (symbol === "" || unit === "angle" ? symbol : `\u00a0${symbol}`);
}

/** "20 N at 30 mm", or a torque at an angle. */
export function loadAt(
  point: { load?: number; length?: number; torque?: number; angle?: number },
  units: UnitSystem,
): string {
  return point.torque === undefined
    ? `${show(point.load, "force", units)} at ${show(point.length, "length", units)}`
    : `${show(point.torque, "moment", units)} at ${show(point.angle, "angle", units)}`;
}

export function showQuantity(quantity: Quantity, value: number | undefined, units: UnitSystem): string {
  return show(value, glossary.quantities[quantity].unit, units);
}

export function percent(fraction: number): string {
  return show(Math.round(fraction * 1e4) / 100, "percent", "metric", 3);
}

export function heading(label: string, unit: Unit, units: UnitSystem): string {
  const symbol = symbolOf(unit, units);
  return symbol ? `${label} (${symbol})` : label;
}

/** A phrase as text that starts with a capital; empty if there is none. */
export function say(phrase: Message | undefined, units: UnitSystem): string {
  return (phrase && attempt(() => core.formatMessage(phrase, units, true)).value) ?? "";
}

export function warningText({ phrase, message }: AnyWarning, units: UnitSystem): string {
  return say(phrase, units) || message;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function unreadable(path = ""): string {
  const name = say({ id: "verbatim", args: { text: { field: path.replace(/^\w+\./, "") } } }, "metric");
  return `${name} does not hold a number.`;
}

function labelled(phrase: Message, label?: string): Message {
  return label && phrase.args?.field ? { ...phrase, args: { ...phrase.args, field: { text: label } } } : phrase;
}

/** A fault as a sentence. Where that names the field, `label` stands for it. */
export function explain({ phrase, reason }: Fault, units: UnitSystem, label?: string): string {
  return say(phrase && labelled(phrase, label), units) || `${capitalized(reason)}.`;
}
