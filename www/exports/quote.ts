import type { Analysis, Design } from "#module";
import { verdictTitle } from "../results/verdict";
import { needsPresetting, type Calculated } from "../state/calculation";
import { designName, stockPart } from "../state/naming";
import type { Session } from "../state/session";
import { shareLink } from "../state/share-link";
import { show } from "../ui/format";
import { springFacts } from "./spring-facts";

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

export function quoteFor(session: Session, result: Calculated): Quote {
  const { design, units } = session;
  const { analysis, spring } = result;
  const length = (value: number): string => show(value, "length", units);
  const points = [analysis.point1, analysis.point2].flatMap((point) =>
    point ? `Load: ${show(point.load, "force", units)} at ${length(point.length)}` : [],
  );
  const sections = (spring.sections ?? []).map(
    (part) =>
      `Section: ${String(part.coils)} coils, ${spring.diameters ?? "mean"} diameter ${length(part.startDiameter)} to ${length(part.endDiameter)}, pitch ${length(part.pitch)}`,
  );
  const part = stockPart(design);
  const lines = [
    designName(design),
    ...(part ? [`${part.changed ? "Changed from part number" : "Part number"}: ${part.number}`] : []),
    ...springFacts(result, units).map(([label, value]) => `${label}: ${value}`),
    ...sections,
    ...points,
    `Preset: ${needsPresetting(result) ? "yes" : "no"}`,
    `Checks: ${verdictTitle(analysis)}`,
  ];
  return {
    ...structuredClone({ design: { ...design, name: designName(design) }, analysis }),
    summary: lines.join("\n").replaceAll("\u00a0", " "),
    link: shareLink(session),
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
