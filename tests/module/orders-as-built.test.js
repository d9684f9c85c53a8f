// Orders by simulation. Each spring is simulated anew here, straight to each working length, and so
// in other steps than the order took.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as coil from "../support/module.js";
import { around, codes, exactly, inBore, material, readOff } from "../support/orders.js";
import { thrown } from "../support/outcome.js";

const loadsBy = "simulation";
const best = (job, options) => coil.orderable(job, { loadsBy, ...options }).choices[0]?.proposal;

function simulatedLoad({ spring, duty: { bore, rod, temperature } }, length) {
  const deflection = spring.freeLength - length;
  const run = coil.simulate({ ...spring, temperature }, { deflection, steps: 1, bore, rod });
  return Math.abs(run.length.at(-1) - length) < 1e-6 ? run.load.at(-1) : undefined;
}

/** The greatest share by which a simulated load is off the middle of its band. */
function offCentre({ limits }, proposal) {
  const off = (point) => {
    const { min, max } = limits[`load${point}`];
    const load = simulatedLoad(proposal, limits[`length${point}`].min);
    return load === undefined ? Infinity : Math.abs((2 * load) / (min + max) - 1);
  };
  return Math.max(...[1, 2].filter((point) => limits[`load${point}`]).map(off));
}

const lengths = { length1: exactly(38), length2: exactly(28) };
const valve = {
  material,
  limits: { load1: around(250, 5), load2: around(600, 5), ...lengths, ...inBore(36) },
};
const flat = {
  shape: "conical",
  telescoping: true,
  material,
  limits: { load2: around(20, 5), length2: exactly(6), ...inBore(30) },
};

test("a telescoping cone carries its 20 N as built, which the formula's order does not", () => {
  const [built, plain] = [best(flat), best(flat, { loadsBy: "formula" })];
  assert.ok(offCentre(flat, built) <= 0.03 && offCentre(flat, plain) > 0.05);
  assert.ok(Math.abs(built.builtLoads.load2 / simulatedLoad(built, 6) - 1) < 0.01);
  assert.equal(coil.analyze(built.spring, built.duty).verdict, "safe");
  assert.deepEqual(
    [plain.builtLoads, coil.orderable(flat).choices[0].proposal],
    [undefined, plain],
  );
});

test("its drawing asks for the job's load, with the formula's in brackets and the reason", () => {
  const { spring, duty, values } = best(flat);
  const { tables, notes, warnings } = coil.orderSpecification(spring, duty, { job: flat });
  const [asked, byFormula] = tables[0].rows.map(({ value }) => value.replaceAll("\u00a0", " "));
  assert.equal(asked, "20 ± 1 N at 6 mm");
  assert.equal(Number(byFormula.match(/^\(([\d.]+)/)[1]), Number(values.load2.toPrecision(4)));
  assert.match(notes[0].text, /simulation/);
  assert.ok(!codes(warnings).includes("load-missed"));
  const plain = coil.orderSpecification(spring, duty, { job: flat, loadsBy: "formula" });
  assert.ok(codes(plain.warnings).includes("load-missed"));
});

test("a spring that may lean on a further guide is kept, and its loads are the formula's", () => {
  const loads = { load1: around(30, 10), load2: around(45, 10) };
  const limits = { ...loads, length1: exactly(60), length2: exactly(45), ...inBore(25) };
  const leaning = best({ material, limits }, { waive: ["stands"] });
  assert.deepEqual(codes(leaning.conditions), ["guided"]);
  assert.ok(codes(leaning.warnings).includes("loads-by-formula"));
  assert.ok(leaning.values.mass < best({ material, limits }).values.mass / 2);
});

test("without a job, a drawing by simulation asks for the simulated load", () => {
  const ordered = best(valve);
  const { tables } = coil.orderSpecification(ordered.spring, ordered.duty, { loadsBy });
  const asked = parseFloat(tables[0].rows[2].value);
  assert.ok(Math.abs(asked / simulatedLoad(ordered, 28) - 1) < 0.01);
});

test("it meets its job by its simulated curve, and a shorter one is told its load as built", () => {
  const { spring, duty } = best(flat);
  const checked = (own) => {
    const { length, load } = coil.simulate(own, { bore: duty.bore });
    return coil.checkJob(own, flat, { length, load });
  };
  assert.deepEqual([checked(spring).meets, coil.checkJob(spring, flat).meets], [true, false]);
  const shorter = { ...spring, freeLength: 6 + 0.85 * (spring.freeLength - 6) };
  const { misses, bands } = checked(shorter);
  const [, told] = misses[0].message.match(/at least 19 N; it has ([\d.]+) N/);
  assert.ok(Math.abs(told / simulatedLoad({ spring: shorter, duty }, 6) - 1) < 0.015);
  assert.deepEqual(bands[0].load, flat.limits.load2);
});

test("every choice and every alternative meets the job as built, and the best stays the best", () => {
  const { choices, alternatives } = coil.orderable(valve, {
    loadsBy,
    count: 3,
    alternatives: true,
  });
  assert.deepEqual([choices.length, alternatives.length], [3, 3]);
  for (const { proposal } of [...choices, ...alternatives])
    assert.ok(offCentre(valve, proposal) <= 0.03);
  assert.deepEqual(choices[0].proposal, best(valve));
});

test("a least load, a rate and a hot job are met as built too", () => {
  const least = best({ material, limits: { load2: { min: 100 }, ...lengths, load1: { min: 40 } } });
  assert.ok(simulatedLoad(least, 28) >= 100 && simulatedLoad(least, 38) >= 40);
  const rate = { min: 9.8, max: 10.2 };
  const stiff = best({ material, limits: { rate, freeLength: exactly(45), ...lengths } });
  const rise = (simulatedLoad(stiff, 28) - simulatedLoad(stiff, 38)) / 10;
  assert.ok(rate.min <= rise && rise <= rate.max, `${rise}`);
  const limits = { load1: around(25, 5), load2: around(60, 5), ...lengths };
  const hot = { material: "EN10270-3-1.4310", temperature: 150, limits };
  assert.ok(offCentre(hot, best(hot)) <= 0.03);
});

test("a job that only the formula can meet says so", () => {
  const { values } = best(valve, { loadsBy: "formula" });
  const fixed = ["wireDiameter", "outsideDiameter", "totalCoils", "freeLength"];
  const sizes = Object.fromEntries(fixed.map((key) => [key, exactly(values[key])]));
  const proposal = best({ ...valve, limits: { ...valve.limits, ...sizes } });
  assert.deepEqual([proposal.feasible, codes(proposal.warnings)[0]], [false, "missed-as-built"]);
});

test("a spring with too many coils to simulate goes by the formula, and says why", () => {
  const limits = { load2: around(5, 10), totalCoils: { min: 110 }, travel: { min: 50 } };
  const proposal = best({ material, guided: true, limits });
  assert.ok(proposal.feasible && !proposal.builtLoads);
  assert.match(proposal.warnings.find(({ code }) => code === "loads-by-formula").message, /100/);
});

test("the other kinds have no simulation, and an unknown model is refused", () => {
  const limits = { load2: around(90, 5), length2: exactly(120), ...inBore(18) };
  const pulled = { shape: "extension", material, limits };
  assert.deepEqual(coil.orderable(pulled, { loadsBy }), coil.orderable(pulled));
  assert.match(thrown(() => best(valve, { loadsBy: "guess" })).field, /loadsBy/);
});

test("a cone that is all but a cylinder is ordered as one, where that keeps the job", () => {
  const limits = { load2: around(4, 10), length2: exactly(5), travel: exactly(4), ...inBore(10) };
  const sheet = { shape: "conical", material: "EN10270-3-1.4310", limits };
  const { smallDiameter, largeDiameter } = coil.orderable(sheet, { loadsBy }).choices[0].proposal
    .spring;
  assert.equal(largeDiameter, smallDiameter);
});

test("a curve is fitted by simulation", () => {
  const points = [
    { length: 20, load: 3 },
    { length: 15, load: 7 },
    { length: 10, load: 13 },
  ];
  const sheet = { shape: "conical", material, limits: inBore(30) };
  const misses = (options) => {
    const { proposal, meets } = coil.fitCurve(sheet, points, options);
    assert.ok(meets);
    return points.some(
      ({ length, load }) => Math.abs(simulatedLoad(proposal, length) / load - 1) > 0.05,
    );
  };
  assert.deepEqual([misses({ loadsBy }), misses()], [false, true]);
});

test("a fit by simulation settles, whichever of many equal springs it starts from", () => {
  const sheet = { shape: "conical", material: "EN10270-1-DH" };
  for (let nudge = 0; nudge < 8; nudge++) {
    const points = [
      { length: 20, load: 4 },
      { length: 12, load: 11 },
      { length: 7, load: 22 },
    ].map(({ length, load }) => ({ length, load: load * (1 + nudge * 1e-4) }));
    assert.ok(coil.fitCurve(sheet, points, { loadsBy }).meets, String(nudge));
  }
});

test("95 % of seeded jobs get an order within 3 % as built, and the rest say so", () => {
  const random = coil.seeded(230 + Number(process.env.SEED ?? 0));
  const count = Number(process.env.JOBS ?? 200);
  const SAYING_SO = ["missed-as-built", "loads-by-formula", "off-centre"];
  const told = [];
  for (let index = 0; index < count; index++) {
    const shape = index % 3 === 0 ? "cylindrical" : "conical";
    const telescoping = [undefined, false, true][index % 3];
    let job;
    while (!job || !coil.optimize(job).feasible) {
      job = readOff(shape, random, index % 4 === 3 ? "closed" : undefined);
      job &&= { ...job, telescoping };
    }
    const proposal = best(job);
    if (proposal) assert.equal(coil.analyze(proposal.spring, proposal.duty).verdict, "safe");
    if (proposal && offCentre(job, proposal) <= 0.03) continue;
    const said = proposal ? codes(proposal.warnings).find((it) => SAYING_SO.includes(it)) : "none";
    assert.ok(said, `wrong in silence: ${JSON.stringify(job)}`);
    told.push(`${said}: ${JSON.stringify(job)}`);
  }
  console.log(`${told.length} of ${count} say that they miss`);
  assert.ok(told.length <= 0.05 * count, told.join("\n"));
});
