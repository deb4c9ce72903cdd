//! The format of the Carbon project's test files, which `docs/corpus.md` describes.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use carbon_language::Dump;
use carbon_syntax::Edition;
use difftest_core::case::{Authority, Expectation};
use difftest_core::tree::Tree;

pub(super) const FAIL_PREFIX: &str = "fail_";
pub(super) const CHECK_PREFIX: &[u8] = b"// CHECK:STDOUT:";
pub(super) const FILENAME_PREFIX: &[u8] = b"- filename: ";
const SPLIT_PREFIX: &[u8] = b"// --- ";
const EDITION_PREFIX: &[u8] = b"// EDITION:";
/// The part in which Carbon's own tools keep a file's expected output.
const OUTPUT_PART: &str = "AUTOUPDATE-SPLIT";
const TEST_NAME: &[u8] = b"[[@TEST_NAME]]";
const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

pub(crate) struct TestFile {
    pub(crate) path: PathBuf,
    pub(super) text: Vec<u8>,
    /// The edition that the file names for itself.
    pub(crate) edition: Option<Edition>,
    /// What is wrong with the file's form. Its sources can be checked all the same.
    pub(super) mistakes: Vec<Mistake>,
    pub(crate) sources: Vec<Source>,
    pub(super) sections: Vec<Section>,
}

pub(super) struct Mistake {
    pub(super) line: usize,
    pub(super) message: String,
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
            ["parse_tree:", "{kind: '", "{node_index: ", "╭─", "├─", "│ ", "(root)"]
                .iter()
                .any(|start| line.starts_with(start.as_bytes()))
        };
        self.lines.iter().any(|line| is_tree_line(line.trim_ascii_start()))
    }
}

fn is_carbon(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("carbon"))
}

/// A file's byte order mark, and its lines with their ends.
pub(super) fn split_lines(text: &[u8]) -> (&[u8], impl Iterator<Item = &[u8]>) {
    let (mark, rest) =
        text.split_at(if text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 });
    (mark, rest.split_inclusive(|&byte| byte == b'\n'))
}

/// The name of the source that a line starts. One that also ends in `---` is only a comment.
fn split_name(line: &[u8]) -> Option<&[u8]> {
    line.strip_prefix(SPLIT_PREFIX).filter(|name| !name.trim_ascii().ends_with(b"---"))
}

/// What a line expects on standard output, if it is that kind of line.
pub(super) fn expected_output(line: &[u8]) -> Option<&[u8]> {
    let rest = line.trim_ascii().strip_prefix(CHECK_PREFIX)?;
    Some(rest.strip_prefix(b" ").unwrap_or(rest))
}

/// Reads what stands before the first source: up to the first `// ---`, or else up to the first code.
fn read_preamble(text: &[u8], is_split: bool) -> (Option<Edition>, Vec<Mistake>) {
    let (mut edition, mut mistakes) = (None, Vec::new());
    let lines = split_lines(text).1.take_while(|line| split_name(line).is_none());
    for (line, text) in (1..).zip(lines.map(<[u8]>::trim_ascii)) {
        let mut report = |message| mistakes.push(Mistake { line, message });
        if let Some(name) = text.strip_prefix(EDITION_PREFIX) {
            match (String::from_utf8_lossy(name.trim_ascii()).parse::<Edition>(), edition) {
                (Err(unknown), _) => report(unknown.to_string()),
                (Ok(named), Some(first)) if named != first => {
                    report(format!("an earlier line says that the edition is {first}"));
                }
                (Ok(named), _) => edition = Some(named),
            }
        } else if !text.is_empty() && !text.starts_with(b"//") {
            if is_split {
                report("code stands before the first `// ---` line, so it is in no source".into());
            }
            break;
        }
    }
    (edition, mistakes)
}

impl TestFile {
    pub(crate) fn new(path: PathBuf, text: Vec<u8>) -> Self {
        let (mut sources, mut sections) = (Vec::<Source>::new(), Vec::<Section>::new());
        let name_in = |text: &[u8]| String::from_utf8_lossy(text.trim_ascii()).into_owned();
        // With bare CR for line ends, the whole file would be the name on its first line.
        let has_lines = text.contains(&b'\n') || !text.contains(&b'\r');
        for (index, line) in split_lines(&text).1.enumerate().filter(|_| has_lines) {
            if let Some(name) = split_name(line) {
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
        let is_split = !sources.is_empty();
        let (edition, mistakes) = read_preamble(if has_lines { &text } else { b"" }, is_split);
        if !is_split {
            let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            sources.push(Source { name, line: 1, text: text.clone(), section: None });
        }
        // Sources of one name take that name's sections in turn.
        let mut unclaimed = HashMap::<&str, Vec<usize>>::new();
        for (index, section) in
            sections.iter().enumerate().rev().filter(|(_, section)| section.is_tree())
        {
            unclaimed.entry(section.name.as_deref().unwrap_or_default()).or_default().push(index);
        }
        for source in &mut sources {
            source.text = source.substitute(&source.text);
            source.section = unclaimed.get_mut(source.name.as_str()).and_then(Vec::pop);
        }
        sources
            .retain(|source| !is_split || source.section.is_some() || source.is_named_as_carbon());
        Self { path, text, edition, mistakes, sources, sections }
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
        let tree = self.expected_dump(source).map(|dump| Tree::Expected(dump.lines.into()));
        Expectation { authority: Authority::TestFile, is_valid: source.is_valid(), tree }
    }

    pub(super) fn expected_dump(&self, source: &Source) -> Option<Dump> {
        let section = &self.sections[source.section.filter(|_| source.is_valid())?];
        Some(Dump {
            lines: section.lines.iter().map(|line| source.substitute(line)).collect(),
            is_exact: true,
        })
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

    /// Whether the name has the extension `.carbon`, or none. The `5` of `real_1.5` is none.
    fn is_named_as_carbon(&self) -> bool {
        let path = Path::new(self.file_name());
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        let has_extension =
            extension.starts_with(|c: char| c.is_ascii_alphabetic()) && !extension.contains(' ');
        is_carbon(path) || !has_extension && self.name != OUTPUT_PART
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
