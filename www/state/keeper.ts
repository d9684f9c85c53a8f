// Keeps the open design in browser storage, and says so when it cannot.
import type { Design } from "#module";
import { attempt, core } from "../engine/core";
import { Library, newId, type Entry } from "./library";
import type { Session } from "./session";

const DELAY_MS = 250;

export class Keeper {
  readonly namespace: string;
  #library: Library;
  #session: Session;
  #timer?: number;
  #unsaved = false;

  constructor(session: Session, namespace: string) {
    this.namespace = namespace;
    this.#session = session;
    this.#library = new Library(namespace);
  }

  /** The design of the last visit. One that cannot be read stays in storage as it is. */
  restore(): void {
    const entry = this.#guarded(() => this.#library.current());
    if (entry?.design.value) this.#session.document = { id: entry.id, design: entry.design.value };
    else if (entry) this.#cannotOpen(entry);
  }

  list(): Entry[] {
    this.flush();
    return this.#guarded(() => this.#library.list()) ?? [];
  }

  open(id: string): void {
    const entry = this.#guarded(() => this.#library.open(id));
    if (entry?.design.value) this.#session.open(entry.design.value, id);
    else if (entry) this.#cannotOpen(entry);
  }

  /** Stores a design beside the open one. */
  add(text: string): void {
    this.#guarded(() => this.#library.save(newId(), text));
  }

  remove(entry: Entry): void {
    if (entry.id === this.#session.document.id) this.#session.open(this.#session.startingDesign());
    this.#guarded(() => this.#library.remove(entry.id));
  }

  /** A design that was only opened is stored under its own name once, so that it survives a reload too. */
  changed(edited: boolean): void {
    const { id } = this.#session.document;
    this.#unsaved ||= edited || !this.#guarded(() => this.#library.has(id));
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.flush(), DELAY_MS);
  }

  /** Whether the open design is now in storage. */
  flush(): boolean {
    if (this.#timer === undefined && !this.#unsaved) return true;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const kept = this.#guarded(() => {
      if (this.#unsaved) this.#write(this.#session.document.id, this.#session.design);
      this.#library.markCurrent(this.#session.document.id);
      return !this.#unsaved;
    });
    if (kept && this.#session.notices.has("storage")) this.#session.notify("storage");
    return kept ?? false;
  }

  #write(id: string, design: Design): void {
    const text = attempt(() => core.writeDesign(design)).value;
    if (text === undefined) throw new Error("the design cannot be written");
    if (this.#library.save(id, text)) {
      this.#unsaved = false;
      return;
    }
    const copy = { id: newId(), design: { ...design, name: `${design.name} (copy)` } };
    this.#session.document = copy;
    this.#write(copy.id, copy.design);
    this.#session.notify("fork", { message: "Another tab changed this design, so your changes are kept as a copy." });
  }

  #cannotOpen(entry: Entry): void {
    const message = `A saved design cannot be opened: ${entry.design.fault?.reason ?? ""}. It stays untouched under Designs.`;
    this.#session.notify("damaged", { problem: true, message });
  }

  #guarded<T>(use: () => T): T | undefined {
    try {
      return use();
    } catch (error) {
      const cause = error instanceof DOMException && error.name === "QuotaExceededError" ? "is full" : "is blocked";
      const message = `The browser's storage ${cause}, so your work lasts only while this page is open. Save it to a file under Designs.`;
      if (this.#session.notices.get("storage")?.message !== message)
        this.#session.notify("storage", { problem: true, message });
      return undefined;
    }
  }
}
