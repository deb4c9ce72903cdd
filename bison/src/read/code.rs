//! Just enough of C, C++ and Go to tell words and brackets from comments and literals.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Piece<'a> {
    Word(&'a str),
    /// Any other byte outside comments and literals, a line end too.
    Mark(u8),
    /// A comment or a literal that has no end.
    Unclosed(&'static str),
}

/// The pieces of some code, each with its offset.
pub(super) struct Pieces<'a> {
    text: &'a str,
    offset: usize,
    is_go: bool,
}

impl<'a> Pieces<'a> {
    pub fn new(text: &'a str, is_go: bool) -> Self {
        Self { text, offset: 0, is_go }
    }

    fn skip_past(&mut self, end: &str) -> bool {
        let found = self.text[self.offset..].find(end);
        self.offset = found.map_or(self.text.len(), |at| self.offset + at + end.len());
        found.is_some()
    }

    /// Skips to the line's end, or past `quote`. Returns whether it was the quote.
    fn skip_in_line(&mut self, quote: Option<u8>) -> bool {
        let bytes = self.text.as_bytes();
        while let Some(&byte) = bytes.get(self.offset).filter(|&&byte| byte != b'\n') {
            self.offset += 1;
            if Some(byte) == quote {
                return true;
            }
            if byte == b'\\' && !self.skip_splice() && quote.is_some() {
                self.offset = bytes.len().min(self.offset + 1);
            }
        }
        false
    }

    /// After a backslash, skips the line end that it cancels.
    fn skip_splice(&mut self) -> bool {
        let rest = &self.text.as_bytes()[self.offset..];
        let blanks = rest.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
        let splices = !self.is_go && rest.get(blanks) == Some(&b'\n');
        self.offset += if splices { blanks + 1 } else { 0 };
        splices
    }

    fn word(&mut self, start: usize) -> &'a str {
        let bytes = self.text.as_bytes();
        let is_number = bytes[start].is_ascii_digit();
        loop {
            match bytes[self.offset..] {
                [byte, ..] if is_in_word(byte) => self.offset += 1,
                // C++ separates digits with quotes.
                [b'\'', digit, ..] if is_number && digit.is_ascii_hexdigit() => self.offset += 1,
                _ => return &self.text[start..self.offset],
            }
        }
    }

    /// What ends the C++ raw string that `word` starts, if it starts one.
    fn raw_string_end(&self, word: &str) -> Option<String> {
        const LONGEST_DELIMITER: usize = 16;
        let rest = self.text[self.offset..].strip_prefix('"')?;
        let length = rest.bytes().take(LONGEST_DELIMITER + 1).position(|byte| byte == b'(')?;
        let delimiter = &rest[..length];
        let is_raw = matches!(word, "R" | "LR" | "uR" | "UR" | "u8R")
            && !delimiter.contains([' ', ')', '\\', '\n', '"']);
        is_raw.then(|| format!("){delimiter}\""))
    }
}

fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

impl<'a> Iterator for Pieces<'a> {
    type Item = (usize, Piece<'a>);

    fn next(&mut self) -> Option<Self::Item> {
        let bytes = self.text.as_bytes();
        loop {
            let start = self.offset;
            let byte = *bytes.get(start)?;
            self.offset += 1;
            let (is_closed, what) = match byte {
                b' ' | b'\t' => continue,
                b'\\' if self.skip_splice() => continue,
                b'/' if bytes.get(self.offset) == Some(&b'/') => {
                    self.skip_in_line(None);
                    continue;
                }
                b'/' if bytes.get(self.offset) == Some(&b'*') => {
                    self.offset += 1;
                    (self.skip_past("*/"), "comment")
                }
                b'"' => (self.skip_in_line(Some(byte)), "string"),
                b'\'' => (self.skip_in_line(Some(byte)), "character literal"),
                b'`' if self.is_go => (self.skip_past("`"), "raw string"),
                _ if is_in_word(byte) => {
                    let word = self.word(start);
                    match self.raw_string_end(word) {
                        Some(end) => (self.skip_past(&end), "raw string"),
                        None => return Some((start, Piece::Word(word))),
                    }
                }
                _ => return Some((start, Piece::Mark(byte))),
            };
            if !is_closed {
                return Some((start, Piece::Unclosed(what)));
            }
        }
    }
}

/// Whether the code that opens a file starts with Go's package clause. Java's ends in `;`.
pub(super) fn is_go(prologue: &str) -> bool {
    let pieces = Pieces::new(prologue, false).map(|(_, piece)| piece);
    let first: Vec<Piece> =
        pieces.skip_while(|&piece| piece == Piece::Mark(b'\n')).take(3).collect();
    matches!(first[..], [Piece::Word("package"), Piece::Word(_), Piece::Mark(b'\n' | b'%')])
}
