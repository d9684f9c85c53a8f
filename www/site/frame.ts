// The calculator inside a host's iframe. Settings come in the fragment, and messages go only to and from the
// origin named there.
import type { Design } from "#module";
import type { CalculatorElement } from "../element/calculator-element";
import "../embed";

const settings = new URLSearchParams(location.hash.slice(1));
const named = settings.get("origin") ?? "";
const host = URL.canParse(named) ? new URL(named).origin : undefined;
const calculator = document.createElement("coilwright-calculator") as CalculatorElement;

// The frame shares this site's storage and address, which no host may reach through it.
for (const [name, value] of settings) {
  if (/^(?!on|origin$|storage$|read-links$|style$)[a-z][a-z-]*$/.test(name)) calculator.setAttribute(name, value);
}
document.body.style.margin = "0";
document.body.append(calculator);

if (host && host !== "null") {
  const tell = (type: string, detail: unknown): void => parent.postMessage({ type, detail }, host);
  new ResizeObserver(() => tell("coilwright-height", Math.ceil(document.body.getBoundingClientRect().height))).observe(
    document.body,
  );
  for (const type of ["coilwright-change", "coilwright-quote", "coilwright-error"]) {
    calculator.addEventListener(type, (event) => tell(type, (event as CustomEvent<unknown>).detail));
  }
  addEventListener("message", (event: MessageEvent<{ type?: string; detail: Design } | null>) => {
    if (event.origin === host && event.source === parent && event.data?.type === "coilwright-design")
      calculator.design = event.data.detail;
  });
  void calculator.ready.then(() => tell("coilwright-ready", calculator.design));
}
