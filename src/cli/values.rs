//! Values that several options share.

use crate::document::quantity;
use crate::error::{Result, input_error};
use clap::Args;
use std::ops::RangeInclusive;

pub fn count(range: RangeInclusive<u64>) -> impl Fn(&str) -> Result<usize> + Clone {
    move |text| quantity::count(text, range.clone()).map(|count| count as usize)
}

#[derive(Args, Clone, Copy, Default)]
pub struct Speed {
    #[arg(long, value_parser = quantity::number, allow_hyphen_values = true, conflicts_with = "omega")]
    rpm: Option<f64>,
    #[arg(long, alias = "rad-per-s", value_name = "RAD_PER_S", value_parser = quantity::number, allow_hyphen_values = true)]
    omega: Option<f64>,
}

impl Speed {
    pub fn or(self, usual: f64) -> Result<f64> {
        let omega = self
            .rpm
            .map(|rpm| rpm * std::f64::consts::PI / 30.0)
            .or(self.omega)
            .unwrap_or(usual);
        if (1e-9..=1e9).contains(&omega.abs()) {
            Ok(omega)
        } else {
            Err(input_error!("cli-speed-out-of-range"))
        }
    }
}
