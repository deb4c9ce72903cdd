//! Reading Flex files, scanning with them, and spelling their tokens.

mod actions;
mod against_flex;
mod files;
mod patterns;
mod spellings;

use flex_scanner::{Error, Options, PieceKind, Scanner};

/// The tokens of these tests are `A` to `Z`, from code 300 on.
fn code(name: &str) -> Option<u32> {
    match name.as_bytes() {
        &[letter @ b'A'..=b'Z'] => Some(300 + u32::from(letter - b'A')),
        _ => None,
    }
}

fn read(file: impl AsRef<[u8]>) -> Result<Scanner, Error> {
    Scanner::read(file.as_ref(), &Options::new(&code))
}

/// The pieces of `text` that are not skipped, as in `A:if +:+ refused:?`.
fn show(scanner: &Scanner, text: &str) -> String {
    let shown = scanner.scan(text.as_bytes()).filter_map(|piece| {
        let kind = match piece.kind {
            PieceKind::Skipped => return None,
            PieceKind::Token(code @ 300..) => char::from(b'A' + (code - 300) as u8).to_string(),
            PieceKind::Token(code) => char::from(code as u8).to_string(),
            PieceKind::Unread(_) => "unread".into(),
            other => format!("{other:?}").to_lowercase(),
        };
        Some(format!("{kind}:{}", String::from_utf8_lossy(&text.as_bytes()[piece.range])))
    });
    shown.collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn check(file: &str, text: &str, expected: &str) {
    assert_eq!(show(&read(file).unwrap(), text), expected, "on {text:?} with\n{file}");
}
