import type { Design, SpringSpec, UnitSystem } from "#module";
import { attempt, core } from "../engine/core";
import { digitsOf, show } from "../ui/format";

/** Designs that earlier releases started carry these, whatever spring they hold. */
const STARTING_NAMES = ["Conical spring", "Spring"];

/** Wire × outside diameter × free length, as makers list springs. */
export function springName(spring: SpringSpec, units: UnitSystem): string {
  const analysis = attempt(() => core.analyze(spring)).value;
  if (!analysis) return "Compression spring";
  const kind = analysis.cylindrical ? "Spring" : spring.sections ? "Profiled spring" : "Conical spring";
  const sizes = [analysis.wireDiameter, analysis.outsideDiameter].map((size) => digitsOf(size, "length", units));
  return `${kind} ${sizes.join(" × ")} × ${show(analysis.freeLength, "length", units)}`.replace("\u00a0", " ");
}

/** A design that its user has not named takes its name from the spring. */
export function designName({ name, spring, units }: Design): string {
  return name.trim() === "" || STARTING_NAMES.includes(name) ? springName(spring, units) : name;
}

/** The user's own, or else that of the stock spring, as long as it is still that spring. */
export function partNumber(design: Design): string | undefined {
  const part = stockPart(design);
  return design.order?.partNumber ?? (part?.changed ? undefined : part?.number);
}

/** The stock spring that the design came from, and whether it is still that spring. */
export function stockPart({ stockPart: part, spring }: Design): { number: string; changed: boolean } | undefined {
  // Measuring it another way does not make it another spring.
  const essence = (spec: SpringSpec): string => {
    const plain = attempt(() => core.restate(spec, "mean", false)).value ?? spec;
    return JSON.stringify(plain, (_, value: unknown) => (typeof value === "number" ? value.toPrecision(9) : value));
  };
  return part && { number: part.name, changed: essence(part.spring) !== essence(spring) };
}
