//! The tuned numbers of the provers that write certificates.

use crate::units::Bytes;

/// The share of the time limit in which the plan is sought. Most proofs come far sooner.
pub const SOLVING_SHARE: f64 = 0.3;
/// The shares of the time left for finding each kind of evidence. The rest is for checking and writing it.
pub const MULTIPLIER_SHARE: f64 = 0.6;
/// The refutation is told to stop after the first share, and no longer waited for after the second.
pub const REFUTATION_SHARES: [f64; 2] = [0.8, 0.88];
/// The multipliers' share where one thread has a refutation to find afterwards.
pub const LONE_MULTIPLIER_SHARE: f64 = 0.1;
/// How many times more effort the relaxation with the lowest bound gets than the other.
pub const LEADER_FACTOR: usize = 5;
/// Memory for the multipliers of all nodes, which keeps a certificate to some tens of megabytes.
pub const MULTIPLIER_BYTES: Bytes = 50 << 20;
/// Objects above which no refutation is tried: its formula grows with their square.
pub const MOST_OBJECTS: usize = 64;
/// Ticks up to which a time is a single digit, which propagates best.
pub const SINGLE_DIGIT: i64 = 400;
/// The base of the low digits of long times, and the largest top digit.
pub const BASE: i64 = 8;
pub const TOP_DIGIT: i64 = 64;
/// CaDiCaL's measured memory for each clause of the formula.
pub const BYTES_PER_CLAUSE: Bytes = 200;
/// Measured memory for each number of its proof: as it is traced, trimmed, and then written as text.
pub const BYTES_PER_PROOF_NUMBER: Bytes = 9;
/// Numbers in a proof at most, so that its text stays below the limit on a file's size.
pub const LARGEST_PROOF: usize = 110_000_000;
