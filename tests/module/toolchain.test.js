// The build's own tools, on machines that are only pretended: a home folder with a space, Ubuntu,
// and macOS.
import { ESLint } from "eslint";
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs `commands` after the toolchain script, with nothing on the path but the scripts in
 * `programs`.
 */
function pretend(programs, commands) {
  const home = mkdtempSync(join(tmpdir(), "a home "));
  mkdirSync(join(home, "bin"));
  for (const name of ["bash", "env", "ln"])
    symlinkSync(execFileSync("which", [name]).toString().trim(), join(home, "bin", name));
  for (const [path, script] of Object.entries(programs)) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = { HOME: home, PATH: join(home, "bin") };
  const script = `set -euo pipefail; source scripts/toolchain.sh; ${commands}`;
  return execFileSync("bash", ["-c", script], { cwd: PROJECT, env, encoding: "utf8" })
    .trim()
    .replaceAll(home, "~");
}

test("a home folder with a space reaches the compiler as one flag", () => {
  const flags = pretend(
    { "bin/cargo": 'echo "$CARGO_ENCODED_RUSTFLAGS"' },
    'wasm_toolchain=rustup; COILWRIGHT_RUSTFLAGS="-C x" wasm_cargo build',
  );
  assert.deepEqual(flags.split("\x1f"), [
    "--remap-path-prefix=~/.cargo=cargo",
    "-Ctarget-feature=+simd128",
    "-C",
    "x",
  ]);
});

test("Ubuntu is asked for the Firefox that it has", () => {
  const ubuntu = {
    "bin/id": "echo 0",
    "bin/dpkg": "exit 1",
    "bin/apt-cache":
      '[ "$2" = firefox ] && echo "  Candidate: 1:1snap1" || echo "  Candidate: (none)"',
    "bin/apt-get":
      'for last; do :; done; [ "$1" = update ] || ln -s "$HOME/bin/id" "$HOME/bin/$last"',
  };
  assert.equal(pretend(ubuntu, 'need_firefox; echo "$FIREFOX"'), "~/bin/firefox");
});

test("a browser is found where macOS keeps it", () => {
  const chrome = "Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  assert.match(
    pretend({ [chrome]: "" }, 'need_chromium; echo "$CHROMIUM"'),
    /\/Applications\/.*\/MacOS\//,
  );
});

test("the linter refuses an API that a supported browser lacks", async () => {
  const code = 'export const parses = [URL.canParse("a"), new ArrayBuffer(1).transfer()];';
  const [{ messages }] = await new ESLint({ cwd: PROJECT }).lintText(code, {
    filePath: "www/state/address.ts",
  });
  const said = messages.map(({ message }) => message).join("\n");
  assert.match(said, /URL\.canParse.*lacks it/);
  assert.match(said, /transfer.*not supported/);
});
