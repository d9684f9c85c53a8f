// The inputs of a spring's shape that Check and Design have in common.
import type { ClosingLaw, DiameterBasis, Hand, Quantity, SpiralName } from "#module";
import { svg, type SVGTemplateResult } from "lit";
import { glossary } from "../engine/core";
import { msg, type Label } from "../engine/label";
import { t } from "../engine/language";
import type { Content } from "./blocks";
import { select, type Choice, type LabelMenu } from "./controls";
import { fieldFor, type Form } from "./form";
import { bodyPicture, coilPicture, picturePicker, type PictureChoice } from "./picture-picker";

export const CONE: PictureChoice<"conical"> = [
  "conical",
  msg`Conical`,
  bodyPicture([4, 5.5, 7, 8.5, 10, 11.5, 13, 14.5]),
];
export const CYLINDER: PictureChoice<"cylindrical"> = [
  "cylindrical",
  msg`Cylindrical`,
  bodyPicture(Array<number>(8).fill(10)),
];

/** A sign for a spiral, not its drawing. The greater `crowding` is, the closer its inner turns lie. */
function spiralSign(crowding: number): SVGTemplateResult {
  const steps = 84;
  const points = Array.from({ length: steps + 1 }, (_, step) => {
    const radius = 3 + 12 * (step / steps) ** crowding;
    const angle = (step / 12) * Math.PI;
    return [20 + radius * Math.cos(angle), 16 + radius * Math.sin(angle)].map((it) =>
      it.toFixed(1),
    );
  });
  return svg`<polyline stroke-width="1.2" points=${points.join(" ")} />`;
}

export const SPIRALS: PictureChoice<SpiralName>[] = [
  ["constant-pitch", msg`Constant pitch`, spiralSign(1)],
  ["constant-helix-angle", msg`Constant helix angle`, spiralSign(1.35)],
  ["constant-solid-stress", msg`Constant stress at solid`, spiralSign(1.8)],
  ["linear", msg`Linear curve`, spiralSign(2.5)],
];

/** For a choice that has no shape to show. */
export function letterPicture(letter: string): SVGTemplateResult {
  return svg`<text x="20" y="22">${letter}</text>`;
}

export function spiralField(form: Form, extra: PictureChoice<string>[] = []): Content {
  const spiral = form.value("spiral") ?? "constant-pitch";
  const byExponent = typeof spiral === "object";
  return [
    picturePicker<unknown>({
      id: form.path("spiral"),
      name: msg`Spiral`,
      choices: [
        ...SPIRALS,
        ...extra,
        [byExponent ? spiral : { exponent: 1.5 }, msg`Other exponent`, letterPicture("xⁿ")],
      ],
      current: spiral,
      choose: (value) => form.set("spiral", value),
    }),
    byExponent ? form.number("spiral.exponent", fieldFor("exponent")) : undefined,
  ];
}

export const LAWS: Choice<ClosingLaw>[] = [
  ["ideal", msg`Ideal`],
  ["end-effect", msg`With the end effect`],
];

export const BASES: Choice<DiameterBasis>[] = [
  ["outside", msg`Outside`],
  ["mean", msg`Mean`],
  ["inside", msg`Inside`],
];

export const DIAMETER_OF: Record<DiameterBasis, Quantity> = {
  mean: "meanDiameter",
  outside: "outsideDiameter",
  inside: "insideDiameter",
};

const SHORT_NAMES: Record<DiameterBasis, Label> = {
  outside: msg`Outside\u00a0Ø`,
  mean: msg`Mean\u00a0Ø`,
  inside: msg`Inside\u00a0Ø`,
};

/** Where a diameter is measured. With `before`, the label names the coil that is meant. */
export function basisMenu(
  basis: DiameterBasis,
  choose: (basis: DiameterBasis) => void,
  before?: Label,
): LabelMenu {
  return {
    before,
    shown: t(before ? SHORT_NAMES[basis] : glossary.quantities[DIAMETER_OF[basis]].name),
    select: select(BASES, basis, choose, msg`Diameters`),
  };
}

/** The near side of a right-hand coil rises to the right, like a screw's thread. */
const RIGHT_HAND = coilPicture(
  [
    [31, 3],
    [9, 12],
    [31, 12],
    [9, 21],
    [31, 21],
    [9, 30],
  ],
  3,
);
const HANDS: PictureChoice<Hand>[] = [
  ["right", msg`Right`, RIGHT_HAND],
  ["left", msg`Left`, svg`<g transform="matrix(-1 0 0 1 40 0)">${RIGHT_HAND}</g>`],
];

export function handField(form: Form): Content {
  return picturePicker({
    id: form.path("hand"),
    name: msg`Hand`,
    choices: HANDS,
    current: form.value("hand") ?? "right",
    choose: (hand) => form.set("hand", hand),
  });
}
