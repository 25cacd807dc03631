//! The one procedure that decides signs. It is sound, and may leave a sign open.

mod facts;
mod set;

pub(crate) use facts::Facts;
pub(crate) use set::Signs;
