// The README's first two jobs, step by step as it gives them. The third is in embedding.spec.js.
import { button, cells, choose, datasheet, expect, fact, fill, test, unfold, verdict } from "../support/browser.js";

for (const width of [1280, 360]) {
  test.describe(`${width} px`, () => {
    test.use({ viewport: { width, height: 740 } });

    test("the force of a measured spring at half its height", async ({ app }) => {
      await choose(app, { Units: "in, lbf", Diameters: "Outside (caliper)", Count: "Total coils" });
      await fill(app, {
        "Wire diameter": ".042",
        "Small-end diameter": "3/8",
        "Large-end diameter": ".85",
        "Free length": "1",
        "Total coils": "6 1/2",
      });
      await choose(app, { "Point 2 is given": "by length" });
      await fill(app, { "Point 2 length": "1/2" });
      // From Eq. 14 of 2006, worked separately.
      await expect(app.locator(".point").last()).toContainText("2.5 lbf at 0.5 in");
    });

    test("a spring to order that goes flat, ending with its datasheet", async ({ app }) => {
      await button(app, "Design").click();
      await expect(verdict(app)).toContainText("Best spring");
      await choose(app, { Shape: "Conical", Telescoping: "Required: goes flat" });
      await fill(app, {
        "Radial gap": 10,
        "Load 1 at least": 9.5,
        "Load 1 at most": 10.5,
        "Load 2 at least": 19,
        "Load 2 at most": 21,
        "Travel at least": 6,
        "Travel at most": 6,
      });
      await expect(verdict(app)).toContainText("Best spring");
      await unfold(app, "Standard wire");
      await choose(app, { "Total coils": "In steps of 1/4" });
      await button(app, "Find standard wire").click();
      await app.getByRole("button", { name: "Open the spring in" }).first().click();
      await expect(verdict(app)).toContainText("Safe");
      const tab = await datasheet(app);
      await expect(tab.locator("header")).toContainText("Conical telescoping");
      await expect(fact(tab, "Wire diameter")).toHaveText(/^\d(\.\d\d?)?\smm$/);
      const [first, second] = (await cells(tab, "Length (mm)").allTextContents()).map(Number);
      expect(first - second).toBeCloseTo(6, 1);
    });
  });
}
