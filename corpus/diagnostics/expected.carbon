// --- fail_expected_declaration.carbon
Print("hello");

// --- fail_expected_statement.carbon
fn Run() {
  => Rest();
}

// --- fail_expected_expression.carbon
let total: i32 = 1 + ;

// --- fail_expected_pattern.carbon
fn Pick(1, count: i32);

// --- fail_expected_name.carbon
fn match();

// --- fail_expected_token.carbon
fn Run() {
  Print(1 2);
}

// --- fail_expected_token_of_type.carbon
var total = 1;

// --- fail_missing_semicolon.carbon
fn Run() {
  let total: i32 = 1
  Print(total);
}

// --- fail_missing_semicolon_at_end.carbon
class Crate

// --- fail_missing_library.carbon
import Soil "clay";
