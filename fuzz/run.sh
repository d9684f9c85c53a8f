#!/usr/bin/env bash
# Fuzzes each parser that the project wrote. Copy a find from fuzz/artifacts/NAME/ to tests/samples/fuzz/.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/toolchain.sh
need_python

targets=(${TARGETS:-typed_number table saved_design link language})
mkdir -p fuzz/{corpus,artifacts}/{typed_number,table,saved_design,link,language}
for text in '1,5' '1 1/2 in' '1.234,5e3 MPa' '10^7' '(25.4 mm),'; do
  printf %s "$text" > "fuzz/corpus/typed_number/$(printf %s "$text" | cksum | cut -d' ' -f1)"
done
# A row of each kind says as much as a hundred, and is read in a hundredth of the time.
for table in tests/samples/*.csv tests/samples/tables/*.{csv,txt}; do
  head -n 5 "$table" > "fuzz/corpus/table/$(basename "$table")"
done
echo '{"A": [["Länge [mm]", "Kraft [N]"], [20, 1.5], [10, 4]]}' | "$PYTHON" tests/support/readers.py workbook > fuzz/corpus/table/book
tr -d ' \n' < tests/samples/design-v1.json | tee fuzz/corpus/saved_design/v1 | base64 | tr -d '=\n' | tr '+/' '-_' > fuzz/corpus/link/v1
cp tests/samples/fuzz/*.ftl fuzz/corpus/language/
grep -m 3 -A 4 -e '->' locales/fr.ftl | grep -v '^--' > fuzz/corpus/language/plurals

# libFuzzer's own instrumentation. The crate has no unsafe code, so a sanitizer would only slow the search.
# Tracing comparisons would slow it too, and the seeds hold the words that it would find.
host=$(rustc --print host-tuple)
coverage="-Cpasses=sancov-module $(printf -- '-Cllvm-args=-sanitizer-coverage-%s ' level=3 inline-8bit-counters pc-table)"
RUSTFLAGS="$coverage -Coverflow-checks" cargo build --release --manifest-path fuzz/Cargo.toml --target "$host"
for target in "${targets[@]}"; do
  "fuzz/target/$host/release/$target" "fuzz/corpus/$target" -artifact_prefix="fuzz/artifacts/$target/" \
    -max_total_time="${SECONDS_EACH:-600}" -timeout=10 -max_len=8192 -print_final_stats=1
done
