//! Finding and reading test files.

mod bless;
#[cfg(test)]
mod format_tests;
#[cfg(all(test, not(packaged)))]
mod habit_tests;
mod test_file;
#[cfg(all(test, not(packaged)))]
mod tests;

use std::ffi::OsStr;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
pub(crate) use bless::bless;
use carbon_syntax::{read_source, read_source_from};
use test_file::Mistake;
pub(crate) use test_file::{Source, TestFile};
use walkdir::WalkDir;

#[derive(Default)]
pub(crate) struct Corpus {
    pub(crate) files: Vec<TestFile>,
    /// What could not be read, or not all of it. The rest still runs.
    pub(crate) problems: Vec<String>,
}

impl Corpus {
    /// The files named, and the Carbon files below the folders named, in the order of their names.
    pub(crate) fn load(paths: &[PathBuf]) -> Self {
        let mut corpus = Self::default();
        for found in find(paths, "carbon") {
            match found {
                Ok(path) => corpus.add(path),
                Err(problem) => corpus.problems.push(problem),
            }
        }
        corpus
    }

    fn add(&mut self, path: PathBuf) {
        match read_source(&path) {
            Ok(text) => {
                let file = TestFile::new(path, text);
                let describe = |Mistake { line, message }: &Mistake| {
                    format!("{}:{line}: {message}", file.path.display())
                };
                self.problems.extend(file.mistakes.iter().map(describe));
                self.files.push(file);
            }
            Err(error) => self.problems.push(format!("cannot read {}: {error}", path.display())),
        }
    }

    pub(crate) fn sources(&self) -> impl Iterator<Item = (&TestFile, &Source)> {
        self.files.iter().flat_map(|file| file.sources.iter().map(move |source| (file, source)))
    }
}

/// The files named, and those with `extension` below the folders named, or what is wrong with each.
pub(crate) fn find(paths: &[PathBuf], extension: &str) -> Vec<Result<PathBuf, String>> {
    let ending = format!(".{}", extension.to_ascii_lowercase());
    let is_wanted =
        |name: &OsStr| name.to_ascii_lowercase().as_encoded_bytes().ends_with(ending.as_bytes());
    let mut found = Vec::new();
    for path in paths {
        let before = found.len();
        for entry in WalkDir::new(path).follow_links(true).sort_by_file_name() {
            found.push(match entry {
                Ok(entry) if entry.file_type().is_dir() => continue,
                Ok(entry) if entry.depth() == 0 => Ok(entry.into_path()),
                Ok(entry) if !is_wanted(entry.file_name()) => continue,
                Ok(entry) if entry.file_type().is_file() => Ok(entry.into_path()),
                // Opening a named pipe would wait for ever.
                Ok(entry) => Err(format!("{} is not a regular file", entry.path().display())),
                Err(error) => Err(describe(&error)),
            });
        }
        if found.len() == before {
            found.push(Err(format!("no .{extension} file in {}", path.display())));
        }
    }
    found
}

pub(crate) fn is_named_as_invalid(path: &Path) -> bool {
    path.file_name().unwrap_or_default().to_string_lossy().starts_with(test_file::FAIL_PREFIX)
}

fn describe(error: &walkdir::Error) -> String {
    let path = error.path().unwrap_or(Path::new("a folder")).display();
    match error.io_error() {
        Some(cause) => format!("cannot read {path}: {cause}"),
        None => format!("cannot read {path}: it is a symbolic link loop"),
    }
}

/// Reads a file, or standard input for `-`.
pub(crate) fn read_input(path: &Path) -> Result<Vec<u8>> {
    let text = if path == "-" { read_source_from(io::stdin()) } else { read_source(path) };
    text.with_context(|| format!("cannot read {}", path.display()))
}

/// Replaces a file in one step, so that it is never left half written. A link is written through.
pub(crate) fn write_atomically(path: &Path, text: &[u8]) -> Result<()> {
    let write = || -> io::Result<()> {
        let Some(old) = fs::metadata(path).ok().filter(fs::Metadata::is_file) else {
            return fs::write(path, text);
        };
        let target = path.canonicalize()?;
        let mut new = tempfile::NamedTempFile::new_in(target.parent().unwrap_or(&target))?;
        new.write_all(text)?;
        new.as_file().set_permissions(old.permissions())?;
        new.as_file().sync_all()?;
        new.persist(target).map(drop).map_err(|failure| failure.error)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// Adds a source to a folder without overwriting a different one, and returns its path.
pub(crate) fn save(
    folder: &Path,
    name: &str,
    extension: &str,
    is_valid: bool,
    source: &[u8],
) -> Result<PathBuf> {
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    let prefix = if is_valid { "" } else { test_file::FAIL_PREFIX };
    let suffixes = std::iter::once(String::new()).chain((2..).map(|number| format!("_{number}")));
    let mut paths =
        suffixes.map(|suffix| folder.join(format!("{prefix}{name}{suffix}.{extension}")));
    let path = paths
        .find(|path| !path.exists() || fs::read(path).is_ok_and(|old| old == source))
        .unwrap_or_default();
    write_atomically(&path, source).map(|()| path)
}
