// --- fail_foreign_syntax_and.carbon
let x: auto = a && b;

// --- fail_foreign_syntax_or.carbon
let x: auto = a || b;

// --- fail_foreign_syntax_not.carbon
let x: auto = !a;

// --- fail_foreign_syntax_increment.carbon
fn Run() {
  count++;
}

// --- fail_foreign_syntax_for.carbon
fn Run() {
  for (x: i32 : xs) {}
}

// --- fail_outdated_syntax.carbon
package Orchard api;

// --- fail_newer_syntax_lambda.carbon
let x: auto = fn (x: i32) => x + 1;

// --- fail_newer_syntax_self.carbon
fn Size[self]() -> i32;

// --- fail_newer_syntax_body.carbon
fn One() => 1;

// --- fail_foreign_syntax_declaration.carbon
std::vector<int> sizes;

// --- fail_foreign_syntax_on_several_lines.carbon
fn Run() {
  do {
    Step();
  } while (ripe);
}

// --- fail_invalid_block_string_running_on.carbon
let first: str = '''
  some words
  '';
let second: str = '''
  other words
  ''';

// --- fail_operator_spacing_of_pointer.carbon
fn Get() -> i32 * {
  return p;
}

// --- fail_expected_expression_of_result.carbon
fn Reset() -> {
  return;
}

// --- fail_expected_pattern_sized_type.carbon
var f1: i32 = 0;
