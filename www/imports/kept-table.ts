// An imported table, kept as the file and the choices that it was read with. It is too large for localStorage.
import type { TableOptions } from "#module";
import { createStore, del, get, set, type UseStore } from "idb-keyval";

export interface KeptTable {
  name: string;
  bytes: Uint8Array;
  options: TableOptions;
}

const KEY = "stock";

/** Every method rejects where storage is blocked, and `keep` also where it is full. */
export class TableShelf {
  #store: UseStore;

  constructor(namespace: string) {
    this.#store = createStore(`${namespace}:tables`, "tables");
  }

  async take(): Promise<KeptTable | undefined> {
    return get<KeptTable>(KEY, this.#store);
  }

  async keep(table: KeptTable): Promise<void> {
    await set(KEY, table, this.#store);
  }

  async clear(): Promise<void> {
    await del(KEY, this.#store);
  }
}
