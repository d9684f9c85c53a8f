// The verdict in words, for the banner, stock, the datasheet and a quote alike.
import type { Analysis, Condition, ConditionCode, Duty, UnitSystem, Verdict } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { calculate } from "../state/calculation";
import type { Session } from "../state/session";
import { button, type Content } from "../ui/blocks";
import { explain, say, unreadable } from "../ui/format";

interface Judged {
  verdict?: Verdict;
  conditions: Condition[];
}

const CONDITIONS: Record<ConditionCode, string> = {
  preset: "preset",
  "needs-a-stop": "given a stop",
  guided: "guided",
  "near-solid": "an uncertain load will do",
  "estimated-data": "estimated data holds",
};

/** What the user can state to meet a condition. */
const GRANTS: Partial<Record<ConditionCode, { label: string; key: keyof Duty }>> = {
  preset: { label: "Order it preset", key: "preset" },
  guided: { label: "It is guided", key: "guided" },
};

export function verdictTitle({ verdict, conditions }: Judged): string {
  if (verdict !== "safe") return verdict === "unsafe" ? "Unsafe" : "Not fully checked";
  const needs = new Intl.ListFormat("en-GB").format(conditions.map(({ code }) => CONDITIONS[code]));
  return needs ? `Safe if ${needs}` : "Safe";
}

export type Tone = Verdict | "conditional";

export function toneOf({ verdict = "unchecked", conditions }: Judged): Tone {
  return verdict === "safe" && conditions.length > 0 ? "conditional" : verdict;
}

export const MARKS: Record<Tone, string> = { safe: "✓", conditional: "▲", unsafe: "✕", unchecked: "?" };

/** Each condition with what to do. `grant` lets a click state that it is met. */
export function conditionList({ conditions }: Judged, units: UnitSystem, grant?: (key: keyof Duty) => void): Content {
  const item = ({ code, phrase }: Condition): TemplateResult => {
    const offer = GRANTS[code];
    return html`<li>
      ${say(phrase, units)} ${offer && grant ? button(offer.label, () => grant(offer.key)) : nothing}
    </li>`;
  };
  return conditions.length === 0
    ? nothing
    : html`<ul class="conditions">
        ${conditions.map(item)}
      </ul>`;
}

function detail({ verdict, checks, skipped, conditions }: Analysis, units: UnitSystem): string {
  const names = (passed: boolean): string =>
    checks
      .filter((check) => check.passed === passed)
      .map((check) => check.name.toLowerCase())
      .join(", ");
  if (verdict === "unsafe") return `Fails: ${names(false)}.`;
  if (verdict === "unchecked") return say(skipped.find((check) => check.lacksData)?.phrase, units);
  return conditions.length > 0 ? "" : `Checked: ${names(true)}.`;
}

function banner(tone: Tone | "unusual", title: string, text: string, more: Content = nothing): TemplateResult {
  return html`<div class="verdict callout ${tone}" part="verdict">
    <p role="status"><b>${title}</b> <span>${text}</span></p>
    ${more}
  </div>`;
}

/** Says whether the numbers below hold, and whether the whole design does. */
export function verdictBanner(session: Session): TemplateResult {
  const { result, stale, dutyIgnored, springFault, dutyFault, extras } = calculate(session);
  const { units } = session;
  const fault = springFault ?? dutyFault;
  const cause = fault
    ? explain(fault, units)
    : unreadable(session.draftWithin("spring") ?? session.draftWithin("duty"));
  if (!result) return banner("unusual", "No result", cause);
  if (stale) return banner("unusual", "Out of date", `${cause} What is shown is the last possible spring.`);
  if (dutyIgnored) return banner("unusual", "Working points left out", cause);
  const { analysis } = result;
  if (extras && analysis.verdict !== "unsafe") {
    const why = extras.fault ? explain(extras.fault, units) : unreadable(`design.${extras.draft ?? ""}`);
    return banner("unchecked", `${MARKS.unchecked} Not fully checked`, why);
  }
  const tone = toneOf(analysis);
  const grant = (key: keyof Duty): void => session.set({ [`duty.${key}`]: true });
  const conditions = tone === "unsafe" ? nothing : conditionList(analysis, units, grant);
  return banner(tone, `${MARKS[tone]} ${verdictTitle(analysis)}`, detail(analysis, units), conditions);
}
