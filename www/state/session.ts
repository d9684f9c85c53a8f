// One element's state. Every change to the design goes through here, and makes a new object.
import type { Design, UnitSystem } from "#module";
import { WorkerClient } from "../engine/worker-client";
import { blankDesign } from "./blank-design";
import { History } from "./history";
import { newId } from "./library";
import { paletteFor, type Palette } from "./palette";
import { isWithin, withValue } from "./paths";
import { TOOLS, type SettingProblem, type Settings, type Tool } from "./settings";

export interface Notice {
  message: string;
  problem?: boolean;
  action?: { label: string; run: () => void };
}

/** A design, and the name it has in storage. */
export interface Document {
  id: string;
  design: Design;
}

/** What was typed for a value, such as "3/8", so that the field goes on showing it. */
export interface Typed {
  text: string;
  value: number | undefined;
  units: UnitSystem;
}

export interface SessionListener {
  redraw(): void;
  /** `edited` is false when a design was only opened. */
  designChanged(edited: boolean): void;
  designClosing(): void;
  settingRefused(problem: SettingProblem): void;
}

export class Session {
  document: Document = { id: newId(), design: blankDesign() };
  settings: Settings = {};
  palette: Palette = paletteFor({}, false);
  /** The path of the field that has the focus, and of the last one changed. */
  focused?: string;
  lastEdited?: string;
  readonly history = new History<Document>();
  readonly typed = new Map<string, Typed>();
  readonly notices = new Map<string, Notice>();
  readonly worker = new WorkerClient();
  /** For runs that can be cancelled, which is done by ending the worker. */
  readonly longWorker = new WorkerClient();
  #tool?: Tool;
  #listener: SessionListener;

  constructor(listener: SessionListener) {
    this.#listener = listener;
  }

  get design(): Design {
    return this.document.design;
  }

  get units(): UnitSystem {
    return this.design.units;
  }

  get tools(): readonly Tool[] {
    return this.settings.tools ?? TOOLS;
  }

  get tool(): Tool {
    return this.tools.find((tool) => tool === this.#tool) ?? this.tools[0] ?? "check";
  }

  readonly redraw = (): void => {
    this.#listener.redraw();
  };

  suspendWorkers(suspended: boolean): void {
    for (const worker of [this.worker, this.longWorker]) {
      worker.suspended = suspended;
      if (suspended) worker.stop();
    }
  }

  show(tool: Tool): void {
    this.#tool = tool;
    this.redraw();
  }

  notify(key: string, notice?: Notice): void {
    if (notice) this.notices.set(key, notice);
    else this.notices.delete(key);
    this.redraw();
  }

  /** For a setting that turns out wrong only when it is used. */
  reportSetting(problem: SettingProblem): void {
    this.#listener.settingRefused(problem);
  }

  /** What a new design starts from. */
  startingDesign(): Design {
    const { spring, units = "metric" } = this.settings;
    return { ...blankDesign(), units, ...(spring && { name: "Spring", spring, duty: {} }) };
  }

  /** Sets values by path, as one step to undo. Unreadable text under those paths goes with the old values. */
  set(values: Record<string, unknown>): void {
    const paths = Object.keys(values);
    const drafts = Object.entries(this.design.drafts).filter(([draft]) => !paths.some((path) => isWithin(draft, path)));
    const design = paths.reduce((changed, path) => withValue(changed, path, values[path]), this.design);
    this.#edit({ ...design, drafts: Object.fromEntries(drafts) }, paths[0]);
  }

  /** Keeps text that is not a number. The last good value stays beneath it. */
  setDraft(path: string, text: string): void {
    this.#edit({ ...this.design, drafts: { ...this.design.drafts, [path]: text } }, path);
  }

  /** The path of the first field under `parent` whose text is not a number. */
  draftWithin(parent: string): string | undefined {
    return Object.keys(this.design.drafts).find((draft) => isWithin(draft, parent));
  }

  hasDraftWithin(parent: string): boolean {
    return this.draftWithin(parent) !== undefined;
  }

  /** Switches to another design. The one before stays in storage and in the history. */
  open(design: Design, id: string = newId()): void {
    this.history.record(this.document);
    this.#switchTo({ id, design }, false);
  }

  undo(): void {
    this.#travel(this.history.undo(this.document));
  }

  redo(): void {
    this.#travel(this.history.redo(this.document));
  }

  #travel(document: Document | undefined): void {
    if (document) this.#switchTo(document, document.id === this.document.id);
  }

  #switchTo(document: Document, edited: boolean): void {
    if (!edited) this.#listener.designClosing();
    this.document = document;
    this.lastEdited = undefined;
    this.typed.clear();
    this.#listener.designChanged(edited);
  }

  #edit(design: Design, path?: string): void {
    this.history.record(this.document, path === this.focused ? path : undefined);
    this.document = { id: this.document.id, design };
    this.lastEdited = path;
    this.#listener.designChanged(true);
  }
}
