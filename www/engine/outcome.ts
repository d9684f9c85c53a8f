/** Bad input, as the module reports it. An empty field means that the module itself failed. */
export interface Fault {
  field: string;
  reason: string;
}

export type Outcome<T> = { value: T; fault?: undefined } | { value?: undefined; fault: Fault };

export function faultOf(error: unknown): Fault | undefined {
  if (!(error instanceof Error && "field" in error && "reason" in error)) return undefined;
  return { field: String(error.field), reason: String(error.reason) };
}
