//! Text that a terminal shows, and does not obey.

/// Whether a terminal would obey `c` instead of showing it. Marks of text direction count.
pub fn is_control(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` made safe for a terminal. Control characters other than tab and newline, marks of text
/// direction and bytes that are not UTF-8 become visible stand-ins.
pub fn printable(text: impl AsRef<[u8]>) -> String {
    const CONTROL_PICTURES: u32 = 0x2400;
    let stand_in = |c: char| match c {
        '\t' | '\n' => Some(c),
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)),
        _ => (!is_control(c)).then_some(c),
    };
    let text = String::from_utf8_lossy(text.as_ref());
    text.chars().map(|c| stand_in(c).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
