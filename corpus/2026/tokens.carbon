// EDITION: 2026

// --- raw_keywords.carbon
var r#val: i32 = r#unused + r#typeof;

// --- addr_is_a_name.carbon
var addr: i32;

// --- positional.carbon
fn Swap => ($1, $0, $12.x);

// --- octal.carbon
let mode: u16 = 0o6_44;

// --- trailing_comment.carbon
let a: i32 = 1; // One.
let b: i32 = 2;// Two.

// --- comment_on_block_string.carbon
let q: str = '''sql // "#1"
  select 1
  ''';

// --- fail_keyword_as_name.carbon
var val: i32;

// --- fail_colon_exclaim.carbon
fn F(T:! type);

// --- fail_positional_leading_zero.carbon
fn F => $01;

// --- fail_positional_unspaced_operator.carbon
fn F => $0+1;

// --- fail_octal_real.carbon
let x: f32 = 0o1.4;

// --- fail_directive_after_code.carbon
class C; //@include-in-dumps
