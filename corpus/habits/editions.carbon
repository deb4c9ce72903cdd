// Older and newer Carbon.

// --- fail_keyword_as_variable.carbon
fn Run() {
  var type: i32 = 0;
}

// --- fail_keyword_as_function.carbon
fn match(a: i32);

// --- fail_keyword_as_member.carbon
let x: auto = node.class;

// --- fail_sized_type_as_variable.carbon
fn Run() {
  var f1: i32 = 0;
}

// --- fail_sized_type_as_parameter.carbon
fn Mix(u1: f32);

// --- fail_sized_type_as_function.carbon
fn f2() {}

// --- fail_sized_type_as_member.carbon
let x: auto = pair.i1;

// --- fail_function_without_name.carbon
fn (a: i32) {}

// --- fail_lambda.carbon
let x: auto = fn (x: i32) => x + 1;

// --- fail_terse_body.carbon
fn One() => 1;

// --- fail_terse_body_with_type.carbon
fn One() -> i32 => 1;

// --- fail_self_without_type.carbon
fn Size[self]() -> i32;

// --- fail_generic_keyword.carbon
fn Make(generic N: i32);

// --- fail_unused_keyword.carbon
fn Drop(unused n: i32);

// --- fail_value_as_pattern.carbon
fn Run() {
  match (n) {
    case 1 => {}
  }
}

// --- fail_default_value.carbon
fn Step(by: i32 = 1);

// --- fail_package_api.carbon
package Orchard api;

// --- fail_package_impl.carbon
package Orchard library "fruit" impl;

// --- fail_library_impl.carbon
library "fruit" impl;

// --- fail_missing_library.carbon
import Soil "clay";

// --- fail_external_impl.carbon
external impl Ring as Sized {}

// --- fail_where_is.carbon
fn Sum[T:! Container where .Element is Add](c: T);

// --- fail_extends_in_interface.carbon
interface Ordered {
  extends Equal;
}

// --- fail_extends_in_class.carbon
class Ring {
  extends Shape;
}

// --- fail_adapter.carbon
adapter Metres for f64 {
}

// --- fail_old_array.carbon
var tmp: [i32; 4] = (1, 2, 3, 4);

// --- fail_old_array_nested.carbon
var grid: [[i32; 4]; 2];

// --- fail_keyword_without_type.carbon
fn Run() {
  let match = 1;
}

// --- fail_sized_type_without_type.carbon
fn Run() {
  let i1 = 1;
}

// --- fail_wildcard_case.carbon
fn Run() {
  match (n) {
    case _ => {}
  }
}

// --- fail_dollar_binding.carbon
fn Make(T:$ type);

// --- fail_friend_class.carbon
class Ring {
  friend class Iterator;
}

// --- fail_missing_library_of_package.carbon
import "clay";

// --- fail_old_array_without_size.carbon
var tmp: [i32;] = (1, 2);

// --- fail_associated_constant_with_colon.carbon
interface Stack {
  let Element: type;
}

// --- fail_template_with_colon.carbon
fn Print(template T: type);

// --- fail_runtime.carbon
fn Scale[runtime factor: i32]();

// --- fail_form_binding.carbon
fn Pass(value:? Form);

// --- fail_return_form.carbon
fn Front() ->? form(ref i32);

// --- fail_form_literal.carbon
let f: auto = form(val i32);

// --- fail_struct_pattern.carbon
fn Run() {
  let {.x = left: i32, y: i32} = point;
}

// --- fail_value_in_tuple_pattern.carbon
fn Run() {
  match (pair) {
    case (0, second: i32) => {}
  }
}

// --- fail_value_with_guard.carbon
fn Run() {
  match (n) {
    case 1 if (ready) => {}
  }
}

// --- fail_unused_tuple.carbon
fn Run() {
  let unused (a: i32, b: i32) = pair;
}

// --- fail_default_in_implicit_list.carbon
fn Make[size: i32 = 4]();

// --- fail_pattern_as_field.carbon
class Point {
  var (x: i32, y: i32);
}

// --- fail_positional.carbon
let first: auto = $0;

// --- fail_ref_operator.carbon
let r: auto = ref total;

// --- fail_expand.carbon
fn Run() {
  Sum(expand values);
}

// --- fail_pack_statement.carbon
fn Run() {
  ... Print(value);
}

// --- fail_static_field.carbon
class Counter {
  static var total: i32;
}

// --- fail_eval.carbon
private musteval fn Size() -> i32;

// --- fail_friend.carbon
class Box {
  friend Tester;
}

// --- fail_inline_cpp.carbon
inline Cpp "int n;";

// --- fail_match_first.carbon
match_first {
  impl i32 as Hash {}
}

// --- fail_observe.carbon
interface Graph {
  observe Edge == Link impls Copy;
}

// --- fail_where_declaration.carbon
impl Ring as Container {
  where Element = i32;
}
