#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| coilwright_fuzz::language(bytes));
