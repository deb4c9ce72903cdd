// EDITION: 2026

// A shop's stock, kept in a small generic table.

package Shop library "inventory";

import Core library "range";

interface Keyed {
  let Key: Core.Eq;
  fn GetKey(self) -> Key;
}

choice Lookup(T: type) {
  Missing,
  Found(index: i32, row: T),
}

class Table(Row: Keyed, Capacity: i32) {
  friend Auditor;

  fn Make() -> Self {
    returned var table: Self;
    table.length = 0;
    ++made;
    return var;
  }

  fn IsFull(self) => self.length == Capacity;
  fn Find(self, key: Row.Key) -> Lookup(Row);

  fn Add(ref self, var row: Row) -> bool {
    if (self.IsFull()) {
      return false; // The caller decides what to drop.
    }
    self.rows[self.length] = row;
    ++self.length;
    return true;
  }

  fn Count[Test: type](self, test: Test, from: i32 = 0) -> i32 {
    var count: i32 = 0;
    for (i: i32 in Core.Range(from, self.length)) {
      count += if test(self.rows[i]) then 1 else 0;
    }
    return count;
  }

  private var rows: array(Row, Capacity);
  private var length: i32;
  static var made: i32 = 0;
}

fn Table(Row: Keyed, Capacity: i32).Find(self, key: Row.Key) -> Lookup(Row) {
  for (i: i32 in Core.Range(0, self.length)) {
    if (self.rows[i].GetKey() == key) {
      return .Found(i, self.rows[i]);
    }
  }
  return .Missing;
}

class Item {
  var code: u32;
  var left: i32;

  extend impl as Keyed {
    where Key = u32;
    fn GetKey(self) => self.code;
  }
}

fn Run() -> i32 {
  var stock: auto = Table(Item, 64).Make();
  stock.Add({.code = 0o755, .left = 2});
  let {left: i32, _} = {.code = 1, .left = 3};
  return stock.Count(fn (item: Item) => item.left < left);
}
