//! Certificates, and their checker. Outside its tests, nothing here imports more than `problem` and `format`.
//! `models/certificate.md` gives the format and the argument.

#[cfg(test)]
mod case_tests;
pub mod check;
mod evidence;
#[cfg(test)]
mod forest_tests;
mod read;
#[cfg(test)]
mod second_checker_tests;
#[cfg(test)]
mod term_tests;
#[cfg(test)]
mod tests;
mod verdict;
mod write;

pub use evidence::{
    Branch, CaseNode, Cases, Certificate, Charge, Evidence, Forest, ForestLeaf, Group, Leaf, MOST_CELLS, Node, Period,
    PriceLeaf, Question, Radix, Refutation, Shares, Tree, WHOLE_SHARE_BITS,
};
pub use verdict::{SatProof, Verdict, verify};
