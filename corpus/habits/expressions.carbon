// Operators and types from other languages.

// --- fail_and.carbon
let x: auto = a && b;

// --- fail_and_unspaced.carbon
let x: auto = a&&b&&c;

// --- fail_or.carbon
let x: auto = a || b;

// --- fail_and_with_or.carbon
fn Run() {
  if (a && !b || c == d) {}
}

// --- fail_not.carbon
let x: auto = !done;

// --- fail_not_before_comparison.carbon
let x: auto = !a == b;

// --- fail_not_twice.carbon
let x: auto = !!a;

// --- fail_complement.carbon
let x: auto = ~mask;

// --- fail_strict_equality.carbon
let x: auto = a === b;

// --- fail_not_equal_pascal.carbon
let x: auto = a <> b;

// --- fail_is_not.carbon
let x: auto = a is not b;

// --- fail_power.carbon
let x: auto = a ** 2;

// --- fail_membership.carbon
fn Run() {
  if (x in xs) {}
}

// --- fail_instanceof.carbon
fn Run() {
  if (x instanceof Ring) {}
}

// --- fail_unsigned_shift.carbon
let x: auto = a >>> 2;

// --- fail_increment.carbon
fn Run() {
  count++;
}

// --- fail_decrement_of_member.carbon
fn Run() {
  ring->slots[0].count--;
}

// --- fail_increment_in_index.carbon
fn Run() {
  slots[i++] = 0;
}

// --- fail_conditional.carbon
let x: auto = a > b ? a : b;

// --- fail_conditional_nested.carbon
fn Run() {
  return a ? 1 : b ? 2 : 3;
}

// --- fail_conditional_python.carbon
let x: auto = a if a > b else b;

// --- fail_question_mark.carbon
fn Run() {
  Open(path)?;
}

// --- fail_optional_type.carbon
var found: i32?;

// --- fail_cast_c.carbon
let x: auto = (int)ratio;

// --- fail_cast_c_in_sum.carbon
let x: auto = 1 + (double) total / count;

// --- fail_cast_static.carbon
let x: auto = static_cast<int>(ratio * 2);

// --- fail_cast_reinterpret.carbon
let x: auto = reinterpret_cast<char*>(p);

// --- fail_new.carbon
let x: auto = new Ring(4);

// --- fail_new_with_diamond.carbon
fn Run() {
  List<String> names = new ArrayList<>();
}

// --- fail_remainder_word.carbon
let x: auto = a mod b;

// --- fail_size_before_type.carbon
var sizes: [4]i32;

// --- fail_slice_type.carbon
fn Sum(xs: &[i32]);

// --- fail_dyn_type.carbon
fn Draw(shape: dyn Shape);

// --- fail_unsigned_as_argument.carbon
let x: auto = sizeof(unsigned int);

// --- fail_new_array.carbon
let x: auto = new int[4];

// --- fail_macro.carbon
fn Run() {
  println!("hi");
}

// --- fail_vec_macro.carbon
let x: auto = vec![1, 2];

// --- fail_borrow_mut.carbon
fn Run() {
  Grow(&mut ring);
}

// --- fail_borrow_mut_type.carbon
fn Grow(ring: &mut Ring);

// --- fail_raw_pointer_type.carbon
fn Read(p: *const u8);

// --- fail_range.carbon
let x: auto = 0..10;

// --- fail_range_from.carbon
let x: auto = 1..=n;

// --- fail_slice.carbon
let x: auto = xs[1:3];

// --- fail_comprehension.carbon
let x: auto = [x * 2 for x in xs];

// --- fail_list.carbon
let x: auto = [1, 2, 3];

// --- fail_list_of_one.carbon
let x: auto = [1];

// --- fail_list_empty.carbon
let x: auto = [];

// --- fail_list_of_lists.carbon
let x: auto = [[1, 2], [3, 4]];

// --- fail_list_repeated.carbon
let x: auto = [0; 4];

// --- fail_braced_list.carbon
var sizes: array(i32, 3) = {1, 2, 3};

// --- fail_size_after_name.carbon
var sizes[4]: i32;

// --- fail_fields_without_periods.carbon
let x: auto = {x: 1, y: 2};

// --- fail_fields_of_type_without_periods.carbon
var p: {x: i32, y: i32};

// --- fail_dictionary.carbon
let x: auto = {"a": 1, "b": 2};

// --- fail_struct_expression.carbon
let x: auto = Point { x: 1, y: 2 };

// --- fail_named_argument.carbon
fn Run() {
  Draw(shape, width=2);
}

// --- fail_assignment_as_condition.carbon
fn Run() {
  if (a = b) {}
}

// --- fail_chained_comparison.carbon
let x: auto = 0 <= i < n;

// --- fail_lambda_python.carbon
let x: auto = lambda x: x + 1;

// --- fail_lambda_rust.carbon
fn Run() {
  Map(xs, |x| x + 1);
}

// --- fail_lambda_cpp.carbon
let x: auto = [&](int x) { return x; };

// --- fail_lambda_arrow.carbon
fn Run() {
  Map(xs, (a, b) => a + b);
}

// --- fail_lambda_java.carbon
fn Run() {
  Map(xs, (a, b) -> { return a; });
}

// --- fail_angle.carbon
fn Run() {
  var v: Vector<i32> = Make();
}

// --- fail_angle_of_name.carbon
fn Sum(v: Vector<T>) -> T;

// --- fail_angle_nested.carbon
var v: Map<Key, Vector<Vector<i32>>>;

// --- fail_angle_result.carbon
fn Find() -> Optional<i32> {
  return None;
}

// --- fail_angle_call.carbon
fn Run() {
  Make<i32>(4);
}

// --- fail_turbofish.carbon
fn Run() {
  Make::<i32>(4);
}

// --- fail_scope.carbon
fn Run() {
  std::sort(xs);
}

// --- fail_scope_global.carbon
fn Run() {
  ::Sort(xs);
}

// --- fail_pointer_space.carbon
fn Get() -> i32 * {
  return p;
}

// --- fail_pointer_space_of_parameter.carbon
fn Put(p: Ring *, n: i32);

// --- fail_pointer_space_of_variable.carbon
fn Run() {
  var p: const i32 * = q;
}

// --- fail_pointer_space_twice.carbon
var p: i32 **;

// --- fail_reference_type.carbon
fn Grow(ring: Ring&);

// --- fail_constant_reference_type.carbon
fn Size(ring: const Ring&) -> i32;

// --- fail_unsigned_type.carbon
var n: unsigned int = 0;

// --- fail_unsized_array_type.carbon
fn Sum(xs: i32[]);

// --- fail_closure_without_parameters.carbon
fn Run() {
  Later(|| 1);
}

// --- fail_closure_with_block.carbon
fn Run() {
  Later(|| { Step(); });
}

// --- fail_closure_with_parameter_and_block.carbon
fn Run() {
  Each(xs, |x| { Step(x); });
}

// --- fail_lambda_python_without_parameters.carbon
let x: auto = lambda: 1;

// --- fail_lambda_of_one_name.carbon
fn Run() {
  Map(xs, x => x + 1);
}

// --- fail_lambda_function.carbon
let x: auto = function (x) { return x; };

// --- fail_strict_inequality.carbon
let x: auto = a !== b;

// --- fail_not_before_and.carbon
let x: auto = !a && b;

// --- fail_not_before_or.carbon
let x: auto = !a || b;

// --- fail_not_alone.carbon
fn Fail() -> ! {}

// --- fail_reversed_comparison.carbon
let x: auto = a =< b;

// --- fail_arrow_as_comparison.carbon
fn Run() {
  if (a => b) {}
}

// --- fail_is.carbon
let x: auto = a is b;

// --- fail_not_in.carbon
let x: auto = a not in b;

// --- fail_membership_as_value.carbon
let x: auto = a in b;

// --- fail_power_assignment.carbon
fn Run() {
  n **= 2;
}

// --- fail_null_coalescing.carbon
let x: auto = a ?? b;

// --- fail_xor.carbon
let x: auto = a xor b;

// --- fail_increment_after_call.carbon
fn Run() {
  Step(1) - 2++;
}

// --- fail_decrement_through_pointer.carbon
fn Run() {
  *p--;
}

// --- fail_conditional_nested_in_middle.carbon
let x: auto = a ? b ? 1 : 2 : 3;

// --- fail_cast_static_of_name.carbon
let x: auto = static_cast<int>(ratio);

// --- fail_cast_reinterpret_of_sum.carbon
let x: auto = reinterpret_cast<char*>(p + 1);

// --- fail_braced_list_of_one.carbon
var sizes: array(i32, 1) = {1};

// --- fail_pointer_space_of_constant.carbon
fn Get() -> const Ring * {}

// --- fail_reference_result.carbon
fn Get() -> Ring& {}
