//! The smallest pruning tables, as a part of the program. Building them would take a quarter of a first solve.
//!
//! The files are what the builders make, which a test checks. After a change to those, remake them with
//! `cargo test --lib remake_the_built_in_tables -- --ignored`.

/// Those of phase one and of phase two.
pub const RADII: [usize; 2] = [6, 7];

/// The words are little-endian. And a WebAssembly module is downloaded, which takes longer than the build.
const ARE_USED: bool = cfg!(all(target_endian = "little", not(target_family = "wasm")));

#[repr(C, align(64))]
struct Aligned<Bytes: ?Sized>(Bytes);

static TABLES: [&Aligned<[u8]>; 2] =
    [&Aligned(*include_bytes!("phase_one.bin")), &Aligned(*include_bytes!("phase_two.bin"))];

/// For the radius of each phase, its table if that is built in.
pub fn tables(radii: [Option<usize>; 2]) -> [Option<&'static [u8]>; 2] {
    [0, 1].map(|phase| (ARE_USED && radii[phase] == Some(RADII[phase])).then(|| &TABLES[phase].0))
}
