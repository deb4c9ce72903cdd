//! Calls `parent`, `span` and `node_at` for every node of a 3 MB and a 30 MB file, index included,
//! and prints the medians: `cargo bench -p handwritten-parser --bench navigation`

use std::env;
use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};

use handwritten_parser::syntax::ParsedFile;

const ROUNDS: usize = 9;
const BYTES: usize = 3_000_000;

/// A source as a start, a part that is repeated, and an end.
const SHAPES: [(&str, [&str; 3]); 3] = [
    (
        "many functions",
        [
            "",
            "fn F(n: i32) -> i32 {\n  // Halve it.\n  if (n > 1) { return G(n / 2, .x); }\n  return 0;\n}\n",
            "",
        ],
    ),
    ("one long body", ["fn F() {\n", "  total += prices[i].amount * 2;\n", "}\n"]),
    ("one deep sum", ["let x: i32 = ", "term + ", "1;\n"]),
];

fn main() {
    let numbers: Vec<usize> = env::args().filter_map(|argument| argument.parse().ok()).collect();
    if let [shape, bytes] = numbers[..] {
        let [start, part, end] = SHAPES[shape].1;
        let source = [start, &part.repeat(bytes / part.len()), end].concat();
        return print!("{}", navigate(&handwritten_parser::parse(source)).as_nanos());
    }
    println!("{:<16} {:>10} {:>10} {:>6}", "shape", "3 MB", "30 MB", "ratio");
    for (shape, (name, _)) in SHAPES.iter().enumerate() {
        let rounds = (0..ROUNDS).map(|_| [BYTES, 10 * BYTES].map(|bytes| measure(shape, bytes)));
        let (mut small, mut large): (Vec<_>, Vec<_>) = rounds.map(<(_, _)>::from).unzip();
        let [small, large] =
            [&mut small, &mut large].map(|all| *all.select_nth_unstable(ROUNDS / 2).1);
        println!("{name:<16} {small:>10.1?} {large:>10.1?} {:>6.1}", large.div_duration_f64(small));
    }
}

/// Runs in a new process. In an old one the allocator would keep the small file's pages and not the
/// large one's, and only the large one would pay for touching them.
fn measure(shape: usize, bytes: usize) -> Duration {
    let arguments = [shape, bytes].map(|number| number.to_string());
    let run = Command::new(env::current_exe().unwrap()).args(arguments).output().unwrap();
    Duration::from_nanos(str::from_utf8(&run.stdout).unwrap().parse().unwrap())
}

fn navigate(file: &ParsedFile) -> Duration {
    assert!(file.is_valid());
    let started = Instant::now();
    for node in file.tree().ids().map(|id| file.node(id)) {
        let offset = file.tokens().span(node.token()).start();
        black_box((node.parent(), node.span(), file.node_at(offset)));
    }
    started.elapsed()
}
