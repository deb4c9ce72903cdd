//! Seeded properties over random syntax files.

use std::fmt::Write;

use mixfix_syntax::{CheckOptions, Color, Strategy, Syntax};
use quickcheck::{Arbitrary, Gen};
use seeded_dice::Dice;

/// `K` stands for a keyword.
const SHAPES: [&str; 12] = [
    "K a",
    "K a",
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

const WITH_PRIORITIES: [&str; 6] = ["a K b:", "a: K b", "K a:", "a: K", "K a: K", "a K b: K c"];

/// Rules of the given shapes over a random partial order of names and numbers. Half the prefix
/// rules are trailing, and a value that a shape marks with `:` gets a priority.
fn random_file(
    random: &mut Dice,
    shapes: &[&str],
    mut keyword: impl FnMut(&mut Dice) -> usize,
) -> String {
    let level = |index| if random.below(4) == 0 { format!("{index}") } else { format!("L{index}") };
    let levels: Vec<String> = (0..6).map(level).collect();
    let levels = &levels[..2 + random.below(5)];
    let mut file = String::new();
    for rule in 0..levels.len() + random.below(3) {
        let level = levels.get(rule).unwrap_or_else(|| &levels[random.below(levels.len())]);
        let arrow = random.pick(&["<-", "->", "--"]);
        _ = write!(file, "syntax r{rule} {arrow} {level} =");
        let shape = random.pick(shapes);
        for part in shape.split(' ') {
            _ = match part {
                "K" => write!(file, " \"k{}\"", keyword(random)),
                value if value.ends_with(':') => {
                    write!(file, " {value}{}", levels[random.below(levels.len())])
                }
                value => write!(file, " {value}"),
            };
        }
        file.push('\n');
        if shape.starts_with('K') && !shape.ends_with('K') && random.one_in(2) {
            _ = writeln!(file, "trailing r{rule}");
        }
    }
    for (index, tighter) in levels.iter().enumerate() {
        for looser in levels[..index].iter().filter(|_| random.below(2) == 0) {
            _ = writeln!(file, "order {tighter} > {looser}");
        }
    }
    file
}

#[test]
fn random_partial_orders_have_no_conflict_and_the_strategies_agree() {
    let (mut with_diamond, mut with_trailing) = (0, 0);
    for seed in 0..150 {
        let random = &mut Dice::new(seed, 0);
        let mut fresh = 0..;
        let mut file = random_file(random, &SHAPES, |_| fresh.next().unwrap());
        if seed % 3 == 0 {
            file += "syntax apply <- Apply = f x\norder Apply > 0\n";
        }
        let syntax = Syntax::read(file.as_bytes()).unwrap();
        let report = syntax.check(CheckOptions { seed, generated: 200 });
        assert!(report.is_sound(), "{file}{report}");
        with_diamond += usize::from(syntax.to_dot().contains("label=diamond"));
        with_trailing += usize::from(syntax.to_bison().contains("_form_open"));
    }
    assert!(with_diamond >= 20, "only {with_diamond} orders had a diamond");
    assert!(with_trailing >= 20, "a trailing rule ended a tighter one in only {with_trailing}");
}

#[test]
fn with_priorities_on_values_the_strategies_agree_wherever_there_is_no_conflict() {
    let shapes = [&SHAPES[..], &WITH_PRIORITIES, &WITH_PRIORITIES].concat();
    let mut sound = 0;
    for seed in 0..200 {
        let mut fresh = 0..;
        let file = random_file(&mut Dice::new(seed, 0), &shapes, |_| fresh.next().unwrap());
        let syntax = Syntax::read(file.as_bytes()).unwrap();
        let report = syntax.check(CheckOptions { seed, generated: 200 });
        assert!(report.is_sound() || report.conflicts().is_some(), "{file}{report}");
        sound += usize::from(report.is_sound() && file.contains(':'));
    }
    assert!(sound >= 50, "only {sound} files with such priorities had no conflict");
}

/// Edits `file` as the help of a conflict says.
fn follow(help: &str, file: &str) -> String {
    let quoted: Vec<&str> = help.split('`').skip(1).step_by(2).collect();
    let mut lines: Vec<String> = file.lines().map(String::from).collect();
    lines.extend(quoted.iter().filter(|text| text.starts_with("trailing")).map(|&l| l.into()));
    if let [value, rule, ..] = quoted[..] {
        let name = |word: &str| word.split(':').next().map(str::to_owned);
        let line = lines.iter_mut().find(|l| l.starts_with(&format!("syntax {rule} "))).unwrap();
        let words =
            line.split(' ').map(|word| if name(word) == name(value) { value } else { word });
        *line = words.collect::<Vec<_>>().join(" ");
    }
    lines.join("\n")
}

#[test]
fn every_conflict_has_two_readings_and_the_suggested_cures_work() {
    let shapes = [&SHAPES[..], &WITH_PRIORITIES, &["f x", "K a b", "K"]].concat();
    let (mut conflicts, mut cured) = (0, 0);
    for seed in 0..200 {
        let file = random_file(&mut Dice::new(seed, 0), &shapes, |dice| dice.below(8));
        let Ok(syntax) = Syntax::read(file.as_bytes()) else { continue };
        let Err(found) = syntax.parser(Strategy::Lr) else { continue };
        for conflict in found.as_slice() {
            let [one, other] = conflict.notes() else { panic!("{file}{conflict}") };
            assert_ne!(one.split_once(':').unwrap().1, other.split_once(':').unwrap().1);
            conflicts += 1;
        }
        let mut helps = found.as_slice().iter().map(|conflict| conflict.help());
        if let Some(edited) = helps.try_fold(file.clone(), |file, help| Some(follow(help?, &file)))
        {
            let syntax = Syntax::read(edited.as_bytes()).unwrap();
            let left = syntax.parser(Strategy::Lr).err();
            assert!(left.is_none(), "{file}{}", found.render("before", Color::Plain));
            cured += 1;
        }
    }
    assert!(conflicts >= 100 && cured >= 30, "only {conflicts} conflicts, {cured} files cured");
}

#[test]
fn a_damaged_file_is_read_or_refused_in_printable_text() {
    let random = &mut Dice::new(0, 0);
    let mut refused = 0;
    for _ in 0..1000 {
        let mut file = include_bytes!("../examples/diamond.syntax").to_vec();
        for _ in 0..3 {
            let at = random.below(file.len());
            file[at] = random.pick(b"\0\t\n\r\x1b \"#-.1=>\\a\xa0\xc2\xff");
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

#[test]
fn any_text_is_an_expression_or_an_error_that_can_be_shown() {
    let syntax = Syntax::read(include_bytes!("../examples/c-operators.syntax")).unwrap();
    let mut random = Gen::from_size_and_seed(20, 1);
    for &strategy in Strategy::ALL {
        let parser = syntax.parser(strategy).unwrap();
        for text in (0..500).map(|_| String::arbitrary(&mut random)) {
            let Err(error) = parser.parse(&text) else { continue };
            let shown = error.render("any", Color::Plain);
            assert!(!shown.contains(|c: char| c.is_control() && c != '\n'), "{text:?}: {shown:?}");
        }
    }
}
