//! What no regular expression can say of a string: that hashes and indentation match.

use crate::automaton::Automaton;
use crate::rules::LONGEST_RUN;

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

    /// The length of the rest of a simple string, if it is well formed.
    pub(crate) fn simple(&self, rest: &[u8], escapes: &mut Automaton<bool>) -> Option<usize> {
        let contents = self.contents(rest)?;
        let is_sound = !contents.contains(&b'\n') && self.is_sound(contents, false, escapes);
        is_sound.then_some(contents.len() + self.closer.len())
    }

    /// The length of a block string after its opening line, if it is well formed.
    pub(crate) fn block(&self, rest: &[u8], escapes: &mut Automaton<bool>) -> Option<usize> {
        let contents = self.contents(rest)?;
        let mut lines = contents.split(|&byte| byte == b'\n');
        let indent = lines.next_back().filter(|last| is_blank(last))?;
        let is_sound = lines.map(|line| line.strip_suffix(b"\r").unwrap_or(line)).all(|line| {
            let text = line.strip_prefix(indent);
            is_blank(line) || text.is_some_and(|text| self.is_sound(text, true, escapes))
        });
        is_sound.then_some(contents.len() + self.closer.len())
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

    /// Whether one line has only good escapes, and no tab but at the end of a block's line.
    fn is_sound(&self, mut line: &[u8], in_block: bool, escapes: &mut Automaton<bool>) -> bool {
        while let [first, rest @ ..] = line {
            line = match line.strip_prefix(self.backslash.as_slice()) {
                None if *first == b'\t' => return in_block && is_blank(rest),
                None => rest,
                Some([]) => return in_block,
                Some(escape) => match escapes.longest(escape) {
                    Some((true, length)) if has_short_runs(&escape[..length]) => &escape[length..],
                    _ => return false,
                },
            };
        }
        true
    }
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
