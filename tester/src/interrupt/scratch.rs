//! Temporary folders that are removed however the program ends.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{fs, io};

use tempfile::TempDir;

const PREFIX: &str = "difftest-";
const RANDOM_CHARACTERS: usize = 6;
/// Another thread may add a file to a folder that is being removed.
const REMOVAL_ATTEMPTS: usize = 10;

static FOLDERS: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

fn folders() -> MutexGuard<'static, BTreeSet<PathBuf>> {
    FOLDERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// No folder is made while the result is kept.
pub(super) fn remove_all_and_lock() -> impl Sized {
    let folders = folders();
    for folder in folders.iter() {
        (0..REMOVAL_ATTEMPTS).find(|_| fs::remove_dir_all(folder).is_ok());
    }
    folders
}

/// A temporary folder that is removed however the program ends.
pub struct Scratch(TempDir);

impl Scratch {
    /// Makes one.
    pub fn new() -> io::Result<Self> {
        let mut folders = folders();
        let folder =
            tempfile::Builder::new().prefix(PREFIX).rand_bytes(RANDOM_CHARACTERS).tempdir()?;
        folders.insert(folder.path().to_owned());
        Ok(Self(folder))
    }

    /// Where it is.
    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// The text with `$TMPDIR` for the path of any such folder, which differs from run to run.
    pub(crate) fn unnamed_in(text: &str) -> String {
        let start = std::env::temp_dir().join(PREFIX);
        let mut parts = text.split(start.to_str().unwrap_or(PREFIX));
        let first = parts.next().unwrap_or_default().to_owned();
        parts.fold(first, |text, part| {
            text + "$TMPDIR" + part.get(RANDOM_CHARACTERS..).unwrap_or_default()
        })
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let mut folders = folders();
        _ = fs::remove_dir_all(self.path());
        folders.remove(self.path());
    }
}
