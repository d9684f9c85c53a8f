import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./tests/support/server.js";

export default defineConfig({
  testDir: "tests/browser",
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  forbidOnly: true,
  use: {
    launchOptions: CHROMIUM,
    viewport: { width: 1280, height: 900 },
    serviceWorkers: "block",
    actionTimeout: 15_000,
  },
});
