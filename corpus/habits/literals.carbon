// Comments, numbers, quotes and the preprocessor.

// --- fail_include_system.carbon
#include <stdio.h>

// --- fail_include_quoted.carbon
#include "ring.h"

// --- fail_define_constant.carbon
#define LIMIT 10

// --- fail_define_function.carbon
#define TWICE(x) ((x) * 2)

// --- fail_pragma.carbon
#pragma once
class Ring;

// --- fail_conditional_compilation.carbon
#ifdef DEBUG

// --- fail_rust_attribute.carbon
#[derive(Debug, Clone)]
class Ring {}

// --- fail_java_annotation.carbon
class Ring {
  @Override
  fn Size() -> i32;
}

// --- fail_cpp_attribute.carbon
[[nodiscard]] fn Size() -> i32;

// --- fail_hash_comment.carbon
# It isn't (yet) done, see http://example.com
class Ring;

// --- fail_hash_comment_after_code.carbon
var depth: i32 = 3;  # metres

// --- fail_hash_comment_in_body.carbon
fn Run() {
  # Step twice.
  Step();
}

// --- fail_block_comment_alone.carbon
/* A ring. */
class Ring;

// --- fail_block_comment_of_lines.carbon
/**
 * A ring.
 *
 * It wraps.
 */
class Ring;

// --- fail_block_comment_before_code.carbon
fn Run() {
  /* first */ Step();
}

// --- fail_block_comment_in_call.carbon
fn Run() {
  Step(/*count=*/2);
}

// --- fail_comment_after_code.carbon
fn Run() {
  Step(); // once
}

// --- fail_doc_comment.carbon
/// A ring.
class Ring;

// --- fail_comment_without_space.carbon
//A ring.
class Ring;

// --- fail_exponent.carbon
var c: f64 = 1e5;

// --- fail_exponent_negative.carbon
let x: auto = 1e-9;

// --- fail_exponent_upper_case.carbon
let x: auto = 2.5E+3;

// --- fail_hexadecimal_lower_case.carbon
let x: auto = 0xdeadbeef;

// --- fail_hexadecimal_prefix.carbon
let x: auto = 0XFF;

// --- fail_suffix_float.carbon
let x: auto = 1.5f;

// --- fail_suffix_float_of_integer.carbon
let x: auto = 2f;

// --- fail_suffix_long.carbon
let x: auto = 10UL;

// --- fail_suffix_of_hexadecimal.carbon
let x: auto = 0xffu;

// --- fail_suffix_sized.carbon
let x: auto = 10_u8;

// --- fail_suffix_usize.carbon
let x: auto = 1usize;

// --- fail_octal.carbon
let x: auto = 0755;

// --- fail_octal_prefix.carbon
let x: auto = 0o17;

// --- fail_leading_zero.carbon
let x: auto = 09;

// --- fail_digit_separator.carbon
let x: auto = 1'000'000;

// --- fail_digit_separator_once.carbon
let x: auto = 1'000;

// --- fail_no_digit_before_point.carbon
let x: auto = .5;

// --- fail_no_digit_after_point.carbon
let x: auto = 5.;

// --- fail_single_quotes.carbon
let x: auto = 'pear';

// --- fail_single_quotes_around_double.carbon
fn Run() {
  Print('say "hi", it\'s late');
}

// --- fail_single_quotes_empty.carbon
let x: auto = '';

// --- fail_backticks.carbon
let x: auto = `ripe pear`;

// --- fail_curly_quotes.carbon
let x: auto = “ripe pear”;

// --- fail_triple_quotes.carbon
let x: auto = """
  pear
  """;

// --- fail_triple_quotes_on_one_line.carbon
let x: auto = """pear""";

// --- fail_triple_single_quotes_on_one_line.carbon
let x: auto = '''pear''';

// --- fail_raw_string_python.carbon
let x: auto = r"\d+";

// --- fail_raw_string_rust.carbon
let x: auto = r#"a "b""#;

// --- fail_raw_string_cpp.carbon
let x: auto = R"(a\b)";

// --- fail_interpolation.carbon
let x: auto = f"{count} pears";

// --- fail_byte_string.carbon
let x: auto = b"pear";

// --- fail_wide_character.carbon
let x: auto = L'x';

// --- fail_strings_side_by_side.carbon
let x: auto = "ripe " "pear";

// --- fail_escape_bell.carbon
let x: auto = "\a\033[0m";

// --- fail_escape_lower_case.carbon
let x: auto = "\x1b \u00e9 \u{e9}";

// --- fail_escape_in_character.carbon
let x: auto = '\x41';

// --- fail_escape_in_path.carbon
let x: auto = "C:\data\new";

// --- fail_tab_in_string.carbon
let x: auto = "a	b";

// --- fail_unclosed_string.carbon
fn Run() {
  Print("no end (yet));
}

// --- fail_mismatched_quotes.carbon
let x: auto = "pear';

// --- fail_unicode_minus.carbon
let x: auto = a − b;

// --- fail_no_break_space.carbon
let x: auto = a + b;

// --- fail_line_continuation.carbon
let x: auto = a + \
  b;

// --- fail_lifetime.carbon
fn First(text: &'a str);

// --- fail_mistyped_closing_quotes.carbon
fn First() {
  var s: str = '''
    some words
    '';
}

fn Second() {
  var t: str = '''
    other words
    ''';
}

// --- fail_mistyped_last_quotes.carbon
fn First() {
  Print('''
    some words
    """);
}

// --- fail_python_override.carbon
class Ring {
  @override
  fn Size() -> i32;
}

// --- fail_hash_alone.carbon
#
class Ring;

// --- fail_no_digit_after_point_in_sum.carbon
let x: auto = 5. + x;

// --- fail_lifetimes.carbon
fn Pick(a: &'a str, b: &'a str);

// --- fail_conditional_compilation_end.carbon
#endif
