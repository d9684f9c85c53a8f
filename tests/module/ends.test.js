// Ends that differ and a measured solid length, through every tool that takes a spring or a sheet.
import assert from "node:assert/strict";
import { test } from "node:test";
import { python, sample } from "../support/files.js";
import * as coil from "../support/module.js";

const ENDS = ["closed-ground", "closed", "open-ground", "open"];
const cone = { ...coil.cylinder, smallDiameter: 12, largeDiameter: 30, activeCoils: 4.25 };
const mixed = { topEnd: "closed", bottomEnd: "closed-ground" };
const duty = { point1: { length: 45 }, point2: { length: 35 } };
const sheet = {
  material: "EN10270-1-DH",
  limits: {
    load2: { min: 95, max: 105 },
    length2: { min: 30, max: 30 },
    housingDiameter: { max: 25 },
  },
};
const near = (actual, expected, within) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);

test("two ends of one finish are those `ends`, in every answer", () => {
  const answers = (spring) => [
    coil.analyze(spring, duty),
    coil.toStl(spring),
    coil.toDrawing(spring, duty),
    coil.resultsCsv(spring, duty),
    coil.simulate(spring, { deflection: 2, steps: 1 }),
  ];
  ENDS.forEach((end, index) => {
    const each = { ends: ENDS[(index + 1) % 4], topEnd: end, bottomEnd: end };
    const base = { ...cone, law: "end-effect", pitchRamp: 0.25 };
    assert.deepEqual(answers({ ...base, ...each }), answers({ ...base, ends: end }));
    assert.deepEqual(
      coil.optimize({ ...sheet, ...each }).values,
      coil.optimize({ ...sheet, ends: end }).values,
    );
  });
});

test("trimesh finds only the ground end flat, and the volume of the wire less what is ground", () => {
  const section = Math.PI;
  // A tip that is ground to its centre over a turn loses 1/(3π) of that turn.
  const groundOff = (diameter) => (section * diameter) / 3;
  for (const [topEnd, bottomEnd, lost] of [
    ["closed-ground", "closed", groundOff(12)],
    ["closed", "closed-ground", groundOff(30)],
    ["open", "closed-ground", groundOff(30)],
    ["closed", "open", 0],
  ]) {
    const spring = { ...cone, topEnd, bottomEnd };
    const { watertight, volume, bounds, floor } = JSON.parse(python("stl", coil.toStl(spring)));
    assert.ok(watertight);
    near(bounds[0][2], 0, 1e-5);
    near(bounds[1][2], 50, 1e-5);
    assert.equal(floor > 4, bottomEnd === "closed-ground");
    // A 32-gon holds 99.36 % of the section, and a 48-gon 99.71 % of a turn's volume.
    near(volume / (coil.analyze(spring).wireLength * section - lost), 0.9936 * 0.9971, 0.002);
  }
});

test("OpenCASCADE finds a spring with one ground end a valid solid", () => {
  const springs = [mixed, { topEnd: "open-ground", bottomEnd: "open" }, { solidLength: 3.5 }];
  const files = springs.map((ends) =>
    coil.toStep({ ...cone, largeDiameter: 40, ...ends }, { time: "" }),
  );
  const solids = JSON.parse(python("step", JSON.stringify(files)));
  assert.deepEqual(
    solids.map(({ solid, valid }) => solid && valid),
    [true, true, true],
  );
});

test("squareness and parallelism are EN 15800's, rounded down to what a gauge can read", () => {
  const spring = {
    ...coil.cylinder,
    diameters: "outside",
    freeLength: 52.3,
    ends: "closed-ground",
  };
  Object.assign(spring, { wireDiameter: 2, smallDiameter: 17.3, largeDiameter: 17.3 });
  // In grade 2 they are 0.05 · 52.3 = 2.615 mm and 0.03 · 17.3 = 0.519 mm.
  assert.match(coil.toDrawing(spring, {}), /Squareness[^]*≤.2\.6.mm[^]*Parallelism[^]*≤.0\.51.mm/);
});

test("the drawing and the results name each end, and ask only what a ground face can give", () => {
  const drawing = coil.toDrawing({ ...coil.cylinder, ...mixed }, duty);
  assert.match(drawing, /Top end[^]*Closed, not ground[^]*Bottom end[^]*Closed and ground/);
  assert.ok(drawing.includes("Squareness") && !drawing.includes("Parallelism"));
  assert.match(
    coil.resultsCsv({ ...cone, ...mixed }, duty),
    /"Small end",,"Closed, not ground",\s+"Large end",,"Closed and ground"/,
  );
});

test("a design, an order and a replacement keep both ends", () => {
  for (const shape of ["cylindrical", "conical"]) {
    const job = { ...sheet, shape, topEnd: "open", bottomEnd: "closed-ground" };
    const best = coil.optimize(job);
    const { choices } = coil.orderable(job);
    assert.ok(best.feasible && choices.length > 0);
    // The solver's own mass counts each end at its diameter, as the calculator does.
    near(best.values.mass / coil.analyze(best.spring).mass, 1, 1e-6);
    for (const { spring } of [best, ...choices.map(({ proposal }) => proposal)]) {
      const { totalCoils, activeCoils } = coil.analyze(spring);
      assert.deepEqual([spring.topEnd, spring.bottomEnd], ["open", "closed-ground"]);
      near(totalCoils - activeCoils, 1, 1e-9);
    }
  }
  const { topEnd, bottomEnd } = coil.jobLike({ ...coil.cylinder, ...mixed }, duty);
  assert.deepEqual({ topEnd, bottomEnd }, mixed);
});

test("a measured solid length is the spring's in every way of stating it", () => {
  const spring = { ...cone, ...mixed, solidLength: 5.2 };
  for (const stated of [spring, coil.asSections(spring), coil.restate(spring, "outside", true)]) {
    const { solidLength, freeLength } = coil.analyze(stated);
    near(solidLength, 5.2, 1e-9);
    near(freeLength, 50, 1e-9);
  }
  assert.throws(() => coil.analyze({ ...spring, solidLength: 60 }), { field: "solidLength" });
  assert.throws(() => coil.analyze({ ...spring, topEnd: "flat" }), { field: "topEnd" });
});

test("a saved design and a link keep the ends and the measured solid length", () => {
  const spring = { ...cone, ...mixed, solidLength: 5.2 };
  const saved = coil.readDesign(sample("design-v1.json").toString());
  const design = { ...saved, spring, sheet: { ...sheet, ...mixed } };
  const copies = [
    coil.readDesign(coil.writeDesign(design)),
    coil.designFromLink(coil.designToLink(design)),
  ];
  for (const copy of copies) {
    assert.deepEqual(copy.spring, spring);
    assert.deepEqual([copy.sheet.topEnd, copy.sheet.bottomEnd], ["closed", "closed-ground"]);
  }
});
