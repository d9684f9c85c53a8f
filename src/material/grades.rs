//! The built-in wire grades. Sources and their standing: docs/materials.md.

use super::by_size::BySize::{self, Constant, Points, Powers, Steps};
use super::fatigue::FatigueData::{self, Goodman, Missing, Percent, Zimmerli};
use super::fatigue_tables as diagrams;
use super::strength_tables::{self as strength, Table};
use std::borrow::Cow;

#[derive(Debug)]
pub struct Grade {
    pub id: &'static str,
    pub name: &'static str,
    /// The wire diameters that have strength data: the first end included only in the first range.
    pub sizes: &'static [(f64, f64)],
    pub(super) shear_modulus: BySize,
    pub(super) elastic_modulus: BySize,
    pub(super) density: f64,
    pub(super) tensile_strength: BySize,
    pub(super) fatigue: FatigueData,
    /// The allowed corrected working stress over the tensile strength.
    pub(super) allowed_share: f64,
    /// (from diameter, to diameter, what) for data that rests on one source.
    pub(super) single_source: &'static [(f64, f64, &'static str)],
}

type Sizes = &'static [(f64, f64)];
type Doubts = &'static [(f64, f64, &'static str)];
type Names = (&'static str, &'static str);

const STRENGTH: Doubts = &[(0.0, f64::INFINITY, "tensile strength")];
const MODULI: Doubts = &[(0.0, f64::INFINITY, "moduli and density")];

/// Paredes 2005 allows a corrected working stress of half the tensile strength.
const fn european(
    names: Names,
    sizes: Sizes,
    constants: [f64; 3],
    strength: BySize,
    fatigue: FatigueData,
    doubts: Doubts,
) -> Grade {
    Grade {
        id: names.0,
        name: names.1,
        sizes,
        elastic_modulus: Constant(constants[0]),
        shear_modulus: Constant(constants[1]),
        density: constants[2],
        tensile_strength: strength,
        fatigue,
        allowed_share: 0.5,
        single_source: doubts,
    }
}

const fn patented(names: Names, sizes: Sizes, table: Table, fatigue: FatigueData) -> Grade {
    european(names, sizes, [206_000.0, 81_500.0, 7850.0], Points(Cow::Borrowed(table)), fatigue, &[])
}

const fn tempered(names: Names, sizes: Sizes, table: Table, fatigue: FatigueData, doubts: Doubts) -> Grade {
    european(names, sizes, [206_000.0, 79_500.0, 7850.0], Steps(table), fatigue, doubts)
}

/// The allowed share is Shigley's for springs without set removed.
const fn astm(
    names: Names,
    sizes: Sizes,
    elastic: BySize,
    shear: BySize,
    density_and_share: (f64, f64),
    strength: BySize,
    fatigue: FatigueData,
) -> Grade {
    Grade {
        id: names.0,
        name: names.1,
        sizes,
        elastic_modulus: elastic,
        shear_modulus: shear,
        density: density_and_share.0,
        tensile_strength: strength,
        fatigue,
        allowed_share: density_and_share.1,
        single_source: MODULI,
    }
}

#[rustfmt::skip]
pub static GRADES: [Grade; 21] = [
    patented(("EN10270-1-SL", "Carbon steel SL, after EN 10270-1"), &[(1.0, 10.0)], strength::SL, Missing),
    patented(("EN10270-1-SM", "Carbon steel SM, after EN 10270-1"), &[(0.3, 20.0)], strength::SM_DM, Missing),
    patented(("EN10270-1-DM", "Carbon steel DM, after EN 10270-1"), &[(0.3, 20.0)], strength::SM_DM, Missing),
    patented(("EN10270-1-SH", "Carbon steel SH, after EN 10270-1"), &[(0.3, 20.0)], strength::SH_DH, Goodman(&diagrams::SH_DH)),
    patented(("EN10270-1-DH", "Carbon steel DH, after EN 10270-1"), &[(0.05, 20.0)], strength::SH_DH, Goodman(&diagrams::SH_DH)),
    tempered(("EN10270-2-FDC", "Oil-tempered FDC, after EN 10270-2"), &[(0.5, 17.0)], strength::FDC, Goodman(&diagrams::FD), &[]),
    tempered(("EN10270-2-FDCrV", "Oil-tempered FDCrV, after EN 10270-2"), &[(0.5, 17.0)], strength::FD_CRV, Missing, STRENGTH),
    tempered(("EN10270-2-FDSiCr", "Oil-tempered FDSiCr, after EN 10270-2"), &[(0.5, 17.0)], strength::FD_SICR, Missing, &[]),
    tempered(("EN10270-2-VDC", "Valve wire VDC, after EN 10270-2"), &[(0.5, 10.0)], strength::VDC, Goodman(&diagrams::VD), STRENGTH),
    tempered(("EN10270-2-VDCrV", "Valve wire VDCrV, after EN 10270-2"), &[(0.5, 10.0)], strength::VD_CRV, Missing, STRENGTH),
    tempered(("EN10270-2-VDSiCr", "Valve wire VDSiCr, after EN 10270-2"), &[(0.5, 10.0)], strength::VD_SICR, Missing, &[]),
    european(("EN10270-3-1.4310", "Stainless 1.4310, after EN 10270-3"), &[(0.05, 10.0)], [185_000.0, 70_000.0, 7900.0],
        Steps(strength::STEEL_1_4310), Missing, &[(8.5, 10.0, "tensile strength")]),
    european(("EN10270-3-1.4401", "Stainless 1.4401, after EN 10270-3"), &[(0.05, 0.5), (1.5, 3.0)], [180_000.0, 68_000.0, 7950.0],
        Steps(strength::STEEL_1_4401), Missing, &[(0.0, f64::INFINITY, "tensile strength and density")]),
    european(("EN10270-3-1.4568", "Stainless 1.4568 as drawn, after EN 10270-3"), &[(0.05, 10.0)], [195_000.0, 73_000.0, 7900.0],
        Steps(strength::STEEL_1_4568), Missing,
        &[(0.0, 0.3, "tensile strength and density"), (0.3, 8.5, "density"), (8.5, 10.0, "tensile strength and density")]),
    astm(("ASTM-A228", "Music wire, after ASTM A228"), &[(0.1, 6.5)],
        Steps(&[(0.8128, 203_400.0), (1.6002, 200_000.0), (3.175, 196_500.0), (6.5, 193_000.0)]),
        Steps(&[(0.8128, 82_700.0), (1.6002, 81_700.0), (3.175, 81_000.0), (6.5, 80_000.0)]),
        (7860.0, 0.45), Powers(&[(6.5, 2211.0, 0.145)]), Zimmerli),
    astm(("ASTM-A227", "Hard-drawn wire, after ASTM A227"), &[(0.7, 12.7)],
        Steps(&[(0.8128, 198_600.0), (1.6002, 197_900.0), (3.175, 197_200.0), (12.7, 196_500.0)]),
        Steps(&[(0.8128, 80_700.0), (1.6002, 80_000.0), (3.175, 79_300.0), (12.7, 78_600.0)]),
        (7860.0, 0.45), Powers(&[(12.7, 1783.0, 0.190)]), Zimmerli),
    astm(("ASTM-A229", "Oil-tempered wire, after ASTM A229"), &[(0.5, 12.7)], Constant(196_500.0), Constant(77_200.0),
        (7860.0, 0.5), Powers(&[(12.7, 1855.0, 0.187)]), Zimmerli),
    astm(("ASTM-A232", "Chrome-vanadium, after ASTM A232"), &[(0.8, 11.1)], Constant(203_400.0), Constant(77_200.0),
        (7860.0, 0.5), Powers(&[(11.1, 2005.0, 0.168)]), Zimmerli),
    astm(("ASTM-A401", "Chrome-silicon, after ASTM A401"), &[(1.6, 9.5)], Constant(203_400.0), Constant(77_200.0),
        (7860.0, 0.5), Powers(&[(9.5, 1974.0, 0.108)]), Zimmerli),
    astm(("ASTM-A313", "Stainless 302, after ASTM A313"), &[(0.3, 10.0)], Constant(193_000.0), Constant(69_000.0),
        (7910.0, 0.35), Powers(&[(2.5, 1867.0, 0.146), (5.0, 2065.0, 0.263), (10.0, 2911.0, 0.478)]),
        Percent { tensile: [330.0, 145.0], unpeened: [35.0, 33.0, 30.0], peened: [35.0, 34.0, 33.0] }),
    astm(("ASTM-B159", "Phosphor bronze, after ASTM B159"), &[(0.1, 7.5)], Constant(103_400.0), Constant(41_400.0),
        (8850.0, 0.35), Powers(&[(0.6, 1000.0, 0.0), (2.0, 913.0, 0.028), (7.5, 932.0, 0.064)]),
        Percent { tensile: [145.0, 105.0], unpeened: [36.0, 33.0, 30.0], peened: [40.0, 39.0, 36.0] }),
];
