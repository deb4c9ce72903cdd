//! What no regular expression can say of a string: that hashes and indentation match, and its value.

use crate::automaton::Automaton;
use crate::rules::{LONGEST_RUN, SHORT_ESCAPES};

/// Finds an escape after its backslash, and whether it is allowed.
pub(crate) type Escapes = Automaton<bool>;

/// How a line of a string ends. Only one of a block can end with a backslash, since in a simple
/// string that would escape the closing quote.
enum LineEnd {
    Plain,
    Backslash,
}

/// The delimiters of one string, each with the string's hashes.
pub(crate) struct Delimiters {
    closer: Vec<u8>,
    backslash: Vec<u8>,
}

impl Delimiters {
    pub(crate) fn new(opening: &[u8], quotes: &str) -> Self {
        let hashes = &opening[..opening.iter().take_while(|&&byte| byte == b'#').count()];
        Self { closer: [quotes.as_bytes(), hashes].concat(), backslash: [b"\\", hashes].concat() }
    }

    /// The length of the rest of a simple string, and its value, if it is well formed.
    pub(crate) fn simple(&self, rest: &[u8], escapes: &mut Escapes) -> Option<(usize, Vec<u8>)> {
        let contents = self.contents(rest).filter(|contents| !contents.contains(&b'\n'))?;
        let mut value = Vec::with_capacity(contents.len());
        self.decode(contents, escapes, &mut value)?;
        Some((contents.len() + self.closer.len(), value))
    }

    /// The length of a block string after its opening line, and its value, if it is well formed.
    pub(crate) fn block(&self, rest: &[u8], escapes: &mut Escapes) -> Option<(usize, Vec<u8>)> {
        let contents = self.contents(rest)?;
        let mut lines = contents.split(|&byte| byte == b'\n');
        let indent = lines.next_back().filter(|last| is_blank(last))?;
        let mut value = Vec::with_capacity(contents.len());
        for line in lines.map(|line| line.strip_suffix(b"\r").unwrap_or(line)) {
            let text = if is_blank(line) { &[] } else { line.strip_prefix(indent)? };
            let blanks = text.iter().rev().take_while(|byte| b" \t".contains(byte)).count();
            match self.decode(&text[..text.len() - blanks], escapes, &mut value)? {
                LineEnd::Plain => value.push(b'\n'),
                LineEnd::Backslash if blanks == 0 => {}
                LineEnd::Backslash => return None,
            }
        }
        Some((contents.len() + self.closer.len(), value))
    }

    /// All before the first closer that is not escaped.
    fn contents<'a>(&self, rest: &'a [u8]) -> Option<&'a [u8]> {
        let mut at = 0;
        while at < rest.len() && !rest[at..].starts_with(&self.closer) {
            at +=
                1 + if rest[at..].starts_with(&self.backslash) { self.backslash.len() } else { 0 };
        }
        (at < rest.len()).then(|| &rest[..at])
    }

    /// Adds one line to `value`, if it has only good escapes and no tab.
    fn decode(
        &self,
        mut line: &[u8],
        escapes: &mut Escapes,
        value: &mut Vec<u8>,
    ) -> Option<LineEnd> {
        while let [first, rest @ ..] = line {
            line = match line.strip_prefix(self.backslash.as_slice()) {
                None if *first == b'\t' => return None,
                None => {
                    value.push(*first);
                    rest
                }
                Some([]) => return Some(LineEnd::Backslash),
                Some(after) => {
                    let (is_allowed, length) = escapes.longest(after)?;
                    let (escape, rest) = after.split_at(length);
                    (is_allowed && has_short_runs(escape)).then_some(())?;
                    value.extend(escape_value(escape)?);
                    rest
                }
            };
        }
        Some(LineEnd::Plain)
    }
}

/// The value of a well-formed character literal, in UTF-8.
pub(crate) fn character_value(literal: &[u8]) -> Option<Vec<u8>> {
    match literal {
        [_, b'\\', escape @ .., _] => escape_value(escape),
        _ => Some(literal.get(1..literal.len() - 1)?.to_vec()),
    }
}

/// What a well-formed escape stands for, given the text after its backslash.
fn escape_value(escape: &[u8]) -> Option<Vec<u8>> {
    let number = |digits: &[u8]| {
        digits.iter().try_fold(0, |sum, &digit| Some(16 * sum + char::from(digit).to_digit(16)?))
    };
    Some(match escape {
        [b'x', digits @ ..] => vec![u8::try_from(number(digits)?).ok()?],
        [b'u', _, digits @ .., _] => char::from_u32(number(digits)?)?.to_string().into_bytes(),
        _ => vec![SHORT_ESCAPES.iter().find(|(letter, _)| [*letter] == escape)?.1],
    })
}

fn is_blank(text: &[u8]) -> bool {
    text.iter().all(|byte| b" \t".contains(byte))
}

/// Whether a well-formed number, escape or character keeps the limit on digits. Prefixes and
/// exponents have lower-case letters, so they end a run.
pub(crate) fn has_short_runs(text: &[u8]) -> bool {
    let ends_run = |byte: &u8| !matches!(byte, b'0'..=b'9' | b'A'..=b'F' | b'_');
    text.len() <= LONGEST_RUN || text.split(ends_run).all(|run| run.len() <= LONGEST_RUN)
}
