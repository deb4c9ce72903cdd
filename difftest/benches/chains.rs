//! `cargo bench -p difftest --bench chains`: time and memory on the longest chains that a file can
//! have. It fails if a parser misses a target. Memory is read from Linux's `/proc`.
//!
//! Each run is a fresh process, whose peak resident memory counts the source and any grown stack.

use std::process::{Command, ExitCode};
use std::time::Instant;
use std::{env, fs};

use carbon_syntax::{Edition, lex_in};

#[global_allocator]
static ALLOCATOR: difftest::CountingAllocator = difftest::CountingAllocator;

const SMALL: usize = 4_000_000;
const LARGE: usize = 40_000_000;
const ROUNDS: usize = 5;

/// The most bytes of memory for a byte of a small source.
const MEMORY_TARGET: f64 = 128.0;
/// The most that time and memory may grow from a small source to a large one.
const GROWTH_TARGET: f64 = 12.0;

/// A function whose body is `start`, `before` many times, `core`, `after` as often, and `end`.
struct Chain {
    name: &'static str,
    edition: Edition,
    text: [&'static str; 5],
}

const fn value(name: &'static str, [before, core, after]: [&'static str; 3]) -> Chain {
    Chain { name, edition: Edition::Y2025, text: ["return ", before, core, after, ";"] }
}

/// With as few bytes a link as the language allows, since the target is for each byte.
const CHAINS: [Chain; 11] = [
    value("prefix operators", ["*", "a", ""]),
    value("postfix operators", ["", "a", "*"]),
    value("infix operators", ["a+", "a", ""]),
    value("members", ["a.", "a", ""]),
    value("`if` after `if`", ["if ", "a", " then a else a"]),
    value("`if` after `then`", ["if a then ", "a", " else a"]),
    value("`if` after `else`", ["if a then a else ", "a", ""]),
    Chain { edition: Edition::Y2026, ..value("lambdas", ["fn=>", "a", ""]) },
    Chain { edition: Edition::Y2026, ..value("lambdas as operands", ["a + fn=>", "a", ""]) },
    Chain { edition: Edition::Y2026, ..value("lambdas as return types", ["fn->", "a", "{}"]) },
    Chain { name: "`else if`", edition: Edition::Y2025, text: ["", "if(a){}else ", "{}", "", ""] },
];

struct Cost {
    seconds: f64,
    peak_bytes: f64,
}

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match &arguments[..] {
        [flag, numbers @ ..] if flag == "--once" => {
            let [chain, parser, bytes] = [0, 1, 2].map(|at| numbers[at].parse().unwrap());
            parse_once(&CHAINS[chain], parser, bytes);
            ExitCode::SUCCESS
        }
        // `cargo test --all-targets` runs this too, without the flag.
        _ if !arguments.iter().any(|argument| argument == "--bench") => ExitCode::SUCCESS,
        _ => report(),
    }
}

fn parse_once(chain: &Chain, parser: usize, bytes: usize) {
    let [start, before, core, after, end] = chain.text;
    let links = bytes / (before.len() + after.len());
    let source =
        format!("fn F() {{ {start}{}{core}{}{end} }}\n", before.repeat(links), after.repeat(links));
    let parser = difftest::builtin_parsers().remove(parser);
    let started = Instant::now();
    let parse = parser.parse(&lex_in(source, chain.edition));
    let seconds = started.elapsed().as_secs_f64();
    assert!(parse.is_valid(), "{} rejects the chain of {}", parser.name(), chain.name);
    let status = fs::read_to_string("/proc/self/status").expect("this benchmark needs Linux");
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    println!("{seconds} {}", peak.trim_end_matches("kB").trim());
}

fn measure(chain: usize, parser: usize, bytes: usize) -> Cost {
    let mut command = Command::new(env::current_exe().unwrap());
    command.arg("--once").args([chain, parser, bytes].map(|number| number.to_string()));
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let line = String::from_utf8(output.stdout).unwrap();
    let numbers: Vec<f64> = line.split_whitespace().map(|word| word.parse().unwrap()).collect();
    Cost { seconds: numbers[0], peak_bytes: numbers[1] * 1024.0 }
}

/// How many times as much a large source costs. The machine's speed drifts, and the quickest of
/// some short runs is luckier than that of some long ones, so each long run is held against the
/// short ones around it.
fn growth(chain: usize, parser: usize) -> [f64; 2] {
    let round = |_| {
        let [a, b] = [SMALL; 2].map(|bytes| measure(chain, parser, bytes));
        touch_memory(a.peak_bytes as usize * (LARGE / SMALL));
        let [large, c, d] = [LARGE, SMALL, SMALL].map(|bytes| measure(chain, parser, bytes));
        let small_seconds = (a.seconds + b.seconds + c.seconds + d.seconds) / 4.0;
        (large.seconds / small_seconds, large.peak_bytes / a.peak_bytes)
    };
    let (times, memories) = (0..ROUNDS).map(round).unzip();
    [times, memories].map(|mut ratios: Vec<f64>| {
        ratios.sort_by(f64::total_cmp);
        ratios[ROUNDS / 2]
    })
}

/// A virtual machine may hand idle memory back to its host, and then takes many times as long to
/// touch it. A short run gets what the run before it has just freed; this gives a long run the same.
fn touch_memory(bytes: usize) {
    std::hint::black_box(vec![1u8; bytes]);
}

fn report() -> ExitCode {
    println!(
        "| chain | parser | ms at 4 MB | memory / input | time at 40 MB | memory at 40 MB | |"
    );
    println!("| --- | --- | ---: | ---: | ---: | ---: | --- |");
    let mut status = ExitCode::SUCCESS;
    for (chain, Chain { name, .. }) in CHAINS.iter().enumerate() {
        for (index, parser) in difftest::builtin_parsers().iter().enumerate() {
            let small = measure(chain, index, SMALL);
            let per_byte = small.peak_bytes / SMALL as f64;
            // A parser that is over the target might not leave the machine any memory.
            let growth = (per_byte <= MEMORY_TARGET).then(|| growth(chain, index));
            let is_met = growth.is_some_and(|both| both.iter().all(|&it| it <= GROWTH_TARGET));
            let [time, memory] = growth
                .map_or(["-", "-"].map(String::from), |both| both.map(|it| format!("{it:.1}×")));
            let (milliseconds, verdict) = (small.seconds * 1e3, if is_met { "" } else { "MISSED" });
            let parser = parser.name();
            println!(
                "| {name} | {parser} | {milliseconds:.0} | {per_byte:.0} | {time} | {memory} | {verdict} |"
            );
            if !is_met {
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}
