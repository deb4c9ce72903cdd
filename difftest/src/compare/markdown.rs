//! Keeps the tables of a Markdown page up to date.
//!
//! A page marks a place with two lines: `<!-- compare 2025 throughput -->` and `<!-- end -->`.

use std::fmt::Write;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::Comparison;
use super::tables::Table;
use crate::corpus::{read_input, write_atomically};

const OPENING: &str = "<!-- compare ";
const CLOSING: &str = "<!-- end -->";

pub(crate) struct Page {
    path: PathBuf,
    text: String,
    places: Vec<Place>,
}

struct Place {
    edition: String,
    name: String,
    /// What stands between the two lines.
    bytes: Range<usize>,
}

impl Page {
    pub(crate) fn load(path: &Path) -> Result<Self> {
        let context = || format!("cannot update {}", path.display());
        let text = String::from_utf8(read_input(path)?).with_context(context)?;
        Ok(Self { places: places(&text).with_context(context)?, path: path.to_owned(), text })
    }

    /// Rewrites the places of the comparison's edition, and nothing else.
    pub(crate) fn update(&self, comparison: &Comparison) -> Result<()> {
        let setup = comparison.setup.lines().map(|line| format!("- {}\n", escape(&line))).concat();
        let tables = comparison.tables().into_iter().map(|table| (table.name, table.to_markdown()));
        let blocks: Vec<_> = tables.chain([("setup", setup)]).collect();
        let edition = comparison.setup.edition;
        let is_known = |place: &&Place| blocks.iter().any(|(name, _)| *name == place.name);
        if let Some(place) = self.places.iter().find(|it| it.edition == edition && !is_known(it)) {
            let names: Vec<&str> = blocks.iter().map(|(name, _)| *name).collect();
            let (path, names) = (self.path.display(), names.join(", "));
            bail!("cannot update {path}: there is no table `{}`, only {names}", place.name);
        }
        write_atomically(&self.path, self.with(edition, &blocks).as_bytes())
    }

    fn with(&self, edition: &str, blocks: &[(&str, String)]) -> String {
        let line_end = if self.text.contains("\r\n") { "\r\n" } else { "\n" };
        let mut text = self.text.clone();
        for place in self.places.iter().rev().filter(|place| place.edition == edition) {
            if let Some((_, block)) = blocks.iter().find(|(name, _)| *name == place.name) {
                let block = format!("\n{block}\n").replace('\n', line_end);
                text.replace_range(place.bytes.clone(), &block);
            }
        }
        text
    }
}

fn places(text: &str) -> Result<Vec<Place>> {
    let (mut places, mut open, mut offset) = (Vec::new(), None, 0);
    for line in text.split_inclusive('\n') {
        let opening = line.trim().strip_prefix(OPENING).and_then(|rest| rest.strip_suffix(" -->"));
        match (opening, open) {
            (Some(_), Some(_)) => break,
            (Some(words), None) => open = Some((words, offset + line.len())),
            (None, Some((words, start))) if line.trim() == CLOSING => {
                let Some((edition, name)) = words.split_once(' ') else {
                    bail!("`{OPENING}{words} -->` needs an edition and the name of a table");
                };
                places.push(Place {
                    edition: edition.into(),
                    name: name.into(),
                    bytes: start..offset,
                });
                open = None;
            }
            (None, _) => {}
        }
        offset += line.len();
    }
    match open {
        Some((words, _)) => bail!("`{OPENING}{words} -->` has no `{CLOSING}`"),
        None if places.is_empty() => bail!("it has no line such as `{OPENING}2025 throughput -->`"),
        None => Ok(places),
    }
}

/// Names and paths are the user's.
fn escape(text: &str) -> String {
    let is_markup = |c| "\\`*_[]<>|&~".contains(c);
    text.chars().flat_map(|c| is_markup(c).then_some('\\').into_iter().chain([c])).collect()
}

impl Table {
    fn to_markdown(&self) -> String {
        let mut out = String::new();
        for (index, row) in self.rows.iter().enumerate() {
            let cells: Vec<String> = row.iter().map(|cell| escape(cell)).collect();
            _ = writeln!(out, "| {} |", cells.join(" | "));
            if index == 0 {
                _ = writeln!(out, "| --- |{}", " ---: |".repeat(row.len() - 1));
            }
        }
        format!("{out}\n{}\n", escape(&self.explanation))
    }
}

#[cfg(all(test, not(packaged)))]
mod tests {
    use carbon_syntax::Edition;
    use expect_test::expect_file;

    use super::*;
    use crate::compare::{Inputs, recovery};
    use crate::corpus::Corpus;

    /// These follow from the corpus and the parsers alone. `UPDATE_EXPECT=1` rewrites them.
    #[test]
    fn the_seeded_tables_of_the_strategies_page_are_current() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
        let corpus = Corpus::load(&[root.join("corpus")]);
        let mut page = Page::load(&root.join("docs/strategies.md")).unwrap();
        for &edition in Edition::ALL {
            let inputs = Inputs::gather(&corpus, 0, edition).unwrap();
            let extents = inputs.kinds().map(|(name, workload)| (name, workload.extent(edition)));
            assert!(extents.iter().all(|(_, extent)| extent.distinct_share > 0.8), "text repeats");
            let recoveries = recovery::measure(&crate::builtin_parsers(), &inputs);
            let tables = Table::of_recovery(&recoveries).into_iter();
            let tables = tables.chain([Table::of_inputs(extents.into_iter())]);
            let blocks: Vec<_> = tables.map(|table| (table.name, table.to_markdown())).collect();
            let is_shown = |name| page.places.iter().any(|place| place.name == name);
            assert!(blocks.iter().all(|(name, _)| is_shown(*name)));
            page.text = page.with(edition.name(), &blocks);
            page.places = places(&page.text).unwrap();
        }
        expect_file![page.path].assert_eq(&page.text);
    }

    #[test]
    fn a_place_that_is_not_closed_is_refused_before_any_text_is_lost() {
        let text =
            "<!-- compare 2025 kinds -->\nProse.\n<!-- compare 2025 sizes -->\n<!-- end -->\n";
        let error = places(text).err().unwrap().to_string();
        assert_eq!(error, "`<!-- compare 2025 kinds -->` has no `<!-- end -->`");
    }
}
