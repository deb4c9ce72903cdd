//! Times reading a grammar, building its tables, parsing and generating. With `bison` and `gcc`
//! installed, it times Bison and its parser too.
//!
//!     cargo bench -p bison-grammar -- /path/to/grammar.y

#[path = "../tests/bison/gnu_bison.rs"]
#[expect(dead_code, reason = "the tests use the rest")]
mod gnu_bison;

use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::time::{Duration, Instant};
use std::{env, fs};

use bison_grammar::generate::{Generator, Options, TargetKind};
use bison_grammar::{Grammar, Tables, Terminal};
use gnu_bison::Report;

const CASES: u64 = 10_000;
/// Far enough on that all sentences are random.
const LATE_CASE: u64 = 1 << 32;

/// The best of some runs, which other work on the machine disturbs the least.
fn time<T>(runs: usize, mut work: impl FnMut() -> T) -> Duration {
    let once = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed()
    };
    (0..runs).map(once).min().unwrap_or_default()
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths: Vec<String> = env::args().skip(1).filter(|it| !it.starts_with("--")).collect();
    if paths.is_empty() {
        println!("give the absolute path of a grammar after `--`");
    }
    for path in paths {
        let file = fs::read(&path).map_err(|error| format!("{path}: {error}"))?;
        let build = || Grammar::read(&file).and_then(Tables::new);
        let tables = Arc::new(build().map_err(|error| format!("{path}: {error}"))?);
        println!(
            "{path}: {} rules, {} states",
            tables.grammar().rules().len(),
            tables.states().len()
        );
        println!("  reading and tables      {:.1?}", time(10, build));
        let new_generator = || Generator::new(tables.clone(), &Options::default());
        println!("  a generator             {:.1?}", time(5, new_generator));
        let generator = new_generator();
        time_generation(&generator);

        let sentences: Vec<_> =
            (0..CASES).filter_map(|it| generator.sentence(0, LATE_CASE + it)).collect();
        let tokens = sentences.iter().map(|sentence| sentence.len() + 1).sum::<usize>() as f64;
        let per_token = |what: &str, time: Duration| {
            println!("  {what:23} {:.1} ns a token", time.as_secs_f64() * 1e9 / tokens);
        };
        println!("  random sentences have {:.1} tokens", tokens / CASES as f64 - 1.0);
        per_token(
            "parsing",
            time(100, || sentences.iter().for_each(|it| _ = black_box(tables.recognize(it)))),
        );
        per_token(
            "parsing with a tree",
            time(100, || sentences.iter().for_each(|it| _ = black_box(tables.parse(it)))),
        );
        if let Some(time) = time_bison(Path::new(&path), tables.grammar(), &sentences) {
            per_token("Bison's parser", time);
        }
    }
    Ok(())
}

fn time_generation(generator: &Generator) {
    let rate = |what: &str, case: &dyn Fn(u64) -> Option<Vec<Terminal>>| {
        let time = time(10, || (0..CASES).filter_map(case).count());
        println!("  {what:23} {:.0} a second", CASES as f64 / time.as_secs_f64());
    };
    let near_miss = |case| generator.near_miss(0, case).map(|miss| miss.terminals);
    rate("random sentences", &|case| generator.sentence(0, LATE_CASE + case));
    rate("near misses", &near_miss);

    let (mut coverage, mut done) = (generator.coverage(), 0);
    for cases in [3_000, 6_000, 100_000] {
        let inputs = (done..cases).flat_map(|case| [generator.sentence(0, case), near_miss(case)]);
        inputs.flatten().for_each(|input| _ = generator.record(&mut coverage, &input));
        done = cases;
        print!("  {cases} of each cover");
        for kind in [TargetKind::Rule, TargetKind::Pair, TargetKind::State, TargetKind::Decision] {
            let summary = generator.summary(&coverage, kind);
            print!(
                "  {kind:?}s {}/{} (+{})",
                summary.covered,
                summary.reachable,
                summary.unreachable.len()
            );
        }
        println!();
    }
}

/// Prints how long Bison takes to generate a parser, and gives how long that takes on `sentences`.
fn time_bison(path: &Path, grammar: &Grammar, sentences: &[Vec<Terminal>]) -> Option<Duration> {
    Command::new("bison").arg("--version").output().ok().filter(|_| !grammar.is_glr())?;
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("benchmark");
    let mut report = Report::of(path, &folder).ok()?;
    let mut bison = Command::new("bison");
    bison.arg("-o").arg(folder.join("parser.c")).arg(path);
    println!("  Bison                   {:.1?}", time(3, || bison.output()));
    report.generate_parser(false);
    let code = |terminal| {
        report.tokens.iter().find(|it| it.label == grammar.label(terminal)).map(|it| it.code)
    };
    let codes: Vec<u32> = grammar.terminals().map(|terminal| code(terminal).unwrap_or(0)).collect();
    let encode = |sentence: &Vec<Terminal>| sentence.iter().map(|it| codes[it.index()]).collect();
    Some(report.time_parser(&sentences.iter().map(encode).collect::<Vec<_>>()))
}
