//! Reading and writing instances and plans.

mod columns;
mod decode;
mod header;
mod instance;
mod numbers;
mod plan;
mod rows;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use decode::{read_text, source_name};
pub(crate) use write::digest;
