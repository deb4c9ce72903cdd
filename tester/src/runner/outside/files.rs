//! The files in which outside programs are given sources.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::interrupt::Scratch;
use crate::runner::Question;

/// A question, and a file that has its source.
pub(in crate::runner) struct SourceFile<'a> {
    pub(super) question: &'a Question,
    pub(super) path: PathBuf,
}

/// One thread's folder, which is made on first use.
#[derive(Default)]
pub(in crate::runner) struct SourceFiles(Option<Scratch>);

impl SourceFiles {
    /// Every source has the same name, so those that wait together need a folder each.
    pub(in crate::runner) fn write<'a>(
        &mut self,
        questions: &[&'a Question],
    ) -> Result<Vec<SourceFile<'a>>> {
        let context = "cannot write a source to a temporary folder";
        let scratch = self.0.take().map_or_else(Scratch::new, Ok).context(context)?;
        let root = self.0.insert(scratch).path();
        let write = |(index, &question): (usize, &&'a Question)| {
            let (folder, source) = (root.join(index.to_string()), &question.source);
            let path = folder.join("case").with_extension(source.language.extension());
            let again =
                |_| fs::create_dir_all(&folder).and_then(|()| overwrite(&path, &source.text));
            overwrite(&path, &source.text).or_else(again).context(context)?;
            Ok(SourceFile { question, path })
        };
        questions.iter().enumerate().map(write).collect()
    }
}

/// Emptying a file first, or making a new one, costs more than a server takes to answer.
fn overwrite(path: &Path, text: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).create(true).truncate(false).open(path)?;
    file.write_all(text)?;
    file.set_len(text.len() as u64)
}
