import init from "#module";
import type { Reply, Request } from "./messages";
import { listener, operations } from "./operations";
import { faultOf } from "./outcome";

let ready: Promise<unknown> | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

async function serve({ id, name, args, wasmUrl }: Request): Promise<void> {
  try {
    await (ready ??= init({ module_or_path: wasmUrl }));
    listener.progress = (share, point) => reply({ kind: "progress", id, share, point });
    const operation = operations[name] as (...args: unknown[]) => unknown;
    reply({ kind: "done", id, outcome: { value: operation(...args) } });
  } catch (error) {
    const fault = faultOf(error);
    if (!fault) console.error(error);
    reply(fault ? { kind: "done", id, outcome: { fault } } : { kind: "crashed" });
  }
}

addEventListener("message", (event: MessageEvent<Request>) => void serve(event.data));
