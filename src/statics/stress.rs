//! The stress in one short piece of a compression spring's wire.

use crate::base::Real;
use crate::geometry::{Coil, Place, Station};
use crate::material::FatigueDiagram;
use crate::wire::{Correction, CrossSection, WireShape};

/// A short piece of the active wire.
#[derive(Debug, Clone, Copy)]
pub struct Piece<T> {
    /// The wire's radial size. Formulas ask [`section`](Self::section).
    pub wire: T,
    /// The shape of the wire's section.
    pub wire_shape: WireShape,
    /// The mean coil diameter there.
    pub diameter: T,
    /// The load under which it closes. Its stress rises no further after that.
    pub closing_load: T,
}

impl<T: Real> Piece<T> {
    /// A piece of wire with this section, in a coil of this mean diameter.
    #[inline]
    pub fn new(section: CrossSection<T>, diameter: T, closing_load: T) -> Self {
        Self { wire: section.radial_size(), wire_shape: section.shape(), diameter, closing_load }
    }

    /// The wire's cross-section.
    #[inline]
    pub fn section(&self) -> CrossSection<T> {
        CrossSection::new(self.wire_shape, self.wire)
    }

    pub(super) fn of(coil: &Coil<T>, place: Place<T>, flexibility: T) -> Self {
        Self::at(coil, place, &coil.at(place), flexibility)
    }

    /// `station` is the wire at `place`.
    pub(super) fn at(
        coil: &Coil<T>,
        place: Place<T>,
        station: &Station<T>,
        flexibility: T,
    ) -> Self {
        let gap = station.pitch - coil.closed_pitch(place);
        Self::new(coil.section(), station.diameter, gap / (flexibility * station.diameter.powi(3)))
    }

    /// The diameter at which a piece with the same gap closes under `load` (Eq. 12 of 2006).
    pub(super) fn diameter_closing_at(&self, load: T) -> T {
        self.diameter * (self.closing_load / load).cbrt()
    }

    /// The shear stress under `load`. A closed piece takes no more load.
    pub fn stress(&self, load: T, correction: Correction) -> T {
        self.section().shear_stress(load.lesser(self.closing_load), self.diameter, correction)
    }

    /// The lower and upper stress of a cycle between `loads`, as `diagram` wants them.
    pub fn cycle(
        &self,
        loads: [T; 2],
        diagram: &FatigueDiagram<T>,
        correction: Correction,
    ) -> [T; 2] {
        loads.map(|load| self.stress(load, correction.for_fatigue(diagram)))
    }

    /// The share that the cycle uses of the diagram's line, and of its ceiling.
    pub fn fatigue_usage(
        &self,
        loads: [T; 2],
        diagram: &FatigueDiagram<T>,
        correction: Correction,
    ) -> [T; 2] {
        let [lower, upper] = self.cycle(loads, diagram, correction);
        diagram.usage(lower, upper)
    }
}
