export type Attributes = [name: string, value: string][];

function quoted(text: string): string {
  return `'${text.replace(/[&'<>]/g, (letter) => `&#${String(letter.charCodeAt(0))};`)}'`;
}

export function scriptSnippet(attributes: Attributes, site: string): string {
  const settings = attributes.map(([name, value]) => `\n  ${name}=${quoted(value)}`).join("");
  return `<script type="module" src=${quoted(new URL("embed.js", site).href)}></script>\n<coilwright-calculator${settings}></coilwright-calculator>`;
}

export function frameSnippet(attributes: Attributes, site: string, host: string): string {
  const address = new URL("frame.html", site);
  address.hash = new URLSearchParams([["origin", host], ...attributes]).toString();
  return `<iframe id="coilwright" title="Spring calculator" width="100%" height="900" frameborder="0" src=${quoted(address.href)}></iframe>
<script>
  addEventListener("message", ({ origin, source, data }) => {
    const frame = document.getElementById("coilwright");
    if (origin !== ${JSON.stringify(address.origin)} || source !== frame.contentWindow) return;
    if (data.type === "coilwright-height") frame.height = data.detail;
  });
</script>`;
}
