import type { Manufacturing, Unit } from "#module";

/** What a maker can coil, as Design and the setup page ask for it. */
export const MANUFACTURING: [keyof Manufacturing, string, Unit][] = [
  ["minWireDiameter", "Thinnest wire", "length"],
  ["maxWireDiameter", "Thickest wire", "length"],
  ["minIndex", "Least index", "none"],
  ["maxIndex", "Greatest index", "none"],
  ["minActiveCoils", "Fewest active coils", "none"],
  ["maxMeanDiameter", "Widest coil", "length"],
  ["maxFreeLength", "Longest free length", "length"],
  ["maxHelixAngle", "Steepest helix angle", "angle"],
  ["maxStrokeUsed", "Stroke to use", "percent"],
];
