// --- fail_invalid_character.carbon
let price: i32 = $price;

// --- fail_invalid_character_in_name.carbon
var größe: i32;

// --- fail_newer_syntax_comment_after_code.carbon
var depth: i32 = 3; // metres

// --- fail_trailing_comment_directive.carbon
var depth: i32 = 3; //@include-in-dumps

// --- fail_comment_without_space.carbon
//Too close.

// --- fail_block_comment.carbon
var depth: i32 /* metres */ = 3;

// --- fail_unpaired_directive.carbon
//@dump-sem-ir-begin

// --- fail_invalid_number.carbon
let mask: i32 = 0xfF;

// --- fail_too_many_digits.carbon
var huge: i1234567890123456789;

// --- fail_unterminated_literal.carbon
fn Run() {
  Print("no end);
  Print("next");
}

// --- fail_invalid_escape.carbon
let path: str = "C:\data";

// --- fail_tab_in_string.carbon
let row: str = "a	b";

// --- fail_invalid_block_string.carbon
let s: str = '''
 text
  ''';

// --- fail_invalid_char_literal.carbon
let word: str = 'pear';
