//! The built-in grades by name, for Rust programs.

macro_rules! grade_ids {
    ($($(#[$doc:meta])* $variant:ident = $id:literal,)*) => {
        /// A built-in wire grade. It converts into a [`MaterialSpec`](super::MaterialSpec).
        ///
        /// ```
        /// use coilwright::GradeId;
        /// use coilwright::material::Material;
        ///
        /// let music_wire = Material::new(&GradeId::AstmA228.into())?;
        /// assert!(music_wire.tensile_strength(0.5) > music_wire.tensile_strength(5.0));
        /// # Ok::<(), coilwright::Error>(())
        /// ```
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum GradeId {
            $($(#[$doc])* $variant,)*
        }

        impl GradeId {
            /// Every grade.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// Its name in saved designs and in JavaScript.
            pub const fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id,)*
                }
            }
        }
    };
}

grade_ids! {
    /// Carbon steel SL, after EN 10270-1.
    EnSl = "EN10270-1-SL",
    /// Carbon steel SM, after EN 10270-1.
    EnSm = "EN10270-1-SM",
    /// Carbon steel DM, after EN 10270-1.
    EnDm = "EN10270-1-DM",
    /// Carbon steel SH, after EN 10270-1.
    EnSh = "EN10270-1-SH",
    /// Carbon steel DH, after EN 10270-1.
    EnDh = "EN10270-1-DH",
    /// Oil-tempered FDC, after EN 10270-2.
    EnFdc = "EN10270-2-FDC",
    /// Oil-tempered FDCrV, after EN 10270-2.
    EnFdCrV = "EN10270-2-FDCrV",
    /// Oil-tempered FDSiCr, after EN 10270-2.
    EnFdSiCr = "EN10270-2-FDSiCr",
    /// Valve wire VDC, after EN 10270-2.
    EnVdc = "EN10270-2-VDC",
    /// Valve wire VDCrV, after EN 10270-2.
    EnVdCrV = "EN10270-2-VDCrV",
    /// Valve wire VDSiCr, after EN 10270-2.
    EnVdSiCr = "EN10270-2-VDSiCr",
    /// Stainless 1.4310, after EN 10270-3.
    En4310 = "EN10270-3-1.4310",
    /// Stainless 1.4401, after EN 10270-3.
    En4401 = "EN10270-3-1.4401",
    /// Stainless 1.4568 as drawn, after EN 10270-3.
    En4568 = "EN10270-3-1.4568",
    /// Music wire, after ASTM A228.
    AstmA228 = "ASTM-A228",
    /// Hard-drawn wire, after ASTM A227.
    AstmA227 = "ASTM-A227",
    /// Oil-tempered wire, after ASTM A229.
    AstmA229 = "ASTM-A229",
    /// Chrome-vanadium, after ASTM A232.
    AstmA232 = "ASTM-A232",
    /// Chrome-silicon, after ASTM A401.
    AstmA401 = "ASTM-A401",
    /// Stainless 302, after ASTM A313.
    AstmA313 = "ASTM-A313",
    /// Phosphor bronze, after ASTM B159.
    AstmB159 = "ASTM-B159",
    /// Stainless 17-7PH aged, after ASTM A313.
    AstmA313Type631 = "ASTM-A313-631",
    /// Stainless 316, after ASTM A313.
    AstmA313Type316 = "ASTM-A313-316",
    /// Stainless 1.4568 aged, after EN 10270-3.
    En4568Aged = "EN10270-3-1.4568-aged",
    /// Nickel alloy X-750, spring temper, aged, after AMS 5699.
    Ams5699 = "AMS5699-X750",
    /// Nickel alloy X-750, No. 1 temper, aged, after AMS 5698.
    Ams5698 = "AMS5698-X750",
    /// Beryllium copper aged, after ASTM B197.
    AstmB197 = "ASTM-B197",
    /// Brass CuZn37, spring hard.
    CuZn37 = "CuZn37",
    /// Hot-coiled bar 51CrV4, after EN 10089.
    En51CrV4 = "EN10089-51CrV4",
}
