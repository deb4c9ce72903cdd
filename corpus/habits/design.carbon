// What Carbon's design describes, and no edition's parser accepts.

// --- fail_payload.carbon
fn Size(s: Shape) -> i32 {
  match (s) {
    case .Square(side: i32) => { return side; }
    default => { return 0; }
  }
}

// --- fail_payload_of_several.carbon
fn Run() {
  match (s) {
    case Shape.Box(0, height: i32, _: i32) if (height > 0) => {}
  }
}

// --- fail_payload_nested.carbon
fn Run() {
  match (pair) {
    case (Optional(i32).Some(var a: i32), .Some(.Pair((b: i32, c: i32)))) => {}
  }
}

// --- fail_payload_in_let.carbon
fn Run() {
  let .Some(value: i32) = found;
}

// --- fail_payload_in_for.carbon
fn Run() {
  for (.Some(value: i32) in found) {}
}

// --- fail_payload_as_parameter.carbon
fn Unwrap(.Some(value: i32));

// --- fail_named_argument_in_type_is_no_payload.carbon
let grid: Core.Grid(width: 3) = Make();

// --- fail_named_argument_in_guard_is_no_payload.carbon
fn Run() {
  match (n) {
    case m: i32 if (limits.Has(value: m)) => {}
  }
}

// --- fail_variadic_parameter.carbon
fn Sum(... each term: i32) -> i32;

// --- fail_variadic_argument.carbon
let total: i32 = Sum(... each term);

// --- fail_fold.carbon
let all: bool = ...and each flag;

// --- fail_like.carbon
impl like Meters as AddWith(Feet);
