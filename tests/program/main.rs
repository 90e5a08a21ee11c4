//! The program as a user runs it.

mod bench;
mod chart;
mod faults;
mod files;
mod manual;
mod score;
mod solve;
mod support;
