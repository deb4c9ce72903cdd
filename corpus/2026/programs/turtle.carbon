// EDITION: 2026

// A turtle that follows commands, and reports where it has been.

library "turtle";

import Cpp library "<cstdio>";

inline Cpp '''c++
  void Plot(int x, int y) { std::printf("%d %d\n", x, y); }
  ''';

choice Command { Forward(steps: i32), Turn(quarters: i32), Home }

interface Show {
  fn Print(self);
}

class Turtle {
  var (x: i32, y: i32);
  var heading: i32;
}

match_first {
  impl Turtle as Show {
    fn Print(self) { Cpp.Plot(self.x, self.y); }
  }
  impl forall [T: type] T as Show {
    fn Print(unused self) {}
  }
}

musteval fn Quarters() -> i32 => 4;

eval fn Step(heading: i32) -> (i32, i32) {
  match (heading % Quarters()) {
    case 0 => { return (0, 1); }
    case 1 => { return (1, 0); }
    case 2 => { return (0, -1); }
    default => { return (-1, 0); }
  }
}

fn Obey(ref turtle: Turtle, command: Command) {
  let walk: auto = fn (steps: i32) {
    let (dx: i32, dy: i32) = Step(turtle.heading);
    turtle.x += dx * steps;
    turtle.y += dy * steps;
  };
  match (command) {
    case .Home => { turtle = {.x = 0, .y = 0, .heading = 0}; }
    case {.steps = steps: i32} if (steps > 0) => { walk(steps); }
    case {quarters: i32} => { turtle.heading += quarters; }
    default => {} // A walk of no steps.
  }
}

fn Position(ref turtle: Turtle) ->? form(ref i32) => ref turtle.x;

fn Follow[Commands: type](commands: Commands) {
  var turtle: Turtle = {.x = 0, .y = 0, .heading = 0};
  observe typeof(turtle) == Turtle impls Show;
  ... Obey(ref turtle, expand commands);
  turtle.(Show.Print)();
}
