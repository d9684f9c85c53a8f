import type { Proposal, Quantity, Sheet, StandardWire, StandardWireOptions } from "#module";
import { html, nothing } from "lit";
import { glossary } from "../engine/core";
import type { Session } from "../state/session";
import { button, table, type Content } from "../ui/blocks";
import { Form, selectRow, type Choice } from "../ui/form";
import { percent, say, showQuantity } from "../ui/format";
import { LongRun } from "./long-run";
import { dimensions, openButton, titled } from "./proposal-view";
import { objectiveQuantity } from "./sheet-form";

const STEPS: Choice<number | undefined>[] = [
  [undefined, "Any number"],
  [0.5, "In steps of 1/2"],
  [0.25, "In steps of 1/4"],
];

export class StandardWirePanel {
  #session: Session;
  #run: LongRun<StandardWire>;

  constructor(session: Session) {
    this.#session = session;
    this.#run = new LongRun(session);
  }

  #ownSizes(form: Form, sizes: number[]): Content {
    const cell = (index: number) =>
      [`sizes[${String(index)}]`, { name: `Size ${String(index + 1)}`, unit: "length" }] as const;
    return html`<div class="field sizes">${sizes.map((_, index) => form.input(...cell(index)))}</div>
      ${sizes.map((_, index) => form.message(...cell(index)))}
      <div class="actions">
        ${button("Add size", () => form.set("sizes", [...sizes, sizes.at(-1) ?? 1]))}
        ${button("Remove last", () => form.set("sizes", sizes.slice(0, -1)), { disabled: sizes.length < 2 })}
      </div>`;
  }

  #choices({ continuous, choices, complete }: StandardWire, sheet: Sheet): Content {
    const session = this.#session;
    const { units } = session;
    if (!continuous.feasible) return html`<p>${say(continuous.explanationPhrase, units)}</p>`;
    const quantity = objectiveQuantity(sheet.objective);
    const row = (proposal: Proposal, title: string, cost: string, inTitle?: Quantity): Content[] => [
      titled(title, dimensions(proposal, units, inTitle)),
      showQuantity(quantity, proposal.values[quantity], units),
      cost,
      openButton(
        session,
        proposal,
        "Open",
        `Open the spring in ${showQuantity("wireDiameter", proposal.values.wireDiameter, units)} wire`,
      ),
    ];
    const rows = [
      ...choices.map(({ proposal, cost }) =>
        row(proposal, showQuantity("wireDiameter", proposal.values.wireDiameter, units), percent(cost), "wireDiameter"),
      ),
      row(continuous, "Any wire", "–"),
    ];
    return [
      choices.length === 0
        ? html`<p class="callout unusual">None of these sizes meets the sheet. Try another list, or relax a limit.</p>`
        : nothing,
      table("Designs in standard wire", ["Wire", glossary.quantities[quantity].name, "Costs", "Take"], rows),
      complete
        ? nothing
        : html`<small>The search was cut short, so a further size may fit. Tighten the limits to finish it.</small>`,
    ];
  }

  render(sheet: Sheet, ready: boolean): Content {
    const session = this.#session;
    const form = new Form(session, "standardWire", this.#run.task.fault);
    const supplied = session.settings["wire-sizes"];
    const chosen = session.design.standardWire.sizes;
    const options: StandardWireOptions = { ...session.design.standardWire, sizes: chosen ?? supplied ?? session.units };
    const lists: Choice<StandardWireOptions["sizes"]>[] = [
      ...(supplied ? [[undefined, "The supplier's sizes"] as const] : []),
      ["metric", "Metric"],
      ["inch", "Inch"],
      [Array.isArray(chosen) ? chosen : [1, 1.5, 2], "My own list"],
    ];
    return [
      selectRow("Wire sizes", lists, supplied ? chosen : options.sizes, (sizes) => form.set("sizes", sizes)),
      Array.isArray(chosen) ? this.#ownSizes(form, chosen) : nothing,
      form.choice("coilStep", "Total coils", STEPS),
      this.#run.render(
        "Find standard wire",
        [sheet, options],
        ready && !session.hasDraftWithin("standardWire"),
        (worker, progress) => worker.call("standardWire", [sheet, options], progress),
        (found) => this.#choices(found, sheet),
      ),
    ];
  }
}
