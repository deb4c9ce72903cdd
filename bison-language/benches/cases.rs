//! How many cases a second two threads generate and judge, and whether memory grows with time.
//!
//! `cargo bench -p bison-language -- $PWD/examples/jq/difftest.toml`

use std::hint::black_box;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use bison_language::{BisonLanguage, Cases, Config};
use difftest_core::generated::Generator;
use difftest_core::language::IndexedLanguage;

const THREADS: usize = 2;
const ROUNDS: usize = 5;
const ROUND: Duration = Duration::from_secs(2);

#[derive(serde::Deserialize)]
struct File {
    language: Config,
}

/// Only Linux says.
fn resident_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.lines().find_map(|line| Some(line.strip_prefix("VmRSS:")?.trim().to_owned()))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths: Vec<PathBuf> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).map(Into::into).collect();
    if paths.is_empty() {
        println!("name a difftest.toml that has a [language] table, by its whole path");
    }
    for path in paths {
        let file: File = toml::from_str(&std::fs::read_to_string(&path)?)?;
        let own = BisonLanguage::load(file.language.relative_to(path.parent().unwrap_or(&path)))?;
        let cases = Cases::new(&own, IndexedLanguage::keep(own.clone()), 0);
        let next = AtomicU64::new(0);
        println!("{}", path.display());
        for _ in 0..ROUNDS {
            let (first, started) = (next.load(Relaxed), Instant::now());
            std::thread::scope(|scope| {
                for _ in 0..THREADS {
                    scope.spawn(|| {
                        while started.elapsed() < ROUND {
                            black_box(cases.case(next.fetch_add(1, Relaxed)).source.analysis());
                        }
                    });
                }
            });
            let rate = (next.load(Relaxed) - first) as f64 / started.elapsed().as_secs_f64();
            println!("  {rate:8.0} cases a second  {}", resident_memory().unwrap_or_default());
        }
    }
    Ok(())
}
