//! A test of a vector path, made on the user's own processor before it is used.
//!
//! A wrong vector operation could make a search miss solutions, and no replay would notice that. Not every
//! processor can be tested beforehand. So each operation is run on fixed inputs, and must give just what
//! the portable path gives.

use std::array::from_fn;
use std::hint::black_box;

use bytemuck::cast;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::{Line, Portable, Simd, Stream, Xor};
use crate::cube::Cube;

/// Enough to try every value of each small argument.
const ROUNDS: usize = 32;
const OPERATIONS: [&str; 14] = [
    "shuffle",
    "and",
    "add",
    "sub",
    "min",
    "product",
    "bits",
    "spread",
    "union",
    "permute_bytes",
    "permute_bits",
    "open_words",
    "count_bits",
    "stream",
];

/// The name of an operation that gives a wrong result, if one does.
pub fn wrong_operation(simd: impl Simd) -> Option<&'static str> {
    (0..ROUNDS).find_map(|round| {
        let word = |at: usize| xxh3_64_with_seed(&[at as u8], round as u64);
        // Hidden from the compiler, which would otherwise work the results out by itself.
        let (round, inputs) =
            black_box((round, [0, 8].map(|start| Line(from_fn(|at| word(start + at))))));
        let own = simd.enable(
            #[inline(always)]
            || results(simd, round, inputs),
        );
        let plain = results(Portable, round, inputs);
        (0..OPERATIONS.len()).find(|&at| own[at] != plain[at]).map(|at| OPERATIONS[at])
    })
}

/// A hash of the result of each of [`OPERATIONS`].
#[inline(always)]
fn results<S: Simd>(simd: S, round: usize, [first, second]: [Line; 2]) -> [u64; 14] {
    let [a, b]: [[[u8; 16]; 2]; 2] = cast(first);
    let load = |[edges, corners]: [[u8; 16]; 2]| simd.load(&Cube { edges, corners });
    let (indices, a, b) = (load(b.map(|lane| lane.map(|byte| byte & 0x3f))), load(a), load(b));
    let of_vector = |vector| {
        let Cube { edges, corners } = simd.store(vector);
        xxh3_64(
            [edges, corners, cast::<_, [[u8; 16]; 2]>(simd.words(vector))[round % 2]]
                .as_flattened(),
        )
    };
    let of_line = |line: Line| xxh3_64(bytemuck::bytes_of(&line));

    let (mut spread, mut streamed) = ([0; 32], [Line::EMPTY; 2]);
    let mask = (second.0[0] as u32 | u32::from(round == 0).wrapping_neg()) >> round;
    let count = simd.spread(mask, second.0[1] as u16 >> 1, &mut spread).min(32);
    Stream::scope(|stream| {
        for (target, line) in streamed.iter_mut().zip([first, second]) {
            simd.stream(stream, target, line);
        }
    });
    let xor = Xor::of((round as u32 & 7) | (round as u32 & 8) << 4);
    let nearly_full = Line(from_fn(|at| !((second.0[2] >> at & 1) << (first.0[at] % 64))));
    [
        of_vector(simd.shuffle(a, indices)),
        of_vector(simd.and(a, b)),
        of_vector(simd.add(a, b)),
        of_vector(simd.sub(a, b)),
        of_vector(simd.min(a, b)),
        of_vector(simd.product(a, indices)),
        simd.bits(a, round as u32 % 8).into(),
        xxh3_64(bytemuck::cast_slice(&spread[..count])),
        of_line(simd.union(first, second)),
        of_line(simd.permute_bytes(&first, round / 16, round % 16)),
        xor.map_or(0, |xor| of_line(simd.permute_bits(first, xor))),
        simd.open_words(nearly_full).into(),
        simd.count_bits(simd.count_bits(Line::EMPTY, first), second).0.iter().sum(),
        xxh3_64(bytemuck::cast_slice(&streamed)),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::{Path, with_simd};

    /// The portable path, with one operation slightly wrong.
    #[derive(Clone, Copy)]
    struct Faulty(&'static str);

    type Vector = <Portable as Simd>::Vector;

    macro_rules! with_a_fault {
        ($($name:ident),*) => {$(
            fn $name(self, a: Vector, b: Vector) -> Vector {
                let mut cube = Portable.store(Portable.$name(a, b));
                cube.corners[15] ^= u8::from(self.0 == stringify!($name));
                Portable.load(&cube)
            }
        )*};
    }

    impl Simd for Faulty {
        type Vector = Vector;

        with_a_fault!(shuffle, and, add, sub, min);

        fn enable<R>(self, work: impl FnOnce() -> R) -> R {
            work()
        }
        fn load(self, cube: &Cube) -> Vector {
            Portable.load(cube)
        }
        fn store(self, vector: Vector) -> Cube {
            Portable.store(vector)
        }
        fn words(self, vector: Vector) -> [u64; 4] {
            Portable.words(vector)
        }
        fn bits(self, vector: Vector, bit: u32) -> u32 {
            Portable.bits(vector, bit) ^ u32::from(self.0 == "bits" && bit == 7)
        }
        fn permute_bytes(self, line: &Line, half: usize, bytes: usize) -> Line {
            Portable.permute_bytes(
                line,
                half,
                if self.0 == "permute_bytes" { bytes.min(14) } else { bytes },
            )
        }
    }

    #[test]
    fn each_fault_is_named_and_the_real_paths_have_none() {
        for name in ["shuffle", "and", "add", "sub", "min", "bits", "permute_bytes"] {
            assert_eq!(wrong_operation(Faulty(name)), Some(name));
        }
        for path in Path::available() {
            assert_eq!(with_simd!(path, simd => wrong_operation(simd)), None);
        }
    }
}
