// Control flow from other languages.

// --- fail_counting_for.carbon
fn Run() {
  for (int i = 0; i < n; i++) {
    Step(i);
  }
}

// --- fail_counting_for_with_var.carbon
fn Run() {
  for (var i: i32 = 0; i < n; ++i) {
    Step(i);
  }
}

// --- fail_stepping_for.carbon
fn Run() {
  for (int i = n; i > 0; i -= 2) {
    Step(i);
  }
}

// --- fail_stepping_for_without_braces.carbon
fn Run() {
  for (i = 1; i < n; i++) Step(i);
}

// --- fail_stepping_for_with_continue.carbon
fn Run() {
  for (i = 1; i < n; i += 2) {
    continue;
  }
}

// --- fail_endless_for.carbon
fn Run() {
  for (;;) {
    Step();
  }
}

// --- fail_range_for_cpp.carbon
fn Run() {
  for (const auto& x : xs) {
    Step(x);
  }
}

// --- fail_range_for_java.carbon
fn Run() {
  for (String name : names) {}
}

// --- fail_range_for_colon.carbon
fn Run() {
  for (x: i32 : xs) {}
}

// --- fail_range_for_without_type.carbon
fn Run() {
  for (x in xs) {}
}

// --- fail_range_for_rust.carbon
fn Run() {
  for x in xs {
    Step(x);
  }
}

// --- fail_counting_for_rust.carbon
fn Run() {
  for i in 0..n {
    Step(i);
  }
}

// --- fail_range_for_python.carbon
fn Run() {
  for x in xs:
    Step(x)
    Rest()
}

// --- fail_range_for_python_pair.carbon
fn Run() {
  for key, value in table:
    Step(key);
}

// --- fail_do_while.carbon
fn Run() {
  do {
    Step();
  } while (n > 0);
}

// --- fail_do_while_without_braces.carbon
fn Run() {
  do n--; while (n > 0);
}

// --- fail_range_for_with_let.carbon
fn Run() {
  for (let x: i32 in xs) {}
}

// --- fail_loop.carbon
fn Run() {
  loop {
    Step();
  }
}

// --- fail_switch.carbon
fn Run() {
  switch (n) {
    case 1:
      One();
      break;
    case Two:
      return;
    default:
      Many();
  }
}

// --- fail_switch_falling_through.carbon
fn Run() {
  switch (n) {
    case 1:
    case 2:
      Few();
      break;
  }
}

// --- fail_case_with_colon.carbon
fn Run() {
  match (n) {
    case m: i32 => {}
    default: {}
  }
}

// --- fail_match_rust.carbon
fn Run() {
  match n {
    1 => One(),
    2 => { Two(); },
    _ => Many(),
  }
}

// --- fail_arm_without_block.carbon
fn Run() {
  match (n) {
    default => return 0;
  }
}

// --- fail_guard_without_parentheses.carbon
fn Run() {
  match (n) {
    case m: i32 if m > 0 => {}
  }
}

// --- fail_elif.carbon
fn Run() {
  if (a) {
    One();
  } elif (b) {
    Two();
  }
}

// --- fail_python_if.carbon
fn Run() {
  if n > 0:
    Step()
}

// --- fail_python_if_else.carbon
fn Run() {
  if n > 0:
    One()
  elif n < 0:
    Two()
  else:
    Three()
    Four()
}

// --- fail_python_while.carbon
fn Run() {
  while (n > 0):
    n -= 1;
}

// --- fail_python_pass.carbon
fn Run() {
  if done:
    pass
}

// --- fail_if_let.carbon
fn Run() {
  if let Some(x) = found {
    Step(x);
  }
}

// --- fail_if_as_value.carbon
let x: auto = if ripe { 1 } else { 2 };

// --- fail_if_without_then.carbon
let x: auto = if (ripe) 1 else 2;

// --- fail_if_without_parentheses.carbon
fn Run() {
  if n > 0 {
    Step();
  } else {
    Rest();
  }
}

// --- fail_else_if_without_parentheses.carbon
fn Run() {
  if (a) {
  } else if b {
    Step();
  }
}

// --- fail_while_without_parentheses.carbon
fn Run() {
  while not done {
    Step();
  }
}

// --- fail_if_without_braces.carbon
fn Run() {
  if (done) return;
}

// --- fail_if_without_braces_on_two_lines.carbon
fn Run() {
  if (n > 0)
    Step();
  Rest();
}

// --- fail_if_else_without_braces.carbon
fn Run() {
  if (n > 0) Step(); else Rest();
}

// --- fail_else_without_braces.carbon
fn Run() {
  if (n > 0) {} else Rest();
}

// --- fail_while_without_body.carbon
fn Run() {
  while (Step());
}

// --- fail_bare_block.carbon
fn Run() {
  {
    Step();
    Rest();
  }
}

// --- fail_unsafe_block.carbon
fn Run() {
  unsafe {
    Step();
  }
}

// --- fail_try_catch.carbon
fn Run() {
  try {
    Step();
  } catch (Error e) {
    Rest();
  }
}

// --- fail_try_except.carbon
fn Run() {
  try:
    Step()
  except Error:
    Rest()
}

// --- fail_throw.carbon
fn Run() {
  throw Error("late");
}

// --- fail_throws.carbon
fn Step() throws Error {}

// --- fail_goto.carbon
fn Run() {
  goto done;
}

// --- fail_label.carbon
fn Run() {
  done:
  Rest();
}

// --- fail_delete.carbon
fn Run() {
  delete ring;
}

// --- fail_with.carbon
fn Run() {
  with Open(path) as file:
    Read(file)
}

// --- fail_print.carbon
fn Run() {
  print "hello";
}

// --- fail_assert.carbon
fn Run() {
  assert n > 0;
}

// --- fail_value_at_end.carbon
fn Twice(n: i32) -> i32 {
  n * 2
}

// --- fail_return_pair.carbon
fn Run() {
  return low, high;
}

// --- fail_swap.carbon
fn Run() {
  a, b = b, a;
}

// --- fail_chained_assignment.carbon
fn Run() {
  a = b = 0;
}

// --- fail_for_with_test_alone.carbon
fn Run() {
  for (; n > 0;) {}
}

// --- fail_for_without_start.carbon
fn Run() {
  for (; n > 0; n--) {
    Step();
  }
}

// --- fail_for_without_step.carbon
fn Run() {
  for (n = 9; n > 0;) {}
}

// --- fail_counting_for_prefix.carbon
fn Run() {
  for (size_t i = 0; i < n; ++i) {}
}

// --- fail_counting_for_with_var_postfix.carbon
fn Run() {
  for (var i: i32 = 0; i < n; i++) {}
}

// --- fail_range_for_csharp.carbon
fn Run() {
  for (int x in xs) {}
}

// --- fail_range_for_colon_without_type.carbon
fn Run() {
  for (x : xs) {}
}

// --- fail_range_for_with_var.carbon
fn Run() {
  for (const x of xs) {}
}

// --- fail_range_for_without_parentheses.carbon
fn Run() {
  for x: i32 in xs {}
}

// --- fail_range_for_rust_pair.carbon
fn Run() {
  for (key, value) in table {}
}

// --- fail_counting_for_from_one.carbon
fn Run() {
  for i in 1..n {}
}

// --- fail_do_while_with_continue.carbon
fn Run() {
  do { continue; } while (n > 0);
}

// --- fail_switch_without_parentheses.carbon
fn Run() {
  switch n {
    default:
      Step();
      break;
  }
}

// --- fail_switch_with_blocks.carbon
fn Run() {
  switch (n) {
    case 1: {
      One();
      break;
    }
    case 2: {
      Two();
    }
    break;
    case 3:
      break;
    default:
      break;
  }
}

// --- fail_switch_with_arrows.carbon
fn Run() {
  switch (n) {
    case 1 -> {}
  }
}

// --- fail_last_arm_without_comma.carbon
fn Run() {
  match (n) {
    default => Step()
  }
}

// --- fail_condition_partly_in_parentheses.carbon
fn Run() {
  if (a or b) and c {}
}

// --- fail_else_without_braces_on_two_lines.carbon
fn Run() {
  if (n > 0) {
  } else
    Rest();
}

// --- fail_then_before_block.carbon
fn Run() {
  if (ripe) then {}
}

// --- fail_try_catch_twice.carbon
fn Run() {
  try {} catch (A a) {} catch (B b) {}
}

// --- fail_try_catch_finally.carbon
fn Run() {
  try {} catch (A a) {} finally {}
}

// --- fail_try_finally.carbon
fn Run() {
  try {} finally {}
}

// --- fail_try_alone.carbon
fn Run() {
  try {}
}

// --- fail_try_bare_except.carbon
fn Run() {
  try:
    Step()
  except:
    Rest()
}

// --- fail_try_alone_python.carbon
fn Run() {
  try:
    Step()
}

// --- fail_break_to_label.carbon
fn Run() {
  break outer;
}

// --- fail_labelled_loop.carbon
fn Run() {
  outer: while (true) {}
}

// --- fail_delete_array.carbon
fn Run() {
  delete[] slots;
}

// --- fail_unpacking.carbon
fn Run() {
  low, high = Bounds();
}
