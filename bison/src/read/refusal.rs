//! Finds the actions that can refuse input which the tables accept.
//!
//! It goes by words: those that Bison defines, calls that are named for errors, and the file's own
//! macros and functions that lead to either.

use foldhash::{HashMap, HashSet};

use super::code::{Piece, Pieces};

pub(super) struct Refusals<'a> {
    /// The file's macros and functions that can refuse.
    definitions: HashSet<&'a str>,
    is_go: bool,
}

impl<'a> Refusals<'a> {
    pub fn new(outer_code: &[&'a str], is_go: bool) -> Self {
        let mut users: HashMap<&str, Vec<&str>> = HashMap::default();
        let mut pending = Vec::new();
        for code in outer_code {
            let pieces = pieces(code, is_go);
            for (name, body) in macros(&pieces).chain(functions(&pieces)) {
                for (at, word) in words(body) {
                    users.entry(word).or_default().push(name);
                    pending.extend(refuses(word, &body[at + 1..], 1).then_some(name));
                }
            }
        }
        let mut definitions = HashSet::default();
        while let Some(name) = pending.pop() {
            definitions.insert(name);
            pending.extend(users.remove(name).unwrap_or_default());
        }
        Self { definitions, is_go }
    }

    /// The word with which `action` can refuse.
    pub fn word_in(&self, action: &'a str) -> Option<&'a str> {
        let pieces = pieces(action, self.is_go);
        let direct =
            words(&pieces).find(|&(at, word)| refuses(word, &pieces[at + 1..], usize::MAX));
        let indirect = || words(&pieces).find(|(_, word)| self.definitions.contains(word));
        direct.or_else(indirect).map(|(_, word)| word)
    }
}

fn pieces(code: &str, is_go: bool) -> Vec<Piece<'_>> {
    Pieces::new(code, is_go).map(|(_, piece)| piece).collect()
}

fn words<'a>(pieces: &[Piece<'a>]) -> impl Iterator<Item = (usize, &'a str)> {
    pieces.iter().enumerate().filter_map(|(at, piece)| match *piece {
        Piece::Word(word) => Some((at, word)),
        _ => None,
    })
}

/// Only the first `name_parts` of a function's name count. Outside actions, a call such as
/// `make_error` is too weak a sign, since it would mark all callers.
fn refuses(word: &str, after: &[Piece], name_parts: usize) -> bool {
    match (word, after) {
        ("YYERROR" | "YYABORT" | "YYFAIL" | "throw", _) => true,
        (_, [Piece::Mark(b'('), Piece::Word("ERROR" | "FATAL"), Piece::Mark(b','), ..]) => true,
        ("strerror" | "ferror", _) => false,
        (_, [Piece::Mark(b'('), Piece::Word(level), ..]) if level.contains("WARN") => false,
        (_, [Piece::Mark(b'('), ..]) => is_named_for_errors(word, name_parts),
        _ => false,
    }
}

fn is_named_for_errors(function: &str, name_parts: usize) -> bool {
    const ENDINGS: [&str; 7] = ["error", "errorf", "err", "errf", "fatal", "fail", "syntax"];
    let lower = function.to_ascii_lowercase();
    lower.contains("yyerror")
        || lower
            .split('_')
            .take(name_parts)
            .any(|part| ENDINGS.iter().any(|ending| part.ends_with(ending)))
}

fn macros<'a, 'p>(pieces: &'p [Piece<'a>]) -> impl Iterator<Item = (&'a str, &'p [Piece<'a>])> {
    pieces.split(|&piece| piece == Piece::Mark(b'\n')).filter_map(|line| match line {
        [Piece::Mark(b'#'), Piece::Word("define"), Piece::Word(name), body @ ..] => {
            Some((*name, body))
        }
        _ => None,
    })
}

/// A function is a block at the top level, named by the last word before a list of parameters.
fn functions<'a, 'p>(pieces: &'p [Piece<'a>]) -> Vec<(&'a str, &'p [Piece<'a>])> {
    let (mut found, mut name, mut body_start) = (Vec::new(), None, 0);
    let (mut braces, mut parentheses) = (0_usize, 0_usize);
    for (at, piece) in pieces.iter().enumerate() {
        match *piece {
            Piece::Word(word) if braces + parentheses == 0 => {
                name =
                    if pieces.get(at + 1) == Some(&Piece::Mark(b'(')) { Some(word) } else { name };
            }
            Piece::Mark(b';') if braces == 0 => name = None,
            Piece::Mark(b'(') if braces == 0 => parentheses += 1,
            Piece::Mark(b')') if braces == 0 => parentheses = parentheses.saturating_sub(1),
            Piece::Mark(b'{') if parentheses == 0 => {
                body_start = if braces == 0 { at } else { body_start };
                braces += 1;
            }
            Piece::Mark(b'}') if braces > 0 => {
                braces -= 1;
                found.extend(name.take_if(|_| braces == 0).map(|n| (n, &pieces[body_start..at])));
            }
            _ => {}
        }
    }
    found
}
