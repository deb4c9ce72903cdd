//! Any bytes as one line of text, for `--source` and `--after`.

use std::fmt::{self, Write};
use std::str::FromStr;

use difftest_core::findings::Repetition;

const MOST_BYTES: usize = 256 << 20;
const ESCAPES: &str = r"a backslash must start one of \\, \n, \r, \t, \xFF and \{COUNT:TEXT\}";

#[derive(Clone)]
pub(super) struct InlineSource(pub(super) Vec<u8>);

impl InlineSource {
    /// The short form of a source that was stretched.
    pub(super) fn of_repetitions(all: &[Repetition]) -> String {
        let part =
            |Repetition { text, times }: &Repetition| match (times, Self(text.clone().into())) {
                (1, text) => text.to_string(),
                (_, text) => format!(r"\{{{times}:{text}\}}"),
            };
        all.iter().map(part).collect()
    }
}

impl FromStr for InlineSource {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (mut bytes, mut rest) = (Vec::new(), text);
        // Where the text that is being repeated starts, and its count.
        let mut repeated: Option<(usize, usize)> = None;
        while let Some((plain, escape)) = rest.split_once('\\') {
            bytes.extend(plain.bytes());
            let (letter, after) = escape.split_at_checked(1).ok_or(ESCAPES)?;
            rest = after;
            match (letter, repeated) {
                ("\\", _) => bytes.push(b'\\'),
                ("n", _) => bytes.push(b'\n'),
                ("r", _) => bytes.push(b'\r'),
                ("t", _) => bytes.push(b'\t'),
                ("x", _) => {
                    let digits;
                    (digits, rest) = after.split_at_checked(2).ok_or(ESCAPES)?;
                    bytes.push(u8::from_str_radix(digits, 16).map_err(|_| ESCAPES)?);
                }
                ("{", None) => {
                    let count;
                    (count, rest) = after.split_once(':').ok_or(ESCAPES)?;
                    repeated = Some((bytes.len(), count.parse().map_err(|_| ESCAPES)?));
                }
                ("}", Some((start, count))) => {
                    let unit = bytes.split_off(start);
                    if unit.len().saturating_mul(count).saturating_add(start) > MOST_BYTES {
                        return Err("that is more than 256 MiB");
                    }
                    bytes.extend(unit.repeat(count));
                    repeated = None;
                }
                _ => return Err(ESCAPES),
            }
        }
        if repeated.is_some() {
            Err(r"a \{ has no \}")
        } else {
            Ok(Self([&bytes, rest.as_bytes()].concat()))
        }
    }
}

impl fmt::Display for InlineSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&byte| match byte {
            b'"' | b'\'' => f.write_char(byte.into()),
            _ => write!(f, "{}", byte.escape_ascii()),
        })
    }
}
