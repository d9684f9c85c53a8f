// Named designs in browser storage, one key each, so that tabs never write to the same list.
import type { Design } from "#module";
import { attempt, core } from "../engine/core";
import type { Outcome } from "../engine/outcome";

export interface Entry {
  id: string;
  text: string;
  design: Outcome<Design>;
}

export function newId(): string {
  return `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
}

/** Every method throws where storage is blocked, and `save` also where it is full. */
export class Library {
  #prefix: string;
  #currentKey: string;
  /** What this tab last read or wrote under each id. */
  #seen = new Map<string, string>();

  constructor(namespace: string) {
    this.#prefix = `${namespace}:design:`;
    this.#currentKey = `${namespace}:current`;
  }

  /** The newest first. */
  list(): Entry[] {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix));
    return keys
      .sort()
      .reverse()
      .flatMap((key) => this.#read(key.slice(this.#prefix.length)) ?? []);
  }

  open(id: string): Entry | undefined {
    const entry = this.#read(id);
    if (entry) this.#seen.set(id, entry.text);
    return entry;
  }

  /** The design that this tab had open, or else the one last opened in any. */
  current(): Entry | undefined {
    const id = sessionStorage.getItem(this.#currentKey) ?? localStorage.getItem(this.#currentKey);
    return id === null ? undefined : this.open(id);
  }

  markCurrent(id: string): void {
    sessionStorage.setItem(this.#currentKey, id);
    localStorage.setItem(this.#currentKey, id);
  }

  /** False, and nothing written, if another tab has changed that design meanwhile. */
  save(id: string, text: string): boolean {
    const stored = localStorage.getItem(this.#prefix + id);
    if (stored !== null && stored !== this.#seen.get(id)) return false;
    localStorage.setItem(this.#prefix + id, text);
    this.#seen.set(id, text);
    return true;
  }

  has(id: string): boolean {
    return localStorage.getItem(this.#prefix + id) !== null;
  }

  remove(id: string): void {
    localStorage.removeItem(this.#prefix + id);
  }

  #read(id: string): Entry | undefined {
    const text = localStorage.getItem(this.#prefix + id);
    return text === null ? undefined : { id, text, design: attempt(() => core.readDesign(text)) };
  }
}
