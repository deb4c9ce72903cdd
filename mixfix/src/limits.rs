//! Firm limits. Going past one gives a diagnostic that names it.

/// The size of a syntax file, in bytes.
pub const FILE_BYTES: usize = 1 << 20;

/// The rules in a file.
pub const RULES: usize = 200;

/// The different priorities in a file, numbers and names together.
pub const LEVELS: usize = 128;

/// The different keywords in a file.
pub const KEYWORDS: usize = 512;

/// The keywords and values in one rule.
pub const PARTS: usize = 16;

/// The keywords and values in all rules together. It bounds the time to build an LR table.
pub const PARTS_IN_FILE: usize = 800;

/// The same, once trailing rules have made a copy of a rule for each way in which it can end.
pub const DERIVED_PARTS: usize = 2000;

/// The length of a name or a keyword in a syntax file, in bytes.
pub const WORD_BYTES: usize = 100;

/// The digits on each side of a priority's decimal point.
pub const PRIORITY_DIGITS: usize = 18;

/// The size of an expression, in bytes.
pub const EXPRESSION_BYTES: usize = 1 << 20;

/// The brackets that can be open at once in an expression.
pub const NESTING: usize = 10_000;

/// The work that a check spends on pairs of rules, and again on triples: tokens parsed, times the
/// rules in the file. Past it there is no error: the report says how many were tried.
pub const CHECK_WORK: usize = 100_000_000;

/// The work spent on each step of finding conflicts and their cures: the sizes of the LR tables that
/// are tried. Past it there is no error: the report says that there may be more conflicts.
pub const CONFLICT_WORK: usize = 10_000_000;
