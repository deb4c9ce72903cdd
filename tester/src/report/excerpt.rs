//! A finding's source as a report shows it, with all that cannot be seen made visible.

use crate::findings::{Finding, Repetition};
use crate::words::visible;

const SHOWN_LINES: usize = 20;
/// In a longer source, so many lines are shown on each side of the error.
const CONTEXT_LINES: usize = 4;
const SHOWN_BYTES_PER_LINE: usize = 200;

/// The lines, each with its margin.
pub(super) fn excerpt(finding: &Finding) -> Vec<String> {
    if !finding.repetitions.is_empty() {
        return vec![format!("| {}", in_short(&finding.repetitions))];
    }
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
        format!("{} {}", margin(&number.to_string()), visible_line(text))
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

fn visible_line(line: &[u8]) -> String {
    let line = line.strip_suffix(b"\n").unwrap_or(line);
    let (start, rest) = line.split_at(line.len().min(SHOWN_BYTES_PER_LINE));
    let text = visible(start);
    let kept = text.trim_end_matches(' ');
    kept.to_owned()
        + &"·".repeat(text.len() - kept.len())
        + if rest.is_empty() { "" } else { "..." }
}

/// `` `f(`, then `a, ` 255 times, then `a)` ``
fn in_short(repetitions: &[Repetition]) -> String {
    let part = |Repetition { text, times }: &Repetition| match times {
        1 => format!("`{}`", visible(text.as_bytes())),
        _ => format!("`{}` {times} times", visible(text.as_bytes())),
    };
    repetitions.iter().map(part).collect::<Vec<_>>().join(", then ")
}
