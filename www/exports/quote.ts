import type { Analysis, Design } from "#module";
import { verdictTitle } from "../results/verdict";
import { needsPresetting, type Calculated } from "../state/calculation";
import { designName, partNumber, stockPart } from "../state/naming";
import type { Session } from "../state/session";
import { shareLink } from "../state/share-link";
import { show } from "../ui/format";
import { spiralName, springFacts } from "./spring-facts";

/** Outlook and others refuse or cut a longer link. */
const LONGEST_LINK = 2000;
const LONGEST_SUBJECT = 60;
const CUT_SHORT = "[Cut short: paste the full request from the calculator.]";

export interface Quote {
  design: Design;
  analysis: Analysis;
  /** The spring in plain text, one fact a line. */
  summary: string;
  link?: string;
}

export function quoteFor(session: Session, { design, result }: { design: Design; result: Calculated }): Quote {
  const { units, order = {} } = design;
  const { analysis, spring, duty } = result;
  const length = (value: number): string => show(value, "length", units);
  const points = [analysis.point1, analysis.point2].flatMap((point) =>
    point ? `Load: ${show(point.load, "force", units)} at ${length(point.length)}` : [],
  );
  const sections = (spring.sections ?? []).map(
    (part) =>
      `Section: ${String(part.coils)} coils, ${spring.diameters ?? "mean"} diameter ${length(part.startDiameter)} to ${length(part.endDiameter)}, pitch ${length(part.pitch)}, ${spiralName(part.spiral).toLowerCase()}`,
  );
  const part = stockPart(design);
  const { wireDiameter, diameter, freeLength } = duty.tolerances ?? {};
  const plusMinus = (value?: number): string | undefined => (value ? `± ${length(value)}` : undefined);
  const given = (entries: [string, string | number | undefined][]): string[] =>
    entries.flatMap(([label, value]) => (value === undefined ? [] : `${label}: ${String(value)}`));
  const lines = [
    designName(design),
    ...given([
      ["Part number", partNumber(design)],
      ["Changed from part number", part?.changed ? part.number : undefined],
      ["Revision", order.revision],
      ["Quantity", order.quantity],
      ...springFacts(result, units).map(([label, value]): [string, string] => [label, value]),
    ]),
    ...points,
    ...given([
      ["Preset", needsPresetting(result) ? "yes" : "no"],
      ["Shot peened", duty.shotPeened ? "yes" : "no"],
      ["Finish", order.finish],
      ["Load cycles", duty.cycles && show(duty.cycles, "count", units)],
      ["Temperature", duty.temperature === undefined ? undefined : show(duty.temperature, "temperature", units)],
      ["Tolerance grade after EN 15800", analysis.cylindrical ? duty.toleranceGrade : undefined],
      ["Wire tolerance", plusMinus(wireDiameter)],
      ["Diameter tolerance", plusMinus(diameter)],
      ["Length tolerance", plusMinus(freeLength)],
      ["Checks", verdictTitle(analysis)],
    ]),
    ...sections,
  ];
  return {
    ...structuredClone({ design: { ...design, name: designName(design) }, analysis }),
    summary: lines.join("\n").replaceAll("\u00a0", " "),
    link: shareLink(session, design),
  };
}

export function fullText({ summary, link }: Quote): string {
  return link ? `${summary}\n\n${link}` : summary;
}

/** Drops first the share link and then lines from the end, until mail programs will take it. */
export function mailLink(address: string, quote: Quote): string {
  const encode = (text: string): string =>
    new URLSearchParams({ text }).toString().slice("text=".length).replaceAll("+", "%20");
  const subject = `Quote request: ${[...designName(quote.design)].slice(0, LONGEST_SUBJECT).join("")}`;
  const link = (body: string): string =>
    `mailto:${address}?subject=${encode(subject)}&body=${encode(body.replaceAll("\n", "\r\n"))}`;
  const lines = quote.summary.split("\n");
  const shortened = lines.map((_, cut) => [...lines.slice(0, -cut - 1), CUT_SHORT].join("\n"));
  const fitting = [fullText(quote), quote.summary, ...shortened].find((body) => link(body).length < LONGEST_LINK);
  return link(fitting ?? CUT_SHORT);
}
