use flex_scanner::ErrorKind;

use crate::{read, show};

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let file = b"\xEF\xBB\xBF/* caf\xE9 */\r\nD\t[0-9]\r\n%%\r\n{D}+\t|\r\nx\t{ return A; }\r\n";
    assert_eq!(show(&read(file).unwrap(), "12x"), "A:12 A:x");
    assert_eq!(show(&read("%%\ra return A;\r").unwrap(), "a"), "A:a");
}

#[test]
fn a_malformed_file_gets_its_place() {
    for (file, expected) in [
        ("a b\n", "2:1: expected `%%` and the rules: is this a Flex file?"),
        ("%{\nint x;\n", "1:1: this `%{` has no `%}`"),
        ("%token A\n%%\n", "1:1: `%token` is not a directive of Flex"),
        ("%%\na{B} ;\n", "2:2: `{B}` is not defined"),
        ("%%\n[a-z ;\n", "2:7: the line ends inside a character class"),
        ("%%\n(a ;\n", "2:3: expected `)`"),
        ("%%\na/b/c ;\n", "2:4: trailing context is used twice"),
        ("%%\n<S>a ;\n", "2:2: the start condition `S` is not declared"),
        ("%%\na { x;\nb ;\n", "2:3: a `{` in this code has no `}`"),
        ("%x S\n%%\n<S>{\na ;\n", "3:1: the `{` of these start conditions has no `}`"),
    ] {
        assert_eq!(read(file).err().unwrap().to_string(), expected);
    }
}

#[test]
fn what_is_not_supported_is_named() {
    for (file, name) in [("/*!re2c\n*/", "re2c"), ("#if X\n%%\n", "preprocessing")] {
        let error = read(file).err().unwrap();
        assert!(error.kind == ErrorKind::Unsupported && error.message.contains(name), "{error}");
    }
}

#[test]
fn what_grows_without_bound_is_refused() {
    let doubling = |line: fn(usize) -> String| (0..40).map(line).collect::<String>();
    for file in [
        "A {A}\n%%\n{A} ;\n".into(),
        format!("%%\n{}a ;\n", "(".repeat(100_000)),
        "%%\n((a{1000}){1000}){1000} ;\n".into(),
        "%%\n[ab]*a[ab]{30} ;\n".into(),
        doubling(|n| format!("D{n} {{D{0}}}{{D{0}}}\n", n + 1)) + "D40 a\n%%\n{D0} ;\n",
        doubling(|n| format!(" #define M{n} M{0} M{0}\n", n + 1)) + "%%\na M0;\n",
    ] {
        assert_eq!(read(&file).err().map(|error| error.kind), Some(ErrorKind::TooLarge));
    }
    for nested in ["(", "{", "!", "if (x) ", "x = "] {
        let closing = match nested {
            "(" => ")",
            "{" => "}",
            _ => "",
        }
        .repeat(2_000);
        let file = format!("%%\na {} input(); {closing}\n", nested.repeat(2_000));
        assert_eq!(show(&read(file).unwrap(), "a"), "unread:a", "{nested}");
    }
}
