// The workshop drawing in a tab of its own, to print or to save.
import { html, nothing, render } from "lit";
import { designName, partNumber } from "../state/naming";
import type { Session } from "../state/session";
import styles from "../styles/datasheet.css?inline";
import { button } from "../ui/blocks";
import { download } from "../ui/download";
import { explain } from "../ui/format";
import type { Subject } from "./ordering";

/** Returns what went wrong, if anything did. */
export async function writeDatasheet(
  tab: Window,
  session: Session,
  { design, result }: Subject,
): Promise<string | undefined> {
  const { units, settings } = session;
  const title = designName(design);
  const order = { ...design.order, partNumber: partNumber(design) };
  const options = { units, title, order, company: settings.brand, date: new Date().toLocaleDateString("sv") };
  const { value: svg, fault } = await session.worker.call("toDrawing", [result.spring, result.duty, options]);
  if (fault) return explain(fault, units);

  const page = tab.document;
  const styleSheet = new (tab as typeof window).CSSStyleSheet();
  styleSheet.replaceSync(styles);
  page.adoptedStyleSheets = [styleSheet];
  page.title = `${title}: datasheet`;
  page.documentElement.lang = "en";
  page.head.append(Object.assign(page.createElement("meta"), { name: "viewport", content: "width=740" }));
  render(
    html`<nav>
        ${button("Print or save as PDF", () => tab.print())}
        ${button("Save as SVG", () => download(`${title} drawing`, "svg", svg, "image/svg+xml", page))}
      </nav>
      <main>
        ${settings.logo ? html`<img src=${settings.logo} alt=${settings.brand ?? ""} />` : nothing}
        ${new DOMParser().parseFromString(svg, "image/svg+xml").documentElement}
      </main>`,
    page.body,
  );
  return undefined;
}
