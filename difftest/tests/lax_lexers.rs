//! The default run must have a case for a parser that is lax about any one rule of the tokens.
//!
//! A lax parser is one that also accepts a source if it is valid once a pattern in it is replaced.

use carbon_grammar::Generator;
use carbon_syntax::Edition;
use handwritten_parser::parse_in;
use regex_lite::Regex;

/// The default run.
const CASES: u64 = 6000;

/// What is let pass, and what it is taken for.
type Laxness = (&'static str, &'static str);

#[rustfmt::skip]
const IN_BOTH_EDITIONS: &[Laxness] = &[
    // White space and stray characters
    (r"\r ", " "), (r"\x0B", " "), (r"\x0C", " "), (r"\x00", " "), ("\u{A0}", " "),
    ("(.)\u{FEFF}", "$1"), (r"\x1A$", ""), ("aé", "ae"), (r"a\$;", "a;"),
    // Comments and directives
    (r"(?m)^//(\w)", "// $1"), (r"(?m)^///", "//"), (r"(?m)^//@a$", ""), (r"/\*.*\*/", ""),
    (r"(?m)dumps +$", "dumps"), (r"; //@include-in-dumps", ";"),
    (r"^//@dump-sem-ir-end", ""), (r"^//@dump-sem-ir-begin\n;", ";"),
    (r"(//@dump-sem-ir-begin\n){2}", "$1"),
    // Words
    (r"\blike\b", "a"), (r"class i32\b", "class a"), (r"\bu[1-9]\d{18}\b", "u8"),
    (r"r#(\d)", "a$1"), (r"r# ", "r#"),
    // Symbols and brackets
    ("< <", "<<"), ("&& ", "and "), (" <> ", " != "), (r"\(a\]", "(a)"), (r"\{\n$", "{}"), (r";\}", ";"),
    // Numbers
    (r"\b0b[2-9]\b", "0"), (r"\b(\d+)_\b", "$1"), (r"(\d)__(\d)", "${1}_$2"), (r"\b0x_", "0x"),
    (r"\b0+(\d)", "$1"), (r"\b0x[a-f]\b", "0"), (r"\b0X", "0x"), (r"\b0B", "0b"), (r"\b0x\b", "0"),
    (r"\b(\d)e(\d)", "$1.0e$2"), (r"(\.\d+)E", "${1}e"), (r"(\.\d)_(\d)", "$1$2"), (r"\b0b1\.1", "1.1"),
    (r"(\.\d)e[+-]\B", "$1"), (r"(0x1\.\d)P", "${1}p"), (r"p[A-F]\b", "p1"), (r"\b(\d)\.\B", "$1.0"),
    (r"\b1{1001}\b", "1"), (r"\b0x1{1001}", "1"), (r"\.1{1001}", ".1"), (r"e-1{1001}", "e1"),
    // Escapes
    (r"\\a", "a"), (r"\\e", "a"), (r"\\v", "a"), (r"\\\?", "a"), (r"\\0[0-7]", "a"), (r"\\0[89]", "a"),
    (r"\\x[a-f]{2}", "a"), (r#"\\x\d""#, "\""), (r"\\u\{\}", "a"), (r"\\u\{e9\}", "a"),
    (r"\\u\{D[89AB]..\}", "a"), (r"\\u\{D[C-F]..\}", "a"), (r"\\u\{11....\}", "a"),
    (r"\\u\{0{1000}", r"\u{"), (r"\\u\d{4}", "a"), (r"\\#q", "a"),
    // Strings
    (r#""a\tb"#, "\"a"), (r#""a\nb"#, "\"a"), (r#""\\\n"#, "\""), (r#"(?s)"""(\n.*)""""#, "'''$1'''"),
    ("'''a#b", "'''"), ("'''a\"b", "'''"), ("\na'''", "\n'''"), ("\n a\n  '''", "\n'''"),
    ("\n\t\ta\n  '''", "\n'''"), ("  a\tb\n", "  a\n"), (r"\\ \n", "\n"), (r###"##"a"#([^#])"###, "1$1"),
    // Characters
    (r"([ (])''([;) ])", "${1}1$2"), ("'ab'", "1"), (r"'\\x41'", "1"), (r"'\x7F'", "1"), (r"'\x1F'", "1"),
    (r"'\t'", "1"), (r"'\x80'", "1"), (r"'\x9F'", "1"), ("#'a'#", "1"),
];

#[rustfmt::skip]
const IN_2025: &[Laxness] = &[
    (r"; // .*", ";"), (r"\b0o1_7", "1"), (r"\$0\b", "a"), (r"\baddr;", "a;"), ("'''a // .*", "'''"),
];

#[rustfmt::skip]
const IN_2026: &[Laxness] = &[
    (r"; //a", ";"), (r"\bunused;", "a;"), (r"\b0o[89]", "1"), (r"\b0o1\.", "1."), (r"\b0O", "0o"),
    (r"\$0(\d)", "$$$1"), (r"(\$\d)[a-z_]", "$1"), (r"\$\d{19}", "a"), (r"(\w)\$", "$1 $$"),
    (r"\$0\+", "a+"), ("'''it's", "'''"), ("'''//#", "'''"), (r"\{ \.\. a", "{ a"),
];

fn find_every(laxnesses: &[Laxness], edition: Edition, seed: u64) {
    let generator = Generator::new_in(seed, edition);
    let is_valid = |source: &str| parse_in(source, edition).is_valid();
    let cases = (0..CASES).map(|index| generator.case(index)).filter(|case| case.tree.is_none());
    let sources = cases.filter_map(|case| String::from_utf8(case.source).ok());
    let mut rejected: Vec<String> = sources.filter(|source| !is_valid(source)).collect();
    rejected.sort_by_key(String::len);
    let is_missed = |(pattern, replacement): &&Laxness| {
        let pattern = Regex::new(pattern).unwrap();
        let mut affected = rejected.iter().filter(|source| pattern.is_match(source));
        !affected.any(|source| is_valid(&pattern.replace_all(source, *replacement)))
    };
    let missed: Vec<_> = IN_BOTH_EDITIONS.iter().chain(laxnesses).filter(is_missed).collect();
    assert!(missed.is_empty(), "no case shows {missed:?}");
}

#[test]
fn the_default_run_shows_each_laxness_in_2025() {
    find_every(IN_2025, Edition::Y2025, 0);
}

#[test]
fn the_default_run_shows_each_laxness_in_2026() {
    find_every(IN_2026, Edition::Y2026, 1);
}
