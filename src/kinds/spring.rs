//! A spring of any kind, as the user gives it.

use super::{Built, ExtensionSpec, Kind, TorsionSpec};
use crate::analysis::{Duty, Findings, analyze};
use crate::base::input::read;
use crate::base::{Error, Problem, Result};
use crate::geometry::{Spring, SpringSpec};
use crate::material::MaterialSpec;
use serde::Serialize;
use serde_json::Value;

/// A spring of any kind, as the user gives it.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum AnySpring {
    /// A spring that is pressed.
    Compression(SpringSpec),
    /// A spring that is pulled by its loops.
    Extension(ExtensionSpec),
    /// A spring that is wound by its legs.
    Torsion(TorsionSpec),
}

impl AnySpring {
    /// Its `kind` says which it is, or else the keys that only one kind has.
    pub fn read(name: &str, value: &Value) -> Result<Self> {
        let has = |keys: &[&str]| keys.iter().any(|key| value.get(key).is_some());
        let kind = match value.get("kind") {
            Some(kind) => read("kind", kind)?,
            None if !has(&["coilDiameter", "bodyCoils"]) => Kind::Compression,
            None if has(&["freeLength", "initialTension", "loops"]) => Kind::Extension,
            None if has(&["coilGap", "legs"]) => Kind::Torsion,
            None => return Err(Error::new("kind", Problem::Missing)),
        };
        Ok(match kind {
            Kind::Compression => Self::Compression(read(name, value)?),
            Kind::Extension => Self::Extension(read(name, value)?),
            Kind::Torsion => Self::Torsion(read(name, value)?),
        })
    }

    /// How it is loaded.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Compression(_) => Kind::Compression,
            Self::Extension(_) => Kind::Extension,
            Self::Torsion(_) => Kind::Torsion,
        }
    }

    /// As it was given.
    pub fn material(&self) -> &MaterialSpec {
        match self {
            Self::Compression(spec) => &spec.material,
            Self::Extension(spec) => &spec.material,
            Self::Torsion(spec) => &spec.material,
        }
    }

    /// The spring, checked.
    pub(crate) fn checked(&self, duty: &Duty) -> Result<Checked> {
        Ok(match self {
            Self::Compression(spec) => Checked::Compression(Spring::new(spec)?),
            Self::Extension(spec) => Checked::Linear(spec.built(duty)?),
            Self::Torsion(spec) => Checked::Linear(spec.built(duty)?),
        })
    }

    /// The verdict, with the results that every kind has.
    pub fn findings(&self, duty: &Duty) -> Result<Findings> {
        match self.checked(duty)? {
            Checked::Compression(spring) => Ok(analyze(&spring, duty)?.into()),
            Checked::Linear(built) => Ok(built.report()?.findings),
        }
    }
}

pub(crate) enum Checked {
    Compression(Spring),
    Linear(Built),
}
