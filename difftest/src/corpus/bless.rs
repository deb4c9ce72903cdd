//! Rewrites a test file's expected dumps.

use std::path::Path;

use anyhow::Result;
use carbon_language::{Dump, DumpForm};
use carbon_syntax::{Edition, Tokens, Tree};

use super::test_file::{CHECK_PREFIX, FILENAME_PREFIX, expected_output, split_lines};
use super::{Source, TestFile, write_atomically};

/// Gives each valid source on which all parsers agree its dump. All other text and expected output
/// is kept, and so are the line ends and the form of the dumps. Returns the new file if anything changed.
pub(crate) fn bless(
    file: &TestFile,
    mut agreed_tree: impl FnMut(&TestFile, &Source) -> Result<Option<(Tokens, Tree)>>,
) -> Result<Option<TestFile>> {
    let mut output: Vec<Vec<u8>> = Vec::new();
    let mut add_section = |name: Option<&str>, lines: &[Vec<u8>]| {
        output.extend(name.map(|name| [FILENAME_PREFIX, name.as_bytes()].concat()));
        output.extend_from_slice(lines);
    };
    for section in file.sections.iter().filter(|section| !section.is_tree()) {
        add_section(section.name.as_deref(), &section.lines);
    }
    let first_dump = file.sections.iter().find(|section| section.is_tree());
    let file_form =
        first_dump.map(|dump| Dump { lines: dump.lines.clone(), is_exact: true }.form());
    let mut is_current = file.stray_dumps().is_empty();
    let mut any_agreed = false;
    for source in &file.sources {
        let old = source.section.map(|index| &file.sections[index].lines);
        let expected = file.expected_dump(source);
        let form = expected.as_ref().map(Dump::form).or(file_form);
        let agreed = if source.is_valid() { agreed_tree(file, source)? } else { None };
        let new = agreed.map(|(tokens, tree)| {
            Dump::of(&tokens, &tree, form.unwrap_or_else(|| usual_form(tokens.edition())))
        });
        any_agreed |= new.is_some();
        let changed = new.filter(|new| expected.is_none_or(|expected| expected.lines != new.lines));
        is_current &= changed.is_none();
        if let Some(lines) = changed.as_ref().map(|dump| &dump.lines).or(old) {
            add_section(Some(&source.name), lines);
        }
    }
    // A file that cannot be parsed at all, such as one in UTF-16, is left alone.
    if is_current || !any_agreed && file.sources.iter().any(Source::is_valid) {
        return Ok(None);
    }
    replace_output(&file.path, &file.text, &output).map(Some)
}

/// The form in the test files of Carbon's own toolchain.
fn usual_form(edition: Edition) -> DumpForm {
    if edition == Edition::Y2025 { DumpForm::Postorder } else { DumpForm::Drawn }
}

/// Puts `output` where the last line of expected output was, or else at the end.
fn replace_output(path: &Path, old: &[u8], output: &[Vec<u8>]) -> Result<TestFile> {
    let (mark, lines) = split_lines(old);
    let lines: Vec<&[u8]> = lines.collect();
    let line_end: &[u8] =
        if lines.first().is_some_and(|line| line.ends_with(b"\r\n")) { b"\r\n" } else { b"\n" };
    let last_old = lines.iter().rposition(|line| expected_output(line).is_some());
    let (before, after) = lines.split_at(last_old.map_or(lines.len(), |index| index + 1));

    let mut new = mark.to_vec();
    new.extend(before.iter().filter(|line| expected_output(line).is_none()).copied().flatten());
    if new.len() > mark.len() && !new.ends_with(b"\n") {
        new.extend(line_end);
    }
    if last_old.is_none() && before.last().is_some_and(|line| !line.trim_ascii().is_empty()) {
        new.extend(line_end);
    }
    for line in output {
        new.extend(
            [CHECK_PREFIX, if line.is_empty() { b"" } else { b" " }, line, line_end].concat(),
        );
    }
    new.extend(after.concat());
    write_atomically(path, &new)?;
    Ok(TestFile::new(path.into(), new))
}
