// The calculator: the first screen.
import type { Quantity, Simulation, State } from "#module";
import { nothing, type TemplateResult } from "lit";
import { attempt, core, glossary } from "../engine/core";
import { withFull } from "../engine/full-core";
import { t } from "../engine/language";
import { exportPanel } from "../exports/export-panel";
import { orderFields } from "../exports/ordering";
import { stressChart } from "../results/figures";
import {
  cautions,
  checksTable,
  furtherResults,
  keyFacts,
  methodNote,
  pointsTable,
  skippedList,
} from "../results/tables";
import { tolerancePanel } from "../results/tolerances";
import { statusOf } from "../results/verdict";
import { SimulationRun } from "../simulation/simulation-run";
import { calculate, correctionOf, soundResult, type Calculated } from "../state/calculation";
import type { Session } from "../state/session";
import { facts, faultNote, Folds, panel, type Content } from "../ui/blocks";
import { fatigueChart } from "../ui/charts";
import { figure } from "../ui/figure";
import { loadAt, show } from "../ui/format";
import { Lazy } from "../ui/lazy";
import { Slider } from "../ui/slider";
import { advice, workbench } from "../ui/summary";
import { checkSummary } from "./check-summary";
import { CurvePanel } from "./curve-panel";
import { DutyForm } from "./duty-form";
import { findOneLikeThis, sheetLike } from "./replacement";
import { SpringForm } from "./spring-form";

export class CheckView {
  #session: Session;
  #springForm: SpringForm;
  #dutyForm: DutyForm;
  #curve: CurvePanel;
  #folds: Folds;
  #pressed: Slider;
  #simulation: SimulationRun;
  #simulated: Lazy<{ render(result: Calculated, simulation: Simulation): Content }>;
  #measured: Lazy<{ render(result: Calculated, simulation?: Simulation): Content }>;
  #solid: Lazy<(result: Calculated, now?: State, simulation?: Simulation) => Content>;

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session.redraw);
    this.#pressed = new Slider(session.redraw);
    this.#springForm = new SpringForm(session);
    this.#dutyForm = new DutyForm(session, this.#folds);
    this.#simulation = new SimulationRun(session);
    this.#curve = new CurvePanel(session, this.#simulation);
    this.#simulated = new Lazy(
      async () => new (await import("../simulation/simulation-panel")).SimulationPanel(session),
      session.redraw,
    );
    this.#measured = new Lazy(
      async () => new (await withFull(import("../imports/measured-panel"))).MeasuredPanel(session),
      session.redraw,
    );
    this.#solid = new Lazy(async () => (await withFull(import("./solid-view"))).solidView(session), session.redraw);
  }

  /** The spring at the slider; `undefined` while that is at rest. */
  #atSlider({ spring, duty, analysis }: Calculated): State | undefined {
    const travel = this.#pressed.share * analysis.stroke;
    return travel > 0 ? attempt(() => core.stateAt(spring, { travel }, correctionOf(duty))).value : undefined;
  }

  #slider(now: State | undefined, legend = ""): TemplateResult {
    const { units } = this.#session;
    const state = now && t`${loadAt(now, units)}, ${show(now.freeCoils, "none", units, 3)} coils free`;
    return this.#pressed.render("Compress", state, legend);
  }

  #drawing({ spring }: Calculated, now: State | undefined): Content {
    const key = this.#session.focused?.replace(/^spring\./, "") ?? "";
    const highlight = Object.hasOwn(glossary.quantities, key) ? (key as Quantity) : undefined;
    const section = { spring, load: now?.load, highlight };
    return [
      figure(this.#session, "Drawing of the spring", { section }, { height: 300 }),
      this.#slider(now, "Closed coils are orange."),
    ];
  }

  #simulationDetails(result: Calculated): Content {
    const run = this.#simulation;
    if (!run.wanted) run.start();
    const { value } = run;
    if (!value) return faultNote(run.fault, this.#session.units);
    return this.#simulated.render((panel) => panel.render(result, value));
  }

  #details(result: Calculated, now: State | undefined): Content {
    const [session, { analysis }] = [this.#session, result];
    const { units } = session;
    const fold = (title: string, content: () => Content): Content => this.#folds.render(title, content, "panel");
    const simulation = this.#simulation.value;
    const warnings = cautions(analysis, units);
    const cyclic = analysis.checks.some((check) => check.code === "fatigue");
    const fatigue = cyclic ? analysis.fatigue : undefined;
    return [
      warnings && panel("Worth knowing", warnings, "whole"),
      panel("Results", facts(keyFacts(analysis, units))),
      panel("Checks", [
        checksTable(analysis.checks, units),
        this.#folds.render("Checks that do not apply", () => skippedList(analysis, units)),
      ]),
      fold("More results", () => [pointsTable(analysis, units), furtherResults(analysis, units)]),
      fold(fatigue ? "Stress and fatigue" : "Stress along the wire", () => [
        figure(session, "Stress along the wire", { chart: stressChart(result, now) }),
        fatigue && figure(session, "Fatigue diagram", { chart: fatigueChart(fatigue) }),
      ]),
      fold("Simulation", () => this.#simulationDetails(result)),
      fold("3D view", () => this.#solid.render((view) => [view(result, now, simulation), this.#slider(now)])),
      fold("Compare springs", () => this.#curve.comparison(result, now)),
      fold("Compare with a measured curve", () =>
        this.#measured.render((measured) => measured.render(result, simulation)),
      ),
      fold("CAD and CSV files", () => exportPanel(session, soundResult(session))),
      fold("Method", () => methodNote(analysis, units)),
    ];
  }

  render(): Content {
    const [session, folds] = [this.#session, this.#folds];
    const calculation = calculate(session);
    const { result, stale } = calculation;
    this.#simulation.follow(stale ? undefined : result?.spring);
    const [status, now] = [statusOf(session), result && this.#atSlider(result)];
    if (session.hasDraftWithin("tolerances")) folds.open("Tolerances");
    const inputs: Content = [
      this.#springForm.render(calculation),
      this.#dutyForm.render(calculation),
      findOneLikeThis(session, soundResult(session), sheetLike),
      result ? folds.render("Tolerances", () => tolerancePanel(session, result), "panel") : nothing,
      folds.render("Drawing and order", () => orderFields(session), "panel"),
    ];
    const results: Content = [
      advice(status),
      result && [
        panel("Drawing", this.#drawing(result, now), "narrow"),
        panel("Load curve", this.#curve.render(result, now), "broad"),
      ],
    ];
    return [checkSummary(session, status), workbench(inputs, results, result && this.#details(result, now), stale)];
  }
}
