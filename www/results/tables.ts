import type { Analysis, Check, PeakStress, Quantity, State, UnitSystem } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { calculate } from "../state/calculation";
import type { Session } from "../state/session";
import { facts, quantityFacts, table, warningList, type Content, type Fact } from "../ui/blocks";
import { explain, heading, digitsOf, say, show, unreadable } from "../ui/format";

const VERDICTS = { safe: "✓ Safe", unsafe: "✕ Unsafe", unchecked: "? Not fully checked" };

export function valuesOf(analysis: Analysis): Partial<Record<Quantity, number>> {
  const curved = analysis.transitionLoad < analysis.solidLoad;
  return {
    ...analysis,
    solidStress: analysis.solidStress.value,
    fatigueFactor: analysis.fatigue?.factor,
    greatestIndex: analysis.cylindrical ? undefined : analysis.greatestIndex,
    ...(!curved && { transitionLoad: undefined, transitionLength: undefined }),
  };
}

function verdictDetail({ verdict, checks, warnings }: Analysis, units: UnitSystem): string {
  const names = (passed: boolean): string =>
    checks
      .filter((check) => check.passed === passed)
      .map((check) => check.name.toLowerCase())
      .join(", ");
  if (verdict === "unchecked") return say(warnings.find((warning) => warning.code.startsWith("no-"))?.phrase, units);
  return verdict === "safe" ? `Checked: ${names(true)}.` : `Fails: ${names(false)}.`;
}

/** The one line that says whether the numbers below hold, and whether the spring does. */
export function verdictLine(session: Session): TemplateResult {
  const { result, stale, dutyIgnored, springFault, dutyFault } = calculate(session);
  const fault = springFault ?? dutyFault;
  const cause = fault
    ? explain(fault, session.units)
    : unreadable(session.draftWithin("spring") ?? session.draftWithin("duty"));
  let [kind, title, detail] = ["unusual", "Out of date", `${cause} What is shown is the last possible spring.`];
  if (result && !stale && dutyIgnored) [title, detail] = ["Working points left out", cause];
  else if (result && !stale)
    [kind, title, detail] = [
      result.analysis.verdict,
      VERDICTS[result.analysis.verdict],
      verdictDetail(result.analysis, session.units),
    ];
  else if (!result) [title, detail] = ["No result", cause];
  return html`<p class="verdict callout ${kind}" part="verdict" role="status">
    <b>${title}</b> <span>${detail}</span>
  </p>`;
}

export function whereOn(stress: PeakStress, analysis: Analysis, units: UnitSystem): string {
  return analysis.cylindrical
    ? "all coils"
    : `turn ${digitsOf(stress.turn, "none", units, 3)}, Ø\u00a0${show(stress.diameter, "length", units)}`;
}

export function pointsTable(analysis: Analysis, units: UnitSystem): Content {
  const points = [analysis.point1, analysis.point2].flatMap((state, index) =>
    state ? { name: `Point ${String(index + 1)}`, state } : [],
  );
  if (points.length === 0) return undefined;
  const row = (
    label: string,
    unit: Parameters<typeof show>[1],
    read: (state: State) => number | undefined,
  ): string[] => [heading(label, unit, units), ...points.map(({ state }) => digitsOf(read(state), unit, units))];
  return table(
    "Working points",
    ["At", ...points.map(({ name }) => name)],
    [
      row("Load", "force", (state) => state.load),
      row("Length", "length", (state) => state.length),
      row("Deflection", "length", (state) => state.deflection),
      row("Free coils", "none", (state) => state.freeCoils),
      row("Tangent rate", "rate", (state) => state.tangentRate),
      row("Stored energy", "energy", (state) => state.storedEnergy),
      row("Highest stress", "stress", (state) => state.stress.value),
      ["Found at", ...points.map(({ state }) => whereOn(state.stress, analysis, units))],
    ],
  );
}

export function keyFacts(analysis: Analysis, units: UnitSystem): Fact[] {
  const closes: Fact[] = analysis.cylindrical
    ? []
    : [["At solid the coils", analysis.telescopes ? "telescope" : "stack"]];
  return [
    ...quantityFacts(
      ["rate", "transitionLoad", "transitionLength", "solidLoad", "solidLength", "mass"],
      valuesOf(analysis),
      units,
    ),
    ...closes,
  ];
}

export function checksTable(checks: Check[], units: UnitSystem): Content {
  const row = ({ name, value, limit, unit, atMost, passed }: Check): Content[] => [
    name,
    show(value, unit, units),
    `${atMost ? "≤" : "≥"}\u00a0${show(limit, unit, units)}`,
    html`<b class=${passed ? "passed" : "error"}>${passed ? "✓\u00a0passes" : "✕\u00a0fails"}</b>`,
  ];
  return checks.length === 0 ? nothing : table("Checks", ["Check", "Value", "Limit", "Result"], checks.map(row));
}

const FURTHER: Quantity[] = [
  "outsideDiameter",
  "insideDiameter",
  "housingDiameter",
  "freeLength",
  "activeCoils",
  "totalCoils",
  "leastIndex",
  "greatestIndex",
  "helixAngle",
  "wireLength",
  "stroke",
  "leastWorkingLength",
  "bucklingLength",
  "naturalFrequency",
  "travel",
  "work",
  "solidEnergy",
  "solidStress",
  "fatigueFactor",
  "tensileStrength",
  "shearModulus",
  "endAllowance",
];

export function furtherResults(analysis: Analysis, units: UnitSystem): Content {
  return facts([
    ...quantityFacts(FURTHER, valuesOf(analysis), units),
    ["Solid stress is at", whereOn(analysis.solidStress, analysis, units)],
  ]);
}

/** The note on real loads stands under the curve instead. */
export function findings(analysis: Analysis, units: UnitSystem): Content {
  return warningList(
    analysis.warnings.filter((warning) => warning.code !== "real-load-higher"),
    units,
  );
}

export function curveNote(analysis: Analysis, units: UnitSystem): Content {
  const note = analysis.warnings.find((warning) => warning.code === "real-load-higher");
  return note && html`<small>${say(note.phrase, units)}</small>`;
}
