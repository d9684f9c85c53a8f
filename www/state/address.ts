/** `URL.canParse` and `URL.parse` are newer than the oldest browsers that the site supports. */
export function parseAddress(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
