import type { Design } from "#module";

export function blankDesign(): Design {
  return {
    format: "coilwright-design",
    version: 1,
    name: "",
    units: "metric",
    spring: {
      wireDiameter: 1,
      smallDiameter: 12,
      largeDiameter: 24,
      freeLength: 24,
      activeCoils: 4.5,
      material: "EN10270-1-DH",
    },
    duty: { point1: { load: 2.5 }, point2: { load: 9 } },
    sheet: {
      shape: "cylindrical",
      material: "EN10270-1-DH",
      limits: { load1: { min: 20, max: 25 }, load2: { min: 50, max: 55 }, travel: { min: 10, max: 10 } },
      objective: { minimize: "mass" },
    },
    drafts: {},
    pinned: [],
    tolerances: {},
    surge: {},
    vibration: { mass: 100 },
    standardWire: {},
    tradeOff: { objective: { minimize: "outsideDiameter" } },
    targets: [
      { length: 20, load: 4 },
      { length: 12, load: 11 },
      { length: 7, load: 22 },
    ],
  };
}
