// The job in a user's words: "250 N at 38 mm, 600 N at 28 mm, within a 32 mm bore". It keeps nothing of its own; it
// reads and writes the sheet's limits.
import type { Nominal, Quantity } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { attempt, core, glossary } from "../engine/core";
import type { Session } from "../state/session";
import { button, fields, type Content } from "../ui/blocks";
import type { Form, NumberField } from "../ui/form";
import { capitalized, digitsOf, showQuantity } from "../ui/format";
import { sheetQuantities } from "./solver-state";

const USUAL_TOLERANCE = 5;
const LOADS = ["load1", "load2"] as const;
const STATED: Quantity[] = [...LOADS, "length1", "length2", "travel", "housingDiameter", "insideDiameter"];

export class JobForm {
  #session: Session;
  /** Holds while no load is there to carry it. */
  #lastTolerance = USUAL_TOLERANCE;

  constructor(session: Session) {
    this.#session = session;
  }

  #nominal(quantity: Quantity): Nominal | undefined {
    const limit = this.#session.design.sheet.limits?.[quantity];
    return (limit && attempt(() => core.nominalOf(quantity, limit)).value) ?? undefined;
  }

  get #tolerance(): number {
    const load = LOADS.map((quantity) => this.#nominal(quantity)).findLast((nominal) => nominal?.value);
    return (this.#lastTolerance = load?.tolerance ?? this.#lastTolerance);
  }

  #limit(quantity: Quantity, value: number | undefined, tolerance: number): Record<string, unknown> {
    return {
      [`sheet.limits.${quantity}`]: value === undefined ? undefined : core.limitFor(quantity, value, tolerance),
    };
  }

  #field(quantity: Quantity, name: string, help?: string): [string, NumberField] {
    const values = (value?: number): Record<string, unknown> => this.#limit(quantity, value, this.#tolerance);
    const bound = { value: this.#nominal(quantity)?.value, values };
    return [
      `job${capitalized(quantity)}`,
      { name, help, unit: glossary.quantities[quantity].unit, optional: true, bound },
    ];
  }

  #point(form: Form, number: 1 | 2): TemplateResult {
    const load = this.#field(`load${number}`, `Load ${String(number)}`);
    const length = this.#field(`length${number}`, `Length ${String(number)}`);
    return html`<div class="field wide">
      <span class="label" aria-hidden="true">${number === 1 ? "Fitted, it pushes" : "Pressed, it pushes"}</span>
      <div class="phrase">${form.input(...load)} at ${form.input(...length)}</div>
      ${form.message(...load)}${form.message(...length)}
    </div>`;
  }

  #toleranceField(form: Form): Content {
    const values = (percent = USUAL_TOLERANCE): Record<string, unknown> => {
      core.limitFor("load2", 1, percent);
      this.#lastTolerance = percent;
      const loads = LOADS.filter((quantity) => this.#nominal(quantity));
      return Object.assign(
        {},
        ...loads.map((load) => this.#limit(load, this.#nominal(load)?.value, percent)),
      ) as Record<string, unknown>;
    };
    const bound = { value: this.#tolerance, digits: 3, values };
    return form.number("jobTolerance", { name: "Load tolerance ±", unit: "percent", bound });
  }

  /** Limits that the fields above do not show must not act unseen. */
  #others(form: Form): Content {
    const { design, units } = this.#session;
    const others = sheetQuantities(design.sheet).flatMap((quantity) => {
      const { min, max } = design.sheet.limits?.[quantity] ?? {};
      if ((min ?? max ?? undefined) === undefined || (STATED.includes(quantity) && this.#nominal(quantity))) return [];
      const { name, unit } = glossary.quantities[quantity];
      const last = showQuantity(quantity, max ?? min, units);
      const both = min === max ? last : `${digitsOf(min, unit, units)} to ${last}`;
      const range = typeof min !== "number" ? `at most ${last}` : typeof max !== "number" ? `at least ${last}` : both;
      const drop = (): void => form.set(`limits.${quantity}`, undefined);
      return html`<li><span>${name} ${range}</span>${button("✕", drop, { name: `Drop the limit on ${name}` })}</li>`;
    });
    return others.length === 0
      ? nothing
      : html`<ul class="chips" aria-label="Further limits">
          ${others}
        </ul>`;
  }

  render(form: Form): Content {
    return [
      fields([
        this.#point(form, 1),
        this.#point(form, 2),
        this.#toleranceField(form),
        form.number(...this.#field("travel", "Or a travel of", "If you know the travel and not the lengths.")),
        form.number(...this.#field("housingDiameter", "Within a bore of")),
        form.number(...this.#field("insideDiameter", "Over a rod of")),
      ]),
      this.#others(form),
    ];
  }
}
