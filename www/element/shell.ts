// The frame around the tools: name, tabs, units, undo, designs and notices.
import { html, nothing, type TemplateResult } from "lit";
import { cache } from "lit/directives/cache.js";
import { CheckView } from "../check/check-view";
import type { Keeper } from "../state/keeper";
import type { Notice, Session } from "../state/session";
import type { Tool } from "../state/settings";
import { button, type Content } from "../ui/blocks";
import { select } from "../ui/form";
import { Lazy } from "../ui/lazy";
import { designsPanel, storageNote } from "./designs-panel";

const TOOL_NAMES: Record<Tool, string> = { check: "Check", design: "Design", stock: "Stock", behaviour: "Behaviour" };

interface View {
  render(): Content;
}

export class Shell {
  #session: Session;
  #check: View;
  #design: Lazy<View>;
  #behaviour: Lazy<View>;
  #showDesigns = false;

  constructor(session: Session) {
    this.#session = session;
    this.#check = new CheckView(session);
    this.#design = new Lazy(
      async () => new (await import("../design/design-view")).DesignView(session),
      session.redraw,
    );
    this.#behaviour = new Lazy(
      async () => new (await import("../behaviour/behaviour-view")).BehaviourView(session),
      session.redraw,
    );
  }

  #tool(): TemplateResult {
    const { tool } = this.#session;
    // A template for each, so that one tool's open folds and canvases are never reused by another.
    if (tool === "check") return html`${this.#check.render()}`;
    if (tool === "behaviour") return html`${this.#behaviour.render((view) => view.render())}`;
    return html`${this.#design.render((view) => view.render())}`;
  }

  #tabs(): Content {
    const session = this.#session;
    const tab = (tool: Tool): TemplateResult =>
      html`<button
        type="button"
        part="tab"
        aria-pressed=${tool === session.tool ? "true" : "false"}
        @click=${() => session.show(tool)}
      >
        ${TOOL_NAMES[tool]}
      </button>`;
    return session.tools.length > 1
      ? html`<div class="tabs" role="group" aria-label="Tools">${session.tools.map(tab)}</div>`
      : nothing;
  }

  #notice([key, { message, problem, action }]: [string, Notice]): TemplateResult {
    return html`<div class="callout ${problem ? "unsafe" : ""}" part="notice">
      <p role=${problem ? "alert" : "status"}>${message}</p>
      ${action && button(action.label, action.run)} ${button("Dismiss", () => this.#session.notify(key))}
    </div>`;
  }

  #shortcut = (event: KeyboardEvent): void => {
    const key =
      (event.ctrlKey || event.metaKey) && !(event.target instanceof HTMLTextAreaElement) ? event.key.toLowerCase() : "";
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.#session.redo();
    else this.#session.undo();
  };

  render(keeper: Keeper | undefined): TemplateResult {
    const session = this.#session;
    const { settings, history } = session;
    const toggleDesigns = (): void => {
      this.#showDesigns = !this.#showDesigns;
      session.redraw();
    };
    const brand = settings.brand ?? "Coilwright";
    const step = (name: string, sign: string, run: () => void, possible: boolean): Content =>
      button(sign, run, { name, disabled: !possible });
    return html`<div class="shell" @keydown=${this.#shortcut}>
      <div class="bar" part="header">
        <span class="brand" part="brand"
          >${settings.logo ? html`<img src=${settings.logo} alt=${brand} />` : brand}</span
        >
        ${this.#tabs()}
        <div class="actions">
          ${select(
            [
              ["metric", "mm, N"],
              ["inch", "in, lbf"],
            ],
            session.units,
            (units) => session.set({ units }),
            "Units",
          )}
          ${step("Undo", "↶", () => session.undo(), history.canUndo)}
          ${step("Redo", "↷", () => session.redo(), history.canRedo)}
          <button
            type="button"
            part="button"
            aria-expanded=${this.#showDesigns ? "true" : "false"}
            @click=${toggleDesigns}
          >
            Designs
          </button>
        </div>
      </div>
      ${[...session.notices].map((notice) => this.#notice(notice))}
      ${this.#showDesigns ? designsPanel(session, keeper) : nothing} ${cache(this.#tool())} ${storageNote(keeper)}
    </div>`;
  }
}
