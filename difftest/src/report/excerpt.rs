//! A finding's source as a report shows it, with all that cannot be seen made visible.

use std::fmt::Write;

use crate::console::one_line;
use crate::findings::Finding;

const SHOWN_LINES: usize = 20;
/// In a longer source, so many lines are shown on each side of the error.
const CONTEXT_LINES: usize = 4;
const SHOWN_BYTES_PER_LINE: usize = 200;

/// The lines, each with its margin.
pub(super) fn excerpt(finding: &Finding) -> Vec<String> {
    let source = finding.bytes();
    // Expected dumps are not what the reader came for.
    let lines = (1..)
        .zip(source.split_inclusive(|&byte| byte == b'\n'))
        .filter(|(_, line)| !line.starts_with(b"// CHECK:"));
    let is_shrunk = !finding.triggers.is_empty();
    let lines: Vec<(usize, &[u8])> =
        lines.skip_while(|(_, line)| !is_shrunk && line.trim_ascii().is_empty()).collect();
    let is_long = lines.len() > SHOWN_LINES;
    let focus = finding.error_line.map(|error| {
        lines.partition_point(|&(number, _)| number < error).min(lines.len().saturating_sub(1))
    });
    let shown = match focus.filter(|_| is_long) {
        Some(focus) => {
            focus.saturating_sub(CONTEXT_LINES)..lines.len().min(focus + CONTEXT_LINES + 1)
        }
        None => 0..lines.len().min(SHOWN_LINES),
    };
    let width = if is_long { lines[shown.end - 1].0.to_string().len() + 1 } else { 0 };
    let margin = |number: &str| {
        format!("{:>width$}|", if is_long { format!("{number} ") } else { String::new() })
    };

    let mut excerpt = Vec::from_iter((shown.start > 0).then(|| margin("") + " ..."));
    let line = |&(number, text): &(usize, &[u8])| {
        format!("{} {}", margin(&number.to_string()), visible(text))
    };
    excerpt.extend(lines[shown.clone()].iter().map(line).map(|line| line.trim_end().to_owned()));
    // A shrunk source loses its final newline where that does not matter.
    let may_matter =
        !is_shrunk || finding.triggers.iter().any(|trigger| trigger.contains("no final newline"));
    if shown.end < lines.len() {
        excerpt.push(margin("") + " ...");
    } else if source.is_empty() && is_shrunk {
        excerpt.push("(an empty file)".to_owned());
    } else if may_matter && !source.is_empty() && !source.ends_with(b"\n") {
        excerpt.push("(no final newline)".to_owned());
    }
    excerpt
}

fn visible(line: &[u8]) -> String {
    let line = line.strip_suffix(b"\n").unwrap_or(line);
    let (start, rest) = line.split_at(line.len().min(SHOWN_BYTES_PER_LINE));
    let mut text = String::new();
    for chunk in start.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\t' => text.push('␉'),
                // Those that print as nothing or as a space are what `escape_debug` spells out.
                _ if !character.is_ascii() && character.escape_debug().len() > 1 => {
                    _ = write!(text, "<U+{:04X}>", u32::from(character))
                }
                _ => text.push(character),
            }
        }
        chunk.invalid().iter().for_each(|byte| _ = write!(text, "<0x{byte:02X}>"));
    }
    let kept = text.trim_end_matches(' ').len();
    one_line(&text[..kept])
        + &"·".repeat(text.len() - kept)
        + if rest.is_empty() { "" } else { "..." }
}
