import type { InputError, Message, Warning } from "#module";

/** Bad input, as the module reports it. An empty field means that the module itself failed. */
export interface Fault {
  field: string;
  reason: string;
  /** The page's own faults have none. */
  phrase?: Message;
}

/** One of the module's warnings, or one of the page's own, which has no phrase. */
export type AnyWarning = Omit<Warning, "phrase"> & { phrase?: Message };

export type Outcome<T> = { value: T; fault?: undefined } | { value?: undefined; fault: Fault };

export function faultOf(error: unknown): Fault | undefined {
  if (!(error instanceof Error && "field" in error && "reason" in error)) return undefined;
  const { field, reason, phrase } = error as InputError;
  return { field, reason, phrase };
}
