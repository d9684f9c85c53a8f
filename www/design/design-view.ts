// The sheet with its proposal, or with the stock springs that meet it.
import type { Gain, Proposal, Remedy } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { glossary } from "../engine/core";
import { Task } from "../engine/task";
import { conditionList, MARKS, toneOf, verdictTitle } from "../results/verdict";
import type { Session } from "../state/session";
import { bars, button, faultNote, Folds, panel, type Content } from "../ui/blocks";
import { explain, percent, say, showQuantity, unreadable } from "../ui/format";
import { CurveFitPanel } from "./curve-fit-panel";
import { openButton, proposalDetails } from "./proposal-view";
import { objectiveQuantity, SheetForm } from "./sheet-form";
import { SolverState } from "./solver-state";
import { StandardWirePanel } from "./standard-wire-panel";
import { StockPanel } from "./stock-panel";
import { TradeOffPanel } from "./trade-off-panel";

export class DesignView {
  #session: Session;
  #solver: SolverState;
  #form: SheetForm;
  #folds: Folds;
  #gains: Task<Gain[]>;
  #standardWire: StandardWirePanel;
  #tradeOff: TradeOffPanel;
  #curveFit: CurveFitPanel;
  #stock: StockPanel;

  constructor(session: Session) {
    this.#session = session;
    this.#solver = new SolverState(session);
    this.#form = new SheetForm(session, this.#solver);
    this.#folds = new Folds(session.redraw);
    this.#gains = new Task(session.redraw);
    this.#standardWire = new StandardWirePanel(session);
    this.#tradeOff = new TradeOffPanel(session);
    this.#curveFit = new CurveFitPanel(session);
    this.#stock = new StockPanel(session, this.#solver);
  }

  #status(): [kind: string, title: string, detail: string] {
    const [solver, { units }] = [this.#solver, this.#session];
    const proposal = solver.proposal.value;
    if (solver.unreadable) return ["unusual", "Out of date", unreadable(this.#session.draftWithin("sheet"))];
    if (solver.proposal.busy) return ["", "Solving…", ""];
    if (solver.fault) return ["unusual", proposal ? "Out of date" : "No result", explain(solver.fault, units)];
    if (!proposal || !solver.current)
      return ["unusual", proposal ? "Out of date" : "Not calculated", "Press Calculate."];
    if (!proposal.feasible) {
      if (proposal.remedies.length > 0) return ["unusual", "▲ No solution yet", say(proposal.explanationPhrase, units)];
      const explanation =
        say(proposal.explanationPhrase, units) + (proposal.spring ? " The closest design is shown." : "");
      return proposal.status === "unbounded"
        ? ["unusual", "No best spring", explanation]
        : ["unsafe", "✕ No solution", explanation];
    }
    const quantity = objectiveQuantity(solver.sheet.objective);
    const best = `${glossary.quantities[quantity].name} ${showQuantity(quantity, proposal.values[quantity], units)}.`;
    const tone = toneOf(proposal);
    return [tone, `${MARKS[tone]} Best spring`, tone === "safe" ? best : `${best} ${verdictTitle(proposal)}.`];
  }

  #remedies({ remedies }: Proposal): Content {
    const session = this.#session;
    const apply = ({ changes }: Remedy): void =>
      session.set(Object.fromEntries(Object.entries(changes).map(([path, value]) => [`sheet.${path}`, value])));
    const offer = (remedy: Remedy, index: number): Content =>
      button(say(remedy.phrase, session.units), () => apply(remedy), { primary: index === 0 });
    return remedies.length > 0 ? html`<div class="remedies">${remedies.map(offer)}</div>` : nothing;
  }

  #verdict(): TemplateResult {
    const solver = this.#solver;
    const [kind, title, detail] = this.#status();
    const proposal = solver.current ? solver.proposal.value : undefined;
    const retry = solver.fault?.field === "" ? "Try again" : solver.level === 1 ? "Calculate" : undefined;
    return html`<div
      class="verdict callout ${kind}"
      part="verdict"
      aria-busy=${solver.proposal.busy ? "true" : "false"}
    >
      <p role="status"><b>${title}</b> ${detail}</p>
      ${retry ? button(retry, () => solver.retry(), { primary: true }) : nothing}
      ${proposal?.remedies.length === 0 ? openButton(this.#session, proposal) : nothing}
      ${proposal && (proposal.feasible ? conditionList(proposal, this.#session.units) : this.#remedies(proposal))}
    </div>`;
  }

  #sensitivity(): Content {
    const [solver, gains, { units, worker }] = [this.#solver, this.#gains, this.#session];
    const { sheet } = solver;
    if (solver.current) gains.ask(sheet, () => worker.call("sensitivity", [sheet]));
    if (!gains.value) return faultNote(gains.fault, units);
    const greatest = gains.value[0]?.gain ?? 0;
    const rows = gains.value.map((gain) => ({
      label: say(gain.phrase, units),
      share: greatest && gain.gain / greatest,
      text: percent(gain.gain),
    }));
    const note =
      rows.length === 0
        ? "There is no best spring to improve on."
        : "How much the objective gains when one limit is relaxed by 10 %.";
    return html`<div class=${gains.answers(sheet) && solver.current ? "" : "stale"}>
      <small>${note}</small>${bars(rows)}
    </div>`;
  }

  #proposal(): Content {
    const [solver, folds] = [this.#solver, this.#folds];
    const [sheet, ready] = [solver.sheet, !solver.unreadable];
    const proposal = solver.proposal.value;
    return [
      proposal?.spring &&
        panel(
          proposal.feasible ? "Proposal" : "Closest design",
          proposalDetails(this.#session, proposal),
          solver.current ? "" : "stale",
        ),
      folds.render("Standard wire", () => this.#standardWire.render(sheet, ready), "panel"),
      folds.render("Sensitivity", () => this.#sensitivity(), "panel"),
      folds.render("Trade-off", () => this.#tradeOff.render(sheet, ready), "panel"),
      folds.render("Fit to a curve", () => this.#curveFit.render(sheet, ready), "panel"),
    ];
  }

  render(): Content {
    this.#solver.update();
    return html`<div class="workbench even">
      <div class="inputs">${this.#form.render()}</div>
      ${this.#verdict()}
      <div class="results">${this.#session.tool === "stock" ? this.#stock.render() : this.#proposal()}</div>
    </div>`;
  }
}
