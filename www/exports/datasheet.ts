// The one-page datasheet.
import type { Figure, UnitSystem } from "#module";
import { html, nothing, render, type TemplateResult } from "lit";
import { checksTable, pointsTable, valuesOf } from "../results/tables";
import { bandFacts, standardFacts, standardTolerance } from "../results/tolerances";
import { conditionList, MARKS, toneOf, verdictTitle } from "../results/verdict";
import { mainChart } from "../results/figures";
import { attempt, core } from "../engine/core";
import { needsPresetting, type Calculated } from "../state/calculation";
import { designName } from "../state/naming";
import { paletteFor } from "../state/palette";
import type { Session } from "../state/session";
import styles from "../styles/datasheet.css?inline";
import { button, facts, quantityFacts, table, warningList, type Content, type Fact } from "../ui/blocks";
import { digitsOf, heading, show } from "../ui/format";
import { spiralName, springFacts } from "./spring-facts";

/** What both A4 and Letter leave inside 12 mm margins, less a little, in CSS pixels. */
const PAGE_HEIGHT = 950;

function picture(session: Session, figure: Figure, width: number): Content {
  const { theme } = paletteFor({ ...session.settings, theme: "light", background: undefined }, false);
  const svg = attempt(() => core.toSvg(figure, { width, height: 270, units: session.units, theme })).value;
  return svg ? html`${new DOMParser().parseFromString(svg, "image/svg+xml").documentElement}` : nothing;
}

function sectionsTable({ spring }: Calculated, units: UnitSystem): Content {
  const length = (value: number): string => digitsOf(value, "length", units);
  const rows = spring.sections?.map((part, index) => [
    String(index + 1),
    String(part.coils),
    length(part.startDiameter),
    length(part.endDiameter),
    length(part.pitch),
    spiralName(part.spiral),
  ]);
  const diameter = (end: string): string => heading(`${end} ${spring.diameters ?? "mean"} Ø`, "length", units);
  return (
    rows &&
    table(
      "Sections",
      ["Section from top", "Coils", diameter("From"), diameter("To"), heading("Pitch", "length", units), "Spiral"],
      rows,
    )
  );
}

function tolerances(session: Session, result: Calculated): Content {
  const { design, units } = session;
  const standard = standardTolerance(design, result)?.value;
  const names = { wireDiameter: "Wire diameter", diameter: "Coil diameter", freeLength: "Free length" };
  const own = (["wireDiameter", "diameter", "freeLength"] as const).flatMap((key): Fact[] =>
    design.tolerances[key] ? [[names[key], `± ${show(design.tolerances[key], "length", units)}`]] : [],
  );
  if (!standard && own.length === 0) return html`<p>None stated; to be agreed with the maker.</p>`;
  return [
    standard && [
      html`<p>After EN 15800, grade ${standard.grade}</p>`,
      facts(standardFacts(standard, result, design)),
      warningList(standard.warnings, units),
    ],
    own.length > 0 ? [html`<p>As specified</p>`, facts([...own, ...bandFacts(design, result)])] : nothing,
  ];
}

function sheet(tab: Window, session: Session, result: Calculated): TemplateResult {
  const { design, units, settings } = session;
  const { spring, duty, analysis } = result;
  const shape = analysis.cylindrical
    ? "Cylindrical"
    : spring.sections
      ? "Profiled"
      : analysis.telescopes
        ? "Conical telescoping"
        : "Conical";
  const service: Fact[] = [
    ["Load cycles", duty.cycles === undefined ? "Static" : show(duty.cycles, "count", units)],
    ["Shot peened", duty.shotPeened ? "Yes" : "No"],
    ["Preset", needsPresetting(result) ? "Yes" : "No"],
    ...quantityFacts(["temperature"], { temperature: duty.temperature }, units),
    ["Support", duty.endFixation ? `Unguided, ν = ${String(duty.endFixation)}` : duty.guided ? "Guided" : "Not stated"],
  ];
  const results = quantityFacts(
    [
      "rate",
      "transitionLoad",
      "solidLoad",
      "solidLength",
      "greatestLoad",
      "leastSafeLength",
      "housingDiameter",
      "wireLength",
      "mass",
      "naturalFrequency",
    ],
    valuesOf(analysis),
    units,
  );
  const chart = mainChart(result, { ...design, measured: undefined }, [], "length", undefined);
  const fatigue = analysis.checks.some((check) => check.code === "fatigue")
    ? ` Fatigue: ${analysis.fatigue?.method ?? ""}.`
    : "";
  return html`<nav>${button("Print or save as PDF", () => tab.print())}</nav>
    <main>
      <header>
        <div>
          <h1>${designName(design)}</h1>
          <p>${shape} compression spring · ${new Date().toLocaleDateString("sv")}</p>
        </div>
        ${settings.logo ? html`<img src=${settings.logo} alt=${settings.brand ?? ""} />` : html`<b>${settings.brand}</b>`}
      </header>
      <p><b>${MARKS[toneOf(analysis)]} ${verdictTitle(analysis)}</b></p>
      ${analysis.verdict === "unsafe" ? nothing : conditionList(analysis, units)}
      <div class="pair">${picture(session, { section: { spring } }, 300)}${picture(session, { chart }, 385)}</div>
      <div class="pair">
        <section>
          <h2>Spring</h2>
          ${facts([...springFacts(result, units), ...service])}
          <h2>Tolerances</h2>
          ${tolerances(session, result)}
        </section>
        <section>
          <h2>Loads and lengths</h2>
          ${facts(results)}${pointsTable(analysis, units)}${checksTable(analysis.checks, units)}
        </section>
      </div>
      ${sectionsTable(result, units)} ${analysis.warnings.length > 0 ? html`<h2>Warnings</h2>` : nothing}
      ${warningList(analysis.warnings, units)}
      <footer>
        Method: ${analysis.method}, with G = ${show(analysis.shearModulus, "stress", units)}. Stresses are
        ${duty.stressCorrection === false ? "not corrected" : "corrected"} for wire curvature.${fatigue} Calculated with
        Coilwright; material data follows the standards named and is not certified.
      </footer>
    </main>`;
}

export function writeDatasheet(tab: Window, session: Session, result: Calculated): void {
  const page = tab.document;
  const styleSheet = new (tab as typeof window).CSSStyleSheet();
  styleSheet.replaceSync(styles);
  page.adoptedStyleSheets = [styleSheet];
  page.title = `${designName(session.design)}: datasheet`;
  page.documentElement.lang = "en";
  page.head.append(Object.assign(page.createElement("meta"), { name: "viewport", content: "width=740" }));
  render(sheet(tab, session, result), page.body);
  // Many sections or warnings shrink the sheet; they never start a second page.
  const main = page.querySelector("main");
  if (main && main.offsetHeight > PAGE_HEIGHT) main.style.zoom = String(PAGE_HEIGHT / main.offsetHeight);
}
