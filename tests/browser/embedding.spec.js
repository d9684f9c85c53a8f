import {
  button,
  choose,
  datasheet,
  expect,
  fact,
  field,
  fill,
  test as base,
  unfold,
  verdict,
} from "../support/browser.js";
import { examplesIn, sample, samplePath } from "../support/files.js";
import { listen } from "../support/server.js";

const HOSTILE_CSS = `html { font-size: 40px } * { color: red !important; font-family: cursive !important; letter-spacing: 5px; text-transform: uppercase }
  button, input, canvas, .panel { display: none !important } #own { display: block !important }`;

/** A supplier's site on a second origin. The manual's addresses are pointed at the site under test. */
const test = base.extend({
  shop: async ({ page, site }, use) => {
    const local = (text) =>
      text
        .replaceAll("https://springs.example/", site.url)
        .replaceAll("https://springs.example", site.origin)
        .replaceAll(encodeURIComponent("https://shop.example"), shop.origin);
    const files = {
      "/stock.csv": ["text/csv", sample("stock.csv")],
      "/hostile.css": ["text/css", HOSTILE_CSS],
      "/logo.svg": ["image/svg+xml", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"/>'],
    };
    let policy;
    const shop = await listen((request, response) => {
      const [type, content] = files[request.url] ?? [];
      response
        .writeHead(type ? 200 : 404, {
          "Content-Type": `${type}; charset=utf-8`,
          ...(policy && { "Content-Security-Policy": policy }),
        })
        .end(content);
    });
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => /Content.Security.Policy/i.test(message.text()) && complaints.push(message.text()));
    await use({
      origin: shop.origin,
      open: (body, { script = "", strict = false } = {}) => {
        policy = strict && local(examplesIn("docs/embedding.md", "csp")[0]).replaceAll("\n", " ");
        files["/"] = [
          "text/html",
          `<!doctype html><html lang="en"><title>Shop</title><link rel="icon" href="/logo.svg">${local(body)}<script type="module" src="/host.js"></script>`,
        ];
        files["/host.js"] = ["text/javascript", script];
        return page.goto(`${shop.origin}/#the-shops-own`);
      },
    });
    expect(complaints).toEqual([]);
    await shop.close();
  },
});

const [PLAIN, BRANDED, FRAMED] = examplesIn("docs/embedding.md", "html");

test("two elements on another origin, under clashing CSS and a strict policy", async ({ page, shop }) => {
  await shop.open(`<link rel="stylesheet" href="/hostile.css"><p class="verdict" id="own">Shop</p>${PLAIN}${BRANDED}`, {
    strict: true,
  });
  const [first, second] = [0, 1].map((index) => page.locator("coilwright-calculator").nth(index));
  await fill(first, { "Wire diameter": 1.2 });
  await expect(fact(first, "Solid length")).toHaveText("2.4 mm");
  await expect(fact(second, "Solid length")).toHaveText("0.7874 in");
  const style = (locator) =>
    locator.evaluate((element) =>
      ["color", "fontSize", "letterSpacing", "textTransform", "backgroundColor"].map(
        (key) => getComputedStyle(element)[key],
      ),
    );
  expect(await style(fact(first, "Rate"))).toEqual(["rgb(26, 35, 48)", "14px", "normal", "none", "rgba(0, 0, 0, 0)"]);
  expect(await style(page.locator("#own"))).toEqual(["rgb(255, 0, 0)", "40px", "5px", "uppercase", "rgba(0, 0, 0, 0)"]);
  await expect(button(second, "Request a quote")).toHaveCSS("background-color", "rgb(160, 40, 30)");
  await expect(second.getByRole("img", { name: "Example Springs" })).toBeVisible();
  await expect(button(second, "Behaviour")).toHaveCount(0);

  await button(first, "Design").click();
  await expect(verdict(first)).toContainText("Best spring");
  await button(second, "Stock").click();
  await expect(second.getByRole("group", { name: "Best stock springs" })).toContainText("C-110");
  await button(second, "Design").click();
  await choose(second, { Material: "House steel" });
  await unfold(second, "Standard wire");
  await button(second, "Find standard wire").click();
  await expect(
    second.getByRole("group", { name: "Designs in standard wire" }).locator("tbody th").first(),
  ).toContainText("0.04921 in");
  await button(second, "Check").click();
  await unfold(second, "3D view");
  await expect(second.getByRole("img", { name: "The spring in 3D" })).toBeVisible();
  await expect((await datasheet(page)).locator("h1")).toHaveCSS("font-size", "19px");

  const traces = await page.evaluate(async () => [
    location.hash,
    localStorage.length + sessionStorage.length,
    (await navigator.serviceWorker.getRegistrations()).length,
    document.styleSheets.length,
  ]);
  expect(traces).toEqual(["#the-shops-own", 0, 0, 1]);
  expect(page.workers().length).toBeGreaterThanOrEqual(2);
  await page.evaluate(() => document.querySelectorAll("coilwright-calculator").forEach((element) => element.remove()));
  await expect.poll(() => page.workers().length).toBe(0);
});

test("the manual's script drives the element and gets the quote", async ({ page, shop }) => {
  await shop.open(`${PLAIN}<output></output>`, { script: examplesIn("docs/embedding.md", "js")[0], strict: true });
  await expect(page.locator("body > output")).toHaveText("0.762 N/mm");
  await fill(page, { "Wire diameter": 1.1 });
  await expect(page.locator("body > output")).toHaveText("1.116 N/mm");
  await button(page, "Request a quote").click();
  await expect(page.locator("body > output")).toContainText("Wire diameter: 1.1 mm");
});

test("a quote by mail carries the spring, and the host may take it over", async ({ page, shop }) => {
  const script = `addEventListener("coilwright-quote", (event) => { event.preventDefault(); window.quote = event.detail; });`;
  await shop.open(BRANDED, { script });
  await fill(page, { "Design name": "a&bcc=x" });
  await button(page, "Request a quote").click();
  const { design, mailLink } = await page.evaluate(() => window.quote);
  const mail = new URL(mailLink);
  expect([design.spring.wireDiameter, mail.pathname, [...mail.searchParams.keys()]]).toEqual([
    2,
    "sales@shop.example",
    ["subject", "body"],
  ]);
  expect(mail.searchParams.get("body")).toMatch(/Hand of winding: Right.*#design=/s);
});

test("a wrong setting is named, and the rest still work", async ({ page, shop }) => {
  const wrong = {
    tools: "check cad",
    units: "cubits",
    spring: '{"wireDiameter":1}',
    accent: "blurple",
    acent: "red",
    logo: "javascript:1",
    materials: '[{"name":"x"}]',
    "wire-sizes": "1 two",
    manufacturing: '{"minIndex":0}',
    quote: "nobody",
  };
  await shop.open(
    PLAIN.replace(
      "<coilwright-calculator",
      `$& stock="/gone.csv" ${Object.entries(wrong)
        .map(([name, value]) => `${name}='${value}'`)
        .join(" ")}`,
    ),
  );
  await expect(verdict(page)).toContainText("Safe");
  await button(page, "Stock").click();
  await expect(page.getByRole("alert")).toContainText([...Object.keys(wrong), "stock"].map((name) => `"${name}"`));
});

test("the frame sizes itself and talks only to the origin it was given", async ({ page, shop, site }) => {
  const script = `window.heard = []; addEventListener("message", ({ data }) => heard.push(data.type));`;
  const rename = async () => {
    const design = await page.frames()[1].evaluate(() => document.querySelector("coilwright-calculator").design);
    await page.evaluate(
      ([design, origin]) =>
        frames[0].postMessage({ type: "coilwright-design", detail: { ...design, name: "From the host" } }, origin),
      [design, site.origin],
    );
  };
  const frame = page.frameLocator("iframe");
  await shop.open(FRAMED, { script });
  await expect(verdict(frame)).toContainText("Safe");
  await expect
    .poll(() => page.frames()[1].evaluate(() => Math.abs(innerHeight - document.body.offsetHeight)))
    .toBeLessThan(2);
  await rename();
  await expect(field(frame, "Design name")).toHaveValue("From the host");
  await button(frame, "Request a quote").click();
  await expect.poll(() => page.evaluate(() => window.heard)).toContain("coilwright-quote");

  await page.goto("about:blank");
  await shop.open(FRAMED.replace(/origin=[^&]*/, `origin=${site.origin}`), { script });
  await expect(verdict(frame)).toContainText("Safe");
  await rename();
  await button(frame, "Request a quote").click();
  await expect(field(frame, "Design name")).toHaveValue("");
  expect(await page.evaluate(() => window.heard)).toEqual([]);
});

for (const variant of ["script", "frame"]) {
  test(`the set-up page's ${variant} snippet brings a shop's colour and stock to its page`, async ({
    page,
    shop,
    site,
  }) => {
    await page.goto(`${site.url}setup.html`);
    await page.getByLabel("Accent colour").fill("#a0281e");
    await page.getByLabel("Company name").fill("O'Neil <Springs>");
    await page.getByLabel("Stock list file").setInputFiles(samplePath("stock.csv"));
    await expect(page.getByText("5 springs are read")).toBeVisible();
    await expect(button(page, "Datasheet")).toHaveCSS("background-color", "rgb(160, 40, 30)");
    await page.getByLabel("How to embed").selectOption(variant);
    if (variant === "frame") await page.getByLabel("Your site's address").fill(shop.origin);
    await shop.open(await page.locator("#snippet").inputValue());
    const scope = variant === "frame" ? page.frameLocator("iframe") : page;
    await expect(scope.locator(".brand")).toHaveText("O'Neil <Springs>");
    await expect(button(scope, "Datasheet")).toHaveCSS("background-color", "rgb(160, 40, 30)");
    await button(scope, "Stock").click();
    await expect(scope.getByRole("group", { name: "Best stock springs" })).toContainText("C-110");
  });
}

test("a frame snippet carries a list of 20,000 springs", async ({ page, shop, site }) => {
  const rows = Array.from({ length: 20_000 }, (_, row) => `P-${row}</script>,2,16,${40 + row / 1000},10`);
  const list = ["Name,Wire diameter (mm),Mean diameter (mm),Free length (mm),Total coils", ...rows].join("\n");
  await page.goto(`${site.url}setup.html`);
  await page.getByLabel("How to embed").selectOption("frame");
  await page.getByLabel("Your site's address").fill(shop.origin);
  await page
    .getByLabel("Stock list file")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(list) });
  await expect(page.getByText("20000 springs are read")).toBeVisible({ timeout: 60_000 });
  await shop.open(await page.locator("#snippet").inputValue());
  await expect(page.locator("iframe")).toHaveAttribute("allow", "clipboard-write");
  await button(page.frameLocator("iframe"), "Stock").click();
  await expect(page.frameLocator("iframe").getByText(/of 20000 springs/)).toBeVisible({ timeout: 60_000 });
});

test("a stock spring's quote has its part number, and no mail link is too long", async ({ page, shop }) => {
  const script = `addEventListener("coilwright-quote", (event) => { event.preventDefault(); window.quote = event.detail; });`;
  const quote = async () => {
    await button(page, "Request a quote").click();
    return page.evaluate(() => window.quote);
  };
  await shop.open(BRANDED, { script });
  await button(page, "Stock").click();
  await button(page, "Open C-110").click();
  expect((await quote()).summary).toMatch(/^Compression spring .*\nPart number: C-110/);
  await choose(page, { Shape: "Any profile, in sections" });
  for (let added = 0; added < 25; added++) await button(page, "Add section").click();
  const { summary, mailLink } = await quote();
  expect(summary).toContain("Changed from part number: C-110");
  expect([summary.length > 2000, mailLink.length < 2000]).toEqual([true, true]);
});
