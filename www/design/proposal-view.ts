import type { Message, Proposal, Quantity, UnitSystem } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { curveNote } from "../results/tables";
import { attempt, core } from "../engine/core";
import { inService } from "../state/calculation";
import type { Session } from "../state/session";
import { button, facts, quantityFacts, warningList, type Content, type Fact } from "../ui/blocks";
import { fatigueChart, loadChart } from "../ui/charts";
import { figure } from "../ui/figure";
import { say } from "../ui/format";

const SUMMARY: Quantity[] = [
  "wireDiameter",
  "outsideDiameter",
  "insideDiameter",
  "freeLength",
  "totalCoils",
  "rate",
  "solidLength",
  "mass",
  "fatigueFactor",
  "work",
];

/** Hands a spring to the calculator, where the datasheet and the exports are. */
export function openButton(
  session: Session,
  { spring, duty = {} }: Proposal,
  label = "Open in calculator",
  name?: string,
  partNumber?: string,
): Content {
  const open = (): void => {
    if (spring) session.glanceAt(session.designFor(spring, duty, partNumber));
    session.show("check");
  };
  return spring && session.tools.includes("check")
    ? button(label, open, { primary: name === undefined, name })
    : nothing;
}

const DIMENSIONS: Quantity[] = ["wireDiameter", "outsideDiameter", "freeLength", "totalCoils"];

export function dimensions({ values }: Proposal, units: UnitSystem, without?: Quantity): Fact[] {
  const shown = DIMENSIONS.filter((quantity) => quantity !== without);
  return quantityFacts(shown, values, units);
}

/** A table's first cell: a title, with details beneath it. */
export function titled(title: string, details: Fact[]): TemplateResult {
  return html`${title}<small>${details.map(([name, value]) => `${name} ${value}`).join(", ")}</small>`;
}

export function textList(title: string, items: Message[], units: UnitSystem): Content {
  const item = (phrase: Message): TemplateResult => html`<li>${say(phrase, units)}</li>`;
  return items.length === 0
    ? nothing
    : html`<h3>${title}</h3>
        <ul class="plain">
          ${items.map(item)}
        </ul>`;
}

export function proposalDetails(session: Session, proposal: Proposal): Content {
  const { duty, values, missPhrases, active, conflict } = proposal;
  const spring = proposal.spring && inService(proposal.spring, duty);
  const { units } = session;
  const analysis = spring && attempt(() => core.analyze(spring, duty)).value;
  if (!spring || !analysis) return nothing;
  const spiral: Quantity[] = typeof spring.spiral === "object" ? ["exponent"] : [];
  return [
    html`<div class="pair">
      ${figure(session, "Section of the proposal", { section: { spring } }, { height: 270 })}
      ${figure(session, "Load line of the proposal", { chart: loadChart(spring, analysis, "length") }, { height: 270 })}
    </div>`,
    facts(quantityFacts([...SUMMARY, ...spiral], values, units)),
    textList("Limits that it misses", missPhrases, units),
    textList("What stands in the way", conflict?.againstPhrases ?? [], units),
    proposal.feasible
      ? textList(
          "Limits that it touches",
          active.map((limit) => limit.phrase),
          units,
        )
      : nothing,
    warningList(
      proposal.warnings.filter((warning) => warning.code !== "real-load-higher"),
      units,
    ),
    curveNote(analysis, units),
    analysis.fatigue && [
      html`<h3>Fatigue diagram</h3>`,
      figure(session, "Fatigue diagram of the proposal", { chart: fatigueChart(analysis.fatigue) }, { height: 230 }),
      html`<small>${analysis.fatigue.method}.</small>`,
    ],
  ];
}
