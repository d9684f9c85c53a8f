// Today's solver beside the last release's, on the recorded sheets and the reference sheets.
import { join } from "node:path";
import { loadBuild } from "../tests/support/builds.js";
import { PROJECT } from "../tests/support/files.js";
import { stockAround } from "../tests/support/jobs.js";
import { referenceSheets } from "../tests/support/module.js";
import { draws } from "../tests/support/random.js";
import { readRecord } from "../tests/support/recorded.js";
import { unseen } from "./solver.js";
import { benchSimulationBeside } from "./simulation.js";
import { leastTimes, printTable, sum } from "./timing.js";

const ROUNDS = 7;
const STOCK_SIZE = 500;

const argumentsOf = (group) => group.cases.map(([args]) => args);

/** Each row's cases. A case takes a build, and returns the work that is timed in it. */
function rows() {
  const references = { name: "reference", sheets: referenceSheets.map(({ sheet }) => sheet) };
  const seeded = readRecord("optimize").map((group) => ({
    name: group.name,
    sheets: argumentsOf(group).map(([sheet]) => sheet),
  }));
  const optimum = (sheet) => (build) => () => build.optimize(sheet);
  const bounds = (sheet) => (build) => () => build.allowableBounds(unseen(sheet));
  const order = (args) => (build) => () => build.orderable(...args);
  const stock = ([[{ spring }], sheet]) => {
    const springs = stockAround(draws(1), spring, STOCK_SIZE);
    return (build) => {
      const list = new build.StockList(springs);
      return () => list.rank(sheet);
    };
  };
  const sheetRows = (what, caseOf) =>
    [references, ...seeded].map(({ name, sheets }) => [`${what}, ${name}`, sheets.map(caseOf)]);
  const recordRows = (what, part, caseOf) =>
    readRecord(part).map((group) => [`${what}, ${group.name}`, argumentsOf(group).map(caseOf)]);
  return [
    ...sheetRows("Optimum", optimum),
    ...sheetRows("Bounds", bounds),
    ...recordRows("Springs to order", "orderable", order),
    ...recordRows(`${STOCK_SIZE} stock springs`, "stock", stock),
  ];
}

export async function benchRelease() {
  const released = process.env.RELEASE_PKG;
  if (!released) throw new Error("Set RELEASE_PKG, or run ./build.sh bench release");
  // A second instance of the release shows how far two equal builds differ on this machine. Equal
  // builds share their compiled code and keep it warm for each other, so today's runs twice too.
  const current = join(PROJECT, "pkg");
  const builds = await Promise.all([released, current, released, current].map(loadBuild));
  const table = rows().map(([name, cases]) => {
    const works = cases.map((prepare) => builds.map(prepare));
    // The engine compiles a function properly only once it has run a while.
    works.forEach((each) => leastTimes(each, ROUNDS));
    const times = works.map((each) => leastTimes(each, ROUNDS));
    const [release, today, control] = builds.map(
      (_, build) => sum(times.map((time) => time[build])) / times.length,
    );
    return [name, release, today, today / release, control / release];
  });
  const geometricMean = (column) =>
    Math.exp(sum(table.map((row) => Math.log(row[column]))) / table.length);
  printTable(
    "Against the last release",
    ["Case", "Release, ms", "Today, ms", "Times the release's", "The release against itself"],
    [...table, ["Geometric mean", "", "", geometricMean(3), geometricMean(4)]],
  );
  benchSimulationBeside(builds[0], builds[1]);
}
