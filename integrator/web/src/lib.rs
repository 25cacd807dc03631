//! The jobs of the web page. Each takes the fields of its form, calls `integrator`, and returns plain data.

mod cases;
mod failure;
mod formula;
mod graph;
mod methods;
mod problem;
mod reading;
mod results;
