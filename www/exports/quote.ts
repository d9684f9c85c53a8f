import type { Analysis, Design } from "#module";
import { verdictTitle } from "../results/verdict";
import { needsPresetting, type Calculated } from "../state/calculation";
import type { Session } from "../state/session";
import { shareLink } from "../state/share-link";
import { show } from "../ui/format";
import { springFacts } from "./spring-facts";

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
  const lines = [
    design.name,
    ...springFacts(result, units).map(([label, value]) => `${label}: ${value}`),
    ...sections,
    ...points,
    `Preset: ${needsPresetting(result) ? "yes" : "no"}`,
    `Checks: ${verdictTitle(analysis)}`,
  ];
  return {
    ...structuredClone({ design, analysis }),
    summary: lines.join("\n").replaceAll("\u00a0", " "),
    link: shareLink(session),
  };
}

export function mailLink(address: string, { design, summary, link }: Quote): string {
  const encode = (text: string): string =>
    new URLSearchParams({ text }).toString().slice("text=".length).replaceAll("+", "%20");
  const body = link ? `${summary}\n\n${link}` : summary;
  return `mailto:${address}?subject=${encode(`Quote request: ${design.name}`)}&body=${encode(body.replaceAll("\n", "\r\n"))}`;
}
