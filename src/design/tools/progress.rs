/// Told the share of a long run that is done.
pub type Progress<'a> = &'a dyn Fn(f64);
