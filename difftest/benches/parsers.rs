//! `cargo bench -p difftest --bench parsers`. Set `CARBON_WORKLOAD` to a valid file whose copies
//! concatenate to measure on that instead of the corpus programs.

use std::sync::LazyLock;

use carbon_syntax::view::DeclarationKind;
use carbon_syntax::{Edition, TokenKind, lex, lex_in};
use divan::Bencher;
use divan::counter::BytesCount;
use handwritten_parser::Document;

#[global_allocator]
static ALLOCATOR: difftest::CountingAllocator = difftest::CountingAllocator;

const BYTES: usize = 3_000_000;

static SOURCE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let unit = match std::env::var_os("CARBON_WORKLOAD") {
        Some(path) => std::fs::read(path).expect("CARBON_WORKLOAD names a file"),
        None => ["calculator", "life", "ring_buffer"].map(declarations_of).concat(),
    };
    unit.repeat(BYTES.div_ceil(unit.len()))
});

fn declarations_of(program: &str) -> Vec<u8> {
    let path = format!("{}/../corpus/programs/{program}.carbon", env!("CARGO_MANIFEST_DIR"));
    let file = handwritten_parser::parse(std::fs::read(path).expect("the corpus is there"));
    let portable = file.declarations().filter(|found| {
        !matches!(found.kind(), DeclarationKind::Package { .. } | DeclarationKind::Import { .. })
    });
    portable.flat_map(|found| [found.node().source(), b"\n\n"].concat()).collect()
}

fn main() {
    divan::main();
}

/// The same text in each edition. It need not be valid in both, since the tokens are not parsed.
#[divan::bench(args = Edition::ALL)]
fn lexer(bencher: Bencher, edition: Edition) {
    let bencher = bencher.counter(BytesCount::new(SOURCE.len())).with_inputs(|| SOURCE.clone());
    bencher.bench_values(|source| lex_in(source, edition));
}

#[divan::bench(args = ["handwritten", "lalrpop", "combinator"], sample_count = 30)]
fn lexer_and_parser(bencher: Bencher, name: &str) {
    let parser =
        difftest::builtin_parsers().into_iter().find(|parser| parser.name() == name).unwrap();
    let bencher = bencher.counter(BytesCount::new(SOURCE.len())).with_inputs(|| SOURCE.clone());
    bencher.bench_values(|source| parser.parse(&lex(source)));
}

/// The row for `lalrpop` above has our loop over LALRPOP's tables. This one has LALRPOP's own.
#[divan::bench(sample_count = 30)]
fn lexer_and_lalrpop_stock_loop(bencher: Bencher) {
    let bencher = bencher.counter(BytesCount::new(SOURCE.len())).with_inputs(|| SOURCE.clone());
    bencher.bench_values(|source| {
        lalrpop_grammar::stock_loop::parse_tokens(&lex(source)).expect("the workload is valid")
    });
}

/// Types one character after a `return`, or deletes it again. A `-` adds a token and a node, so all
/// later ones move: the nearer the start of the file, the more.
#[divan::bench(args = [0, 50, 99])]
fn edit_at_percent(bencher: Bencher, percent: usize) {
    let mut document = Document::new(SOURCE.clone());
    let tokens = document.file().tokens();
    let mut later = tokens.ids().skip(tokens.kinds().len() * percent / 100);
    let value = later.find(|&token| {
        (tokens.kind(token.previous()), tokens.kind(token)) == (TokenKind::Return, TokenKind::Ident)
    });
    let at = tokens.span(value.expect("a function returns a name")).start();
    let mut edits = [(at..at, "-"), (at..at + 1, "")].into_iter().cycle();
    bencher.bench_local(|| edits.next().map(|(range, text)| document.edit(range, text)));
}
