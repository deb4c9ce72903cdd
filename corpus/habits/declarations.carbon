// Declarations from other languages.

// --- fail_access_label.carbon
class Ring {
  public:
  fn Size() -> i32;
}

// --- fail_private_label.carbon
class Ring {
  private:
  var size: i32;
}

// --- fail_public.carbon
public class Ring {}

// --- fail_pub.carbon
pub fn Size() -> i32;

// --- fail_inline.carbon
inline fn Size() -> i32;

// --- fail_const_fn.carbon
const fn Size() -> i32;

// --- fail_def.carbon
def area(width, height):
  return width * height

// --- fail_def_with_types.carbon
def area(width: f64) -> f64:
  return width;

// --- fail_func.carbon
func Size() -> i32 {
  return 0;
}

// --- fail_function.carbon
function area(width, height) {
  return width * height;
}

// --- fail_c_function.carbon
int Add(int a, int b) {
  return a + b;
}

// --- fail_c_main.carbon
int main(int argc, char** argv)
{
  int total = 0;
  return total;
}

// --- fail_c_prototype.carbon
void Reset(void);

// --- fail_c_static_function.carbon
static unsigned long Hash(const char *text);

// --- fail_cpp_method.carbon
class Ring {
  int Size() const;
}

// --- fail_cpp_method_definition.carbon
void Ring::Push(const std::string& item) {}

// --- fail_cpp_trailing_return.carbon
auto Size() -> i32;

// --- fail_java_main.carbon
public class Main {
  public static void main(String[] args) {
    System.out.println("hi");
  }
}

// --- fail_c_parameters.carbon
fn Add(int a, int b) -> i32;

// --- fail_c_parameter_among_others.carbon
fn Add(a: i32, Ring* ring);

// --- fail_parameters_without_types.carbon
fn Add(a, b);

// --- fail_template_function.carbon
template <typename T>
T Max(T a, T b) {
  return a;
}

// --- fail_template_class.carbon
template <class T, int N>
class Ring {};

// --- fail_generic_function.carbon
fn Max<T: Ordered>(a: T) -> T;

// --- fail_generic_class.carbon
class Pair<A, B> {}

// --- fail_generic_impl.carbon
impl<T> Box(T) as Sized {}

// --- fail_constructor.carbon
class Ring {
  Ring(int size) : size_(size) {}
}

// --- fail_destructor.carbon
class Ring {
  ~Ring();
}

// --- fail_operator.carbon
class Ring {
  bool operator==(const Ring& other) const;
}

// --- fail_trailing_override.carbon
class Ring {
  fn Size() -> i32 override;
}

// --- fail_pure_virtual.carbon
class Ring {
  virtual fn Size() -> i32 = 0;
}

// --- fail_trailing_const.carbon
class Ring {
  fn Reset() const {}
}

// --- fail_result_after_colon.carbon
fn Size(): i32 {
  return 0;
}

// --- fail_result_without_arrow.carbon
fn Size() i32;

// --- fail_arrow_without_result.carbon
fn Reset() -> {
  Step(1, 2);
  Rest();
}

// --- fail_arrow_before_empty_body.carbon
fn Reset() -> {}
fn Next();

// --- fail_self_by_reference.carbon
class Ring {
  fn Size(&self) -> i32;
}

// --- fail_self_by_mutable_reference.carbon
class Ring {
  fn Grow(&mut self, by: i32);
}

// --- fail_let_mut.carbon
fn Run() {
  let mut total = 0;
}

// --- fail_let_mut_with_type.carbon
fn Run() {
  let mut total: i32 = 0;
}

// --- fail_mut_parameter.carbon
fn Count(mut n: i32);

// --- fail_short_declaration.carbon
fn Run() {
  total := 0;
}

// --- fail_no_introducer.carbon
fn Run() {
  total: i32 = 0;
}

// --- fail_no_type.carbon
fn Run() {
  var n = 5;
}

// --- fail_no_colon.carbon
fn Run() {
  var total i32 = 0;
}

// --- fail_const_rust.carbon
const Limit: i32 = 10;

// --- fail_const_c.carbon
const int Limit = 10;

// --- fail_constexpr.carbon
constexpr double Half = 0.5;

// --- fail_final_java.carbon
fn Run() {
  final int limit = 10;
}

// --- fail_static_final_java.carbon
class Ring {
  public static final int Limit = 10;
}

// --- fail_two_names.carbon
fn Run() {
  var low, high: i32;
}

// --- fail_two_declarations.carbon
fn Run() {
  var low: i32 = 0, high: i32 = 9;
}

// --- fail_const_parameter.carbon
fn Count(const n: i32);

// --- fail_final_class.carbon
class Ring final {}

// --- fail_result_after_fat_arrow.carbon
fn Size() => i32 {}

// --- fail_deduced_without_type.carbon
fn Swap[T](a: T);

// --- fail_struct_generic.carbon
struct Pair<T> {
  first: T,
}

// --- fail_use_several.carbon
use std::{fmt, io};

// --- fail_two_imports.carbon
import Soil, Water;

// --- fail_import_header.carbon
import <vector>;

// --- fail_class_type_after_var.carbon
fn Run() {
  var Ring ring = Make();
}

// --- fail_typedef.carbon
typedef unsigned int Count;

// --- fail_typedef_struct.carbon
typedef struct {
  int x;
} Point;

// --- fail_using_alias.carbon
using Names = std::vector<std::string>;

// --- fail_type_alias.carbon
type Count = i32;

// --- fail_associated_type.carbon
interface Container {
  type Element;
}

// --- fail_struct_c.carbon
struct Point {
  int x;
  int y;
};

// --- fail_struct_rust.carbon
struct Point {
  x: i32,
  y: i32
}

// --- fail_union.carbon
union Word {
  int whole;
};

// --- fail_enum.carbon
enum Suit { Clubs, Hearts }

// --- fail_enum_class.carbon
enum class Suit { Clubs, Hearts };

// --- fail_enum_with_values.carbon
enum Suit { Clubs = 1, Hearts = 2 };

// --- fail_trait.carbon
trait Sized {
  fn Size() -> i32;
}

// --- fail_base_cpp.carbon
class Circle : public Shape {
  var radius: f64;
};

// --- fail_base_java.carbon
class Circle extends Shape implements Sized {
}

// --- fail_base_python.carbon
class Circle(Shape):
  fn Area() -> f64;

// --- fail_class_python.carbon
class Circle:
  def area(self):
    return 0

// --- fail_impl_for.carbon
impl Sized for Ring {}

// --- fail_impl_inherent.carbon
impl Ring {
  fn Size() -> i32;
}

// --- fail_namespace_with_body.carbon
namespace Geometry {
  class Point {}
}

// --- fail_using_namespace.carbon
using namespace std;

// --- fail_use.carbon
use std::collections::HashMap;

// --- fail_from_import.carbon
from math import sqrt

// --- fail_import_path.carbon
import java.util.List;

// --- fail_import_as.carbon
import numpy as np;

// --- fail_package_path.carbon
package com.example.orchard;

// --- fail_c_variable.carbon
fn Run() {
  int total = 0;
}

// --- fail_c_global.carbon
double ratio;

// --- fail_c_field.carbon
class Ring {
  unsigned count;
}

// --- fail_c_variable_after_var.carbon
fn Run() {
  var i32 total = 0;
}

// --- fail_c_variables.carbon
fn Run() {
  int low = 0, high;
}

// --- fail_c_pointer.carbon
fn Run() {
  int *cursor = &total;
}

// --- fail_c_pointer_touching_type.carbon
fn Run() {
  Ring* ring = nullptr;
}

// --- fail_c_array.carbon
fn Run() {
  int sizes[4];
}

// --- fail_c_array_with_values.carbon
fn Run() {
  int sizes[] = {1, 2, 3};
}

// --- fail_c_matrix.carbon
fn Run() {
  float grid[2][3];
}

// --- fail_java_array.carbon
fn Run() {
  int[] sizes = {1, 2};
}

// --- fail_cpp_auto.carbon
fn Run() {
  auto total = Sum();
}

// --- fail_cpp_container.carbon
fn Run() {
  std::map<std::string, std::vector<int>> table;
}

// --- fail_cpp_construction.carbon
fn Run() {
  Ring ring(4);
}

// --- fail_cpp_braced_value.carbon
fn Run() {
  int total{0};
}

// --- fail_java_object.carbon
fn Run() {
  Ring ring = new Ring(4);
}

// --- fail_public_constructor.carbon
class Ring {
  public Ring() {}
}

// --- fail_static_without_value.carbon
fn Run() {
  static int calls;
}

// --- fail_constexpr_function.carbon
constexpr int Half(int n);

// --- fail_def_with_rest.carbon
def area(*sides) -> f64:
  return 0

// --- fail_def_with_rest_and_no_type.carbon
def area(*sides):
  return 0

// --- fail_def_with_braces.carbon
def area() {}

// --- fail_def_with_braces_and_type.carbon
def area() -> f64 {}

// --- fail_template_procedure.carbon
template <typename T> void Drop(T item);

// --- fail_template_fn.carbon
template <typename T> fn Drop(item: T);

// --- fail_generic_method_java.carbon
class Ring {
  <T> T First(List<T> items) {}
}

// --- fail_generic_procedure_java.carbon
class Ring {
  <T extends Shape> void Draw(T shape) {}
}

// --- fail_template_specialization.carbon
template <> class Ring<bool> {};

// --- fail_template_alias.carbon
template <typename T> using Pointer = T*;

// --- fail_c_variadic.carbon
int Print(const char* format, ...) {}

// --- fail_c_implicit_int.carbon
main() {}

// --- fail_destructor_with_body.carbon
class Ring {
  ~Ring() {}
}

// --- fail_operator_with_body.carbon
bool operator<(Ring a, Ring b) { return true; }

// --- fail_self_by_reference_and_more.carbon
class Ring {
  fn At(&self, n: i32);
}

// --- fail_self_by_mutable_reference_alone.carbon
class Ring {
  fn Clear(&mut self);
}

// --- fail_static_mut.carbon
static mut count: i32 = 0;

// --- fail_static_rust.carbon
static Limit: i32 = 1;

// --- fail_walrus_after_var.carbon
fn Run() {
  var total := 0;
}

// --- fail_two_constants.carbon
fn Run() {
  let low: i32 = 0, high: i32 = 9;
}

// --- fail_val.carbon
fn Run() {
  val total = 0;
}

// --- fail_const_of_class.carbon
const Ring Empty = Make();

// --- fail_typedef_tagged_struct.carbon
typedef struct node { int x; } Node;

// --- fail_typedef_enum.carbon
typedef enum { Clubs, Hearts } Suit;

// --- fail_typedef_function_pointer.carbon
typedef void (*Callback)(int);

// --- fail_type_alias_of_tuple.carbon
type Pair = (i32, i32);

// --- fail_struct_declared.carbon
struct Point;

// --- fail_struct_of_tuple.carbon
struct Metres(f64);

// --- fail_enum_generic.carbon
enum Maybe<T> { Some(value: T), None }

// --- fail_enum_with_base.carbon
enum Suit : int { Clubs };

// --- fail_trait_with_base.carbon
trait Ordered: Equal {}

// --- fail_implements.carbon
class Circle implements Sized {}

// --- fail_implements_several.carbon
class Circle implements Sized, Ordered {}

// --- fail_interface_extends.carbon
interface Ordered extends Equal {}

// --- fail_fn_with_colon_block.carbon
fn Step(n: i32):
  return;

// --- fail_namespace_empty.carbon
namespace Geometry {}

// --- fail_mod.carbon
mod geometry;

// --- fail_from_path_import.carbon
from os.path import join

// --- fail_c_variables_without_values.carbon
fn Run() {
  int low, high;
}

// --- fail_extends.carbon
class Circle extends Shape {}
