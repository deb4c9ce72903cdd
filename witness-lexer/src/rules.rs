//! The "Tokens" section of `docs/language.md`, and its changes in `docs/editions.md`, as rules.
//!
//! The longest match wins, and then the earliest rule. So a generous pattern that is an error,
//! after the strict ones, says where a token ends and that all of it must be well formed.

use carbon_syntax::Edition;

use crate::Kind;

const KEYWORDS: &str = "\
    _ abstract adapt alias and array as auto base bool break case char choice class const \
    constraint continue Core Cpp default else export extend extern false final fn for forall \
    friend if impl impls import in inline interface let library like match namespace not observe \
    or override package partial private protected ref require return returned Self self str \
    template then true type unsafe var virtual where while";

const SYMBOLS: &str = "\
    >>= <=> <<= &= ^= := == => != >= >> <= <> << <- -= -> -- %= |= += ++ /= *= ~= \
    & @ \\ ^ : = ! > < - % . | + ? / * ~ , ; ( ) { } [ ]";

/// What one edition has beside the common keywords and symbols.
#[derive(Clone, Copy)]
struct Own {
    keywords: &'static str,
    symbols: &'static str,
    /// The rest of a block string's opening line.
    file_type: &'static str,
}

/// A new edition does not build until it has an entry here.
const OWN_BY_EDITION: [Own; Edition::ALL.len()] = [
    Own { keywords: "addr", symbols: ":!", file_type: r#"[^\#"\n]*"# },
    Own {
        keywords: "eval expand form generic match_first musteval runtime static typeof unused val",
        symbols: "->? :? ...",
        file_type: r#"[^\#"'\n]* (// [\x20\t] [^\n]*)?"#,
    },
];

const DECIMAL: &str = r"(0 | [1-9] (_? [0-9])*)";
const HEXADECIMAL: &str = r"0x [0-9A-F] (_? [0-9A-F])*";
const EXPONENT: &str = r"[+-]? [0-9] (_? [0-9])*";
const LINE_END: &str = r"(\r? \n | \z)";

/// What may follow a backslash in any literal. The digits spell a Unicode scalar value.
const ESCAPE: &str = r#"(
    [tnr"'\\0]
    | u \{ 0* ([0-9A-F]{1,3} | ([0-9A-CEF][0-9A-F] | D[0-7]) [0-9A-F]{2} | ([1-9A-F] | 10) [0-9A-F]{4}) \}
)"#;

/// The most characters in a run of digits, which is too many to count in an automaton.
pub(crate) const LONGEST_RUN: usize = 1000;
pub(crate) const DEEPEST_NESTING: usize = 10_000;
pub(crate) const LARGEST_SOURCE: usize = 256 * 1024 * 1024;

/// What a rule finds.
#[derive(Clone, Copy)]
pub(crate) enum Lexeme {
    Token(Kind),
    /// The hashes and the quote that open a simple string.
    StringStart,
    /// The opening line of a block string.
    BlockStart,
    /// A comment with its line end.
    Comment(Comment),
    /// `/*`, which is an error if `*/` follows anywhere, and otherwise two symbols.
    SlashStar,
    Error,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Comment {
    Text,
    IncludeInDumps,
    RangeBegin,
    RangeEnd,
}

type Rules<T> = Vec<(String, T)>;

/// The words that are no names. As rules they would be most of the automaton's states, which then
/// no longer fit the processor's cache.
pub(crate) struct Keywords {
    by_first_byte: [Vec<&'static [u8]>; 256],
}

impl Keywords {
    pub(crate) fn of(edition: Edition) -> Self {
        let mut by_first_byte = [const { Vec::new() }; _];
        let lists = [KEYWORDS, OWN_BY_EDITION[edition as usize].keywords];
        for keyword in lists.into_iter().flat_map(str::split_whitespace).map(str::as_bytes) {
            by_first_byte[usize::from(keyword[0])].push(keyword);
        }
        Self { by_first_byte }
    }

    pub(crate) fn contain(&self, word: &[u8]) -> bool {
        self.by_first_byte[usize::from(word[0])].contains(&word)
    }
}

/// Everything that can start where no white space does.
pub(crate) fn lexemes(edition: Edition) -> Rules<Lexeme> {
    let symbols = any_of([SYMBOLS, OWN_BY_EDITION[edition as usize].symbols]);
    let mut rules = vec![(symbols, Lexeme::Token(Kind::Symbol))];
    rules
        .extend([comments(), words(edition), integers(edition), reals(), quotes(edition)].concat());
    rules
}

/// A pattern for any one of the spellings in `lists`.
fn any_of(lists: [&str; 2]) -> String {
    let escape = |spelling: &str| spelling.bytes().map(|byte| format!(r"\x{byte:02X}")).collect();
    let spellings = lists.iter().flat_map(|list| list.split_whitespace());
    spellings.map(escape).collect::<Vec<String>>().join("|")
}

fn comments() -> Rules<Lexeme> {
    vec![
        (format!(r"// ([\x20\t] [^\n]*)? {LINE_END}"), Lexeme::Comment(Comment::Text)),
        (format!("//@include-in-dumps {LINE_END}"), Lexeme::Comment(Comment::IncludeInDumps)),
        (format!("//@dump-sem-ir-begin {LINE_END}"), Lexeme::Comment(Comment::RangeBegin)),
        (format!("//@dump-sem-ir-end {LINE_END}"), Lexeme::Comment(Comment::RangeEnd)),
        ("//".into(), Lexeme::Error),
        (r"/ \*".into(), Lexeme::SlashStar),
    ]
}

fn words(edition: Edition) -> Rules<Lexeme> {
    let mut rules = vec![
        ("i [1-9] [0-9]{0,17}".into(), Lexeme::Token(Kind::IntType)),
        ("u [1-9] [0-9]{0,17}".into(), Lexeme::Token(Kind::UnsignedType)),
        ("f [1-9] [0-9]{0,17}".into(), Lexeme::Token(Kind::FloatType)),
        ("[iuf] [1-9] [0-9]*".into(), Lexeme::Error),
        (r"(r\#)? [A-Za-z_] \w*".into(), Lexeme::Token(Kind::Ident)),
    ];
    if edition >= Edition::Y2026 {
        rules.push((r"\$ (0 | [1-9] [0-9]{0,17})".into(), Lexeme::Token(Kind::Positional)));
        rules.push((r"\$ \w*".into(), Lexeme::Error));
    }
    rules
}

/// These alone apply to a number directly after `.` or `->`.
pub(crate) fn integers(edition: Edition) -> Rules<Lexeme> {
    let mut forms = vec![DECIMAL, HEXADECIMAL, "0b [01] (_? [01])*"];
    if edition >= Edition::Y2026 {
        forms.push("0o [0-7] (_? [0-7])*");
    }
    vec![(forms.join("|"), Lexeme::Token(Kind::Int)), (r"[0-9] \w*".into(), Lexeme::Error)]
}

fn reals() -> Rules<Lexeme> {
    vec![
        (format!(r"{DECIMAL} \. [0-9]+ (e {EXPONENT})?"), Lexeme::Token(Kind::Real)),
        (format!(r"{HEXADECIMAL} \. [0-9A-F]+ (p {EXPONENT})?"), Lexeme::Token(Kind::Real)),
        (r"[0-9] \w* \. [[:alnum:]] \w*".into(), Lexeme::Error),
        (r"[0-9] \w* \. ([[:alnum:]] \w*)? [a-z] [+-] [[:alnum:]] \w*".into(), Lexeme::Error),
    ]
}

fn quotes(edition: Edition) -> Rules<Lexeme> {
    let file_type = OWN_BY_EDITION[edition as usize].file_type;
    let plain_character = r"(?u: [^'\\\x00-\x1F\x7F-\x9F])";
    vec![
        (format!(r"' ({plain_character} | \\ {ESCAPE}) '"), Lexeme::Token(Kind::Char)),
        (r#"\#* ""#.into(), Lexeme::StringStart),
        (format!(r"\#* ''' {file_type} \n"), Lexeme::BlockStart),
        (r#"\#* """ [^\#"\n]* \n"#.into(), Lexeme::Error),
    ]
}

/// The escapes that are one character after the backslash, and the byte that each stands for.
pub(crate) const SHORT_ESCAPES: [(u8, u8); 7] =
    [(b't', 9), (b'n', 10), (b'r', 13), (b'"', 34), (b'\'', 39), (b'\\', 92), (b'0', 0)];

/// What can follow the backslash, and its hashes, in a string; and whether it may.
pub(crate) fn string_escapes() -> Rules<bool> {
    vec![(format!("{ESCAPE} | x [0-9A-F]{{2}}"), true), ("0 [0-9]".into(), false)]
}

/// The start of a file in UTF-16 or UTF-32 that could pass for a string in UTF-8.
pub(crate) fn wide_encodings() -> Rules<()> {
    vec![(r"([^\x00] \x00){2} | ([^\x00] \x00{3}){2}".into(), ())]
}
