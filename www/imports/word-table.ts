// How each distinct material and end type of a stock list was read, with a menu to assign it for all its rows.
import type { Ends, TableOptions, WordReading, WordStanding } from "#module";
import { html, type TemplateResult } from "lit";
import { glossary } from "../engine/core";
import type { Content } from "../ui/blocks";
import { select, type Choice } from "../ui/form";

type Material = TableOptions["material"];

const STANDINGS: Record<WordStanding, string> = {
  named: "",
  assumed: "▲ Assumed",
  assigned: "Your choice",
  unknown: "▲ Unknown: left out",
};

export interface WordAssignment {
  words: WordReading[];
  materials: Choice<Material>[];
  options: TableOptions;
  change: (changes: TableOptions) => void;
}

/** The menu's first entry, which holds no meaning. It takes an assignment back. */
function blankChoice({ standing }: WordReading): Choice<undefined>[] {
  if (standing === "unknown") return [[undefined, "Choose…"]];
  return standing === "assigned" ? [[undefined, "Undo my choice"]] : [];
}

function menu(reading: WordReading, { materials, options, change }: WordAssignment): TemplateResult {
  const { word } = reading;
  const isOther = (assigned: { word: string }): boolean => assigned.word.toLowerCase() !== word.toLowerCase();
  if (reading.role === "material") {
    const others = (options.materialWords ?? []).filter(isOther);
    const assign = (material: Material): void =>
      change({ materialWords: material ? [...others, { word, material }] : others });
    return select([...blankChoice(reading), ...materials], chosen(reading, materials), assign, `Material for ${word}`);
  }
  const others = (options.endWords ?? []).filter(isOther);
  const assign = (ends?: Ends): void => change({ endWords: ends ? [...others, { word, ends }] : others });
  const kinds = Object.entries(glossary.ends) as Choice<Ends>[];
  return select<Ends | undefined>([...blankChoice(reading), ...kinds], reading.ends, assign, `Ends for ${word}`);
}

/** A custom material comes back from the module with its keys in another order, so it is found by its name. */
function chosen({ material }: WordReading, materials: Choice<Material>[]): Material {
  if (typeof material !== "object") return material;
  return materials.find(([own]) => typeof own === "object" && own.name === material.name)?.[0];
}

export function wordTable(assignment: WordAssignment): Content {
  const row = (reading: WordReading): TemplateResult =>
    html`<tr>
      <th scope="row">${reading.word}</th>
      <td>${reading.rows}</td>
      <td>${menu(reading, assignment)}<small>${STANDINGS[reading.standing]}</small></td>
    </tr>`;
  return html`<div class="scroll" tabindex="0" role="group" aria-label="How the file's words are read">
    <table class="preview">
      <thead>
        <tr>
          <th scope="col">In the file</th>
          <th scope="col">Rows</th>
          <th scope="col">Read as</th>
        </tr>
      </thead>
      <tbody>
        ${assignment.words.map(row)}
      </tbody>
    </table>
  </div>`;
}
