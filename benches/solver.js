// The solver against SciPy, and cones against cylinders.
import {
  allowableBounds,
  optimize,
  pump,
  referenceSheets,
  sensor,
} from "../tests/support/module.js";
import { drawnSheets, python } from "../tests/support/python.js";
import { leastTimes, printTable, sum, time } from "./timing.js";

let fresh = 0;
/** A sheet that the module has not seen, so that it cannot answer from memory. */
export const unseen = (sheet) => ({
  ...sheet,
  manufacturing: { maxMeanDiameter: 200 + ++fresh * 1e-9 },
});
const costs = (sheet) => [
  time(() => optimize(sheet), 3),
  time(() => allowableBounds(unseen(sheet)), 3),
];

/** Each cone takes turns with its cylinder, so that a busy moment weighs on both alike. */
function meansByTurns(cones, cylinders, solve) {
  const times = cones.map((cone, index) =>
    leastTimes([() => solve(cone), () => solve(cylinders[index])], 6),
  );
  const [cone, cylinder] = [0, 1].map((side) => sum(times.map((pair) => pair[side])));
  return { cone: cone / cones.length, ratio: cone / cylinder };
}

function scipy(sheets) {
  // The start is feasible, as the paper's would be, but is not the answer.
  const start = (sheet) =>
    optimize({
      ...sheet,
      objective: { minimize: sheet.objective.minimize === "freeVolume" ? "mass" : "freeVolume" },
    }).values;
  const input = JSON.stringify(sheets.map((sheet) => ({ sheet, start: start(sheet) })));
  return python("benches/scipy_baseline.py", [], input);
}

function printQuality(sheets, baseline) {
  const tally = {
    "Within 0.1 %": 0,
    "Coilwright wider": 0,
    "SciPy wider": 0,
    "SciPy ended outside the limits": 0,
  };
  sheets.forEach((sheet, index) => {
    for (const [quantity, range] of Object.entries(allowableBounds(sheet))) {
      for (const [side, sign] of [
        ["min", -1],
        ["max", 1],
      ]) {
        const theirs = baseline[index].bounds[quantity][side];
        const lead = (sign * (range[side] - theirs)) / Math.max(range[side], range.max * 1e-3);
        tally[Object.keys(tally)[theirs === null ? 3 : lead > 1e-3 ? 1 : lead < -1e-3 ? 2 : 0]]++;
      }
    }
  });
  printTable("Quality of those bounds", Object.keys(tally), [Object.values(tally).map(String)]);
}

/**
 * How many bounds lie more than 0.1 % of their range's upper end inside what a search for that
 * bound alone finds.
 */
function printConeQuality(groups) {
  const shortfalls = (sheet) =>
    Object.entries(allowableBounds(sheet)).flatMap(([quantity, { min, max }]) => {
      const reached = (sense) =>
        optimize({ ...sheet, objective: { [sense]: quantity } }).values[quantity];
      return [min - reached("minimize"), reached("maximize") - max].map(
        (shortfall) => shortfall / max,
      );
    });
  const rows = Object.entries(groups).map(([name, sheets]) => {
    const all = sheets.flatMap(shortfalls);
    return [name, String(all.length), String(all.filter((shortfall) => shortfall > 1e-3).length)];
  });
  printTable("Quality of the cones' bounds", ["40 sheets", "Bounds", "Short"], rows);
}

/** The pump's job without what only a compression spring has, as each kind states it. */
function printKinds() {
  const { load2, travel, rate, housingDiameter } = pump.limits;
  const axial = { load2, travel, rate, housingDiameter };
  const turning = {
    torque2: { min: 1000, max: 1000 },
    angularTravel: { min: 60, max: 60 },
    angularRate: { min: 5, max: 12 },
    housingDiameter,
  };
  const rows = Object.entries({ cylindrical: axial, extension: axial, torsion: turning }).map(
    ([shape, limits]) => {
      const sheets = ["EN10270-1-DH", "EN10270-3-1.4310", "ASTM-A228", pump.material].flatMap(
        (material) => [undefined, 1e5].map((cycles) => ({ shape, limits, material, cycles })),
      );
      const runs = sheets.map(costs);
      return [shape, ...[0, 1].map((part) => sum(runs.map((run) => run[part])) / runs.length)];
    },
  );
  const withRatio = (row) => [...row, sum(row.slice(1)) / sum(rows[0].slice(1))];
  printTable(
    "Kinds of spring",
    ["Shape", "Optimum, ms", "Bounds, ms", "Times a cylinder's"],
    rows.map(withRatio),
  );
}

export function benchSolver() {
  const sheets = [
    pump,
    ...[...referenceSheets, ...drawnSheets(2026, 40)].map(({ sheet }) => sheet),
  ];
  sheets.forEach(costs);
  const [ours, baseline] = [sheets.map(costs), scipy(sheets)];
  const compare = (name, from, to) => {
    const mean = (list) => sum(list.slice(from, to)) / (to - from);
    const row = (what, own, theirs) => [
      `${name}: ${what}`,
      mean(own),
      mean(theirs),
      mean(theirs) / mean(own),
    ];
    return [
      row(
        "optimum",
        ours.map(([optimum]) => optimum),
        baseline.map((run) => run.optimumMs),
      ),
      row(
        "optimum and 38 bounds",
        ours.map(sum),
        baseline.map((run) => run.optimumMs + run.boundsMs),
      ),
    ];
  };
  printTable(
    "Solver",
    ["Case", "Coilwright, ms", "SciPy, ms", "Times faster"],
    [
      ...compare("Pump", 0, 1),
      ...compare("40 reference sheets", 1, 41),
      ...compare("40 new sheets", 41, 81),
    ],
  );
  printQuality(sheets, baseline);
  printKinds();

  const cylinders = sheets.slice(1, 41);
  const against = (name, conical, cylindrical) => {
    const [optimum, bounds] = [optimize, (sheet) => allowableBounds(unseen(sheet))].map((solve) =>
      meansByTurns(conical, cylindrical, solve),
    );
    return [name, optimum.cone, optimum.ratio, bounds.cone, bounds.ratio];
  };
  const asCones = (changes) =>
    cylinders.map((sheet) => ({ ...sheet, shape: "conical", ...changes }));
  printTable(
    "Cones against cylinders",
    ["Case", "Optimum, ms", "Times a cylinder's", "Bounds, ms", "Times a cylinder's"],
    [
      against("Sensor against pump", [sensor], [pump]),
      against("Sensor with a free spiral against pump", [{ ...sensor, spiral: "free" }], [pump]),
      against(
        "40 sheets, constant pitch, not telescoping",
        asCones({ telescoping: false }),
        cylinders,
      ),
      against("40 sheets, constant pitch, telescoping or not", asCones({}), cylinders),
      against("40 sheets, free spiral, telescoping or not", asCones({ spiral: "free" }), cylinders),
    ],
  );
  printConeQuality({ "Constant pitch": asCones({}), "Free spiral": asCones({ spiral: "free" }) });
}
