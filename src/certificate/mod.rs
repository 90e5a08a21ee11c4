//! Certificates, and their checker. Outside its tests, nothing here imports more than `problem`.
//! `models/certificate.md` gives the format and the argument.

pub mod check;
mod evidence;
mod read;
#[cfg(test)]
mod tests;
mod verdict;
mod write;

pub use evidence::{
    Branch, CaseNode, Cases, Certificate, Charge, Evidence, Forest, ForestLeaf, Group, Leaf, MOST_CELLS, Node, Period,
    PriceLeaf, Question, Radix, Refutation, Shares, Tree, WHOLE_SHARE_BITS,
};
pub use verdict::{SatProof, Verdict, verify};
