// What a real spring does beyond its load curve.
import { html } from "lit";
import { verdictBanner } from "../results/verdict";
import { SpringForm } from "../check/spring-form";
import { calculate } from "../state/calculation";
import type { Session } from "../state/session";
import { panel, type Content } from "../ui/blocks";
import { surgePanel, vibrationPanel } from "./dynamics-panels";
import { beamPanel, closingPanel, rotationPanel } from "./statics-panels";

export class BehaviourView {
  #session: Session;
  #form: SpringForm;

  constructor(session: Session) {
    this.#session = session;
    this.#form = new SpringForm(session);
  }

  render(): Content {
    const session = this.#session;
    const calculation = calculate(session);
    const { result } = calculation;
    return html`<div class="workbench">
      <div class="inputs">${this.#form.render(calculation)}</div>
      ${verdictBanner(session)}
      <div class="results ${calculation.stale ? "stale" : ""}">
        ${
          result && [
            panel("Full beam rate", beamPanel(session, result), "narrow"),
            panel("Coil closing", closingPanel(session, result), "broad"),
            panel("Surge", surgePanel(session, result)),
            panel("Free vibration", vibrationPanel(session, result)),
            panel("End rotation and growth", rotationPanel(session, result, calculation)),
          ]
        }
      </div>
    </div>`;
  }
}
