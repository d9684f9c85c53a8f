// Up to three springs for the job, side by side.
import type {
  Alternative,
  Condition,
  ConditionCode,
  Merit,
  Objective,
  Proposal,
  Quantity,
} from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { say, show, showQuantity } from "../engine/format";
import { msg, type Label } from "../engine/label";
import { t } from "../engine/language";
import { markedTitle, toneOf } from "../results/verdict";
import type { Session } from "../state/session";
import { facts, type Content } from "../ui/blocks";
import type { OrderState } from "./order-state";
import { proposalFacts, proposalPicture } from "./proposal-view";
import { objectiveQuantity } from "./sheet-form";
import type { SolverState } from "./solver-state";

const TITLES: Record<Exclude<Merit, "otherWire">, Label> = {
  objective: msg`Best for the objective`,
  margin: msg`Most margin`,
  moreMargin: msg`More margin`,
  compact: msg`Most compact`,
  light: msg`Lightest`,
  slim: msg`Slimmest`,
  short: msg`Shortest`,
};

/** What the spring with the least of a quantity is called. */
const MERIT_OF_LEAST: Partial<Record<Quantity, keyof typeof TITLES>> = {
  mass: "light",
  freeVolume: "compact",
  outsideDiameter: "slim",
  freeLength: "short",
};

/** A card has the conditions in short. Those of the chosen spring are spelt out beneath. */
const CONDITIONS: Partial<Record<ConditionCode, Label>> = {
  preset: msg`It must be preset.`,
  "needs-a-stop": msg`It needs a stop.`,
  guided: msg`It needs a guide.`,
  "near-solid": msg`It works close to solid.`,
  "ends-clamped": msg`Its ends must be clamped.`,
  "held-sideways": msg`Its shifted end must be held in place.`,
  "loop-may-set": msg`Its loops may open a little.`,
  "not-stress-relieved": msg`It must not be stress relieved.`,
  "estimated-data": msg`Its wire's data are estimated.`,
};

export const COMPARED: Quantity[] = [
  "wireDiameter",
  "outsideDiameter",
  "freeLength",
  "bodyLength",
  "totalCoils",
  "bodyCoils",
  "solidLength",
  "mass",
];

/** The best spring is shown before its margin is known. */
type Offered = Pick<Alternative, "merit" | "proposal"> & { margin?: number };

function titleOf(merit: keyof typeof TITLES, objective: Objective = { minimize: "mass" }): Label {
  const named = merit === "objective" && "minimize" in objective;
  return TITLES[(named ? MERIT_OF_LEAST[objective.minimize] : undefined) ?? merit];
}

function outdoes(one: Proposal, other: Proposal, objective?: Objective): boolean {
  const quantity = objectiveQuantity(objective);
  const lead = (other.values[quantity] ?? 0) - (one.values[quantity] ?? 0);
  return objective && "maximize" in objective ? lead < 0 : lead > 0;
}

export class Offers {
  #session: Session;
  #solver: SolverState;
  #order: OrderState;

  constructor(session: Session, solver: SolverState, order: OrderState) {
    this.#session = session;
    this.#solver = solver;
    this.#order = order;
  }

  #card({ merit, margin, proposal }: Offered, outdated: boolean): TemplateResult {
    const session = this.#session;
    const order = this.#order;
    const { units } = session;
    const { objective } = session.design.sheet;
    const wire = showQuantity("wireDiameter", proposal.values.wireDiameter, units);
    // Corrections for the simulation can leave another card ahead in the objective itself.
    const isOutdone =
      merit === "objective" &&
      order.alternativesAreCurrent &&
      order.alternatives.some((other) => outdoes(other.proposal, proposal, objective));
    const title =
      merit === "otherWire"
        ? t`In ${wire} wire`
        : t(isOutdone ? msg`Recommended` : titleOf(merit, objective));
    const condition = ({ code, phrase }: Condition): TemplateResult => {
      const short = CONDITIONS[code];
      return html`<small>${short ? t(short) : say(phrase, units)}</small>`;
    };
    const chosen = !outdated && order.isChosen(proposal);
    const quantities = [...new Set([...COMPARED, objectiveQuantity(objective)])];
    const choose = (): void => {
      if (!outdated) order.choose(merit, proposal);
    };
    // The whole card takes a click. The keyboard reaches it by its radio button.
    return html`<li
      class="offer ${chosen ? "chosen" : ""} ${outdated ? "stale" : ""}"
      @click=${choose}
    >
      <label>
        <input type="radio" name="offer" .checked=${live(chosen)} ?disabled=${outdated} />
        <b>${title}</b>
      </label>
      ${proposalPicture(session, this.#solver.parts, proposal, t`Drawing: ${title}`)}
      ${facts([
        ...proposalFacts(quantities, proposal, units),
        [
          msg`Margin`,
          margin === undefined ? "…" : show(Math.round(10 * margin) / 10, "percent", units),
          msg`Kept in hand on the stresses and on fatigue.`,
        ],
      ])}
      <div class=${toneOf(proposal)}>
        <b class="mark">${markedTitle(proposal)}</b>
        ${proposal.conditions.map(condition)}
      </div>
    </li>`;
  }

  /**
   * While the alternatives are sought, the last ones or empty cards keep their places, so that
   * nothing moves when they come.
   */
  render(): Content {
    const order = this.#order;
    const { best, alternativesAreCurrent: current, alternativesFailed: failed } = order;
    if (!best) return nothing;
    const [first, ...others] = order.alternatives;
    const margin = current ? first?.margin : undefined;
    const waiting = html`<li class="offer empty"><small>${t`Looking for another…`}</small></li>`;
    const rest = first ? others.map((other) => this.#card(other, !current)) : [waiting, waiting];
    return [
      html`<ul
        class="offers"
        aria-label=${t`Springs on offer`}
        aria-busy=${current || failed ? "false" : "true"}
      >
        ${this.#card({ merit: "objective", margin, proposal: best }, false)}
        ${failed ? nothing : rest}
      </ul>`,
      current && others.length === 0
        ? html`<small>${t`The job leaves no room for a spring that differs much.`}</small>`
        : nothing,
      failed ? html`<small>${t`No other springs could be sought.`}</small>` : nothing,
    ];
  }
}
