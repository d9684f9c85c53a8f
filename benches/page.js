// Keystroke to paint in Chromium, beside a bare input field.
import { chromium } from "@playwright/test";
import { CHROMIUM, serveSite } from "../tests/support/server.js";
import { median, printTable } from "./timing.js";

const KEYS = 60;

/** From each key's own time stamp until the page has drawn, and until that frame is out. */
async function keystrokes(page, field, slowdown) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await field.fill("24.");
  const results = [];
  for (let key = 0; key < KEYS; key++) {
    await field.evaluate((input) => {
      const afterTask = () =>
        new Promise((resolve) =>
          Object.assign(new MessageChannel(), {
            send() {
              this.port1.onmessage = resolve;
              this.port2.postMessage(0);
            },
          }).send(),
        );
      window.timing = new Promise((resolve) => {
        input.addEventListener(
          "keydown",
          ({ timeStamp }) => {
            // This listener runs after the page's own, and after the redraw that follows it as a microtask.
            window.addEventListener(
              "input",
              () => {
                input.getBoundingClientRect();
                const drawn = performance.now() - timeStamp;
                requestAnimationFrame(() => afterTask().then(() => resolve([drawn, performance.now() - timeStamp])));
              },
              { once: true },
            );
          },
          { once: true },
        );
      });
    });
    await page.keyboard.press(key % 2 ? "Backspace" : String(1 + (key % 9)));
    results.push(await page.evaluate(() => window.timing));
    await page.waitForTimeout(40);
  }
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  return [0, 1].map((part) => median(results.slice(10).map((result) => result[part])));
}

export async function benchPage() {
  const [site, browser] = await Promise.all([serveSite(), chromium.launch(CHROMIUM)]);
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, serviceWorkers: "block" });
  const rows = [];
  const measure = async (name, label) => {
    const field = page.getByLabel(label);
    rows.push([name, ...(await keystrokes(page, field, 1)), ...(await keystrokes(page, field, 4))]);
  };
  await page.setContent('<input aria-label="Bare">');
  await measure("A bare input field", "Bare");
  await page.goto(site.url);
  await measure("Check: results and two figures", "Free length");
  await page.getByRole("button", { name: "Behaviour" }).click();
  await page.getByRole("button", { name: "Free vibration" }).click();
  await page.getByLabel("Coil-clash damping").check();
  await measure("Behaviour: free vibration, damped", "Free length");
  await page.getByRole("button", { name: "Design", exact: true }).click();
  await measure("Design: typing while the worker solves", /^Load 1$/);
  printTable("Keystroke to paint, ms", ["View", "Drawn", "Painted", "Drawn, 4× slower", "Painted, 4× slower"], rows);
  await Promise.all([browser.close(), site.close()]);
}
