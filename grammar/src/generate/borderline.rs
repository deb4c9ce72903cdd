//! Tiny programs on both sides of each side rule and restriction. Random ones seldom come so close.

use carbon_syntax::Edition;

use super::scatter;

/// Each program is a context whose `@` is replaced by a subject.
struct Family {
    since: Edition,
    contexts: &'static [&'static str],
    subjects: &'static [&'static str],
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
        since: Edition::Y2025,
        contexts: &[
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
        subjects: &[
            "package P;",
            "library default;",
            "import P;",
            "export import library \"b\";",
            "export private import P library \"b\";",
            "export N;",
            "export class C;",
            "fn F() { export N; }",
        ],
    },
    Family {
        since: Edition::Y2025,
        contexts: &["base @", "package P; export @", "extend @", "impl @", "impl final @"],
        subjects: &["choice C {}", "class C {}"],
    },
    Family {
        since: Edition::Y2025,
        contexts: STATEMENT_PLACES,
        subjects: &[
            "extern fn G();",
            "extern library \"a\" fn G();",
            "require impls I;",
            "private extern require impls I;",
        ],
    },
    Family {
        since: Edition::Y2026,
        contexts: &["base @", "package P; export @", "extend @", "impl @", "impl final @"],
        subjects: &["friend A;", "match_first {}", "observe A == B;", "where A = B;"],
    },
    Family {
        since: Edition::Y2026,
        contexts: &[
            "@",
            "impl @ as I;",
            "impl forall [] @ as I;",
            "fn F() { @; }",
            "fn F() { (@); }",
        ],
        subjects: &["fn {}", "fn => a", "a.base where A impls B"],
    },
    Family {
        since: Edition::Y2026,
        contexts: &[
            "@",
            "fn F() { @ }",
            "fn F() { ... @ }",
            "fn F() { match_first { @ } }",
            "fn F() { match_first {} @ }",
            "fn F() { match (a) { case 1 => { @ } } }",
            "class C { let f: T = fn { @ }; }",
            "class C { let f: T = fn {}; @ }",
        ],
        subjects: &["friend A;", "inline Cpp \"a\";", "extern fn G();", "static friend A;"],
    },
    Family {
        since: Edition::Y2026,
        contexts: &[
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
        subjects: &["unused x: T", "(1, unused x: T)"],
    },
    Family {
        since: Edition::Y2026,
        contexts: &[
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
        subjects: &["_: T", "_:? F", "_", "x: T = _"],
    },
    Family {
        since: Edition::Y2026,
        contexts: &["let @ = x;", "fn F(@);"],
        subjects: &["(a).b", "(a) + b", "{}.a", "self.a", "ref a", "a + (b)", "-self"],
    },
    Family {
        since: Edition::Y2026,
        contexts: &["let f: T = fn => @;", "observe fn => @;", "fn F() { *fn => @; }"],
        subjects: &[
            "T*.a",
            "T*(a)",
            "a + b % c",
            "a == b == c",
            "a where .b = c == d",
            "a impls b",
            "a = b",
        ],
    },
];

/// Program number `index` of an endless series that goes round all those of `edition`.
pub(super) fn nth(index: u64, seed: u64, edition: Edition) -> String {
    let programs = || {
        let families = FAMILIES.iter().filter(|family| family.since <= edition);
        families.flat_map(|family| family.contexts.iter().map(|context| (context, family.subjects)))
    };
    let mut number = scatter(index, seed, programs().map(|(_, subjects)| subjects.len()).sum());
    for (context, subjects) in programs() {
        match subjects.get(number) {
            Some(subject) => return context.replace('@', subject) + "\n",
            None => number -= subjects.len(),
        }
    }
    unreachable!("the number is below the count of programs")
}
