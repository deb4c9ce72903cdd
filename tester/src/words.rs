//! Small helpers for messages.

use std::fmt::Display;

use user_text::printable;

const SHOWN_BYTES_PER_LINE: usize = 120;

/// Users' text made safe for one line of output.
pub fn one_line(text: impl AsRef<[u8]>) -> String {
    printable(text).replace('\n', "\u{240A}")
}

/// The same, cut off if it is long.
pub fn shown(line: &[u8]) -> String {
    match line.split_at_checked(SHOWN_BYTES_PER_LINE) {
        Some((start, [_, ..])) => one_line(start) + "...",
        _ => one_line(line),
    }
}

/// `1 file`, `2 files`.
pub fn plural(count: impl Display, noun: &str) -> String {
    let count = count.to_string();
    format!("{count} {noun}{}", if count == "1" { "" } else { "s" })
}

/// `a`, `a and b`, `a, b and c`.
pub fn join(names: &[impl AsRef<str>]) -> String {
    let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
    match names.split_last() {
        Some((last, [])) => (*last).to_owned(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
        None => "no one".to_owned(),
    }
}

/// Text on one line, with all that cannot be seen made visible.
pub fn visible(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\t' => text.push('␉'),
                // Those that print as nothing or as a space are what `escape_debug` spells out.
                _ if !character.is_ascii() && character.escape_debug().len() > 1 => {
                    text += &format!("<U+{:04X}>", u32::from(character));
                }
                _ => text.push(character),
            }
        }
        text.extend(chunk.invalid().iter().map(|byte| format!("<0x{byte:02X}>")));
    }
    one_line(text)
}
