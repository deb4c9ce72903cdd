// --- fail_mixed_operators.carbon
let x: auto = a + b % c;

// --- fail_mixed_operators_far_apart.carbon
let x: auto = a and F(x, y).z < 3 or c;

// --- fail_mixed_operators_repeated.carbon
let x: auto = a < b < c;

// --- fail_mixed_operators_prefix.carbon
let x: auto = a == not b;

// --- fail_mixed_operators_after_prefix.carbon
let x: auto = not a == b;

// --- fail_misplaced_operator.carbon
fn Run() {
  if (a = b) {}
}

// --- fail_misplaced_operator_increment.carbon
let x: auto = ++a;

// --- fail_operator_spacing.carbon
let x: auto = a +b;

// --- fail_operator_spacing_star.carbon
let x: auto = price *count;

// --- fail_operator_spacing_prefix.carbon
let x: auto = (- a);
