import type { TemplateResult } from "lit";
import { blankDesign } from "../state/blank-design";
import type { Example } from "../state/examples";
import type { Session } from "../state/session";
import { selectRow, type Choice } from "./form";

/** An example opens as a design of its own, so the user's work stays as it is. */
export function examplePicker(session: Session, examples: Example[]): TemplateResult {
  const choices: Choice<Example | null>[] = [
    [null, "Choose…"],
    ...examples.map((example): Choice<Example> => [example, example.name]),
  ];
  return selectRow("Example", choices, null, (example) => {
    if (example) session.open({ ...blankDesign(), units: session.units, ...example });
  });
}
