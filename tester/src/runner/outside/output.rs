//! Finds the line that matters in what a program printed.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::Path;
use std::sync::LazyLock;

use regex_lite::Regex;

use crate::interrupt::Scratch;
use crate::words::one_line;

const MAX_LINE_BYTES: usize = 400;
/// No more lines of a stream are searched for the error.
const SEARCHED_LINES: usize = 200;

pub(super) struct Output<'a> {
    out: Cow<'a, str>,
    errors: Cow<'a, str>,
    path: &'a Path,
    dump_starts: &'a [&'a str],
}

impl<'a> Output<'a> {
    /// `path` is the source's.
    pub(super) fn new(out: &'a [u8], errors: &'a [u8], path: &'a Path) -> Self {
        let [out, errors] = [out, errors].map(String::from_utf8_lossy);
        Self { out, errors, path, dump_starts: &[] }
    }

    /// Standard output is a tree from the first of these on, and has no message there.
    pub(super) fn with_dump_starts(self, dump_starts: &'a [&'a str]) -> Self {
        Self { dump_starts, ..self }
    }

    pub(super) fn line_matching(&self, pattern: &Regex) -> Option<String> {
        let mut lines = self.errors.lines().chain(self.out.lines());
        lines
            .find(|line| pattern.is_match(&without_colour(line)) || pattern.is_match(line))
            .map(|line| tidy(line, self.path))
    }

    /// The gist of a traceback, an uncaught exception, a panic or a sanitizer's report. The standard
    /// output of a program that succeeds is left alone: it may be a dump that quotes anything.
    pub(super) fn crash_report(&self, has_succeeded: bool) -> Option<String> {
        let streams = [&*self.errors, if has_succeeded { "" } else { &self.out }];
        streams
            .into_iter()
            .find_map(|stream| crash_in(&without_colour(stream)))
            .map(|report| tidy(&report, self.path))
    }

    /// The line most likely to hold the error, or nothing.
    pub(super) fn error_line(&self, banner: &BTreeSet<String>) -> String {
        let lines = self.prose().filter(|line| !banner.contains(&without_digits(line)));
        lines.min_by_key(|line| std::cmp::Reverse(likeness_to_error(line))).unwrap_or_default()
    }

    /// All lines, in the form in which `error_line` passes over them.
    pub(super) fn banner(&self) -> impl Iterator<Item = String> {
        self.prose().map(|line| without_digits(&line))
    }

    /// The lines that are neither blank nor part of a dump, standard error's first.
    fn prose(&self) -> impl Iterator<Item = String> {
        let dump_starts = self.dump_starts;
        let is_prose = |line: &String| {
            line.contains(char::is_alphanumeric) && !line.starts_with(['╭', '├', '│'])
        };
        // The lines of a dump can be a string's, so a stream that has one is cut off there.
        let [errors, out] = [&self.errors, &self.out].map(|stream| first_lines(stream));
        let dump = dump_starts.iter().filter_map(|start| out.find(start)).min();
        let lines = errors.lines().chain(out[..dump.unwrap_or(out.len())].lines());
        lines.map(|line| tidy(line, self.path)).filter(is_prose)
    }
}

fn first_lines(stream: &str) -> &str {
    &stream[..stream.split_inclusive('\n').take(SEARCHED_LINES).map(str::len).sum()]
}

/// One safe line, without the temporary folder, whose name would make two runs' reports differ.
pub(super) fn tidy(line: &str, path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let line = Scratch::unnamed_in(&without_colour(line).replace(&*path.to_string_lossy(), &name));
    let line = line.trim();
    one_line(&line[..line.floor_char_boundary(MAX_LINE_BYTES)])
}

/// Colours, links and the like, which some programs write even into a pipe.
fn without_colour(text: &str) -> Cow<'_, str> {
    static CODE: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(\x07|\x1b\\)|\(B)"));
    if text.contains('\x1b') { CODE.replace_all(text, "") } else { text.into() }
}

fn without_digits(line: &str) -> String {
    line.replace(|c: char| c.is_ascii_digit(), "")
}

fn likeness_to_error(line: &str) -> u8 {
    static POSITION: LazyLock<Regex> = LazyLock::new(|| pattern(r"\d:\d|(?i:line) \d"));
    let lower = line.to_lowercase();
    let has = |words: &[&str]| words.iter().any(|word| lower.contains(word));
    if has(&["assert", "fatal", "check fail", "internal error", "panic"]) {
        5
    } else if has(&["warning", "note:"]) {
        0
    } else if has(&["error"]) {
        3 + u8::from(POSITION.is_match(line) || has(&["error:", "error["]))
    } else if has(&["expected", "fail", "invalid", "cannot"]) || POSITION.is_match(line) {
        2
    } else {
        1
    }
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("the pattern is sound")
}

fn crash_in(stream: &str) -> Option<String> {
    static SANITIZER: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"^(==\d+== ?)?(ERROR|WARNING|SUMMARY): \w+Sanitizer|^\S+:\d+:\d+: runtime error: ")
    });
    let lines: Vec<&str> = stream.lines().collect();
    lines.iter().enumerate().find_map(|(index, &line)| {
        let rest = &lines[index + 1..];
        let frame =
            |start: &str| rest.iter().map(|line| line.trim()).find(|line| line.starts_with(start));
        let next = rest.first().copied().unwrap_or_default();
        if line.starts_with("Traceback (most recent call last)") {
            Some(python_exception(rest))
        } else if line.starts_with("Exception in thread \"")
            || next.starts_with("\tat ") && (line.contains("Exception") || line.contains("Error"))
        {
            Some(format!("{line} {}", frame("at ").unwrap_or_default()))
        } else if line.starts_with("thread '") && line.contains(" panicked at ") {
            // The thread's number differs from run to run.
            let (thread, place) = line.split_once(" panicked at ")?;
            let thread =
                thread.rsplit_once("' (").map_or(thread.to_owned(), |(name, _)| format!("{name}'"));
            Some(format!(
                "{thread} panicked at {place} {}",
                if line.ends_with(':') { next } else { "" }
            ))
        } else if line.starts_with("panic: ") && frame("goroutine ").is_some() {
            Some(line.to_owned())
        } else if !line.starts_with(' ')
            && (line.contains("Sanitizer") || line.contains("runtime error"))
            && SANITIZER.is_match(line)
        {
            Some(frame("SUMMARY: ").unwrap_or(line).to_owned())
        } else {
            None
        }
    })
}

/// `IndexError: list index out of range (mine.py:5)`, from the lines after `Traceback`.
fn python_exception(lines: &[&str]) -> String {
    let end = lines.iter().position(|line| !line.starts_with(' ')).unwrap_or(lines.len());
    let place = lines[..end].iter().rev().find_map(|line| {
        let (file, rest) = line.trim().strip_prefix("File \"")?.split_once("\", line ")?;
        Some(format!(" ({}:{})", file.rsplit(['/', '\\']).next()?, rest.split(',').next()?))
    });
    format!("{}{}", lines.get(end).unwrap_or(&"a Python traceback"), place.unwrap_or_default())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_reports_of_runtimes_are_crashes() {
        for (stream, gist) in [
            (
                "Traceback (most recent call last):\n  File \"/a/b.py\", line 9, in <module>\n    f()\n  File \"/a/c.py\", line 5, in f\nKeyError: 1\n",
                Some("KeyError: 1 (c.py:5)"),
            ),
            (
                "hello\nException in thread \"main\" java.lang.Error\n\tat P.f(P.java:3)\n",
                Some("Exception in thread \"main\" java.lang.Error at P.f(P.java:3)"),
            ),
            (
                "\nthread 'main' (71) panicked at src/a.rs:2:5:\nno guards\n",
                Some("thread 'main' panicked at src/a.rs:2:5: no guards"),
            ),
            (
                "====\n==7==ERROR: AddressSanitizer: SEGV on 0x0\n  #0 f\nSUMMARY: AddressSanitizer: SEGV a.c:4 in f\n",
                Some("SUMMARY: AddressSanitizer: SEGV a.c:4 in f"),
            ),
            ("a.c:1:2: runtime error: overflow\n", Some("a.c:1:2: runtime error: overflow")),
            ("error: bad\n 1 | // Traceback (most recent call last):\n", None),
        ] {
            assert_eq!(crash_in(stream).as_deref(), gist);
        }
    }

    #[test]
    fn the_error_is_found_in_either_stream() {
        let line = |out: &str, errors: &str| {
            let output = Output::new(out.as_bytes(), errors.as_bytes(), Path::new("/t/case.x"))
                .with_dump_starts(&["parse_tree: ["]);
            output.error_line(&BTreeSet::from(["Error Prone .".to_owned()]))
        };
        assert_eq!(line("/t/case.x:1:2: no\n", "mine 1.0\n"), "case.x:1:2: no");
        assert_eq!(line("", "Error Prone 2.1\nwarning: old\nno loops\n"), "no loops");
        assert_eq!(line("  parse_tree: [\n{kind: 'A', has_error: yes}\n", ""), "");
    }
}
