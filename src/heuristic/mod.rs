//! Good plans without proof: a greedy construction, and local search from there.

mod anneal;
mod balance;
mod construct;
mod floor;
mod greedy;
mod moves;
mod order;
mod placer;
mod search;
mod sequence;
mod timeline;

pub use greedy::greedy;
pub use search::LocalSearch;

type Random = rand_pcg::Pcg64Mcg;
