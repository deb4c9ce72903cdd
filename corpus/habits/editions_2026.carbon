// The Carbon of 2025, read as that of 2026.
// EDITION: 2026

// --- fail_deduced_parameter.carbon
fn Swap[T:! type, U:! type](a: T, b: U);

// --- fail_explicit_parameter.carbon
fn Make(N:! i32);

// --- fail_class_parameter.carbon
class Box(T:! type) {}

// --- fail_template_parameter.carbon
fn Call[template T:! type](a: T);

// --- fail_associated_constant.carbon
interface Sized {
  let Size:! i32;
}

// --- fail_local_constant.carbon
fn Run() {
  let T:! type = i32;
}

// --- fail_forall.carbon
impl forall [T:! type] Box(T) as Sized {}

// --- fail_addr_self.carbon
class Ring {
  fn Grow[addr self: Self*](by: i32);
}

// --- fail_addr_parameter.carbon
fn Grow(addr ring: Ring*);

// --- fail_addr_and_generic.carbon
class Ring {
  fn Put[addr self: Self*, T:! type](item: T) {}
}

// --- fail_new_keyword_as_variable.carbon
fn Run() {
  var val: i32 = 1;
}

// --- fail_new_keyword_as_operand.carbon
let x: auto = val + 1;

// --- fail_new_keyword_as_argument.carbon
fn Run() {
  Print(form);
}

// --- fail_lambda_as_statement.carbon
fn Run() {
  fn {}();
}

// --- fail_addr_const.carbon
fn Size[addr self: const Self*]();

// --- fail_addr_without_star.carbon
fn Grow(addr ring: RingPointer);

// --- fail_default_capture.carbon
let f: auto = fn [var] => count;
