//! Calls `parent`, `span` and `node_at` for every node of a 3 MB and a 30 MB file, index included:
//! `cargo bench -p handwritten-parser`

use std::hint::black_box;
use std::time::{Duration, Instant};

use handwritten_parser::syntax::ParsedFile;

const ROUNDS: usize = 7;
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
    println!("{:<16} {:>10} {:>10} {:>6}", "shape", "3 MB", "30 MB", "ratio");
    for (name, [start, part, end]) in SHAPES {
        let sources = [BYTES, 10 * BYTES]
            .map(|bytes| [start, &part.repeat(bytes / part.len()), end].concat());
        let mut best = [Duration::MAX; 2];
        for _ in 0..ROUNDS {
            for (source, best) in sources.iter().zip(&mut best) {
                *best = navigate(&handwritten_parser::parse(source.as_str())).min(*best);
            }
        }
        let [small, large] = best;
        println!("{name:<16} {small:>10.1?} {large:>10.1?} {:>6.1}", large.div_duration_f64(small));
    }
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
