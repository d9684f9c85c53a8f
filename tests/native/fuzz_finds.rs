//! Replays the samples, and every input that fuzzing has found, through the fuzzers' own checks.

#[path = "../../fuzz/checks.rs"]
mod checks;

use std::{fs, path::Path};

#[test]
fn samples_and_finds_pass_every_parsers_checks() {
    let samples = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples");
    let entries = [samples.join("fuzz"), samples].into_iter().flat_map(fs::read_dir).flatten().flatten();
    let inputs: Vec<Vec<u8>> = entries.flat_map(|entry| fs::read(entry.path())).collect();
    assert!(inputs.len() >= 3);
    for input in &inputs {
        [checks::typed_number, checks::table, checks::saved_design, checks::link].iter().for_each(|check| check(input));
    }
}
