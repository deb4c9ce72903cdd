// --- fail_unclosed_bracket.carbon
fn Run() {
  Print(Sum(1, 2);
  Print(3);
}

// --- fail_unclosed_bracket_of_inner_block.carbon
fn Pick() {
  if (ripe) {
    Pluck();
  Rest();
}

fn After() {}

// --- fail_unclosed_bracket_of_parameters.carbon
fn Pick(count: i32 {
  Pluck();
}

// --- fail_unopened_bracket.carbon
fn Run() {
  Print(1));
}

// --- fail_unopened_bracket_of_block.carbon
fn Pick() {
  if (ripe)
    Pluck();
  }
}

// --- fail_unopened_bracket_too_early.carbon
fn Pick() {
  Pluck();
  }
  Rest();
}
