import type { Manufacturing, Objective, Quantity, Sheet, Unit } from "#module";
import { html, type TemplateResult } from "lit";
import { attempt, core, glossary } from "../engine/core";
import { SHEET_EXAMPLES } from "../state/examples";
import type { Session } from "../state/session";
import { Folds, panel, type Content } from "../ui/blocks";
import { examplePicker } from "../ui/example-picker";
import { Form, select, selectRow, type Choice } from "../ui/form";
import { materialFields } from "../ui/material-fields";
import { endFields, serviceFields, spiralFields } from "../ui/shared-fields";
import { LimitsTable } from "./limits-table";
import { sheetQuantities, type Level, type SolverState } from "./solver-state";

const LEVELS: Choice<Level>[] = [
  [1, "1: calculate on request"],
  [2, "2: recalculate on each edit"],
  [3, "3: also catch impossible limits"],
  [4, "4: also show allowable ranges"],
];

const MANUFACTURING: [keyof Manufacturing, string, Unit][] = [
  ["minWireDiameter", "Thinnest wire", "length"],
  ["maxWireDiameter", "Thickest wire", "length"],
  ["minIndex", "Least index", "none"],
  ["maxIndex", "Greatest index", "none"],
  ["minActiveCoils", "Fewest active coils", "none"],
  ["maxMeanDiameter", "Widest mean diameter", "length"],
  ["maxFreeLength", "Longest free length", "length"],
  ["maxHelixAngle", "Steepest helix angle", "angle"],
  ["maxStrokeUsed", "Stroke that may be used", "percent"],
];

const RADIAL_GAP = {
  name: "Radial gap",
  unit: "percent",
  optional: true,
  help: "Room between nested coils, as a share of the wire diameter.",
} as const;

export function objectiveQuantity(objective: Objective = { minimize: "mass" }): Quantity {
  return "minimize" in objective ? objective.minimize : objective.maximize;
}

export function objectivePicker(
  name: string,
  sheet: Sheet,
  objective: Objective,
  choose: (objective: Objective) => void,
): TemplateResult {
  const [least, quantity] = ["minimize" in objective, objectiveQuantity(objective)];
  const set = (minimize: boolean, chosen: Quantity): void =>
    choose(minimize ? { minimize: chosen } : { maximize: chosen });
  const quantities = [...new Set([...sheetQuantities(sheet), quantity])].map((key): Choice<Quantity> => [
    key,
    glossary.quantities[key].name.toLowerCase(),
  ]);
  return html`<div class="field choice">
    <span>${name}</span>
    <span class="named">
      ${select(
        [
          [true, "Least"],
          [false, "Greatest"],
        ],
        least,
        (chosen) => set(chosen, quantity),
        `${name} direction`,
      )}
      ${select(quantities, quantity, (chosen) => set(least, chosen), `${name} quantity`)}
    </span>
  </div>`;
}

export class SheetForm {
  #session: Session;
  #solver: SolverState;
  #folds: Folds;
  #limits: LimitsTable;

  constructor(session: Session, solver: SolverState) {
    this.#session = session;
    this.#solver = solver;
    this.#folds = new Folds(session.redraw);
    this.#limits = new LimitsTable(session, solver);
  }

  #manufacturing(form: Form, { shape = "cylindrical", material }: Sheet): Content {
    const ours = attempt(() => core.manufacturingDefaults(shape, material)).value ?? glossary.manufacturing[shape];
    const defaults = {
      ...ours,
      ...(shape === "cylindrical" && { maxStrokeUsed: "least gaps" }),
      ...this.#session.settings.manufacturing,
    };
    return [
      MANUFACTURING.map(([key, name, unit]) =>
        form.number(`manufacturing.${key}`, { name, unit, optional: true, fallback: defaults[key] }),
      ),
      form.toggle("helixCheck", "Check the helix angle", true),
    ];
  }

  render(): Content {
    const [session, solver] = [this.#session, this.#solver];
    const { sheet } = session.design;
    const form = new Form(session, "sheet", solver.fault);
    const setLevel = (level: Level): void => {
      solver.level = level;
      session.redraw();
    };
    const conical: Content = [
      form.choice<boolean | null>("telescoping", "Telescoping", [
        [null, "Either"],
        [true, "Required: goes flat"],
        [false, "Forbidden: coils stack"],
      ]),
      spiralFields(form, [["free", "Let the solver choose"]]),
      sheet.telescoping === false
        ? undefined
        : form.number("manufacturing.minRadialGap", {
            ...RADIAL_GAP,
            fallback: session.settings.manufacturing?.minRadialGap ?? 0,
          }),
      form.toggle("linearPhase", "Keep both working points in the linear phase"),
    ];
    return [
      panel("What the spring must do", [
        examplePicker(session, SHEET_EXAMPLES),
        form.choice("shape", "Shape", [
          ["cylindrical", "Cylindrical"],
          ["conical", "Conical"],
        ]),
        sheet.shape === "conical" ? conical : undefined,
        objectivePicker("Objective", sheet, sheet.objective ?? { minimize: "mass" }, (objective) =>
          form.set("objective", objective),
        ),
        this.#limits.render(form),
      ]),
      panel("Material and terms", [
        materialFields(form),
        this.#folds.render("Fatigue, buckling and stress", () => serviceFields(form)),
        this.#folds.render("Ends", () => endFields(form)),
        this.#folds.render("Manufacturing limits", () => this.#manufacturing(form, sheet)),
        selectRow("Assistance", LEVELS, solver.level, setLevel),
      ]),
    ];
  }
}
