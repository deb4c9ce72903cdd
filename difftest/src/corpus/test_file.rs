//! The format of the Carbon project's test files, which `docs/corpus.md` describes.

use std::path::PathBuf;

use crate::case::{Authority, Expectation};
use crate::shape::{Dump, Shape};

pub(super) const FAIL_PREFIX: &str = "fail_";
pub(super) const CHECK_PREFIX: &[u8] = b"// CHECK:STDOUT:";
pub(super) const FILENAME_PREFIX: &[u8] = b"- filename: ";
const SPLIT_PREFIX: &[u8] = b"// --- ";
const TEST_NAME: &[u8] = b"[[@TEST_NAME]]";
const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

pub(crate) struct TestFile {
    pub(crate) path: PathBuf,
    pub(super) text: Vec<u8>,
    pub(crate) sources: Vec<Source>,
    pub(super) sections: Vec<Section>,
}

pub(crate) struct Source {
    pub(crate) name: String,
    /// The line of its `// ---`, or 1.
    pub(crate) line: usize,
    pub(crate) text: Vec<u8>,
    /// The index of the section that has its expected dump.
    pub(super) section: Option<usize>,
}

/// Expected output from one `- filename:` line to the next.
pub(super) struct Section {
    pub(super) name: Option<String>,
    pub(super) lines: Vec<Vec<u8>>,
}

impl Section {
    /// A damaged dump still counts as one, or the damage would switch its check off.
    pub(super) fn is_tree(&self) -> bool {
        let is_tree_line = |line: &[u8]| {
            [&b"parse_tree:"[..], b"{kind: '", b"{node_index: "]
                .iter()
                .any(|start| line.starts_with(start))
        };
        self.lines.iter().any(|line| is_tree_line(line.trim_ascii_start()))
    }
}

/// A file's byte order mark, and its lines with their ends.
pub(super) fn split_lines(text: &[u8]) -> (&[u8], impl Iterator<Item = &[u8]>) {
    let (mark, rest) =
        text.split_at(if text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 });
    (mark, rest.split_inclusive(|&byte| byte == b'\n'))
}

/// What a line expects on standard output, if it is that kind of line.
pub(super) fn expected_output(line: &[u8]) -> Option<&[u8]> {
    let rest = line.trim_ascii().strip_prefix(CHECK_PREFIX)?;
    Some(rest.strip_prefix(b" ").unwrap_or(rest))
}

impl TestFile {
    pub(crate) fn new(path: PathBuf, text: Vec<u8>) -> Self {
        let (mut sources, mut sections) = (Vec::<Source>::new(), Vec::<Section>::new());
        let name_in = |text: &[u8]| String::from_utf8_lossy(text.trim_ascii()).into_owned();
        // With bare CR for line ends, the whole file would be the name on its first line.
        let has_lines = text.contains(&b'\n') || !text.contains(&b'\r');
        for (index, line) in split_lines(&text).1.enumerate().filter(|_| has_lines) {
            if let Some(name) = line.strip_prefix(SPLIT_PREFIX) {
                sources.push(Source {
                    name: name_in(name),
                    line: index + 1,
                    text: Vec::new(),
                    section: None,
                });
            } else if let Some(source) = sources.last_mut() {
                source.text.extend(line);
            }
            let Some(output) = expected_output(line) else { continue };
            match (output.strip_prefix(FILENAME_PREFIX), sections.last_mut()) {
                (Some(name), _) => {
                    sections.push(Section { name: Some(name_in(name)), lines: Vec::new() })
                }
                (None, Some(section)) => section.lines.push(output.into()),
                (None, None) => sections.push(Section { name: None, lines: vec![output.into()] }),
            }
        }
        if sources.is_empty() {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            sources.push(Source { name, line: 1, text: text.clone(), section: None });
        }
        // Sources of one name take that name's sections in turn.
        let mut unclaimed = std::collections::HashMap::<&str, Vec<usize>>::new();
        for (index, section) in
            sections.iter().enumerate().rev().filter(|(_, section)| section.is_tree())
        {
            unclaimed.entry(section.name.as_deref().unwrap_or_default()).or_default().push(index);
        }
        for source in &mut sources {
            source.text = source.substitute(&source.text);
            source.section = unclaimed.get_mut(source.name.as_str()).and_then(Vec::pop);
        }
        Self { path, text, sources, sections }
    }

    /// The path, and the source's own name if the file is split.
    pub(crate) fn name_of(&self, source: &Source) -> String {
        match self.path.file_name() {
            Some(file_name) if file_name.to_string_lossy() == source.name => {
                self.path.display().to_string()
            }
            _ => format!("{} ({})", self.path.display(), source.name),
        }
    }

    pub(crate) fn expectation(&self, source: &Source) -> Expectation {
        let dump = source.section.filter(|_| source.is_valid()).map(|index| {
            let lines =
                self.sections[index].lines.iter().map(|line| source.substitute(line)).collect();
            Shape::Dump(Dump { lines, is_exact: true })
        });
        Expectation { authority: Authority::TestFile, is_valid: source.is_valid(), shape: dump }
    }

    /// The names on expected dumps that belong to no source.
    pub(crate) fn stray_dumps(&self) -> Vec<&str> {
        let mut is_stray: Vec<bool> = self.sections.iter().map(Section::is_tree).collect();
        self.sources
            .iter()
            .filter_map(|source| source.section)
            .for_each(|index| is_stray[index] = false);
        let strays = self.sections.iter().zip(is_stray).filter(|(_, is_stray)| *is_stray);
        strays.map(|(section, _)| section.name.as_deref().unwrap_or_default()).collect()
    }
}

impl Source {
    fn file_name(&self) -> &str {
        self.name.rsplit('/').next().unwrap_or_default()
    }

    pub(crate) fn is_valid(&self) -> bool {
        !self.file_name().starts_with(FAIL_PREFIX)
    }

    fn substitute(&self, text: &[u8]) -> Vec<u8> {
        let mut name = self.file_name().split('.').next().unwrap_or_default();
        for prefix in [FAIL_PREFIX, "todo_"] {
            name = name.strip_prefix(prefix).unwrap_or(name);
        }
        let (mut out, mut rest) = (Vec::with_capacity(text.len()), text);
        while let Some(at) = rest.windows(TEST_NAME.len()).position(|window| window == TEST_NAME) {
            out.extend([&rest[..at], name.as_bytes()].concat());
            rest = &rest[at + TEST_NAME.len()..];
        }
        out.extend(rest);
        out
    }
}
