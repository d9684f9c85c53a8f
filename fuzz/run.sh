#!/usr/bin/env bash
# Fuzzes each parser that the project wrote. Copy a find from fuzz/artifacts/NAME/ to tests/samples/fuzz/.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
need_python
[ -x "$cache/cargo-fuzz/bin/cargo-fuzz" ] || cargo install cargo-fuzz --debug --root "$cache/cargo-fuzz"
export PATH="$cache/cargo-fuzz/bin:$PATH"

targets=(${TARGETS:-typed_number table saved_design link})
mkdir -p fuzz/corpus/{typed_number,table,saved_design,link}
for text in '1,5' '1 1/2 in' '1.234,5e3 MPa' '10^7' '(25.4 mm),'; do
  printf %s "$text" > "fuzz/corpus/typed_number/$(printf %s "$text" | cksum | cut -d' ' -f1)"
done
cp tests/samples/*.csv fuzz/corpus/table/
echo '{"A": [["Länge [mm]", "Kraft [N]"], [20, 1.5], [10, 4]]}' | "$PYTHON" tests/support/readers.py workbook > fuzz/corpus/table/book
tr -d ' \n' < tests/samples/design-v1.json | tee fuzz/corpus/saved_design/v1 | base64 | tr -d '=\n' | tr '+/' '-_' > fuzz/corpus/link/v1

# The crate has no unsafe code, so a sanitizer would only slow the search.
cargo fuzz build --sanitizer none --codegen-units 16
for target in "${targets[@]}"; do
  cargo fuzz run --sanitizer none --codegen-units 16 "$target" -- -max_total_time="${SECONDS_EACH:-600}" -timeout=10 -max_len=8192 -print_final_stats=1
done
