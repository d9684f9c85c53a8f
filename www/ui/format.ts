import type { Quantity, Unit, UnitSystem } from "#module";
import { attempt, core, glossary } from "../engine/core";
import type { Fault } from "../engine/outcome";

function spelling(unit: Unit, units: UnitSystem): [string, number] {
  return glossary.units[unit][units === "inch" ? 1 : 0];
}

export function symbolOf(unit: Unit, units: UnitSystem): string {
  return spelling(unit, units)[0];
}

/** The number alone, in the user's units. */
export function digitsOf(value: number | undefined, unit: Unit, units: UnitSystem, digits = 4): string {
  return (
    (value === undefined
      ? undefined
      : attempt(() => core.formatNumber(value / spelling(unit, units)[1], digits)).value) ?? "–"
  );
}

export function show(value: number | undefined, unit: Unit, units: UnitSystem, digits = 4): string {
  const symbol = value === undefined ? "" : symbolOf(unit, units);
  return digitsOf(value, unit, units, digits) + (symbol === "" || unit === "angle" ? symbol : `\u00a0${symbol}`);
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

export function localized(message: string, units: UnitSystem): string {
  return units === "metric" ? message : (attempt(() => core.localize(message, units)).value ?? message);
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "sections[2].pitch" as "Sections 3 pitch". */
function nameOf(field: string): string {
  if (Object.hasOwn(glossary.quantities, field)) return glossary.quantities[field as Quantity].name;
  const numbered = field.replace(/\[(\d+)\]/g, (_, index: string) => ` ${String(Number(index) + 1)}`);
  return capitalized(
    numbered
      .replace(/^limits\./, "")
      .replace(/\.|(?<=[a-z])(?=[A-Z\d])/g, " ")
      .toLowerCase(),
  );
}

export function unreadable(path = ""): string {
  return `${nameOf(path.replace(/^\w+\./, ""))} does not hold a number.`;
}

/** A fault as a sentence. Some reasons continue the field's name, and some stand alone. */
export function explain(fault: Fault, units: UnitSystem, label = nameOf(fault.field)): string {
  const continues = /^(must|is|are|needs|can|cannot|has|holds|closes|follows) /.test(fault.reason);
  return `${capitalized(localized(continues ? `${label} ${fault.reason}` : fault.reason, units))}.`;
}
