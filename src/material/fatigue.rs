//! Every fatigue method here is a straight line under a ceiling, in the plane of lower against upper stress.

use super::by_size::{BySize, Sizing, log_linear};
use super::fatigue_tables::{Goodman, Rows};
use crate::base::{Real, units::KSI};

/// Up to this many cycles a spring counts as static (EN 13906-1).
pub const STATIC_CYCLES: f64 = 1e4;
/// Ultimate shear strength over tensile strength (Shigley).
const ULTIMATE_SHEAR: f64 = 0.67;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Service {
    pub cycles: f64,
    pub shot_peened: bool,
}

#[derive(Debug, Clone)]
pub enum FatigueData {
    Missing,
    /// τd of Paredes 2005.
    Limit(BySize),
    Goodman(&'static Goodman),
    Zimmerli,
    /// ODOP's table: its own tensile strengths in ksi at 0.010 and 0.400 in, and the share of them allowed
    /// from zero to peak at 10⁵, 10⁶ and 10⁷ cycles.
    Percent {
        tensile: [f64; 2],
        unpeened: [f64; 3],
        peened: [f64; 3],
    },
}

/// The stress correction that a diagram's data belongs with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CurvatureFactor {
    AsChosen,
    Bergstrasser,
    Wahl,
}

/// The allowed upper stress is the lesser of `from_zero + slope × lower stress` and `ceiling`.
#[derive(Debug, Clone, Copy)]
pub struct FatigueDiagram<T> {
    pub from_zero: T,
    pub slope: T,
    pub ceiling: T,
    pub factor: CurvatureFactor,
    pub method: &'static str,
}

impl<T: Real> FatigueDiagram<T> {
    /// The share of the line and of the ceiling that a cycle uses. The fatigue factor is 1 over the greater.
    pub fn usage(&self, lower: T, upper: T) -> [T; 2] {
        [(upper - self.slope * lower) / self.from_zero, upper / self.ceiling]
    }

    /// The same diagram without derivatives.
    pub fn plain(&self) -> FatigueDiagram<f64> {
        let Self { from_zero, slope, ceiling, factor, method } = *self;
        FatigueDiagram { from_zero: from_zero.re(), slope: slope.re(), ceiling: ceiling.re(), factor, method }
    }

    /// Goodman's line: amplitude/`endurance` + mean/`ultimate` = 1.
    fn goodman(endurance: T, ultimate: T, ceiling: T, method: &'static str) -> Self {
        let sum = ultimate + endurance;
        let from_zero = endurance * ultimate * 2.0 / sum;
        Self { from_zero, slope: (ultimate - endurance) / sum, ceiling, factor: CurvatureFactor::AsChosen, method }
    }
}

impl FatigueData {
    /// The largest wire that the data covers.
    pub fn largest_wire(&self) -> f64 {
        match self {
            FatigueData::Goodman(data) => data.unpeened[data.unpeened.len() - 1].0,
            FatigueData::Zimmerli | FatigueData::Percent { .. } => 10.0,
            FatigueData::Missing | FatigueData::Limit(_) => f64::INFINITY,
        }
    }

    /// Between two published lives the longer one is used, which errs on the safe side.
    pub fn diagram<T: Real>(&self, wire: T, tensile: T, allowed: T, service: Service) -> Option<FatigueDiagram<T>> {
        if service.cycles <= STATIC_CYCLES {
            let method = "Static duty: allowed stress over working stress";
            return Some(FatigueDiagram::goodman(allowed, allowed, allowed, method));
        }
        Some(match self {
            FatigueData::Missing => return None,
            FatigueData::Limit(limit) => {
                // Paredes 2005, appendix: τd(N) runs from the allowed stress at 10⁴ cycles to τd at 10⁷.
                let life = ((service.cycles.log10() - 4.0) / 3.0).min(1.0);
                let endurance = allowed + (limit.at(wire, Sizing::Exact).lesser(allowed) - allowed) * life;
                let method = "Paredes, Sartor and Daidié 2005, with the material's own fatigue limit";
                FatigueDiagram::goodman(endurance, allowed * 2.0 - endurance, allowed, method)
            }
            FatigueData::Goodman(data) => {
                let (rows, method) = en_rows(data, service);
                let [from_zero, ceiling, knee] =
                    [0, 1, 2].map(|column| log_linear(rows.len(), |i| (rows[i].0, rows[i].1[column]), wire));
                FatigueDiagram {
                    from_zero,
                    slope: (ceiling - from_zero) / knee,
                    ceiling,
                    factor: CurvatureFactor::Bergstrasser,
                    method,
                }
            }
            FatigueData::Zimmerli => {
                let (amplitude, mean, method) = if service.shot_peened {
                    (398.0, 534.0, "Zimmerli's data on Goodman's line, unlimited life, shot peened")
                } else {
                    (241.0, 379.0, "Zimmerli's data on Goodman's line, unlimited life, not peened")
                };
                let ultimate = tensile * ULTIMATE_SHEAR;
                let line =
                    FatigueDiagram::goodman(ultimate * amplitude / (ultimate - mean), ultimate, ultimate, method);
                FatigueDiagram { factor: CurvatureFactor::Bergstrasser, ..line }
            }
            FatigueData::Percent { tensile, unpeened, peened } => {
                let points = [(0.254, tensile[0] * KSI), (10.16, tensile[1] * KSI)];
                let tensile = log_linear(2, |i| points[i], wire);
                let column = [1e5, 1e6].iter().filter(|life| service.cycles > **life).count();
                let share = if service.shot_peened { peened[column] } else { unpeened[column] } / 100.0;
                FatigueDiagram {
                    from_zero: tensile * share,
                    slope: T::from(1.0 - share / ULTIMATE_SHEAR),
                    ceiling: tensile * ULTIMATE_SHEAR,
                    factor: CurvatureFactor::Wahl,
                    method: "ODOP's percent-of-tensile table with Wahl's factor (one source)",
                }
            }
        })
    }
}

fn en_rows(data: &Goodman, service: Service) -> (Rows, &'static str) {
    match (service.shot_peened, data.peened, data.peened_million) {
        (true, _, Some(rows)) if service.cycles <= 1e6 => {
            (rows, "Goodman diagram after EN 13906-1, 10⁶ cycles, shot peened (one source)")
        }
        (true, Some(rows), _) => (rows, "Goodman diagram after EN 13906-1, 10⁷ cycles, shot peened (one source)"),
        (true, None, _) => (
            data.unpeened,
            "Goodman diagram after EN 13906-1, 10⁷ cycles; no credit for peening, for want of data (one source)",
        ),
        _ => (data.unpeened, "Goodman diagram after EN 13906-1, 10⁷ cycles, not peened (one source)"),
    }
}
