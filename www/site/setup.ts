// The page on which a supplier tries the settings and copies the snippet.
import type { CustomMaterial, UnitSystem } from "#module";
import { CalculatorElement } from "../element/calculator-element";
import "../embed";
import { WorkerClient } from "../engine/worker-client";
import { readSettings } from "../state/settings";
import { warningText } from "../ui/format";
import { find } from "./find";
import { frameSnippet, scriptSnippet, type Attributes } from "./snippet";

const form = find("form", HTMLFormElement);
const preview = find("coilwright-calculator", CalculatorElement);
const snippet = find("#snippet", HTMLTextAreaElement);
const stockFile = find("#stock-file", HTMLInputElement);
const worker = new WorkerClient();
/** The springs of the chosen file, as JSON. */
let fileStock = "";

function attributes(): Attributes {
  const typed = [...new FormData(form)].map(([name, value]): [string, string] => [name, (value as string).trim()]);
  return typed.map(([name, value]) => [name, name === "stock" ? value || fileStock : value]);
}

function update(): void {
  for (const [name, value] of attributes()) {
    if (value) preview.setAttribute(name, value);
    else preview.removeAttribute(name);
  }
  const given = attributes().filter(([, value]) => value);
  const framed = find("#variant", HTMLSelectElement).value === "frame";
  find("#origin-row", HTMLElement).hidden = !framed;
  snippet.value = framed
    ? frameSnippet(given, location.href, find("#origin", HTMLInputElement).value)
    : scriptSnippet(given, location.href);
}

async function readStock(): Promise<void> {
  const file = stockFile.files?.[0];
  if (!file) return;
  await preview.ready;
  const { settings } = readSettings(attributes().filter(([, value]) => value));
  const options: { units?: UnitSystem; materials?: CustomMaterial[] } = {
    units: settings["stock-units"],
    materials: settings.materials,
  };
  const { value, fault } = await worker.call("readCatalog", [new Uint8Array(await file.arrayBuffer()), options]);
  // Twelve digits keep an inch size exact and the snippet short.
  fileStock = value
    ? JSON.stringify(value.springs, (_, entry: unknown) =>
        typeof entry === "number" ? Number(entry.toPrecision(12)) : entry,
      )
    : "";
  const report = value
    ? [
        `${String(value.springs.length)} springs are read; they show under Stock.`,
        ...value.warnings.map((warning) => warningText(warning, settings.units ?? "metric")),
      ]
    : [`${file.name}: ${fault.reason}.`];
  find("#stock-status", HTMLElement).textContent = report.join(" ");
  update();
}

document.addEventListener("input", (event) => {
  if (event.target === stockFile || ["stock-units", "materials"].includes((event.target as HTMLInputElement).name))
    void readStock();
  if (event.target !== preview) update();
});
form.addEventListener("submit", (event) => event.preventDefault());
find("#take-spring", HTMLButtonElement).addEventListener("click", () => {
  find("[name=spring]", HTMLTextAreaElement).value = JSON.stringify(preview.spring);
  update();
});
find("#copy", HTMLButtonElement).addEventListener("click", () => {
  const report = (text: string) => (): void => {
    find("#copied", HTMLElement).textContent = text;
  };
  snippet.select();
  Promise.resolve()
    .then(() => navigator.clipboard.writeText(snippet.value))
    .then(report("Copied."), report("Selected: copy it yourself."));
});
update();
