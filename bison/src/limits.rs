//! The sizes past which a grammar is refused, or a parse has no verdict.

/// Bytes in a grammar file.
pub const FILE_BYTES: usize = 16 << 20;
/// Terminals in a grammar.
pub const TERMINALS: usize = 10_000;
/// Rules in a grammar.
pub const RULES: usize = 100_000;
/// States in the automaton.
pub const STATES: usize = 100_000;
/// Cells in the tables.
pub const TABLE_CELLS: usize = 100_000_000;
/// Items visited and words of lookahead sets combined, while the tables are built.
pub const BUILD_STEPS: usize = 200_000_000;
/// Conflicts, with those that precedence decides.
pub const CONFLICTS: usize = 2_000_000;
/// Reductions in a row that read no token and leave the stack no lower.
pub const IDLE_REDUCTIONS: usize = 10_000;
/// Terminals in the smallest sentence for a target.
pub const SMALLEST_SENTENCE: usize = 1_000;
/// Steps that one search for smallest sentences may take.
pub const SEARCH_STEPS: usize = 50_000_000;
/// Steps that a GLR parse may take, besides [`GLR_STEPS_PER_TOKEN`].
pub const GLR_STEPS: usize = 200_000;
/// Further steps that a GLR parse may take for each token that it has read.
pub const GLR_STEPS_PER_TOKEN: usize = 200;
