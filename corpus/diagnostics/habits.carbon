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
