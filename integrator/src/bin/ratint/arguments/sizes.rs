//! The flags for the limits on size.

use clap::Args;
use clap::builder::RangedU64ValueParser;
use integrator::poly::budget::Limits;

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub struct Sizes {
    /// Bytes in one integrand
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().length)]
    max_length: usize,

    /// Brackets and powers inside one another, at most 400
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().nesting)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=400))]
    max_nesting: usize,

    /// The degree of a polynomial
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().degree)]
    max_degree: usize,

    /// Bits in one number
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().bits)]
    max_bits: u64,

    /// Symbols other than the variable, at most 1000
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().parameters)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(0..=1000))]
    max_parameters: usize,

    /// 64-bit words in one expanded polynomial
    #[arg(long, global = true, value_name = "N", default_value_t = Limits::default().expansion)]
    max_expansion: u64,
}

impl Sizes {
    pub fn get(&self) -> Limits {
        let mut limits = Limits::default();
        limits.length = self.max_length;
        limits.nesting = self.max_nesting;
        limits.degree = self.max_degree;
        limits.bits = self.max_bits;
        limits.parameters = self.max_parameters;
        limits.expansion = self.max_expansion;
        limits
    }
}
