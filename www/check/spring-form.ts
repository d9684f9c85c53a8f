import type { DiameterBasis, Quantity, SpringSpec } from "#module";
import { attempt, core } from "../engine/core";
import { blankDesign } from "../state/blank-design";
import type { Calculation } from "../state/calculation";
import { SPRING_EXAMPLES } from "../state/examples";
import type { Session } from "../state/session";
import { Folds, panel, type Content } from "../ui/blocks";
import { examplePicker } from "../ui/example-picker";
import { fieldFor, Form, selectRow, type Choice } from "../ui/form";
import { materialFields } from "../ui/material-fields";
import { endFields, LAWS, spiralFields } from "../ui/shared-fields";
import { sectionsTable } from "./sections-table";

type Shape = "conical" | "cylindrical" | "sections";

const SHAPES: Choice<Shape>[] = [
  ["conical", "Conical"],
  ["cylindrical", "Cylindrical"],
  ["sections", "Any profile, in sections"],
];
const BASES: Choice<DiameterBasis>[] = [
  ["mean", "Mean (wire centre)"],
  ["outside", "Outside (caliper)"],
  ["inside", "Inside"],
];
const COUNTS: Choice<boolean>[] = [
  [false, "Active coils"],
  [true, "Total coils"],
];
const DIAMETER_OF: Record<DiameterBasis, Quantity> = {
  mean: "meanDiameter",
  outside: "outsideDiameter",
  inside: "insideDiameter",
};

export class SpringForm {
  #session: Session;
  #folds: Folds;
  #shape: Shape = "conical";

  constructor(session: Session) {
    this.#session = session;
    this.#folds = new Folds(session.redraw);
  }

  /** A cone whose two diameters pass through equal while they are typed stays a cone. */
  #currentShape(spring: SpringSpec): Shape {
    const typing = /^spring\.(small|large)Diameter$/.test(this.#session.lastEdited ?? "");
    if (spring.sections) return "sections";
    return spring.smallDiameter === spring.largeDiameter && !(typing && this.#shape === "conical")
      ? "cylindrical"
      : "conical";
  }

  #reshape(shape: Shape, { result }: Calculation): void {
    const { spring } = this.#session.design;
    if (shape === "sections") {
      const possible = result ? { ...result.spring, temperature: spring.temperature } : blankDesign().spring;
      this.#session.set({ spring: attempt(() => core.asSections(possible)).value ?? spring });
      return;
    }
    const { smallDiameter, largeDiameter = 0, freeLength, activeCoils } = result?.analysis ?? blankDesign().spring;
    const base = spring.sections
      ? { ...spring, sections: undefined, diameters: undefined, smallDiameter, largeDiameter, freeLength, activeCoils }
      : spring;
    const large = base.largeDiameter ?? 0;
    const small = base.smallDiameter === large ? large * 0.6 : base.smallDiameter;
    const reshaped = { spring: { ...base, smallDiameter: shape === "cylindrical" ? large : small } };
    // A cone cannot hold what was typed for several sections.
    if ((spring.sections?.length ?? 0) > 1) this.#session.replace(reshaped);
    else this.#session.set(reshaped);
  }

  /** The spring stays the same. An impossible one cannot be converted, so its numbers stay instead. */
  #restate(diameters: DiameterBasis, total: boolean): void {
    const { spring } = this.#session.design;
    const coils = spring.totalCoils ?? spring.activeCoils;
    const relabelled = {
      ...spring,
      diameters,
      totalCoils: total ? coils : undefined,
      activeCoils: total ? undefined : coils,
    };
    this.#session.set({ spring: attempt(() => core.restate(spring, diameters, total)).value ?? relabelled });
  }

  #dimensions(form: Form, spring: SpringSpec, basis: DiameterBasis): Content {
    if (spring.sections) return sectionsTable(form, spring.sections);
    const total = spring.totalCoils !== undefined;
    const end = (quantity: Quantity, which: string): Content =>
      form.number(quantity, fieldFor(quantity, { help: `The ${basis} diameter of the ${which} coil.` }));
    const both = fieldFor(DIAMETER_OF[basis], {
      help: `The ${basis} diameter of the coils.`,
      write: (value) => ({ "spring.largeDiameter": value }),
    });
    const count = total ? "totalCoils" : "activeCoils";
    return [
      this.#shape === "cylindrical"
        ? form.number("smallDiameter", both)
        : [end("smallDiameter", "smallest"), end("largeDiameter", "largest")],
      form.number("freeLength", fieldFor("freeLength")),
      selectRow("Count", COUNTS, total, (chosen) => this.#restate(basis, chosen)),
      form.number(count, fieldFor(count)),
    ];
  }

  render(calculation: Calculation): Content {
    const session = this.#session;
    const { spring } = session.design;
    const form = new Form(session, "spring", calculation.springFault);
    const basis = spring.diameters ?? "mean";
    this.#shape = this.#currentShape(spring);
    return panel("Spring", [
      examplePicker(session, SPRING_EXAMPLES),
      selectRow("Shape", SHAPES, this.#shape, (shape) => this.#reshape(shape, calculation)),
      form.number("wireDiameter", fieldFor("wireDiameter")),
      selectRow("Diameters", BASES, basis, (chosen) => this.#restate(chosen, spring.totalCoils !== undefined)),
      this.#dimensions(form, spring, basis),
      materialFields(form),
      this.#folds.render("Spiral, ends and hand", () => [
        this.#shape === "conical" ? spiralFields(form) : undefined,
        endFields(form),
        this.#shape === "cylindrical" ? undefined : form.choice("law", "Coil closing", LAWS),
        form.choice("hand", "Hand of winding", [
          ["right", "Right"],
          ["left", "Left"],
        ]),
      ]),
    ]);
  }
}
