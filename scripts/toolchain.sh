# Finds or installs the tools that build.sh needs. Sourced from the project's root.

cache="${XDG_CACHE_HOME:-$HOME/.cache}/coilwright"
wasm_target=wasm32-unknown-unknown
target_dir="${COILWRIGHT_TARGET_DIR:-$PWD/target}"

fail() { echo "build.sh: $*" >&2; exit 1; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

debian_update() { as_root apt-get update -qq; }

debian_install() {
  command -v apt-get >/dev/null || fail "install these with your package manager, then run again: $*"
  dpkg -s "$@" >/dev/null 2>&1 && return
  debian_update
  # --no-remove: rustc-web conflicts with Debian's rustc, and nobody should lose a package to this script.
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove "$@" >&2
}

debian_binary() { dpkg -L "$1" | grep "^/usr/bin/$2\$"; }

# Sets `wasm_toolchain` to "rustup" where the target can be had, else to "debian".
need_wasm_toolchain() {
  command -v cargo >/dev/null || fail "Rust 1.95 or later is needed; install it with rustup"
  wasm_toolchain=rustup
  [ -d "$(rustc --print target-libdir --target $wasm_target)" ] && return
  if ! dpkg -s rustc-web rust-web-src >/dev/null 2>&1; then
    local limit=()
    command -v timeout >/dev/null && limit=(timeout 90)
    RUSTUP_MAX_RETRIES=0 ${limit[@]+"${limit[@]}"} rustup target add $wasm_target 2>/dev/null && return
    echo "rustup cannot add $wasm_target; building its standard library from Debian's source" >&2
  fi
  wasm_toolchain=debian
  debian_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22
}

# wasm_cargo SUBCOMMAND ARGS...: cargo for the WebAssembly target, in a folder of its own so that
# two compilers do not rebuild each other's host crates.
wasm_cargo() (
  local subcommand=$1; shift
  export CARGO_TARGET_DIR="$target_dir/wasm"
  # Panic messages would otherwise carry the builder's home folder into the published module.
  # The encoded form parts flags by a control character, so that a path may hold spaces.
  local flag; export CARGO_ENCODED_RUSTFLAGS="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo"
  # Every browser that we support has SIMD, which takes a tenth off the solver's time.
  for flag in -Ctarget-feature=+simd128 ${COILWRIGHT_RUSTFLAGS:-}; do CARGO_ENCODED_RUSTFLAGS+=$'\x1f'$flag; done
  [ $wasm_toolchain = rustup ] && exec cargo "$subcommand" --locked --target $wasm_target "$@"
  local cargo; cargo=$(debian_binary cargo-web cargo)
  RUSTC=$(debian_binary rustc-web rustc)
  export RUSTC RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  # By path, because cargo would look for the subcommand among rustup's first.
  local program=$cargo
  [ "$subcommand" = clippy ] && program=$(debian_binary rust-web-clippy cargo-clippy)
  CARGO=$cargo exec "$program" "$subcommand" --locked --target $wasm_target -Zbuild-std=std,panic_abort "$@"
)

# Sets `bindgen`. Cargo.lock holds it to the version of the wasm-bindgen crate.
need_bindgen() {
  bindgen="$target_dir/tool/coilwright-bindgen"
  cargo build --locked --quiet --target-dir "$target_dir" --profile tool -p coilwright-bindgen
}

need_node_modules() {
  command -v npm >/dev/null || fail "Node.js 20.19 or later is needed"
  # --ignore-scripts: this package's own prepare script calls build.sh.
  [ -x node_modules/.bin/wasm-opt ] && [ ! package-lock.json -nt node_modules/.package-lock.json ] ||
    npm ci --ignore-scripts --include=dev
}

# find_program NAME-OR-PATH...: prints the first that can be run.
find_program() {
  local candidate
  for candidate in "$@"; do command -v "$candidate" && return; done
  return 1
}

# find_on_macos APPLICATION PROGRAM: installed for all users, or for this one.
find_on_macos() { find_program "/Applications/$1.app/Contents/MacOS/$2" "$HOME/Applications/$1.app/Contents/MacOS/$2"; }

# debian_install_one_of PACKAGE...: Debian and Ubuntu name their browsers differently.
debian_install_one_of() {
  command -v apt-get >/dev/null || fail "install one of these, then run again: $*"
  debian_update
  local package
  for package in "$@"; do
    if [[ $(LC_ALL=C apt-cache policy "$package") =~ Candidate:\ [0-9] ]]; then debian_install "$package"; return; fi
  done
  fail "none of these packages is offered: $*"
}

find_chromium() {
  find_program chromium chromium-browser google-chrome || find_on_macos Chromium Chromium ||
    find_on_macos "Google Chrome" "Google Chrome"
}

find_firefox() { find_program firefox-esr firefox || find_on_macos Firefox firefox; }

need_chromium() {
  CHROMIUM=${CHROMIUM:-$(find_chromium || true)}
  [ -n "$CHROMIUM" ] || { debian_install_one_of chromium chromium-browser; CHROMIUM=$(find_chromium); }
  export CHROMIUM
}

need_firefox() {
  FIREFOX=${FIREFOX:-$(find_firefox || true)}
  [ -n "$FIREFOX" ] || { debian_install_one_of firefox-esr firefox; FIREFOX=$(find_firefox); }
  export FIREFOX
}

# Exports PYTHON, with the independent readers and the SciPy baseline.
need_python() {
  local venv="$cache/python"
  if ! cmp -s scripts/requirements.txt "$venv/requirements.txt"; then
    python3 -m venv "$venv" 2>/dev/null || { debian_install python3 python3-venv; python3 -m venv "$venv"; }
    "$venv/bin/python" -m pip install --quiet -r scripts/requirements.txt
    cp scripts/requirements.txt "$venv/requirements.txt"
  fi
  export PYTHON="$venv/bin/python"
}
