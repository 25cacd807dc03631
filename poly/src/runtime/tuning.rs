//! The sizes at which one algorithm takes over from another. None of them affects a result.
//!
//! `cargo xtask tune` measures those of the first group. A modulus is narrow if its dot products fit a word,
//! so that they run in vector lanes, and wide otherwise.

/// Coefficients in the shorter factor from which a product modulo a narrow word is packed into lanes.
pub(crate) const LANE_PRODUCT: usize = 8;

/// Coefficients in the shorter factor from which a product modulo a narrow word uses the transform.
pub(crate) const NARROW_TRANSFORM: usize = 2000;

/// The same, for a wide one.
pub(crate) const WIDE_TRANSFORM: usize = 250;

/// Coefficients in quotient and divisor from which a division modulo a narrow word uses Newton's inverse.
pub(crate) const NARROW_NEWTON_DIVISION: usize = 80;

/// The same, for a wide one.
pub(crate) const WIDE_NEWTON_DIVISION: usize = 2000;

/// Coefficients from which Euclid's algorithm modulo a narrow prime uses the half-gcd.
pub(crate) const NARROW_HALF_GCD: usize = 4000;

/// The same, for a wide one.
pub(crate) const WIDE_HALF_GCD: usize = 4000;

/// Coefficients in quotient and divisor from which an exact division over Z packs them into two integers.
pub(crate) const PACKED_DIVISION: usize = 12;

/// Terms from which a Taylor shift over Z is done in halves.
pub(crate) const HALVED_SHIFT: usize = 48;

/// Bits in a coefficient, for each coefficient, from which a gcd over Z is taken from a gcd of integers.
pub(crate) const HEURISTIC_GCD: usize = 8192;

/// Coefficients from which an inverse over Q is modular rather than fraction-free.
pub(crate) const MODULAR_INVERSE: usize = 8;

/// The degree from which a resultant over Q is modular rather than fraction-free.
pub(crate) const MODULAR_RESULTANT: usize = 5;

/// Rows and columns from which a linear system over Q is solved by lifting rather than fraction-free.
pub(crate) const DIXON_LIFTING: usize = 12;

// The second group depends on the input more than on the machine.

/// Coefficients in quotient and divisor from which a division modulo a long number is done in halves.
pub(crate) const RECURSIVE_DIVISION: usize = 32;

/// Factors modulo a prime from which they are lifted to one word first, in search of short factors.
pub(crate) const WORD_LIFTING_FACTORS: usize = 7;

/// The degree from which lifting to one word and testing traces is cheaper than more degree patterns.
pub(crate) const WORD_LIFTING_DEGREE: usize = 24;

/// Factors modulo a prime from which they are recombined by a lattice rather than by trying subsets.
pub(crate) const VAN_HOEIJ: usize = 10;

/// Word operations from which work is worth handing to another thread.
pub(crate) const PARALLEL_WORK: usize = 400_000;

// The third group says when a loop looks at the clock, which costs as much as some dozens of word operations.

/// The length from which a step that is quadratic in it, in words, is worth a checkpoint.
pub(crate) const PACED_QUADRATIC: usize = 64;

/// The same, for a step that is linear in it.
pub(crate) const PACED_LINEAR: usize = 256;

/// Steps from one checkpoint to the next, where each is a pass over a vector.
pub(crate) const PACED_STEPS: usize = 64;
