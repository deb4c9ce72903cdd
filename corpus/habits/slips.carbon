// Slips of the hand.

// --- fail_star_minus.carbon
var c: i32 = a*-b;

// --- fail_star_address.carbon
let x: auto = a* &b;

// --- fail_plus_minus.carbon
let x: auto = a+-b;

// --- fail_assign_minus.carbon
fn Run() {
  x=-1;
}

// --- fail_half_spaced.carbon
let x: auto = a +b;

// --- fail_half_spaced_star.carbon
let x: auto = price *count;

// --- fail_spaced_prefix.carbon
let x: auto = (- a);

// --- fail_mixed_remainder.carbon
let x: auto = a + b % c;

// --- fail_mixed_logic.carbon
let x: auto = a or b and c;

// --- fail_mixed_logic_left.carbon
let x: auto = a and F(x).y < 3 or c;

// --- fail_mixed_not.carbon
let x: auto = not a == b;

// --- fail_mixed_prefix.carbon
let x: auto = a == not b;

// --- fail_mixed_if.carbon
let x: auto = 1 + if a then b else c;

// --- fail_mixed_as.carbon
let x: auto = a + b as f64;

// --- fail_stream.carbon
fn Run() {
  out << a << b;
}

// --- fail_unclosed.carbon
fn Run() {
  Print(Sum(1, 2);
}

// --- fail_unopened.carbon
fn Run() {
  Print(1));
}

// --- fail_no_semicolon.carbon
fn Run() {
  Step()
  Rest();
}

// --- fail_no_semicolon_before_brace.carbon
fn Run() {
  return
}

// --- fail_no_semicolon_after_struct.carbon
let p: auto = {.x = 1}
fn Next();

// --- fail_no_comma.carbon
fn Run() {
  Print(1 2);
}

// --- fail_two_commas.carbon
fn Run() {
  Print(1,, 2);
}

// --- fail_semicolon_for_comma.carbon
fn Add(a: i32; b: i32);

// --- fail_comma_for_semicolon.carbon
class Ring {
  var x: i32,
  var y: i32;
}

// --- fail_compound_initializer.carbon
let x: T += 1;

// --- fail_no_right_operand.carbon
fn Run() {
  if (a <) {}
}

// --- fail_spaced_postfix.carbon
let x: auto = (const i32) *;

// --- fail_deduced_without_second_type.carbon
fn Swap[T:! type, U]();

// --- fail_empty_type.carbon
fn Run() {
  var n: = 5;
}
