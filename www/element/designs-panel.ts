// Named designs, files and the share link.
import { html, nothing, type TemplateResult } from "lit";
import { attempt, core } from "../engine/core";
import type { Keeper } from "../state/keeper";
import type { Entry } from "../state/library";
import type { Session } from "../state/session";
import { shareLink } from "../state/share-link";
import { button, filePicker, panel, type Content } from "../ui/blocks";
import { download } from "../ui/download";
import { capitalized } from "../ui/format";

/** One byte past the format's limit, which is all that the reader needs to refuse a file. */
const MOST_BYTES = 1_000_001;

function saveFile(name: string, text: string | undefined): void {
  if (text) download(name, "json", text, "application/json");
}

async function openFile(session: Session, file: File): Promise<void> {
  const text = await file.slice(0, MOST_BYTES).text();
  const { value, fault } = attempt(() => core.readDesign(text));
  session.notify("file", fault && { problem: true, message: `${file.name} cannot be opened: ${fault.reason}.` });
  if (value) session.open(value);
}

function row(session: Session, keeper: Keeper, entry: Entry): TemplateResult {
  const { value: design, fault } = entry.design;
  const name = design ? design.name || "Unnamed" : "Unreadable design";
  const isOpen = entry.id === session.document.id;
  const duplicate = (): void => {
    const copy = design && attempt(() => core.writeDesign({ ...design, name: `${name} (copy)` })).value;
    if (copy) keeper.add(copy);
    session.redraw();
  };
  const restore = (): void => {
    keeper.add(entry.text);
    session.notify("deleted");
  };
  const remove = (): void => {
    keeper.remove(entry);
    session.notify("deleted", { message: `Deleted ${name}.`, action: { label: "Bring it back", run: restore } });
  };
  return html`<li>
    <span
      >${isOpen ? html`<b>${name}</b> (open)` : name}${fault ? html`<small class="error">${capitalized(fault.reason)}.</small>` : nothing}</span
    >
    <span class="actions">
      ${
        design
          ? [
              button("Open", () => keeper.open(entry.id), { name: `Open ${name}`, disabled: isOpen }),
              button("Duplicate", duplicate, { name: `Duplicate ${name}` }),
            ]
          : button("Save as it is", () => saveFile(name, entry.text))
      }
      ${button("Delete", remove, { name: `Delete ${name}` })}
    </span>
  </li>`;
}

function linkField(link: string, session: Session): TemplateResult {
  const copy = async (): Promise<void> => {
    const copied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(link))
      .then(
        () => true,
        () => false,
      );
    session.notify("copied", {
      message: copied
        ? "The link is copied. It holds the whole design."
        : "The browser would not copy. Select the link and copy it yourself.",
    });
  };
  return html`<div class="link">
    <input
      type="text"
      readonly
      aria-label="Share link"
      .value=${link}
      @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
    />
    ${button("Copy link", copy)}
  </div>`;
}

export function designsPanel(session: Session, keeper: Keeper | undefined): Content {
  const link = shareLink(session);
  return panel("Designs", [
    html`<div class="actions">
      ${button("New design", () => session.open(session.startingDesign()))}
      ${button("Save to a file", () => saveFile(session.design.name, attempt(() => core.writeDesign(session.design)).value))}
      ${filePicker("Open a file", ".json", (file) => openFile(session, file))}
    </div>`,
    link && linkField(link, session),
    keeper &&
      html`<small>Designs are kept in this browser as you type.</small>
        <ul class="designs">
          ${keeper.list().map((entry) => row(session, keeper, entry))}
        </ul>`,
  ]);
}
