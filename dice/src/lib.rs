//! Uniform, seeded choices for generators of test cases.

use quickcheck::Gen;

/// quickcheck's integers favour edge values, so numbers are drawn by choosing from a slice.
static FACES: [u16; 1 << 12] = {
    let (mut faces, mut index) = ([0; 1 << 12], 0);
    while index < faces.len() {
        faces[index] = index as u16;
        index += 1;
    }
    faces
};

/// A source of choices. One seed gives the same ones, for one version of quickcheck and word size.
pub struct Dice(Gen);

impl Dice {
    /// The dice of one case, which owe nothing to any other case's.
    pub fn new(seed: u64, case: u64) -> Self {
        const ODD_CONSTANT: u64 = 0x9E37_79B9_7F4A_7C15;
        Self(Gen::from_size_and_seed(0, seed.wrapping_mul(ODD_CONSTANT).rotate_left(32) ^ case))
    }

    /// A number from 0 up to, but not including, `limit`. Below 0, that is 0.
    pub fn below(&mut self, limit: usize) -> usize {
        match FACES.get(..limit) {
            Some(faces) => self.0.choose(faces).map_or(0, |&face| face.into()),
            None => {
                (self.below(limit.div_ceil(FACES.len())) * FACES.len() + self.below(FACES.len()))
                    % limit
            }
        }
    }

    /// True once in `count` times.
    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    /// One of `options`, of which there must be some.
    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }
}
