// The force at the chosen height, for every tool that shows the open spring.
import { html, type TemplateResult } from "lit";
import { attempt, core } from "../engine/core";
import { orderButtons, quotePanel, type Subject } from "../exports/ordering";
import { calculate, soundResult } from "../state/calculation";
import type { Session } from "../state/session";
import type { Content } from "../ui/blocks";
import { Form } from "../ui/form";
import { digitsOf, show, symbolOf } from "../ui/format";
import { summary, type Status } from "../ui/summary";

/** The height is that of the deeper working point. Without one, the force is shown at half the stroke. */
function force(session: Session): TemplateResult {
  const { result, dutyFault, dutyIgnored, setAside } = calculate(session);
  const { units, design } = session;
  const key = design.duty.point1 && !design.duty.point2 ? "point1" : "point2";
  const given = setAside.includes(key) ? undefined : design.duty[key];
  const state = result?.analysis[key];
  const midway = result && attempt(() => core.stateAt(result.spring, { travel: result.analysis.stroke / 2 })).value;
  const fault = dutyFault?.field === `${key}.length` ? { ...dutyFault, field: "height" } : undefined;
  const height = new Form(session, "duty", fault).input("height", {
    name: "Height",
    unit: "length",
    optional: true,
    fallback: given ? undefined : midway?.length,
    bound: {
      value: given && "length" in given ? given.length : state?.length,
      digits: 4,
      values: (length) => ({ [`duty.${key}`]: length === undefined ? undefined : { length } }),
    },
  });
  const load = dutyIgnored ? undefined : (state ?? midway)?.load;
  return html`<output class="figure" aria-label="Force" aria-live="off"
      >${digitsOf(load, "force", units)}<small>&nbsp;${symbolOf("force", units)}</small></output
    >
    <span class="at">at ${height}</span>`;
}

export function checkSummary(session: Session, status: Status): Content {
  const { result, stale } = calculate(session);
  const sound = soundResult(session);
  const subject: Subject | undefined = sound && { design: session.design, result: sound };
  const rate = show(result?.analysis.rate, "rate", session.units);
  const aside = html`<small>${result?.analysis.cylindrical === false ? "Initial rate" : "Rate"}</small><b>${rate}</b>`;
  return [
    summary({ headline: force(session), aside, status, stale, actions: orderButtons(session, subject) }),
    quotePanel(session, subject),
  ];
}
