/** The nearest `lang`, on the element or above it, through shadow roots too. */
export function hostLanguage(element: Element): string {
  const own = element.closest("[lang]")?.getAttribute("lang");
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return own ?? (host ? hostLanguage(host) : "");
}
