//! The files in which outside programs are given sources.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::interrupt::Scratch;
use crate::runner::Question;

const TEMPORARY: &str = "tmp";

/// A question, and a file that has its source.
pub(in crate::runner) struct SourceFile<'a> {
    pub(super) question: &'a Question,
    pub(super) path: PathBuf,
    /// Where a program that reads it may keep temporary files.
    pub(super) temporary: PathBuf,
}

impl SourceFile<'_> {
    /// A program that was killed could not do so itself.
    pub(super) fn remove_temporary_files(&self) {
        _ = fs::remove_dir_all(&self.temporary);
        _ = fs::create_dir(&self.temporary);
    }
}

/// Unix reads the first variable, and Windows the others.
pub(super) fn keep_temporary_files_in(folder: &Path, command: &mut Command) {
    command.envs(["TMPDIR", "TMP", "TEMP"].map(|variable| (variable, folder)));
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
        let make =
            || Scratch::new().and_then(|it| fs::create_dir(it.path().join(TEMPORARY)).map(|()| it));
        let scratch = self.0.take().map_or_else(make, Ok).context(context)?;
        let root = self.0.insert(scratch).path();
        let write = |(index, &question): (usize, &&'a Question)| {
            let (folder, source) = (root.join(index.to_string()), &question.source);
            let path = folder.join("case").with_extension(source.language.extension());
            let again = |_| {
                _ = fs::create_dir(&folder);
                overwrite(&path, &source.text)
            };
            overwrite(&path, &source.text).or_else(again).context(context)?;
            Ok(SourceFile { question, path, temporary: root.join(TEMPORARY) })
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
