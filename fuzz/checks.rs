//! What must hold for any input. The fuzz targets run these, and tests/native/fuzz_finds.rs replays every find.

use coilwright::base::input::read;
use coilwright::base::units::{localize, significant};
use coilwright::base::{Unit, UnitSystem, typed_number};
use coilwright::files::table::{TableKind, TableOptions, preview, read_catalog, read_curve};
use coilwright::files::{Design, design_from_link, design_to_link, read_design, write_design};
use coilwright::{Spring, analyze};

pub fn typed_number(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    localize(&text, UnitSystem::Inch);
    for unit in [Unit::None, Unit::Length, Unit::Stress] {
        if let Ok(value) = typed_number::parse(&text, unit, UnitSystem::Inch) {
            let again = typed_number::parse(&significant(value, 17), unit, UnitSystem::Metric).unwrap();
            assert!((again - value).abs() <= 1e-14 * value.abs(), "{value} is shown as {again}");
        }
    }
}

pub fn table(bytes: &[u8]) {
    let _ = preview(bytes, TableKind::Stock);
    if let Ok(curve) = read_curve(bytes, &TableOptions::default()) {
        assert_eq!(curve.length.len() + curve.deflection.len(), curve.load.len());
        assert!([curve.length, curve.deflection, curve.load].concat().iter().all(|value| value.is_finite()));
    }
    for item in read_catalog(bytes, &TableOptions::default()).iter().flat_map(|catalog| &catalog.springs) {
        assert!(Spring::new(&item.spring).is_ok());
    }
}

pub fn saved_design(bytes: &[u8]) {
    let Ok(saved) = read_design(&String::from_utf8_lossy(bytes)) else { return };
    assert_eq!(read_design(&write_design(&saved).unwrap()).unwrap(), saved);
    // The page calculates whatever it opens.
    let design: Design = read("design", &saved).unwrap();
    if let Ok(analysis) = Spring::new(&design.spring).and_then(|spring| analyze(&spring, &design.duty)) {
        let shown = format!("{:?}", coilwright::Analysis { material_name: String::new(), ..analysis });
        assert!(!shown.contains("NaN") && !shown.contains(" inf"), "{shown}");
    }
}

pub fn link(bytes: &[u8]) {
    if let Ok(design) = design_from_link(&String::from_utf8_lossy(bytes)) {
        assert_eq!(design_from_link(&design_to_link(&design).unwrap()).unwrap(), design);
    }
}
