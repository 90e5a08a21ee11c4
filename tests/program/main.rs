//! The program as a user runs it.

mod bench;
mod certificate;
mod chart;
mod clusters;
mod decode;
mod faults;
mod files;
mod heuristics;
mod job;
mod keeping;
mod layers;
mod limits;
mod manual;
mod matching;
mod milp;
mod outputs;
mod processes;
mod runs;
mod score;
mod setup;
mod sharing;
mod solve;
mod support;
mod tables;
