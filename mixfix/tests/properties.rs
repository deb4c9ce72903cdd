//! Seeded properties over random syntax files.

use std::fmt::Write;

use mixfix_syntax::{CheckOptions, Color, Strategy, Syntax};
use quickcheck::Gen;

/// `K` stands for a keyword.
const SHAPES: [&str; 10] = [
    "a K b",
    "a K b",
    "K a",
    "a K",
    "K a K",
    "a K b K c",
    "K a K b K c",
    "a K b K",
    "K a K b",
    "a K K b",
];

fn below(random: &mut Gen, bound: usize) -> usize {
    *random.choose(&Vec::from_iter(0..bound)).unwrap()
}

/// Rules of the given shapes over a random partial order of names and numbers.
fn random_file(
    random: &mut Gen,
    shapes: &[&str],
    mut keyword: impl FnMut(&mut Gen) -> usize,
) -> String {
    let level =
        |index| if below(random, 4) == 0 { format!("{index}") } else { format!("L{index}") };
    let levels: Vec<String> = (0..6).map(level).collect();
    let levels = &levels[..2 + below(random, 5)];
    let mut file = String::new();
    for rule in 0..levels.len() + below(random, 3) {
        let level = levels.get(rule).unwrap_or_else(|| random.choose(levels).unwrap());
        let arrow = random.choose(&["<-", "->", "--"]).unwrap();
        _ = write!(file, "syntax r{rule} {arrow} {level} =");
        for part in random.choose(shapes).unwrap().split(' ') {
            _ = match part {
                "K" => write!(file, " \"k{}\"", keyword(random)),
                value => write!(file, " {value}"),
            };
        }
        file.push('\n');
    }
    for (index, tighter) in levels.iter().enumerate() {
        for looser in levels[..index].iter().filter(|_| below(random, 2) == 0) {
            _ = writeln!(file, "order {tighter} > {looser}");
        }
    }
    file
}

#[test]
fn random_partial_orders_have_no_conflict_and_the_strategies_agree() {
    let mut with_diamond = 0;
    for seed in 0..100 {
        let random = &mut Gen::from_size_and_seed(1, seed);
        let mut fresh = 0..;
        let mut file = random_file(random, &SHAPES, |_| fresh.next().unwrap());
        if seed % 3 == 0 {
            file += "syntax apply <- Apply = f x\norder Apply > 0\n";
        }
        let syntax = Syntax::read(file.as_bytes()).unwrap();
        let report = syntax.check(CheckOptions { seed, generated: 200 });
        assert!(report.is_sound(), "{file}{report}");
        with_diamond += usize::from(syntax.to_dot().contains("label=diamond"));
    }
    assert!(with_diamond >= 20, "only {with_diamond} orders had a diamond");
}

#[test]
fn rules_that_share_keywords_give_an_example_for_every_conflict() {
    let shapes = [&SHAPES[..], &["f x", "K a b", "K"]].concat();
    let mut conflicts = 0;
    for seed in 0..200 {
        let file = random_file(&mut Gen::from_size_and_seed(1, seed), &shapes, |g| below(g, 8));
        let Ok(syntax) = Syntax::read(file.as_bytes()) else { continue };
        let Err(found) = syntax.parser(Strategy::Lr) else { continue };
        for conflict in found.as_slice() {
            assert!(conflict.message().contains("the example"), "{file}{conflict}");
            conflicts += 1;
        }
    }
    assert!(conflicts >= 100, "only {conflicts} conflicts");
}

#[test]
fn a_damaged_file_is_read_or_refused_in_printable_text() {
    let random = &mut Gen::from_size_and_seed(1, 0);
    let mut refused = 0;
    for _ in 0..1000 {
        let mut file = include_bytes!("../examples/diamond.syntax").to_vec();
        for _ in 0..3 {
            let at = below(random, file.len());
            file[at] = *random.choose(b"\0\t\n\r\x1b \"#-.1=>\\a\xa0\xc2\xff").unwrap();
        }
        let text = match Syntax::read(&file) {
            Ok(syntax) => syntax.to_bison() + &syntax.to_mermaid(),
            Err(errors) => {
                refused += 1;
                errors.render("damaged.syntax", Color::Plain)
            }
        };
        assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text:?}");
    }
    assert!((100..1000).contains(&refused), "{refused} were refused");
}
