//! A language's grammar as plain rules, with the ways to write its tokens.

/// A terminal or a nonterminal: an index into [`Grammar::symbols`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub u32);

/// An index into [`Grammar::rules`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RuleId(pub u32);

/// An index into [`Grammar::productions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ProductionId(pub u32);

impl Symbol {
    /// The kind of text that is no token. It has no place in [`Grammar::symbols`].
    pub const UNKNOWN: Self = Self(u32::MAX);
    /// What stands before the first token and after the last. It has no place there either.
    pub const EDGE: Self = Self(u32::MAX - 1);
}

/// A context-free grammar. It may derive more than is valid: the tester checks what it derives.
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    /// The terminals and nonterminals.
    pub symbols: Vec<SymbolInfo>,
    /// The rules.
    pub rules: Vec<Rule>,
    /// The rules as their author wrote them.
    pub productions: Vec<Production>,
    /// What a whole source is.
    pub start: Symbol,
    /// Ways to write a gap between tokens, the most usual first: each kind of white space, line
    /// end and comment. One that is not allowed everywhere is fine.
    pub gaps: Vec<Vec<u8>>,
}

/// A terminal or a nonterminal.
#[derive(Clone, Debug, Default)]
pub struct SymbolInfo {
    /// Its name. Nonterminals with the same name are copies of one, and are reported as one.
    pub name: String,
    /// `None` for a nonterminal.
    pub token: Option<TokenInfo>,
}

/// How a terminal is written.
#[derive(Clone, Debug, Default)]
pub struct TokenInfo {
    /// What sort of token it is.
    pub role: TokenRole,
    /// Its plainest spelling, then others that between them take every part of its pattern. With
    /// none, it cannot be written and is never used.
    pub spellings: Vec<Vec<u8>>,
    /// Its level of precedence, if one was declared. Tokens of two levels are never taken as alike.
    pub precedence: Option<u32>,
}

/// What sort of token a terminal is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TokenRole {
    /// A keyword or a sign. It has one spelling, but for letter case and the like.
    #[default]
    Fixed,
    /// An identifier.
    Name,
    /// A number, a string, or anything else with many spellings.
    Literal,
}

/// A rule with no options or repetitions in it.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What it defines.
    pub lhs: Symbol,
    /// What that is made of.
    pub rhs: Vec<Symbol>,
    /// Where it comes from. In a Bison grammar each rule has its own.
    pub production: ProductionId,
}

/// A rule as its author wrote it.
#[derive(Clone, Debug, Default)]
pub struct Production {
    /// As it is shown: `Exp: Exp '+' Exp`.
    pub text: String,
    /// Its file and line: `parser.y:120`.
    pub location: Option<String>,
    /// Whether it only groups or lists other things, and is no construct of its own. The tester
    /// finds unit rules and directly recursive lists by itself.
    pub is_helper: bool,
    /// Whether its action can refuse what the tables accept.
    pub can_refuse: bool,
}
