//! Where a fatigue diagram comes from.

use crate::base::{Language, Message, message};
use std::sync::OnceLock;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FatigueMethod {
    Static,
    Paredes,
    EnUnpeened,
    EnPeened,
    EnPeenedMillion,
    EnWithoutPeeningData,
    HotCoiledShortLife,
    HotCoiledLongLife,
    Catalogue,
    ZimmerliUnpeened,
    ZimmerliPeened,
    /// Stays last: `METHODS` counts to it.
    PercentOfTensile,
}

const METHODS: usize = FatigueMethod::PercentOfTensile as usize + 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FatigueBasis {
    pub method: FatigueMethod,
    /// The method's data stands in for this grade's own, or has not been checked for it.
    pub estimated: bool,
}

impl FatigueBasis {
    pub fn phrase(self) -> Message {
        let method = match self.method {
            FatigueMethod::Static => message!("fatigue-by-static-duty"),
            FatigueMethod::Paredes => message!("fatigue-by-paredes"),
            FatigueMethod::EnUnpeened => message!("fatigue-by-en-unpeened"),
            FatigueMethod::EnPeened => message!("fatigue-by-en-peened"),
            FatigueMethod::EnPeenedMillion => message!("fatigue-by-en-peened-million"),
            FatigueMethod::EnWithoutPeeningData => message!("fatigue-by-en-without-peening-data"),
            FatigueMethod::HotCoiledShortLife => message!("fatigue-by-hot-coiled-short-life"),
            FatigueMethod::HotCoiledLongLife => message!("fatigue-by-hot-coiled-long-life"),
            FatigueMethod::Catalogue => message!("fatigue-by-catalogue"),
            FatigueMethod::ZimmerliUnpeened => message!("fatigue-by-zimmerli-unpeened"),
            FatigueMethod::ZimmerliPeened => message!("fatigue-by-zimmerli-peened"),
            FatigueMethod::PercentOfTensile => message!("fatigue-by-percent-of-tensile"),
        };
        if self.estimated { message!("fatigue-by-estimate", method = method) } else { method }
    }

    /// `phrase` in English. The solver draws a diagram at every trial point, so each text is written once.
    pub(super) fn english(self) -> &'static str {
        static TEXTS: [[OnceLock<String>; 2]; METHODS] = [const { [const { OnceLock::new() }; 2] }; METHODS];
        TEXTS[self.method as usize][usize::from(self.estimated)]
            .get_or_init(|| Language::english().speak(|| self.phrase().text(Default::default())))
    }
}
