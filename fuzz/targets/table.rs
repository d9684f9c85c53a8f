#![no_main]

use coilwright_fuzz::{TABLE_READERS, table_by};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| table_by(bytes.len() % TABLE_READERS, bytes));
