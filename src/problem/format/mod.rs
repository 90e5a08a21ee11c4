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

pub(crate) use decode::{is_gzipped, read_rows, read_text, source_name, text_of};
pub(crate) use write::{digest, short_digest};
