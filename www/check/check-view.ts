// The calculator: the first screen.
import type { Overlay, Quantity, State } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { attempt, core, glossary } from "../engine/core";
import { exportPanel } from "../exports/export-panel";
import { calculate, correctionOf, type Calculated } from "../state/calculation";
import type { Session } from "../state/session";
import { button, facts, Folds, panel, type Content } from "../ui/blocks";
import { fatigueChart, type CurveAxis } from "../ui/charts";
import { figure } from "../ui/figure";
import { checkbox, inputValue, select } from "../ui/form";
import { show } from "../ui/format";
import { Lazy } from "../ui/lazy";
import { DutyForm } from "./duty-form";
import { mainChart, overlays, stressChart } from "../results/figures";
import {
  checksTable,
  curveNote,
  findings,
  furtherResults,
  keyFacts,
  pointsTable,
  skippedList,
} from "../results/tables";
import { verdictBanner } from "../results/verdict";
import { SpringForm } from "./spring-form";
import { tolerancePanel } from "../results/tolerances";

const MOST_PINNED = 3;

export class CheckView {
  #session: Session;
  #springForm: SpringForm;
  #dutyForm: DutyForm;
  #folds: Folds;
  #axis: CurveAxis = "length";
  #spirals = false;
  /** The share of the stroke that the slider has pressed. */
  #pressed = 0;
  #measured: Lazy<{ render(result: Calculated): Content }>;
  #solid: Lazy<(result: Calculated, load: number) => Content>;

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session.redraw);
    this.#springForm = new SpringForm(session);
    this.#dutyForm = new DutyForm(session, this.#folds);
    this.#measured = new Lazy(
      async () => new (await import("../imports/measured-panel")).MeasuredPanel(session),
      session.redraw,
    );
    this.#solid = new Lazy(async () => (await import("./solid-view")).solidView(session), session.redraw);
  }

  #change(apply: () => void): void {
    apply();
    this.#session.redraw();
  }

  #slider(now: State | undefined): TemplateResult {
    const { units } = this.#session;
    const state =
      now &&
      `${show(now.load, "force", units)} at ${show(now.length, "length", units)}, ${show(now.freeCoils, "none", units, 3)} coils free`;
    const press = (event: Event): void => this.#change(() => (this.#pressed = Number(inputValue(event)) / 100));
    return html`<label class="slider">
        Compress
        <input
          type="range"
          max="100"
          step="0.5"
          aria-valuetext=${state ?? nothing}
          .value=${live(String(this.#pressed * 100))}
          @input=${press}
        />
      </label>
      <small class="slider-state">${state}. Closed coils are filled orange.</small>`;
  }

  #drawing({ spring }: Calculated, now: State | undefined): Content {
    const key = this.#session.focused?.replace(/^spring\./, "") ?? "";
    const highlight = Object.hasOwn(glossary.quantities, key) ? (key as Quantity) : undefined;
    return [
      figure(
        this.#session,
        "Section of the spring",
        { section: { spring, load: now?.load, highlight } },
        { height: 330 },
      ),
      this.#slider(now),
    ];
  }

  #curve(result: Calculated, compared: Overlay[], now: State | undefined, canCompare: boolean): Content {
    const session = this.#session;
    const { design } = session;
    const pin = (): void => {
      const free = Array.from({ length: MOST_PINNED }, (_, index) => `Pinned ${String(index + 1)}`).find(
        (name) => !design.pinned.some((other) => other.name === name),
      );
      session.set({ pinned: [...design.pinned, { name: free ?? "Pinned", spring: result.spring }] });
    };
    const missing = compared
      .filter((overlay) => attempt(() => core.lengthAt(overlay.spring, 0)).fault)
      .map((overlay) => overlay.label);
    return [
      figure(
        session,
        "Load against length",
        { chart: mainChart(result, design, compared, this.#axis, now) },
        { height: 330 },
      ),
      html`<div class="actions">
        ${select<CurveAxis>(
          [
            ["length", "Length"],
            ["deflection", "Deflection"],
          ],
          this.#axis,
          (axis) => this.#change(() => (this.#axis = axis)),
          "Horizontal axis",
        )}
        ${canCompare ? checkbox("Compare the four spirals", this.#spirals, (on) => this.#change(() => (this.#spirals = on))) : nothing}
        ${button("Pin to compare", pin, { disabled: design.pinned.length >= MOST_PINNED })}
        ${design.pinned.map(({ name }, index) => button(`${name} ✕`, () => session.set({ pinned: design.pinned.toSpliced(index, 1) }), { name: `Remove ${name}` }))}
      </div>`,
      missing.length > 0
        ? html`<small class="error">Not drawn, because the coils would overlap: ${missing.join(", ")}.</small>`
        : nothing,
      curveNote(result.analysis, session.units),
    ];
  }

  #results(result: Calculated, stale: boolean): TemplateResult {
    const session = this.#session;
    const { spring, duty, analysis } = result;
    const { units } = session;
    const now = attempt(() =>
      core.stateAt(spring, { travel: this.#pressed * analysis.stroke }, correctionOf(duty)),
    ).value;
    const canCompare = !analysis.cylindrical && !spring.sections;
    const compared = overlays(result, session.design, this.#spirals && canCompare);
    const possible = compared.filter((overlay) => attempt(() => core.lengthAt(overlay.spring, 0)).value !== undefined);
    const { fatigue } = analysis;
    const warnings = findings(analysis, units);
    const cyclic = analysis.checks.some((check) => check.code === "fatigue");
    return html`<div class="results ${stale ? "stale" : ""}">
      ${panel("Drawing", this.#drawing(result, now), "narrow")}
      ${panel("Load curve", this.#curve(result, compared, now, canCompare), "broad leading")}
      ${warnings && panel("Warnings", warnings)}
      ${panel("Results", [facts(keyFacts(analysis, units)), checksTable(analysis.checks, units), this.#folds.render("Checks that do not apply", () => skippedList(analysis, units)), this.#folds.render("More results", () => furtherResults(analysis, units))], "half")}
      ${panel("At the working points", pointsTable(analysis, units) ?? html`<small>Give a working point to see it here.</small>`, "half")}
      ${panel("From above", figure(session, "Spiral from above", { top: { springs: possible, load: now?.load } }), "narrow")}
      ${panel("Stress along the wire", figure(session, "Stress along the wire", { chart: stressChart(result, now) }), "broad")}
      ${fatigue && cyclic ? panel("Fatigue", [figure(session, "Fatigue diagram", { chart: fatigueChart(fatigue) }), html`<small>${fatigue.method}.</small>`]) : nothing}
      ${this.#folds.render("3D view", () => this.#solid.render((view) => [view(result, now?.load ?? 0), this.#slider(now)]), "panel")}
      ${this.#folds.render("Compare with a measured curve", () => this.#measured.render((measured) => measured.render(result)), "panel")}
      ${exportPanel(session)}
    </div>`;
  }

  render(): Content {
    const session = this.#session;
    const calculation = calculate(session);
    const { result, stale } = calculation;
    return html`<div class="workbench">
      <div class="inputs">
        ${this.#springForm.render(calculation)} ${this.#dutyForm.render(calculation)}
        ${result ? this.#folds.render("Tolerances", () => tolerancePanel(session, result), "panel") : nothing}
      </div>
      ${verdictBanner(session)} ${result ? this.#results(result, stale) : nothing}
    </div>`;
  }
}
