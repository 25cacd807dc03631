// The tests build the site, and get it from the server of `cargo xtask web --serve`.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));

export default defineConfig({
  testDir: "tests",
  outputDir: "target/test-results",
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  // These only end a test that hangs.
  timeout: 600_000,
  expect: { timeout: 180_000 },
  webServer: {
    command: "cargo run --locked --package ratint-site -- 0",
    wait: { stdout: /Open (?<ratint_site>http:\S+)/ },
    stdout: "pipe",
    timeout: 3_600_000,
  },
  use: {
    baseURL: process.env.RATINT_SITE,
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: {
      executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
      args: [
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
});
