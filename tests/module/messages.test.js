// Phrases as a program gets them, and the units that they are written in.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as coil from "../support/module.js";
import { thrown } from "../support/outcome.js";

test("an error keeps its field and reason, and its phrase is a sentence in either units", () => {
  const { field, reason, message, phrase } = thrown(() => coil.fitCubic([-25.4, 1], [1, 2]));
  assert.deepEqual(
    [field, reason],
    ["deflection", "must be from 0 mm to 1000000 mm, not -25.4 mm"],
  );
  assert.equal(message, `${field}: ${reason}`);
  assert.equal(coil.formatMessage(phrase), `Deflection ${reason}.`);
  assert.equal(
    coil.formatMessage(phrase, "inch"),
    "Deflection must be from 0 in to 39370 in, not -1 in.",
  );
});

test("a reason that stands alone is not led by its field", () => {
  assert.equal(
    coil.formatMessage(thrown(() => coil.readDesign("{}")).phrase),
    "This is not a Coilwright design.",
  );
});

test("a wrong type is told in phrases, and the user's text is not converted", () => {
  const { phrase } = thrown(() =>
    coil.analyze({ ...coil.cylinder, wireDiameter: "is 2 mm thick" }),
  );
  assert.equal(
    coil.formatMessage(phrase, "inch"),
    'Wire diameter must be a number, not the text "is 2 mm thick".',
  );
  assert.equal(phrase.args.reason.message.args.expected.message.id, "a-number");
});

test("a table's own cells are quoted as they are, while measures follow the units", () => {
  const rows = [
    "Wire diameter (mm),Mean diameter (mm),Outside diameter (mm),Free length (mm),Active coils",
    "2,16,18,50,8",
    "2,16,18,about 50 mm long,8",
    "2,25.4,52.8,50,8",
    "25.4,,12.7,500,8",
  ];
  const { warnings } = coil.readCatalog(new TextEncoder().encode(rows.join("\n")));
  assert.deepEqual(
    warnings
      .filter(({ code }) => code === "bad-row")
      .map(({ phrase }) => coil.formatMessage(phrase, "inch")),
    [
      'Line 3 is left out: the free length "about 50 mm long" is not a usable number.',
      "Line 4 is left out: its diameters disagree, giving a mean diameter of 1 in and of 2 in.",
      "Line 5 is left out: its outside diameter of 0.5 in leaves no hole in a coil of 1 in wire.",
    ],
  );
  for (const { message, phrase } of warnings) assert.equal(coil.formatMessage(phrase), message);
});

test("a count chooses its plural", () => {
  const say = (count) =>
    coil.formatMessage({ id: "rows-left-out", args: { count: { count }, lines: { text: "7" } } });
  assert.deepEqual(
    [say(1), say(2)],
    ["1 more line is left out: 7.", "2 more lines are left out: 7."],
  );
});

test("the inch system has Fahrenheit, in numbers, the glossary and charts", () => {
  assert.equal(coil.inUnits(100, "temperature", "inch"), 212);
  assert.equal(coil.parseNumber("212", "temperature", "inch"), 100);
  const { units, offsets } = coil.glossary();
  const [symbol, size] = units.temperature[1];
  assert.deepEqual([symbol, Math.round(100 / size + offsets.temperature[1])], ["°F", 212]);
  const axis = { label: "T", unit: "temperature", tight: true };
  const chart = { x: axis, y: axis, series: [{ label: "a", x: [0, 100], y: [0, 100] }] };
  assert.match(coil.toSvg({ chart }, { width: 600, height: 400, units: "inch" }), />\s*200\s*</);
});

test("cycles are typed as a count", () => {
  const { unit } = coil.glossary().quantities.cycles;
  for (const text of ["500.000", "500,000"]) assert.equal(coil.parseNumber(text, unit), 500_000);
  assert.throws(() => coil.parseNumber("500.5", unit), { reason: "must be a whole number" });
});
