#!/usr/bin/env bash
# Builds, serves, tests and measures Coilwright, and installs what that needs.
set -euo pipefail
cd "$(dirname "$0")"
source scripts/toolchain.sh

usage() {
  cat <<'TEXT'
./build.sh            build pkg/ (the module) and dist/ (the site)
./build.sh serve      build, then serve the site on loopback (PORT picks the port)
./build.sh test       build, then run every check and test
./build.sh bench      build, then run the benchmarks beside their baselines
./build.sh quick      an unoptimised build, for work on the page
./build.sh validate   write docs/validation.md from the models
./build.sh catalogue FILE   the same, after judging Gutekunst's list anew
./build.sh fuzz       fuzz each parser (SECONDS_EACH, default 600)
TEXT
}

# build_module PROFILE FEATURE FOLDER [WASM-OPT OPTION...]
build_module() {
  wasm_cargo rustc --lib --crate-type cdylib --profile "$1" --features "$2"
  "$wasm_bindgen" --target web --out-dir "$3" "$target_dir/wasm/$wasm_target/$1/coilwright.wasm"
  # The classes have Symbol.dispose, which TypeScript knows only from esnext on unless it is told.
  local types; types=$(cat "$3/coilwright.d.ts")
  printf '/// <reference lib="esnext.disposable" />\n%s\n' "$types" > "$3/coilwright.d.ts"
  [ -z "${4:-}" ] || node_modules/.bin/wasm-opt "${@:4}" "$3/coilwright_bg.wasm" -o "$3/coilwright_bg.wasm"
}

need_build_tools() { need_wasm_toolchain; need_wasm_bindgen; need_node_modules; }

build() {
  need_build_tools
  build_module release full pkg -O3 --strip-debug
  # Like functions compress better side by side, and when they are not inlined.
  build_module page page pkg/page --one-caller-inline-max-function-size=20 -Oz --reorder-functions-by-name --strip-debug
  node scripts/build-site.js
}

validation() { cargo run --locked --quiet --example validation; }

check() {
  cargo fmt --check
  cargo clippy --locked --all-targets --features full -- -D warnings
  wasm_cargo clippy --features full -- -D warnings
  node_modules/.bin/prettier --check --log-level warn .
  node_modules/.bin/eslint --max-warnings 0 .
  node_modules/.bin/tsc -p www
  node_modules/.bin/tsc -p www/offline/worker
}

case "${1:-build}" in
  build) build ;;
  serve) build; exec node scripts/serve.js ;;
  quick)
    need_build_tools
    build_module quick full pkg
    mkdir -p pkg/page && cp pkg/coilwright* pkg/page/
    node scripts/build-site.js ;;
  test)
    build; need_chromium; need_firefox; need_python
    check
    cargo test --locked
    validation | diff docs/validation.md - || fail "docs/validation.md is out of date; run ./build.sh validate"
    node --test --test-concurrency=1 tests/module/*.test.js
    node_modules/.bin/playwright test ;;
  bench) build; need_chromium; need_python; node benches/run.js "${@:2}" ;;
  validate) validation > docs/validation.md ;;
  catalogue)
    figures=$(cargo run --locked --quiet --example catalogue -- "${2:?give the path of the list}")
    echo "$figures" > tests/cases/gutekunst-verdicts.md
    validation > docs/validation.md ;;
  fuzz) exec bash fuzz/run.sh ;;
  *) usage; exit 2 ;;
esac
