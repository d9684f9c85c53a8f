// The springs that can be ordered for the job, and the one that the user chose.
import type { Alternative, Merit, Orderable, OrderOptions, Proposal, Sheet } from "#module";
import { Task } from "../engine/task";
import type { Session } from "../state/session";
import { Pause } from "./pause";
import type { SolverState } from "./solver-state";

const OWN_FIELDS = ["standardWire", "margin", "legPosition", "loopAngle"];
/** By simulation, only the best size of wire is sought unless more are asked for. */
const SIZES_SHOWN = 3;

/** The spring with a wide margin goes by either name, depending on the others. */
function aimOf(merit: Merit): Merit {
  return merit === "moreMargin" ? "margin" : merit;
}

export class OrderState {
  #session: Session;
  #solver: SolverState;
  /** The best spring alone, which follows each edit. */
  #best: Task<Orderable>;
  /** With its alternatives, and for a cone from more starts. That waits for a pause. */
  #all: Task<Orderable>;
  #pause: Pause;
  /** What the user chose in place of the best. It holds through edits of the job. */
  #choice: { aim?: Merit; wire?: number } = {};

  constructor(session: Session, solver: SolverState) {
    this.#session = session;
    this.#solver = solver;
    this.#best = new Task(session.redraw);
    this.#all = new Task(session.redraw);
    this.#pause = new Pause(session.redraw);
  }

  get #question(): [Sheet, OrderOptions] {
    const { design, settings, units, loadsBy } = this.#session;
    const { standardWire, margin, legPosition, loopAngle, waive, holdTolerances } = design;
    const { sheet } = this.#solver;
    const { tolerances, toleranceGrade } = sheet;
    const options = {
      ...standardWire,
      sizes: standardWire.sizes ?? settings["wire-sizes"],
      margin,
      legPosition,
      loopAngle,
      waive: waive ?? [],
      units,
      loadsBy,
      ...(holdTolerances && { tolerances, toleranceGrade }),
    };
    return [sheet, options];
  }

  /** The task whose answer is shown. A chosen alternative never gives way to the best meanwhile. */
  get task(): Task<Orderable> {
    return this.#choice.aim || this.#all.answers(this.#question) ? this.#all : this.#best;
  }

  /** The path of a field of its own that holds no number. */
  get unreadable(): string | undefined {
    return OWN_FIELDS.map((part) => this.#session.draftWithin(part)).find(Boolean);
  }

  get current(): boolean {
    return this.#solver.current && !this.unreadable && this.task.answers(this.#question);
  }

  /** The last that were found, which may be for an older job. The first is the best spring. */
  get alternatives(): Alternative[] {
    return this.#all.value?.alternatives ?? [];
  }

  get alternativesAreCurrent(): boolean {
    return this.current && this.task === this.#all;
  }

  get alternativesFailed(): boolean {
    return this.#all.fault !== undefined && !this.#all.busy;
  }

  /** Whether the worker has nothing more to find for this job's order. */
  get settled(): boolean {
    return this.alternativesAreCurrent || this.#solver.optimum?.feasible === false;
  }

  get best(): Proposal | undefined {
    return this.task.value?.choices[0]?.proposal;
  }

  get chosen(): Proposal | undefined {
    const { aim, wire } = this.#choice;
    const { alternatives = [], choices = [] } = this.task.value ?? {};
    const own = aim
      ? alternatives.find(({ merit }) => aimOf(merit) === aim)
      : choices.find(({ proposal }) => proposal.values.wireDiameter === wire);
    return own?.proposal ?? this.best;
  }

  isChosen({ spring }: Proposal): boolean {
    return JSON.stringify(spring) === JSON.stringify(this.chosen?.spring);
  }

  /** False for a size of wire that only the table of other sizes has. */
  get chosenIsOffered(): boolean {
    return (
      this.chosen === this.best || this.alternatives.some(({ proposal }) => this.isChosen(proposal))
    );
  }

  choose(merit: Merit, { values }: Proposal): void {
    if (merit === "objective") this.#choice = {};
    else if (merit === "otherWire") this.#choice = { wire: values.wireDiameter };
    else this.#choice = { aim: aimOf(merit) };
    this.#session.redraw();
  }

  /** Lets the same question be asked again. */
  forget(): void {
    this.#best.forget();
    this.#all.forget();
  }

  update(): void {
    const solver = this.#solver;
    const { worker } = this.#session;
    const question = this.#question;
    const [sheet, options] = question;
    const paused = this.#pause.hasPassed(question);
    if (!solver.current || !solver.optimum?.feasible || this.unreadable) return;
    this.#best.ask(question, () => worker.call("orderable", question));
    if (this.#choice.aim ?? (paused && this.#best.answers(question)))
      this.#all.ask(question, () =>
        worker.call("orderable", [
          sheet,
          { count: SIZES_SHOWN, ...options, alternatives: true, thorough: true },
        ]),
      );
  }
}
