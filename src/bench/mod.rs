//! Narrow ways in for the benchmarks, and for tests against other people's tools. Not a stable interface.

#[cfg(feature = "gui")]
pub mod caseload;
pub mod decode;
pub mod parsers;
pub mod recording;
#[cfg(feature = "gui")]
pub mod window;
