//! What a Flex file does not say for itself.

/// What a Flex file is read with.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Options<'a> {
    /// The code of a token that actions name, which is what `yylex` returns for it.
    pub token: &'a dyn Fn(&str) -> Option<u32>,
    /// The header that `#include` names, if it can be found.
    pub header: &'a dyn Fn(&str) -> Option<Vec<u8>>,
    /// As `flex -i`.
    pub ignores_case: bool,
    /// The start condition that the scanner's caller sets.
    pub start_condition: Option<&'a str>,
    /// C macros and functions, which are read before the file's own. These macros outrank the file's.
    pub prologue: &'a str,
    /// C statements that are run before scanning, such as `yyextra->depth = 0;`.
    pub setup: &'a str,
    /// The parser's actions. A variable that they change has no known value.
    pub parser_code: &'a [u8],
}

impl<'a> Options<'a> {
    /// Options with only the tokens' codes.
    pub fn new(token: &'a dyn Fn(&str) -> Option<u32>) -> Self {
        Self {
            token,
            header: &|_| None,
            ignores_case: false,
            start_condition: None,
            prologue: "",
            setup: "",
            parser_code: &[],
        }
    }
}

/// A rule that is not in the file.
#[derive(Clone, Debug)]
pub struct AddedRule {
    /// What it matches.
    pub pattern: AddedPattern,
    /// The token that it returns. With none, it skips.
    pub token: Option<u32>,
}

/// What an added rule matches.
#[derive(Clone, Debug)]
pub enum AddedPattern {
    /// A pattern in Flex's notation, which may use the file's definitions and start conditions.
    Flex(String),
    /// This text, in any case if the scanner ignores case.
    Literal(String),
}
