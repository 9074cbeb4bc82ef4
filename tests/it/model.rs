//! A cube as 54 stickers in space. It shares no code with the crate, and so can check it.

type Point = [i32; 3];

pub const SOLVED: &str = "UUUUUUUUURRRRRRRRRFFFFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB";

/// For each face: its normal, and the directions of its rows and columns. X is right, Y up, Z front.
const FRAMES: [[Point; 3]; 6] = [
    [[0, 1, 0], [0, 0, 1], [1, 0, 0]],
    [[1, 0, 0], [0, -1, 0], [0, 0, -1]],
    [[0, 0, 1], [0, -1, 0], [1, 0, 0]],
    [[0, -1, 0], [0, 0, -1], [1, 0, 0]],
    [[-1, 0, 0], [0, -1, 0], [0, 0, 1]],
    [[0, 0, -1], [0, -1, 0], [-1, 0, 0]],
];

/// The middle of a sticker, on a cube that is 6 wide.
fn place(sticker: usize) -> Point {
    let [normal, down, across] = FRAMES[sticker / 9];
    let (row, column) = (sticker as i32 % 9 / 3 - 1, sticker as i32 % 3 - 1);
    [0, 1, 2].map(|i| 3 * normal[i] + 2 * row * down[i] + 2 * column * across[i])
}

/// The stickers after moves such as `R U' f2 M x`, which must have spaces between them.
pub fn apply(stickers: &str, moves: &str) -> String {
    let mut stickers: Vec<char> = stickers.chars().collect();
    for word in moves.split_whitespace() {
        let (face, depths) = match word.chars().next().unwrap() {
            letter @ ('M' | 'E' | 'S') => ("LDF".chars().nth("MES".find(letter).unwrap()), 0..=0),
            letter @ ('x' | 'y' | 'z') => ("RUF".chars().nth("xyz".find(letter).unwrap()), -3..=3),
            letter if letter.is_lowercase() => (Some(letter.to_ascii_uppercase()), 0..=3),
            letter => (Some(letter), 2..=3),
        };
        let axis = FRAMES["URFDLB".find(face.unwrap()).unwrap()][0];
        for _ in 0..=["", "2", "'"].iter().position(|&suffix| suffix == &word[1..]).unwrap() {
            let before = stickers.clone();
            for (from, &colour) in before.iter().enumerate() {
                let p = place(from);
                let depth = (0..3).map(|i| p[i] * axis[i]).sum::<i32>();
                if depths.contains(&depth) {
                    let cross = |i: usize| {
                        p[(i + 1) % 3] * axis[(i + 2) % 3] - p[(i + 2) % 3] * axis[(i + 1) % 3]
                    };
                    let turned = [0, 1, 2].map(|i| depth * axis[i] + cross(i));
                    stickers[(0..54).find(|&to| place(to) == turned).unwrap()] = colour;
                }
            }
        }
    }
    stickers.into_iter().collect()
}

/// The stickers, each named by the face whose centre has its colour.
pub fn by_centres(stickers: &str) -> String {
    let stickers: Vec<char> = stickers.chars().collect();
    let face = |colour| (0..6).find(|face| stickers[9 * face + 4] == colour).unwrap();
    stickers.iter().map(|&colour| char::from(b"URFDLB"[face(colour)])).collect()
}

pub fn solves(scramble: &str, solution: &str) -> bool {
    by_centres(&apply(&apply(SOLVED, scramble), solution)) == SOLVED
}

#[test]
fn the_model_gives_published_stickers() {
    let scrambled = apply(SOLVED, "F U' F2 D' B U R' F' L D' R' U' L U B' D2 R' F U2 D2");
    assert_eq!(scrambled, "FBLLURRFBUUFBRFDDFUULLFRDDLRFBLDRFBLUUBFLBDDBUURRBLDDR");
}
