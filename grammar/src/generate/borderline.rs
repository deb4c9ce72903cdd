//! Tiny programs on both sides of each side rule and restriction, and every mix of the keywords of a
//! binding. Random programs seldom come so close.

use carbon_syntax::Edition;

use super::scatter::scatter;

/// A program takes one text from each layer, and puts it for the `@` of the layer before.
struct Family {
    editions: &'static [Edition],
    layers: &'static [&'static [&'static str]],
}

const STATEMENT_PLACES: &[&str] = &[
    "@",
    "fn F() { @ }",
    "fn F() { a; @ }",
    "fn F() { if (a) { @ } }",
    "fn F() { while (a) {} @ }",
    "fn F() { class C { @ } }",
    "fn F() { interface I { @ } }",
    "fn F() { constraint C { @ } }",
    "fn F() { impl as I { @ } }",
    "fn F() { class C {} interface I {} constraint D {} impl as I {} @ }",
    "class C { fn F() {} @ }",
    "class C { fn F() { match (a) { default => { @ } } } }",
];

const FAMILIES: &[Family] = &[
    Family {
        editions: Edition::ALL,
        layers: &[
            &[
                "@",
                "; @",
                "import Q; @",
                "namespace N; @",
                "package P; @",
                "impl package P; @",
                "library \"a\"; @",
                "private impl library \"a\"; @",
                "private package P; ; import Q; ; @",
                "package P; impl as I; @",
                "package P; class C { ; } ; @",
            ],
            &[
                "package P;",
                "library default;",
                "import P;",
                "export import library \"b\";",
                "export private import P library \"b\";",
                "export N;",
                "export class C;",
                "fn F() { export N; }",
            ],
        ],
    },
    Family {
        editions: Edition::ALL,
        layers: &[
            &["base @", "package P; export @", "extend @", "impl @", "impl final @"],
            &["choice C {}", "class C {}"],
        ],
    },
    Family {
        editions: Edition::ALL,
        layers: &[
            STATEMENT_PLACES,
            &[
                "extern fn G();",
                "extern library \"a\" fn G();",
                "require impls I;",
                "private extern require impls I;",
            ],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &["base @", "package P; export @", "extend @", "impl @", "impl final @"],
            &["friend A;", "match_first {}", "observe A == B;", "where A = B;"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &["@", "impl @ as I;", "impl forall [] @ as I;", "fn F() { @; }", "fn F() { (@); }"],
            &["fn {}", "fn => a", "a.base where A impls B"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &[
                "@",
                "fn F() { @ }",
                "fn F() { ... @ }",
                "fn F() { match_first { @ } }",
                "fn F() { match_first {} @ }",
                "fn F() { match (a) { case 1 => { @ } } }",
                "class C { let f: T = fn { @ }; }",
                "class C { let f: T = fn {}; @ }",
            ],
            &["friend A;", "inline Cpp \"a\";", "extern fn G();", "static friend A;"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &[
                "let unused @;",
                "let unused var @;",
                "var unused (a: T, @);",
                "let (unused a: T, @);",
                "let unused {.a = @};",
                "let {unused @};",
                "let unused (a: fn (@) => T);",
                "let unused (a: T = fn { let @; });",
                "let unused fn [@] => a;",
                "let unused (a: fn (unused b: T) {}, @);",
                "let unused a: T; let @;",
            ],
            &["unused x: T", "(1, unused x: T)"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &[
                "let {@};",
                "var {a: T, @};",
                "let {var @};",
                "let {unused @};",
                "let {ref @};",
                "let {template @};",
                "let {.a = @};",
                "let {.a = b, @};",
                "let {a: fn (@) {}};",
                "let ({a: T}, @);",
            ],
            &["_: T", "_:? F", "_", "x: T = _"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &["let @ = x;", "fn F(@);"],
            &["(a).b", "(a) + b", "{}.a", "self.a", "ref a", "a + (b)", "-self"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &["let f: T = fn => @;", "observe fn => @;", "fn F() { *fn => @; }"],
            &[
                "T*.a",
                "T*(a)",
                "a + b % c",
                "a == b == c",
                "a where .b = c == d",
                "a impls b",
                "a = b",
            ],
        ],
    },
    Family {
        editions: &[Edition::Y2025],
        layers: &[
            &["let @;", "var @;", "class C { var @; }", "interface I { let @; }"],
            &["@", "addr @"],
            &["@", "template @", "ref @", "template ref @", "var @"],
            &["x: T", "x:! T", "self: T", "(_: T)"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &["fn F(@);", "class C(@);", "var @;"],
            &["@", "template @"],
            &["@", "generic @"],
            &["@", "runtime @"],
            &["@", "ref @"],
            &["x: T", "x:? F", "self: T", "self"],
        ],
    },
    Family {
        editions: &[Edition::Y2026],
        layers: &[
            &["let @;"],
            &[
                "_",
                "a + b",
                "a == b",
                "a as T",
                "not a",
                "{a}",
                "{(a: T)}",
                "{_, a: T}",
                "{.a = b = c}",
                "var var a",
            ],
        ],
    },
];

impl Family {
    fn count(&self) -> usize {
        self.layers.iter().map(|layer| layer.len()).product()
    }

    fn program(&self, mut number: usize) -> String {
        let mut program = String::from("@\n");
        for layer in self.layers {
            program = program.replace('@', layer[number % layer.len()]);
            number /= layer.len();
        }
        program
    }
}

fn families(edition: Edition) -> impl Iterator<Item = &'static Family> {
    FAMILIES.iter().filter(move |family| family.editions.contains(&edition))
}

/// Program number `index` of an endless series that goes round all those of `edition`.
pub(super) fn nth(index: u64, seed: u64, edition: Edition) -> String {
    let mut number = scatter(index, seed, families(edition).map(Family::count).sum());
    for family in families(edition) {
        match number.checked_sub(family.count()) {
            Some(rest) => number = rest,
            None => return family.program(number),
        }
    }
    unreachable!("the number is below the count of programs")
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use carbon_syntax::lex_in;

    use super::*;
    use crate::{Generator, Grammar};

    #[test]
    fn a_default_run_has_every_program_and_each_family_has_both_verdicts() {
        for &edition in Edition::ALL {
            let generator = Generator::new_in(5, edition);
            let run: HashSet<_> = (0..6000).map(|index| generator.case(index).source).collect();
            for family in families(edition) {
                let programs = (0..family.count()).map(|number| family.program(number));
                let is_valid = |program: String| {
                    assert!(run.contains(program.as_bytes()), "{program}");
                    Grammar::of(edition).rule_on(&lex_in(program, edition)).is_ok()
                };
                let verdicts: HashSet<bool> = programs.map(is_valid).collect();
                assert_eq!(verdicts.len(), 2, "{}", family.program(0));
            }
        }
    }
}
