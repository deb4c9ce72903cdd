//! From the bytes of a file to UTF-8. Only an encoding that the file marks is converted.

use std::borrow::Cow;
use std::fmt;

/// An encoding with more than one byte for an ASCII character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WideEncoding {
    /// UTF-16, in either byte order.
    Utf16,
    /// UTF-32, in either byte order.
    Utf32,
}

impl WideEncoding {
    /// The encoding that a byte order mark shows, or the zero bytes in the first two characters.
    pub fn detect(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0xFF, 0xFE, 0, 0, ..]
            | [0, 0, 0xFE, 0xFF, ..]
            | [1..=0xFF, 0, 0, 0, 1..=0xFF, 0, 0, 0, ..]
            | [0, 0, 0, 1..=0xFF, 0, 0, 0, 1..=0xFF, ..] => Some(Self::Utf32),
            [0xFF, 0xFE, ..]
            | [0xFE, 0xFF, ..]
            | [1..=0xFF, 0, 1..=0xFF, 0, ..]
            | [0, 1..=0xFF, 0, 1..=0xFF, ..] => Some(Self::Utf16),
            _ => None,
        }
    }
}

impl fmt::Display for WideEncoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Utf16 => "UTF-16",
            Self::Utf32 => "UTF-32",
        })
    }
}

/// Why a file cannot be read as text. It displays as the cause and the remedy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Undecodable {
    /// UTF-32, or UTF-16 without a byte order mark.
    Unsupported(WideEncoding),
    /// UTF-16 that stops in the middle of a character, or has half a surrogate pair.
    DamagedUtf16,
    /// A byte that is not UTF-8.
    NotUtf8 {
        /// Its line, counted from 1.
        line: usize,
    },
}

impl fmt::Display for Undecodable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unsupported(WideEncoding::Utf16) => {
                f.write_str("the file is in UTF-16 without a byte order mark")
            }
            Self::Unsupported(encoding) => write!(f, "the file is in {encoding}"),
            Self::DamagedUtf16 => f.write_str("the file is marked as UTF-16, but is damaged"),
            Self::NotUtf8 { line } => write!(f, "line {line} has a byte that is not UTF-8"),
        }?;
        f.write_str("; save it as UTF-8")
    }
}

impl std::error::Error for Undecodable {}

/// The text of a file in UTF-8, or in UTF-16 with a byte order mark. A mark is left out.
pub fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    String::from_utf8(to_utf8(bytes)?.into_owned()).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        Undecodable::NotUtf8 { line: valid.split(|&byte| byte == b'\n').count() }
    })
}

/// As [`decode`], but bytes that are not UTF-8 stay, for formats whose comments may hold anything.
pub fn to_utf8(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Undecodable> {
    match (WideEncoding::detect(bytes), bytes) {
        (None, _) => Ok(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).into()),
        (Some(WideEncoding::Utf16), [0xFF, 0xFE, rest @ ..]) => utf16(rest, u16::from_le_bytes),
        (Some(WideEncoding::Utf16), [0xFE, 0xFF, rest @ ..]) => utf16(rest, u16::from_be_bytes),
        (Some(encoding), _) => Err(Undecodable::Unsupported(encoding)),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, [u8]>, Undecodable> {
    let (pairs, []) = bytes.as_chunks() else { return Err(Undecodable::DamagedUtf16) };
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    Ok(text.map_err(|_| Undecodable::DamagedUtf16)?.into_bytes().into())
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "a = \"é𝄞\"\r\n";

    fn in_utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn marked_encodings_give_the_same_text() {
        let marked = format!("\u{FEFF}{TEXT}");
        let [little, big] = [u16::to_le_bytes, u16::to_be_bytes].map(|to| in_utf16(&marked, to));
        for bytes in [TEXT.into(), marked.into_bytes(), little, big] {
            assert_eq!(decode(&bytes).as_deref(), Ok(TEXT));
        }
    }

    #[test]
    fn anything_else_is_refused_with_its_cause() {
        for (bytes, cause) in [
            (in_utf16(TEXT, u16::to_le_bytes), Undecodable::Unsupported(WideEncoding::Utf16)),
            (b"\xFF\xFE\0\0a\0\0\0".into(), Undecodable::Unsupported(WideEncoding::Utf32)),
            (b"\xFF\xFEa\0b".into(), Undecodable::DamagedUtf16),
            (b"\xFF\xFE\x34\xD8a\0".into(), Undecodable::DamagedUtf16),
            (b"a\ncaf\xE9".into(), Undecodable::NotUtf8 { line: 2 }),
        ] {
            assert_eq!(decode(&bytes), Err(cause));
        }
    }
}
