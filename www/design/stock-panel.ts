// Stock springs ranked against the sheet, beside the custom optimum.
import type { Proposal, RankedSpring, Sheet, StockItem, StockRanking } from "#module";
import { html, nothing } from "lit";
import { glossary } from "../engine/core";
import type { Fault, Outcome } from "../engine/outcome";
import { Task } from "../engine/task";
import { TableShelf, type KeptTable } from "../imports/kept-table";
import { TableImport } from "../imports/table-import";
import { toneOf, verdictTitle } from "../results/verdict";
import type { Session } from "../state/session";
import { settingProblem } from "../state/settings";
import { button, faultNote, panel, table, type Content } from "../ui/blocks";
import { Form } from "../ui/form";
import { say, showQuantity } from "../ui/format";
import { dimensions, openButton, titled } from "./proposal-view";
import { objectiveQuantity } from "./sheet-form";
import type { SolverState } from "./solver-state";

const SUPPLIED = "The supplier's stock";

export class StockPanel {
  #session: Session;
  #solver: SolverState;
  #import: TableImport;
  #ranking: Task<StockRanking>;
  #list?: { name: string; springs: StockItem[]; number: number };
  /** The list that the worker holds, and which life of the worker it went to. */
  #sent = "";
  #supplied?: string | StockItem[];
  #shelf?: TableShelf;
  #started = false;
  #lists = 0;

  constructor(session: Session, solver: SolverState) {
    this.#session = session;
    this.#solver = solver;
    this.#ranking = new Task(session.redraw);
    this.#import = this.#newImport();
  }

  #newImport(): TableImport {
    const session = this.#session;
    return new TableImport(session, "stock", async (name, bytes, options) => {
      const outcome = await session.worker.call("readCatalog", [
        bytes,
        { ...options, materials: session.settings.materials },
      ]);
      if (outcome.value) this.#use(name, outcome.value.springs);
      if (outcome.value && name !== SUPPLIED) this.#keep({ name, bytes, options });
      return outcome;
    });
  }

  #use(name: string, springs: StockItem[]): void {
    this.#list = { name, springs, number: ++this.#lists };
  }

  #keep(table: KeptTable): void {
    const message = "The browser would not keep this stock list, so it lasts only while this page is open.";
    this.#shelf?.keep(table).catch(() => this.#session.notify("stock", { problem: true, message }));
  }

  /** The user's own list of the last visit goes before the supplier's. */
  async #start(): Promise<void> {
    const { storage, stock } = this.#session.settings;
    this.#supplied = stock;
    this.#shelf = storage === undefined ? undefined : new TableShelf(storage);
    const kept = await this.#shelf?.take().catch(() => undefined);
    if (kept) await this.#import.take(kept.name, new Blob([kept.bytes as BlobPart]), kept.options);
    else if (stock) await this.#loadSupplied(stock);
    this.#session.redraw();
  }

  #remove(): void {
    this.#list = this.#supplied = undefined;
    this.#import = this.#newImport();
    this.#shelf?.clear().catch(() => undefined);
    this.#session.redraw();
  }

  #blameSetting(reason: string): void {
    this.#session.reportSetting(settingProblem("stock", reason));
  }

  async #loadSupplied(stock: string | StockItem[]): Promise<void> {
    const name = SUPPLIED;
    if (typeof stock !== "string") {
      this.#use(name, stock);
      return;
    }
    const response = await fetch(stock).catch(() => undefined);
    const unreachable: Fault = { field: "stock", reason: `${stock} could not be loaded` };
    const fault = response?.ok
      ? await this.#import.take(name, await response.blob(), { units: this.#session.settings["stock-units"] })
      : unreachable;
    if (fault) this.#blameSetting(fault.reason);
  }

  async #rank(sheet: Sheet): Promise<Outcome<StockRanking>> {
    const { worker } = this.#session;
    const holding = `${String(this.#list?.number)} ${String(worker.generation)}`;
    const outcome = await worker.call("rankStock", [sheet, holding === this.#sent ? undefined : this.#list?.springs]);
    const badList = outcome.fault?.field.startsWith("springs") ? outcome.fault : undefined;
    this.#sent = badList ? "" : holding;
    if (badList) this.#blameSetting(`${badList.field}: ${badList.reason}`);
    return outcome;
  }

  #tables(ranking: StockRanking, sheet: Sheet): Content {
    const session = this.#session;
    const { units } = session;
    const quantity = objectiveQuantity(sheet.objective);
    const take = (name: string, proposal: Proposal): Content =>
      openButton(
        session,
        proposal,
        "Open",
        `Open ${name}`,
        proposal === this.#solver.proposal.value ? undefined : name,
      );
    const row = ({
      name,
      material,
      proposal,
    }: Pick<RankedSpring, "name" | "proposal"> & { material?: string }): Content[] => {
      const point = (load: "load1" | "load2", length: "length1" | "length2"): Content =>
        html`<div>
          ${showQuantity(load, proposal.values[load], units)} at ${showQuantity(length, proposal.values[length], units)}
        </div>`;
      return [
        html`${titled(name, dimensions(proposal, units))}<small>${material}</small>
          <small class=${toneOf(proposal) === "safe" ? "passed" : "caution"}>${verdictTitle(proposal)}</small>`,
        showQuantity(quantity, proposal.values[quantity], units),
        [point("load1", "length1"), point("load2", "length2")],
        take(name, proposal),
      ];
    };
    const custom =
      this.#solver.current && this.#solver.proposal.value?.feasible
        ? [{ name: "Custom optimum", proposal: this.#solver.proposal.value }]
        : [];
    const miss = ({ name, proposal, missPhrases }: RankedSpring): Content[] => [
      name,
      missPhrases.map((phrase) => html`<div class="prose">${say(phrase, units)}</div>`),
      take(name, proposal),
    ];
    return [
      html`<p role="status">${this.#list?.name}: ${ranking.fitting} of ${ranking.total} springs meet the sheet.</p>`,
      new Form(session, "sheet").toggle(
        "otherMaterials",
        `Take other materials too${ranking.inOtherMaterials > 0 ? ` (${String(ranking.inOtherMaterials)} more)` : ""}`,
      ),
      table(
        "Best stock springs",
        ["Spring", glossary.quantities[quantity].name, "Best working points", "Take"],
        [...custom, ...ranking.matches].map(row),
      ),
      ranking.nearMisses.length > 0
        ? [html`<h3>Near misses</h3>`, table("Near misses", ["Spring", "Misses", "Take"], ranking.nearMisses.map(miss))]
        : nothing,
    ];
  }

  render(): Content {
    const [session, solver, ranking] = [this.#session, this.#solver, this.#ranking];
    const { stock } = session.settings;
    if (!this.#started) void this.#start();
    this.#started = true;
    if (stock && JSON.stringify(stock) !== JSON.stringify(this.#supplied))
      void this.#loadSupplied((this.#supplied = stock));
    const { sheet } = solver;
    const question = [sheet, this.#list?.number];
    if (this.#list && !solver.unreadable && (solver.level > 1 || solver.current))
      ranking.ask(question, () => this.#rank(sheet));
    const current = ranking.answers(question) && !solver.unreadable;
    return [
      this.#list &&
        panel("Stock springs", [
          faultNote(ranking.fault, session.units),
          html`<div class=${current ? "" : "stale"}>${ranking.value && this.#tables(ranking.value, sheet)}</div>`,
        ]),
      panel(this.#list ? "Another stock list" : "Stock list", [
        html`<small
          >One spring a row, with wire diameter, outside, mean or inside diameter, free length, and total or active
          coils.</small
        >`,
        this.#import.render(),
        this.#list && this.#list.name !== SUPPLIED
          ? button(`Remove ${this.#list.name}`, () => this.#remove())
          : nothing,
      ]),
    ];
  }
}
