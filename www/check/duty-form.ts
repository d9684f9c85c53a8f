import type { State, WorkingPoint } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { attempt, core } from "../engine/core";
import { calculate, type Calculation } from "../state/calculation";
import type { Session } from "../state/session";
import { fields, panel, type Content, type Folds } from "../ui/blocks";
import { fieldFor, Form, select, type Choice, type NumberField } from "../ui/form";
import { show } from "../ui/format";
import { cyclesField, serviceFields } from "../ui/shared-fields";

type Kind = "load" | "length" | "travel";

const KINDS: Choice<Kind>[] = [
  ["load", "load"],
  ["length", "length"],
  ["travel", "travel"],
];

export class DutyForm {
  #session: Session;
  #folds: Folds;
  /** How each point is given, remembered while its field is blank. */
  #kinds: Record<1 | 2, Kind> = { 1: "length", 2: "length" };

  constructor(session: Session, folds: Folds) {
    this.#session = session;
    this.#folds = folds;
  }

  #point(form: Form, number: 1 | 2, state: State | undefined, travel: number | undefined): TemplateResult {
    const { units } = this.#session;
    const key = `point${number}` as const;
    const given = form.value(key) as WorkingPoint | undefined;
    const leftOver = calculate(this.#session).setAside.includes(key);
    // Unreadable text must be in sight, also after a reload.
    const drafted = this.#session.draftWithin(form.path(key))?.split(".").at(-1);
    const kind = (this.#kinds[number] =
      ((drafted ?? Object.keys(given ?? {})[0]) as Kind | undefined) ?? this.#kinds[number]);
    const field: NumberField = {
      name: `Point ${String(number)} ${kind}`,
      unit: kind === "load" ? "force" : "length",
      optional: true,
      write: (value) => (value === undefined ? { [form.path(key)]: undefined } : {}),
    };
    const choose = (next: Kind): void => {
      this.#kinds[number] = next;
      form.set(key, state && { [next]: next === "travel" ? travel : state[next] });
    };
    const origin = number === 1 ? "the free length" : "point 1";
    const hint = kind === "travel" ? `Counted from ${origin}.` : "Optional.";
    const answer = state && `${show(state.load, "force", units)} at ${show(state.length, "length", units)}`;
    const note = leftOver ? "The example's point does not fit this spring, and is left out." : (answer ?? hint);
    return html`<div class="field point ${leftOver ? "left-over" : ""}">
      <span class="named">Point ${number} ${select(KINDS, kind, choose, `Point ${String(number)} is given`)}</span>
      ${form.input(`${key}.${kind}`, field)} ${form.message(`${key}.${kind}`, field)}
      ${form.error(`${key}.${kind}`, field) ? nothing : html`<small>${note}</small>`}
    </div>`;
  }

  render({ result, stale, dutyFault }: Calculation): Content {
    const form = new Form(this.#session, "duty", dutyFault);
    const analysis = stale ? undefined : result?.analysis;
    // A fault in one point does not hide the answer for the other.
    const alone = (key: "point1" | "point2"): State | undefined => {
      const point = this.#session.design.duty[key];
      const independent =
        point && !this.#session.hasDraftWithin(`duty.${key}`) && (key === "point1" || !("travel" in point));
      return (
        analysis?.[key] ??
        (independent && result && !stale ? attempt(() => core.stateAt(result.spring, point)).value : undefined)
      );
    };
    const [first, second] = [alone("point1"), alone("point2")];
    const strokeUsed = {
      name: "Stroke to use",
      unit: "percent",
      optional: true,
      fallback: "standard",
      help: "Of the stroke to solid.",
    } as const;
    const use = (): Content =>
      fields([
        cyclesField(form),
        form.number("bore", fieldFor("bore", { optional: true })),
        serviceFields(form),
        form.number("maxStrokeUsed", strokeUsed),
      ]);
    return panel("Working points", [
      fields([
        this.#point(form, 1, first, first?.deflection),
        this.#point(form, 2, second, analysis?.travel ?? second?.deflection),
      ]),
      this.#folds.render("Fatigue, buckling and bore", use),
    ]);
  }
}
