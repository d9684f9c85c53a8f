// Inputs that are bound to one part of the design by path.
import type { Quantity, Unit } from "#module";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { attempt, core, glossary } from "../engine/core";
import type { Fault } from "../engine/outcome";
import { isWithin, valueAt } from "../state/paths";
import type { Session } from "../state/session";
import { digitsOf, explain, symbolOf } from "./format";

export interface NumberField {
  name: string;
  unit: Unit;
  symbol?: string;
  help?: string;
  /** May be left blank. */
  optional?: boolean;
  /** What holds when it is blank: a value, or words. */
  fallback?: number | string;
  /** The values to set by their full paths, where that is not just this field's own. */
  write?: (value: number | undefined) => Record<string, unknown>;
}

export type Choice<T> = readonly [value: T, label: string];

export function fieldFor(quantity: Quantity, changes: Partial<NumberField> = {}): NumberField {
  return { ...glossary.quantities[quantity], ...changes };
}

export function inputValue(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function select<T>(
  choices: readonly Choice<T>[],
  current: T,
  choose: (value: T) => void,
  label?: string,
): TemplateResult {
  const index = choices.findIndex(([value]) => JSON.stringify(value) === JSON.stringify(current));
  const change = (event: Event): void => {
    const choice = choices[(event.target as HTMLSelectElement).selectedIndex];
    if (choice) choose(choice[0]);
  };
  return html`<select aria-label=${label ?? nothing} @change=${change}>
    ${choices.map(([, text], position) => html`<option .selected=${live(position === index)}>${text}</option>`)}
  </select>`;
}

export function selectRow<T>(
  name: string,
  choices: readonly Choice<T>[],
  current: T,
  choose: (value: T) => void,
  help?: string,
): TemplateResult {
  return html`<div class="field">
    <label class="choice"><span>${name}</span>${select(choices, current, choose, name)}</label>
    ${help ? html`<small>${help}</small>` : nothing}
  </div>`;
}

export function checkbox(name: string, checked: boolean, change: (checked: boolean) => void): TemplateResult {
  const toggle = (event: Event): void => change((event.target as HTMLInputElement).checked);
  return html`<label class="check"
    ><input type="checkbox" .checked=${live(checked)} @change=${toggle} />${name}</label
  >`;
}

export class Form {
  readonly session: Session;
  readonly root: string;
  #fault?: Fault;

  /** `fault` names its field from `root`. */
  constructor(session: Session, root: string, fault?: Fault) {
    this.session = session;
    this.root = root;
    this.#fault = fault;
  }

  path(key: string): string {
    return this.root + (key.startsWith("[") ? key : `.${key}`);
  }

  value(key: string): unknown {
    return valueAt(this.session.design, this.path(key));
  }

  set(key: string, value: unknown): void {
    this.session.set({ [this.path(key)]: value });
  }

  /** What is wrong with a field, as a sentence. */
  error(key: string, field: NumberField): string | undefined {
    const { design, units } = this.session;
    const draft = design.drafts[this.path(key)];
    const own = this.#fault && isWithin(this.#fault.field, key) ? this.#fault : undefined;
    if (draft === undefined) return own && explain(own, units, field.name);
    const { fault } = attempt(() => core.parseNumber(draft, field.unit, units));
    // A saved design can hold text that the release which saved it could not read.
    return fault ? explain(fault, units, field.name) : `${field.name} was not read; type it again.`;
  }

  /** The box alone, for a table. Its message goes into `message`. */
  input(key: string, field: NumberField, labelled = false): TemplateResult {
    const { session } = this;
    const [path, units] = [this.path(key), session.units];
    const stored = this.value(key);
    const value = typeof stored === "number" ? stored : undefined;
    const typed = session.typed.get(path);
    const formatted = (): string => (value === undefined ? "" : digitsOf(value, field.unit, units, 6));
    const text =
      session.design.drafts[path] ??
      (typed && typed.value === value && typed.units === units ? typed.text : formatted());
    const focus = (focused?: string) => (): void => {
      session.focused = focused;
      session.redraw();
    };
    return html`<input
      type="text"
      id=${path}
      autocomplete="off"
      spellcheck="false"
      maxlength="60"
      aria-label=${labelled ? nothing : field.name}
      aria-describedby="${path}:note"
      aria-invalid=${this.error(key, field) === undefined ? "false" : "true"}
      placeholder=${typeof field.fallback === "number" ? digitsOf(field.fallback, field.unit, units) : (field.fallback ?? nothing)}
      .value=${live(text)}
      @input=${(event: Event) => this.#type(path, field, inputValue(event))}
      @focus=${focus(path)}
      @blur=${focus()}
    />`;
  }

  message(key: string, field: NumberField, help?: string): TemplateResult {
    const error = this.error(key, field);
    return html`<small id="${this.path(key)}:note" class=${error ? "error" : ""} aria-live=${help ? nothing : "polite"}
      >${error ?? help}</small
    >`;
  }

  number(key: string, field: NumberField): TemplateResult {
    return html`<div class="field" part="field">
      <div class="row">
        <label for=${this.path(key)}>${field.name} ${field.symbol ? html`<var>${field.symbol}</var>` : nothing}</label>
        ${this.input(key, field, true)}<span class="unit">${symbolOf(field.unit, this.session.units)}</span>
      </div>
      ${this.message(key, field, field.help)}
    </div>`;
  }

  /** The first choice holds while nothing is stored. */
  choice<T>(key: string, name: string, choices: readonly Choice<T>[], help?: string): TemplateResult {
    return selectRow(name, choices, (this.value(key) ?? choices[0]?.[0]) as T, (value) => this.set(key, value), help);
  }

  toggle(key: string, name: string, fallback = false): TemplateResult {
    return checkbox(name, (this.value(key) as boolean | undefined) ?? fallback, (checked) => this.set(key, checked));
  }

  /** The fault of an input that has no box. */
  faultAt(key: string): TemplateResult | typeof nothing {
    return this.#fault?.field === key
      ? html`<small class="error">${explain(this.#fault, this.session.units)}</small>`
      : nothing;
  }

  #type(path: string, field: NumberField, text: string): void {
    const { session } = this;
    const blank = field.optional === true && text.trim() === "";
    const value = blank ? undefined : attempt(() => core.parseNumber(text, field.unit, session.units)).value;
    if (value === undefined && !blank) {
      session.setDraft(path, text);
      return;
    }
    session.typed.set(path, { text, value, units: session.units });
    session.set({ [path]: value, ...field.write?.(value) });
  }
}
