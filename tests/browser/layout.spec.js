// What must stay in sight, and what must never be cut off.
import { button, choose, expect, field, force, test, verdict } from "../support/browser.js";

/** Runs in the page. Lists text that its box cuts off, and numbers or units that break across lines. */
function flaws(element) {
  const root = element.shadowRoot;
  const pen = document.createElement("canvas").getContext("2d");
  const found = [];
  for (const control of root.querySelectorAll("input[type=text], select")) {
    if (!control.checkVisibility()) continue;
    const style = getComputedStyle(control);
    const text = control.selectedOptions?.[0]?.label ?? (control.value || control.placeholder);
    const arrow = control.selectedOptions ? 16 : 0;
    const room = control.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow;
    const type = text === control.placeholder ? getComputedStyle(control, "::placeholder") : style;
    pen.font = `${type.fontWeight} ${type.fontSize} ${type.fontFamily}`;
    if (pen.measureText(text).width > room + 1) found.push(`cut: ${text}`);
  }
  for (const box of root.querySelectorAll(".panel, .summary, button, td, dd, label"))
    if (box.clientWidth > 0 && box.scrollWidth > box.clientWidth + 1) found.push(`spills: ${box.textContent.trim()}`);
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const node = texts.currentNode;
    for (const match of node.data.matchAll(/\d[\d.]*\s(N·mm?|N\/mm|N|mm|MPa|Hz|g|lbf\/in|lbf)(?!\w)/g)) {
      const range = new Range();
      range.setStart(node, match.index);
      range.setEnd(node, match.index + match[0].length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) found.push(`broken: ${match[0]}`);
    }
  }
  if (document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls sideways");
  return found;
}

async function unfoldAll(page) {
  const closed = page.locator("details:not([open]) > summary", { hasNotText: "3D view" });
  while ((await closed.count()) > 0) await closed.first().click();
}

for (const width of [360, 390, 700, 1280, 1920]) {
  test.describe(`${width} px`, () => {
    test.use({ viewport: { width, height: 844 } });

    test("nothing is cut off, no unit breaks, and the summary stays in sight", async ({ app }) => {
      for (const [tool, Example] of [
        ["Check", "Engine valve"],
        ["Check", "Battery contact"],
        ["Behaviour", "Car suspension"],
        ["Design", "Engine valve"],
        ["Stock", "Battery contact"],
      ]) {
        await button(app, tool).click();
        await choose(app, { Example });
        await expect(verdict(app)).toHaveAttribute("aria-busy", "false");
        await unfoldAll(app);
        expect.soft(await app.locator("coilwright-calculator").evaluate(flaws), `${tool}, ${Example}`).toEqual([]);
        await app.evaluate(() => scrollTo(0, document.body.scrollHeight));
        for (const part of [verdict(app), button(app, "Datasheet"), button(app, "Quote")])
          await expect(part).toBeInViewport({ ratio: 1 });
      }
    });
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test("the first screen holds the force and the fields, with a keyboard for numbers", async ({ app }) => {
    await expect(force(app)).toBeInViewport({ ratio: 1 });
    for (const name of ["Wire diameter", "Free length", "Small-end diameter", "Large-end diameter", "Total coils"]) {
      await expect(field(app, name)).toBeInViewport({ ratio: 1 });
      await expect(field(app, name)).toHaveCSS("font-size", "16px");
      await expect(field(app, name)).toHaveAttribute("inputmode", "decimal");
    }
  });
});
