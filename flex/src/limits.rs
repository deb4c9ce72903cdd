//! The sizes past which a file is refused.

/// Bytes in a Flex file.
pub const FILE_BYTES: usize = 4 << 20;
/// Start conditions.
pub const CONDITIONS: usize = 1_000;
/// Rules.
pub const RULES: usize = 20_000;
/// Characters and operators in all patterns together, with their definitions expanded.
pub const PATTERN_PARTS: usize = 1_000_000;
/// Brackets, repetitions and definitions inside each other in one pattern.
pub const PATTERN_DEPTH: usize = 100;
/// States of the scanner's automaton.
pub const STATES: usize = 100_000;
