//! A compression spring with two working points, and everything that a rule can ask about it.

use super::metrics::{Loaded, read, unsupported, worst_reading};
use super::tolerances::Oversize;
use crate::base::{Quantity, Real};
use crate::dynamics::{Column, natural_frequency};
use crate::geometry::{EndPair, Place, Shape, usual};
use crate::kinds::measure::Measure;
use crate::kinds::model::{Cycle, Deflecting, Service, Taper, Working};
use crate::kinds::tolerance_table::USUAL_GRADE;
use crate::material::{FatigueDiagram, Material};
use crate::safety::Duty;
use crate::safety::criteria::{Metric, Spot};
use crate::statics::fit::{FULLY_PROGRESSIVE, housing_diameter};
use crate::statics::{Law, LoadLaw, Piece, graded_diameters};
use std::cell::OnceCell;

/// What a limit that is meant for telescoping cones reads on any other spring.
const FAR_INSIDE: f64 = 1e3;

/// Data that the material lacks reads as NaN, which fails every rule.
pub struct Compression<'a, T> {
    pub(super) law: Law<T>,
    loads: [T; 2],
    load_rise: T,
    diagram: Option<FatigueDiagram<T>>,
    lengths: [T; 2],
    travel: T,
    shear_modulus: T,
    tensile_strength: T,
    transition_load: f64,
    ends: EndPair,
    taper: Taper,
    material: &'a Material,
    duty: &'a Duty,
    cycle: Cycle,
    oversize: OnceCell<Oversize>,
    plain_law: OnceCell<Law>,
    /// Kept because a cone's costs as much as all else, and an aim and two rows may read it.
    frequency: OnceCell<T>,
}

/// The size to ask `material` for. It is the wire's own, unless the material is that of a job with
/// another section.
fn size_for_data<T: Real>(shape: &Shape<T>, material: &Material) -> T {
    material.size_read_at(shape.coil.section().nominal_diameter())
}

impl<'a, T: Real> Compression<'a, T> {
    /// Unloaded, until `set_loads` is called.
    pub fn new(shape: Shape<T>, ends: EndPair, taper: Taper, service: Service<'a>) -> Self {
        let Service { material, duty, cycle, detail } = service;
        let wire = size_for_data(&shape, material);
        let zero = T::from(0.0);
        let shear_modulus = material.shear_modulus(wire);
        let tensile = material.tensile_strength(wire);
        let law = Law::in_detail(shape, shear_modulus, detail);
        Self {
            diagram: tensile.and_then(|tensile| {
                material.kindest_fatigue_diagram(wire, tensile, duty.service())
            }),
            tensile_strength: tensile.unwrap_or(T::from(f64::NAN)),
            transition_load: law.plain_transition_load(),
            lengths: [law.free_length; 2],
            loads: [zero; 2],
            load_rise: zero,
            travel: zero,
            cycle,
            oversize: OnceCell::new(),
            plain_law: OnceCell::new(),
            frequency: OnceCell::new(),
            law,
            shear_modulus,
            ends,
            taper,
            material,
            duty,
        }
    }

    /// The wire size at which its material's data is read.
    pub fn size_for_data(&self) -> T {
        size_for_data(&self.law.shape, self.material)
    }

    fn value(&self, quantity: Quantity) -> Option<T> {
        use Quantity::*;
        let shape = &self.law.shape;
        let coil = &self.law.shape.coil;
        let density = self.material.density.unwrap_or(f64::NAN);
        Some(match quantity {
            OutsideDiameter => shape.outside_diameter(),
            MeanDiameter => (coil.smallest_diameter() + coil.largest_diameter()) * 0.5,
            InsideDiameter => shape.inside_diameter(),
            WireDiameter => coil.wire,
            FreeLength => self.law.free_length,
            TotalCoils => shape.total_coils(),
            Load1 => self.loads[0],
            Load2 => self.loads[1],
            Length1 => self.lengths[0],
            Length2 => self.lengths[1],
            SolidLength => self.law.solid_length,
            FreeVolume => shape.volume_at(self.law.free_length),
            WorkingVolume => shape.volume_at(self.lengths[1]),
            Mass => shape.finished_mass(density, self.ends.ground()),
            NaturalFrequency => self.natural_frequency(),
            Rate => self.law.rate,
            HousingDiameter => housing_diameter(shape),
            Travel => self.travel,
            Energy => self.load_rise * self.travel * 0.5,
            SmallDiameter => coil.smallest_diameter(),
            LargeDiameter => coil.largest_diameter(),
            ActiveCoils => coil.active_coils(),
            TransitionLoad => self.law.first_to_close().closing_load,
            LeastIndex => coil.section().index(coil.smallest_diameter()),
            GreatestIndex => coil.section().index(coil.largest_diameter()),
            SolidLoad => self.law.last_to_close().closing_load,
            FatigueFactor => {
                worst_reading(Metric::Fatigue { correction: self.duty.correction() }, self)?
            }
            Exponent if self.taper != Taper::Cylinder => T::from(coil.segments[0].exponent()),
            _ => return None,
        })
    }

    fn natural_frequency(&self) -> T {
        let density = self.material.density.unwrap_or(f64::NAN);
        *self.frequency.get_or_init(|| {
            natural_frequency(&self.law, self.shear_modulus, density, self.taper == Taper::Cylinder)
        })
    }

    /// The radial step at the small end, in wire diameters.
    fn nesting(&self) -> T {
        let coil = &self.law.shape.coil;
        coil.radial_step(Place { segment: 0, fraction: T::from(0.0) })
            / coil.section().radial_size()
    }

    /// The cone is steepest with its small end at the top of its tolerance and its large end at the
    /// bottom. Without a grade the usual one counts.
    fn nesting_over_tolerances(&self) -> T {
        let coil = &self.law.shape.coil;
        let own = self.duty.tolerances.unwrap_or_default();
        let ends = [coil.smallest_diameter(), coil.largest_diameter()];
        let grade = self.duty.tolerance_grade.unwrap_or(USUAL_GRADE);
        let of_grade = graded_diameters(&self.law.shape.plain(), grade);
        // A grade's tolerance is nearly a share of its diameter, which gives it its derivatives.
        let on_end = |end: usize| {
            if own.diameter > 0.0 {
                T::from(own.diameter)
            } else {
                ends[end] * (of_grade[end] / ends[end].re())
            }
        };
        let flare = ends[1] - ends[0];
        let kept = ((flare - on_end(0) - on_end(1)) / flare).greater(T::from(0.01));
        let oversize = self
            .material
            .wire_tolerance(coil.wire.re())
            .filter(|_| own.wire_diameter == 0.0)
            .unwrap_or(own.wire_diameter);
        self.nesting() * kept * coil.wire / (coil.wire + oversize)
    }

    /// The law without derivatives.
    fn plain_law(&self) -> &Law {
        self.plain_law.get_or_init(|| {
            Law::in_detail(self.law.shape.plain(), self.shear_modulus.re(), self.law.detail())
        })
    }

    fn oversize(&self) -> Oversize {
        if !self.duty.has_tolerances() {
            return Oversize::default();
        }
        *self
            .oversize
            .get_or_init(|| Oversize::new(self.plain_law(), self.shear_modulus.re(), self.duty))
    }

    /// Beyond the free length the line goes on, so that the solver is led back.
    fn load_at(&self, length: f64) -> T {
        let plain = self.plain_law();
        let load = plain.load_at(length);
        match plain.rate_at(load) {
            _ if load <= self.transition_load => (self.law.free_length - length) * self.law.rate,
            Some(rate) => T::implicit(load, self.law.length(T::from(load)), -1.0 / rate),
            None => self.law.last_to_close().closing_load,
        }
    }
}

impl<T: Real> Loaded<T> for Compression<'_, T> {
    fn shape(&self) -> &Shape<T> {
        &self.law.shape
    }

    fn material(&self) -> &Material {
        self.material
    }

    fn tensile_strength(&self) -> T {
        self.tensile_strength
    }

    fn fatigue_diagram(&self) -> Option<FatigueDiagram<T>> {
        self.diagram
    }

    fn loads(&self) -> [T; 2] {
        if self.cycle == Cycle::BetweenPoints { self.loads } else { [T::from(0.0), self.loads[1]] }
    }

    /// A job with one working point counts at that point.
    fn seating_load(&self) -> T {
        self.loads[usize::from(self.cycle != Cycle::BetweenPoints)]
    }

    fn shift(&self) -> Option<f64> {
        self.duty.sideways_shift()
    }

    fn deflection(&self) -> T {
        self.law.free_length - self.lengths[1]
    }

    fn stroke(&self) -> T {
        let stroke = self.law.free_length - self.law.solid_length;
        let oversize = self.oversize().solid_length;
        if oversize == 0.0 {
            return stroke;
        }
        // The oversize goes with the solid length over the wire, which gives it its derivatives.
        let turns = self.law.solid_length / self.law.shape.coil.wire;
        (stroke - turns * (oversize / turns.re())).greater(stroke * 1e-9)
    }

    fn housing_diameter(&self) -> T {
        housing_diameter(&self.law.shape) + self.oversize().outside_diameter
    }

    fn opening(&self) -> T {
        self.law.shape.inside_diameter() - self.oversize().inside_diameter
    }

    fn surge_frequency(&self) -> T {
        // The value is the calculator's own, for the duty's ends and preload. The derivatives are
        // those of the natural frequency, to which it is nearly proportional.
        let density = self.material.density.unwrap_or(f64::NAN);
        let options = self.duty.surge.unwrap_or_default();
        let column = Column::new(self.plain_law(), self.shear_modulus.re(), density, options);
        let natural = self.natural_frequency();
        natural * (column.map_or(f64::NAN, |column| column.frequency(1)) / natural.re())
    }

    fn piece(&self, spot: Spot, loads: [T; 2], score: &dyn Fn(Piece<f64>) -> f64) -> Piece<T> {
        match spot {
            Spot::Worst if self.taper != Taper::Cylinder => self.law.worst_piece(loads, score),
            Spot::Bottom => self.law.end_piece(1),
            _ => self.law.end_piece(0),
        }
    }
}

impl<T: Real> Working<T> for Compression<'_, T> {
    fn upper_load(&self) -> T {
        self.loads[1]
    }

    fn load_rise(&self) -> T {
        self.load_rise
    }

    fn set_loads(&mut self, upper: T, rise: T) {
        self.loads = [upper - rise, upper];
        self.load_rise = rise;
        self.lengths = self.loads.map(|load| self.law.length(load));
        // A difference of lengths would lose the digits of a short travel.
        self.travel = if upper.re() <= self.transition_load {
            rise / self.law.rate
        } else {
            self.lengths[0] - self.lengths[1]
        };
    }

    fn threshold(&self) -> T {
        T::from(0.0)
    }

    fn typical_load(&self) -> T {
        self.law.end_piece(0).closing_load
    }

    fn measure(&self, measure: Measure) -> Option<T> {
        let law = &self.law;
        Some(match measure {
            Measure::Of(quantity) => self.value(quantity)?,
            Measure::WireVolume => law.shape.wire_volume(),
            Measure::Plus(quantity, offset) => self.value(quantity)? + offset,
            Measure::Helix(end) => law.shape.coil.segments[0].at_fixed(end as f64).helix_angle(),
            Measure::Metric(metric, site) => read(metric, self, site)?,
            Measure::SolidLoadUsed => self.loads[1] / self.value(Quantity::SolidLoad)? * 100.0,
            Measure::LinearUse(spot) => {
                let piece = if spot == Spot::Worst {
                    law.first_to_close()
                } else {
                    self.piece(spot, self.loads, &|_| 0.0)
                };
                self.loads[1] / piece.closing_load * 100.0
            }
            Measure::HelixOverUsual => {
                let flare = self.measure(Measure::Flare)?;
                let share = ((flare - 1.0) / (FULLY_PROGRESSIVE - 1.0)).lesser(T::from(1.0));
                let [cylinder, cone] = [usual::CYLINDER, usual::CONE].map(|it| it.max_helix_angle);
                self.measure(Measure::Helix(0))?.greater(self.measure(Measure::Helix(1))?)
                    / (share * (cone - cylinder) + cylinder)
            }
            Measure::Nesting => self.nesting(),
            Measure::NestingOverTolerances | Measure::NestedCoils
                if self.taper != Taper::Telescoping =>
            {
                T::from(FAR_INSIDE)
            }
            Measure::NestingOverTolerances => self.nesting_over_tolerances(),
            Measure::TravelShare => self.load_rise / self.loads[1],
            Measure::NestedCoils => law.shape.coil.active_coils(),
            Measure::Unsupported => unsupported(self, self.duty),
            Measure::Flare => {
                self.value(Quantity::LargeDiameter)? / self.value(Quantity::SmallDiameter)?
            }
            Measure::ClosingLoad(end) => law.end_piece(end).closing_load,
            Measure::LengthUnder(load) => law.length(T::from(load)),
            Measure::LoadAt(length) => self.load_at(length),
        })
    }
}

impl Deflecting for Compression<'_, f64> {
    fn free_position(&self) -> f64 {
        self.law.free_length
    }

    fn reach(&self) -> f64 {
        self.law.stroke()
    }

    fn deflection_under(&self, load: f64) -> f64 {
        self.law.free_length - self.law.length_at(load)
    }

    fn load_after(&self, deflection: f64) -> f64 {
        self.law.load_at(self.law.free_length - deflection)
    }

    fn taper(&self) -> Taper {
        match self.law.telescopes() {
            true => Taper::Telescoping,
            false if self.law.shape.coil.is_cylinder() => Taper::Cylinder,
            false => Taper::Stacking,
        }
    }
}
