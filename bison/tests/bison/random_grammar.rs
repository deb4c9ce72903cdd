//! Small grammars with conflicts, precedence, useless rules and most of the notation.

use std::fmt::Write;

use seeded_dice::Dice;

/// The ways to write each token.
const TOKENS: [&[&str]; 6] =
    [&["A"], &["'+'", "'\\53'"], &["B", "\"b\\\"\""], &["'\\n'"], &["\"alone\""], &["C.d-e"]];
const NONTERMINALS: [&str; 5] = ["s", "e", "t", "u", "v"];
const ACTIONS: [&str; 4] = ["{}", "{ f('}', \"}\"); /* } */ }", "{ $$ = 1; }", "{ { // }\n } }"];

pub fn random_grammar(dice: &mut Dice) -> String {
    let tokens = &TOKENS[..2 + dice.below(TOKENS.len() - 1)];
    let nonterminals = &NONTERMINALS[..1 + dice.below(NONTERMINALS.len())];
    let token = |dice: &mut Dice| {
        let spellings = dice.pick(tokens);
        dice.pick(spellings)
    };
    let mut text = "%token A 300 B \"b\\\"\" C.d-e\n%token END 0 \"the end\"".to_owned();
    for (index, spellings) in tokens.iter().chain(&[&["HIGH"][..]]).enumerate() {
        let starts_level = index == 0 || dice.one_in(2);
        if starts_level {
            text += dice.pick(&["\n%left", "\n%right", "\n%nonassoc", "\n%precedence"]);
        }
        if starts_level || !dice.one_in(3) {
            _ = write!(text, " {}", dice.pick(spellings));
        }
    }
    if dice.one_in(4) {
        _ = write!(text, "\n%start {}", dice.pick(nonterminals));
    }
    text += "\n%%\n";
    for lhs in nonterminals.iter().chain(&nonterminals[..dice.below(2)]) {
        _ = write!(text, "{lhs}{}:", dice.pick(&["", " ", "[result]"]));
        for alternative in 0..1 + dice.below(5) {
            text += if alternative == 0 { "" } else { "\n  |" };
            if alternative > 0 && dice.one_in(3) {
                _ = write!(text, " {lhs} {} {lhs}[right]", token(dice));
            } else {
                for _ in 0..dice.pick(&[0, 1, 1, 2, 2, 3, 4]) {
                    let part = match dice.below(40) {
                        0 => "error",
                        1 if dice.one_in(3) => "END",
                        2 | 3 => dice.pick(&ACTIONS),
                        4..18 if alternative > 0 || dice.one_in(3) => dice.pick(nonterminals),
                        _ => token(dice),
                    };
                    _ = write!(text, " {part}");
                }
            }
            if dice.one_in(5) {
                _ = write!(text, " %prec {}", if dice.one_in(2) { "HIGH" } else { token(dice) });
            }
            text += if dice.one_in(3) { dice.pick(&ACTIONS) } else { "" };
        }
        text += dice.pick(&[";\n", "\n", ";;\n"]);
    }
    text
}
