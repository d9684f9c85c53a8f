// The rod model in WebAssembly, with a spring of 5 coils as the baseline.
import { simulate } from "../tests/support/module.js";
import { printTable, time } from "./timing.js";

const material = { shearModulus: 80500, elasticModulus: 206000 };
const spring = (wireDiameter, smallDiameter, largeDiameter, freeLength, activeCoils, endAllowance) => ({
  wireDiameter,
  smallDiameter,
  largeDiameter,
  freeLength,
  activeCoils,
  endAllowance,
  material,
});

export function benchSimulation() {
  const cases = [
    ["Cylinder, 5 coils in all", spring(1, 30, 30, 8, 3, 2)],
    ["The same, 50 coils", spring(1, 30, 30, 98, 48, 2)],
    ["The cylinder of the validation", spring(5, 35, 35, 37.5, 3, 1.5)],
    ["The page's first example", spring(1, 12, 24, 24, 4.5, 2)],
  ];
  const times = cases.map(([, spring]) => time(() => simulate(spring), 3));
  const row = ([name, spring], index) => [name, simulate(spring).load.length, times[index], times[index] / times[0]];
  printTable("Simulation", ["Spring", "Readings", "ms", "Times the first"], cases.map(row));
}
