// The calculator's answer for the open design, shared by every view that shows it.
import type { Analysis, Duty, SpringSpec } from "#module";
import { attempt, core, restarts } from "../engine/core";
import type { Fault } from "../engine/outcome";
import type { Session } from "./session";

export interface Calculated {
  spring: SpringSpec;
  duty: Duty;
  analysis: Analysis;
}

export interface Calculation {
  /** Of the last spring that was possible. */
  result?: Calculated;
  springFault?: Fault;
  dutyFault?: Fault;
  /** The result is not for the spring as it is typed now. */
  stale: boolean;
  /** The spring holds, but it is calculated without its duty. */
  dutyIgnored: boolean;
}

const cache = new WeakMap<Session, { inputs: unknown[]; calculation: Calculation }>();

export function calculate(session: Session): Calculation {
  const { spring, duty } = session.design;
  const [springDraft, dutyDraft] = [session.hasDraftWithin("spring"), session.hasDraftWithin("duty")];
  const inputs = [spring, duty, springDraft, dutyDraft, restarts];
  const last = cache.get(session);
  if (last?.inputs.every((input, index) => input === inputs[index])) return last.calculation;

  const inDuty = attempt(() => core.analyze(spring, dutyDraft ? {} : duty));
  const alone = inDuty.fault ? attempt(() => core.analyze(spring)) : inDuty;
  const dutyIgnored = dutyDraft || inDuty.fault !== undefined;
  const calculation: Calculation = alone.fault
    ? { result: last?.calculation.result, springFault: alone.fault, stale: true, dutyIgnored: false }
    : {
        result: { spring, duty: dutyIgnored ? {} : duty, analysis: alone.value },
        dutyFault: inDuty.fault,
        stale: springDraft,
        dutyIgnored,
      };
  cache.set(session, { inputs, calculation });
  return calculation;
}

/** The calculation, if it holds for everything that is typed. Only this may be exported or quoted. */
export function soundResult(session: Session): Calculated | undefined {
  const { result, stale, dutyIgnored } = calculate(session);
  return stale || dutyIgnored ? undefined : result;
}
