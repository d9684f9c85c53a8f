import type { CustomMaterial, Design, Sheet, SpringSpec } from "#module";

export type Example = Partial<Design> & { name: string };

function cone(
  small: number,
  large: number,
  wire: number,
  length: number,
  coils: number,
  ends: number,
  shearModulus: number,
): SpringSpec {
  return {
    smallDiameter: small,
    largeDiameter: large,
    wireDiameter: wire,
    freeLength: length,
    activeCoils: coils,
    endAllowance: ends,
    material: { shearModulus },
  };
}

const SENSOR_DUTY = { point1: { load: 10 }, point2: { travel: 6 } };

export const SPRING_EXAMPLES: Example[] = [
  { name: "Telescoping cone" },
  {
    name: "Spring 1, telescoping (Rodriguez et al. 2006)",
    spring: cone(7.42, 18.3, 0.8, 18.7, 4.5, 2, 72000),
    duty: {},
  },
  {
    name: "Spring 2, stacking (Rodriguez et al. 2006)",
    spring: cone(8.97, 13.3, 1.2, 37.2, 7.13, 1.5, 80000),
    duty: {},
  },
  { name: "Spring 3, sensor (Rodriguez et al. 2006)", spring: cone(10, 20, 1, 25, 3.5, 1, 80000), duty: SENSOR_DUTY },
  { name: "Spring 4, sensor (Rodriguez et al. 2006)", spring: cone(8, 23, 1, 35, 7, 1, 80000), duty: SENSOR_DUTY },
  { name: "Four spirals (Paredes 2013)", spring: cone(45, 100, 6, 56, 2, 1, 81500), duty: { point1: { load: 800 } } },
  {
    name: "Constant helix angle (Wu and Hsu 1998)",
    spring: {
      ...cone(27.3, 56.2, 3, 77.368, 5.4, 2, 69230),
      spiral: "constant-helix-angle",
      material: { shearModulus: 69230, elasticModulus: 180000, density: 7920 },
    },
    duty: { point1: { travel: 20 }, point2: { travel: 30 } },
    vibration: { mass: 1000, amplitude: 50, force: "cubic", cubic: { linear: 1.569064, cubic: 0.000392266 } },
  },
  {
    name: "Car suspension (Michalczyk 2009)",
    spring: {
      ...cone(119, 119, 11, 395, 6.27, 0, 79231),
      material: { shearModulus: 79231, elasticModulus: 206000, density: 7850 },
    },
    duty: { point1: { travel: 200 } },
  },
  {
    name: "Barrel spring",
    spring: {
      wireDiameter: 2,
      sections: [
        { coils: 3.5, startDiameter: 18, endDiameter: 28, pitch: 6 },
        { coils: 3.5, startDiameter: 28, endDiameter: 18, pitch: 6 },
      ],
      material: "EN10270-1-DH",
    },
    duty: { point1: { load: 20 }, point2: { load: 45 } },
  },
];

/** The paper gives no material data. This strength and fatigue limit reproduce its designs, and serve no other. */
const PAPER_STEEL: CustomMaterial = {
  name: "Steel fitted to Paredes et al. 2005",
  shearModulus: 81500,
  elasticModulus: 206000,
  density: 7850,
  tensileStrength: [
    [0.3, 2648.760571],
    [12, 1335.071378],
  ],
  fatigueLimit: 323,
};

const PUMP: Sheet = {
  shape: "cylindrical",
  material: PAPER_STEEL,
  cycles: 1e7,
  endFixation: 0.5,
  maxSolidStress: null,
  limits: {
    load2: { min: 200, max: 200 },
    length2: { max: 64 },
    naturalFrequency: { min: 200 },
    rate: { min: 4, max: 10 },
    housingDiameter: { max: 22 },
    travel: { min: 14, max: 14 },
  },
  objective: { maximize: "fatigueFactor" },
};

const SENSOR: Sheet = {
  shape: "conical",
  telescoping: true,
  material: PAPER_STEEL,
  maxSolidStress: null,
  limits: { load1: { min: 10, max: 10 }, travel: { min: 6, max: 6 }, load2: { min: 19, max: 21 } },
  objective: { minimize: "outsideDiameter" },
};

export const SHEET_EXAMPLES: Example[] = [
  { name: "Empty sheet", sheet: { material: "EN10270-1-DH" } },
  { name: "Hydraulic pump (Paredes et al. 2005)", sheet: PUMP, tradeOff: { objective: { minimize: "mass" } } },
  {
    name: "Telescoping sensor (Rodriguez et al. 2006)",
    sheet: SENSOR,
    tradeOff: { objective: { minimize: "freeLength" } },
  },
];
