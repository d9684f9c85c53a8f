# Finds or installs the tools that build.sh needs. Sourced from the project's root.

cache="${XDG_CACHE_HOME:-$HOME/.cache}/coilwright"
wasm_target=wasm32-unknown-unknown
target_dir="${COILWRIGHT_TARGET_DIR:-$PWD/target}"

fail() { echo "build.sh: $*" >&2; exit 1; }

debian_install() {
  command -v apt-get >/dev/null || fail "install these with your package manager, then run again: $*"
  dpkg -s "$@" >/dev/null 2>&1 && return
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  # --no-remove: rustc-web conflicts with Debian's rustc, and nobody should lose a package to this script.
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove "$@" >&2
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
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=cargo ${COILWRIGHT_RUSTFLAGS:-}"
  [ $wasm_toolchain = rustup ] && exec cargo "$subcommand" --locked --target $wasm_target "$@"
  local cargo; cargo=$(debian_binary cargo-web cargo)
  RUSTC=$(debian_binary rustc-web rustc)
  export RUSTC RUSTC_BOOTSTRAP=1 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  # By path, because cargo would look for the subcommand among rustup's first.
  local program=$cargo
  [ "$subcommand" = clippy ] && program=$(debian_binary rust-web-clippy cargo-clippy)
  CARGO=$cargo exec "$program" "$subcommand" --locked --target $wasm_target -Zbuild-std=std,panic_abort "$@"
)

# Sets `wasm_bindgen`. The tool must match the crate's version exactly.
need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  wasm_bindgen="$cache/wasm-bindgen-$version/bin/wasm-bindgen"
  [ -x "$wasm_bindgen" ] ||
    cargo install wasm-bindgen-cli --version "$version" --debug --bin wasm-bindgen --root "$cache/wasm-bindgen-$version"
}

need_node_modules() {
  command -v npm >/dev/null || fail "Node.js 20.19 or later is needed"
  # --ignore-scripts: this package's own prepare script calls build.sh.
  [ -x node_modules/.bin/wasm-opt ] && [ ! package-lock.json -nt node_modules/.package-lock.json ] ||
    npm ci --ignore-scripts --include=dev
}

need_chromium() {
  CHROMIUM=${CHROMIUM:-$(command -v chromium chromium-browser google-chrome | head -n1 || true)}
  [ -n "$CHROMIUM" ] || { debian_install chromium; CHROMIUM=$(command -v chromium); }
  export CHROMIUM
}

need_firefox() {
  FIREFOX=${FIREFOX:-$(command -v firefox-esr firefox | head -n1 || true)}
  [ -n "$FIREFOX" ] || { debian_install firefox-esr; FIREFOX=$(command -v firefox-esr); }
  export FIREFOX
}

# Exports PYTHON, with the independent readers and the SciPy baseline.
need_python() {
  local venv="$cache/python"
  if ! cmp -s scripts/requirements.txt "$venv/requirements.txt"; then
    python3 -m venv "$venv" 2>/dev/null || { debian_install python3 python3-venv; python3 -m venv "$venv"; }
    "$venv/bin/pip" install --quiet -r scripts/requirements.txt
    cp scripts/requirements.txt "$venv/requirements.txt"
  fi
  export PYTHON="$venv/bin/python"
}
