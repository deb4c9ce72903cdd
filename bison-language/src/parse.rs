//! From text to tokens, a verdict and a tree.

use std::ops::Range;

use bison_grammar::{Terminal, Tree, Verdict};
use flex_scanner::{Piece, PieceKind};

use crate::load::BisonLanguage;

/// Characters of a token that a message quotes.
const QUOTED_LENGTH: usize = 30;

/// The tokens of a source.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Lexed {
    /// Up to the end of the source. Text that is no token is [`Terminal::UNDEFINED`].
    pub terminals: Vec<Terminal>,
    /// The bytes of each.
    pub ranges: Vec<Range<usize>>,
    /// The first text that is no token, or that is not understood.
    pub problem: Option<Problem>,
}

/// A source's tokens, tree and verdict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// Its tokens.
    pub lexed: Lexed,
    /// The tree, or the subtrees that were complete at the problem.
    pub tree: Tree,
    /// `None` if it is valid.
    pub problem: Option<Problem>,
}

/// Why a source is not valid, or has no verdict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Problem {
    /// What sort it is.
    pub kind: ProblemKind,
    /// The index of its token, or the number of tokens at the end of the source.
    pub token: usize,
    /// Its bytes.
    pub range: Range<usize>,
    /// What is wrong, safe to print.
    pub message: String,
}

/// What sort a problem is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ProblemKind {
    /// The grammar has no place for the token. See [`BisonLanguage::expected`].
    Syntax,
    /// The text is no token.
    Lexical,
    /// An unread rule of the scanner fired, or the parse went past a limit.
    NoVerdict,
}

impl Parsed {
    /// `None` if there is no verdict.
    pub fn is_valid(&self) -> Option<bool> {
        match &self.problem {
            Some(problem) => (problem.kind != ProblemKind::NoVerdict).then_some(false),
            None => Some(true),
        }
    }
}

impl BisonLanguage {
    /// Cuts `text` into tokens.
    pub fn lex(&self, text: &[u8]) -> Lexed {
        let capacity = text.len() / 3 + 1;
        let mut lexed = Lexed {
            terminals: Vec::with_capacity(capacity),
            ranges: Vec::with_capacity(capacity),
            problem: None,
        };
        for piece in self.scanner.scan(text) {
            let terminal = match piece.kind {
                PieceKind::Skipped | PieceKind::Unscanned => continue,
                PieceKind::Token(code) => self.tables.grammar().terminal_with_code(code),
                _ => None,
            };
            let terminal = terminal
                .filter(|&terminal| terminal != Terminal::ERROR && terminal != Terminal::UNDEFINED);
            if terminal.is_none() && lexed.problem.is_none() {
                lexed.problem = Some(self.lexical_problem(text, &piece, lexed.terminals.len()));
            }
            lexed.terminals.push(terminal.unwrap_or(Terminal::UNDEFINED));
            lexed.ranges.push(piece.range);
        }
        lexed
    }

    fn lexical_problem(&self, text: &[u8], piece: &Piece, token: usize) -> Problem {
        let place = || self.lexer_place(piece.rule.and_then(|rule| self.scanner.rule(rule).line));
        let found = quoted(text, &piece.range);
        let (kind, message) = match &piece.kind {
            PieceKind::Unread(reason) => {
                let reason = user_text::printable(&**reason);
                (
                    ProblemKind::NoVerdict,
                    format!(
                        "the rule at {} matches {found} and is not understood: {reason}",
                        place()
                    ),
                )
            }
            PieceKind::Refused => {
                (ProblemKind::Lexical, format!("the rule at {} refuses {found}", place()))
            }
            _ => (ProblemKind::Lexical, format!("{found} is no token of the grammar")),
        };
        Problem { kind, token, range: piece.range.clone(), message }
    }

    /// Reads a source that has one terminal a line, by its name or as `bison -v` writes it.
    pub fn lex_terminals(&self, text: &[u8]) -> Lexed {
        let mut lexed = Lexed::default();
        let mut start = if text.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 };
        for line in text[start..].split_inclusive(|&byte| byte == b'\n') {
            let name = line.trim_ascii();
            let from = start + line.len() - line.trim_ascii_start().len();
            let (range, token) = (from..from + name.len(), lexed.terminals.len());
            start += line.len();
            let terminal =
                match self.tables.grammar().terminal_named(&String::from_utf8_lossy(name)) {
                    _ if name.is_empty() => continue,
                    Some(Terminal::END) => break,
                    Some(terminal) if terminal != Terminal::ERROR => terminal,
                    Some(_) => Terminal::UNDEFINED,
                    None => {
                        let message =
                            format!("{} is no terminal of the grammar", quoted(text, &range));
                        lexed.problem.get_or_insert(Problem {
                            kind: ProblemKind::NoVerdict,
                            token,
                            range: range.clone(),
                            message,
                        });
                        Terminal::UNDEFINED
                    }
                };
            lexed.terminals.push(terminal);
            lexed.ranges.push(range);
        }
        lexed
    }

    /// Parses the tokens of `text`.
    pub fn parse(&self, text: &[u8], lexed: Lexed) -> Parsed {
        let parse = self.tables.parse(&lexed.terminals);
        let problem = match parse.verdict {
            Verdict::Accepted => None,
            Verdict::Rejected { at } => Some(match &lexed.problem {
                Some(problem) if problem.token <= at => problem.clone(),
                _ => {
                    let end = lexed.ranges.last().map_or(0, |range| range.end);
                    let (range, found) = lexed.ranges.get(at).map_or_else(
                        || (end..end, "end of the source".into()),
                        |range| (range.clone(), quoted(text, range)),
                    );
                    Problem {
                        kind: ProblemKind::Syntax,
                        token: at,
                        range,
                        message: format!("unexpected {found}"),
                    }
                }
            }),
            Verdict::Undecided(limit) => Some(Problem {
                kind: ProblemKind::NoVerdict,
                token: 0,
                range: 0..0,
                message: limit.to_string(),
            }),
        };
        Parsed { lexed, tree: parse.tree, problem }
    }

    /// The verdict on `text`, with no tree. `None` if there is none.
    pub fn recognize(&self, text: &[u8]) -> Option<bool> {
        let lexed = self.lex(text);
        match (self.tables.recognize(&lexed.terminals), lexed.problem) {
            (Verdict::Undecided(_), _) => None,
            (
                Verdict::Rejected { at },
                Some(Problem { kind: ProblemKind::NoVerdict, token, .. }),
            ) if token <= at => None,
            (verdict, _) => Some(verdict == Verdict::Accepted),
        }
    }

    /// The tokens that could stand at a syntax error, as `bison -v` writes them.
    pub fn expected(&self, parsed: &Parsed) -> Vec<&str> {
        let Some(Problem { kind: ProblemKind::Syntax, token, .. }) = parsed.problem else {
            return Vec::new();
        };
        let expected = self.tables.expected(&parsed.lexed.terminals[..token]).into_iter();
        expected
            .filter(|&terminal| terminal != Terminal::ERROR)
            .map(|terminal| self.tables.grammar().label(terminal))
            .collect()
    }
}

fn quoted(text: &[u8], range: &Range<usize>) -> String {
    if range.start == text.len() {
        return "the end of the source".into();
    }
    // A scanner may take one byte of a character.
    let rest_of_character =
        text[range.end..].iter().take(3).take_while(|&&byte| byte & 0xC0 == 0x80).count();
    let bytes = &text
        [range.start..(range.end + rest_of_character).min(range.start + 4 * QUOTED_LENGTH + 4)];
    let shown = user_text::printable(bytes).replace('\n', "\\n");
    match shown.char_indices().nth(QUOTED_LENGTH) {
        Some((cut, _)) => format!("`{}...`", &shown[..cut]),
        None => format!("`{shown}`"),
    }
}
