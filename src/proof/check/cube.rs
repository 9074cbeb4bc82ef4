//! The cube as permutations of its 48 moving stickers, derived from rotations of space.

use std::array::from_fn;
use std::collections::HashSet;
use std::hash::Hash;
use std::sync::LazyLock;

/// The slots, in Reid's order. Each letter is a sticker, and stickers are numbered as they come.
///
/// *Mark* the first sticker of each piece. H consists of the legal positions that keep marked
/// stickers in marked places and the last four edges in the middle layer. So a coset H·a is known
/// by where a puts the marks and the middle edges, whichever piece is which.
pub const SOLVED: &str = "UF UR UB UL DF DR DB DL FR FL BR BL UFR URB UBL ULF DRF DFL DLB DBR";
/// The faces. Move `3 * f + n` turns face `f` clockwise by `n + 1` quarters.
pub const FACES: [char; 6] = ['U', 'D', 'R', 'L', 'F', 'B'];
/// Stickers below this are on edges, two to a piece; the rest are on corners, three to a piece.
pub const EDGE_STICKERS: usize = 24;
/// Every row's number is below this, though not every such number is a row.
pub const ROW_LIMIT: usize = 1 << 22;
/// The number of twists.
pub const TWISTS: usize = 2187;

type Vector = [i8; 3];

/// The direction in which a face looks, in right-handed coordinates.
fn normal(face: char) -> Vector {
    ["RL", "UD", "FB"].map(|axis| i8::from(axis.starts_with(face)) - i8::from(axis.ends_with(face)))
}

fn dot(a: Vector, b: Vector) -> i8 {
    (0..3).map(|i| a[i] * b[i]).sum()
}

/// Turns `v` by a quarter, clockwise as seen from the tip of the unit vector `n`: (n·v)n + v × n.
fn quarter(n: Vector, v: Vector) -> Vector {
    from_fn(|i| {
        dot(n, v) * n[i] + v[(i + 1) % 3] * n[(i + 2) % 3] - v[(i + 2) % 3] * n[(i + 1) % 3]
    })
}

/// Applies a linear map to the pieces whose centres `takes_part` accepts.
fn motion(map: impl Fn(Vector) -> Vector, takes_part: impl Fn(Vector) -> bool) -> Position {
    let mut stickers = Vec::new();
    for slot in SOLVED.split(' ') {
        let centre: Vector = from_fn(|i| slot.chars().map(|face| normal(face)[i]).sum());
        stickers.extend(slot.chars().map(|face| [centre, normal(face)]));
    }
    Position(from_fn(|s| {
        let image = if takes_part(stickers[s][0]) { stickers[s].map(&map) } else { stickers[s] };
        stickers.iter().position(|&place| place == image).expect("the map keeps the cube") as u8
    }))
}

/// The 18 moves.
pub static MOVES: LazyLock<[Position; 18]> = LazyLock::new(|| {
    from_fn(|m| {
        let n = normal(FACES[m / 3]);
        motion(|v| (0..=m % 3).fold(v, |v, _| quarter(n, v)), |centre| dot(centre, n) == 1)
    })
});

/// The symmetries that keep the U-D axis: negate any coordinates, and exchange x and z or not.
pub static SYMMETRIES: LazyLock<[Position; 16]> = LazyLock::new(|| {
    from_fn(|s| {
        let sign = |i: usize| if s >> i & 1 == 0 { 1 } else { -1 };
        motion(|v| from_fn(|i| sign(i) * v[if s < 8 { i } else { 2 - i }]), |_| true)
    })
});

/// The rotations about the URF diagonal, which cycle the coordinates. The first does nothing.
pub static ROTATIONS: LazyLock<[Position; 3]> =
    LazyLock::new(|| from_fn(|by| motion(|v| from_fn(|i| v[(i + by) % 3]), |_| true)));

/// All the symmetries of the cube.
pub static ALL_SYMMETRIES: LazyLock<[Position; 48]> =
    LazyLock::new(|| from_fn(|s| ROTATIONS[s / 16].then(&SYMMETRIES[s % 16])));

/// What an edge adds to the number of a row, when its mark is in a place. For each slot, one bit
/// tells on which side the mark is, and one whether it holds a middle edge. The last slot's bits
/// follow from the others, and are left out.
pub fn row_term(edge: usize, place: usize) -> usize {
    let bit = (1 << (place / 2)) % 2048;
    bit * (place % 2 + 2048 * usize::from(edge >= 8))
}

/// The same for a corner and the number of a twist, with a digit in base 3 for each slot. Places are
/// counted from the first corner.
pub fn twist_term(place: usize) -> usize {
    place % 3 * 3usize.pow(place as u32 / 3) % TWISTS
}

/// The parity of a permutation.
pub fn is_odd<const N: usize>(order: [u8; N]) -> bool {
    (0..N).map(|i| (0..i).filter(|&j| order[j] > order[i]).count()).sum::<usize>() % 2 == 1
}

/// The 12 edges or the 8 corners of a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(align(16))]
pub struct Pieces<const N: usize> {
    /// For each piece the place of its mark, counted from the first slot of this kind.
    pub places: [u8; N],
    /// The parity of their permutation. In a legal position, edges and corners have the same.
    pub is_odd: bool,
}

impl<const N: usize> Pieces<N> {
    /// The stickers of a piece.
    pub const SIDES: usize = 24 / N;
    /// The first of their stickers.
    pub const FIRST: usize = if N == 12 { 0 } else { EDGE_STICKERS };

    pub fn of(position: &Position) -> Self {
        let place = |piece| position.place(Self::FIRST + Self::SIDES * piece) - Self::FIRST;
        let places = from_fn(|piece| place(piece) as u8);
        Self { places, is_odd: is_odd(places) }
    }

    /// The place that is `by` sides further round the same slot.
    pub fn round(place: usize, by: usize) -> usize {
        place - place % Self::SIDES + (place + by) % Self::SIDES
    }

    fn place_of(&self, sticker: usize) -> usize {
        let own = sticker - Self::FIRST;
        Self::FIRST + Self::round(self.places[own / Self::SIDES].into(), own % Self::SIDES)
    }
}

pub type Edges = Pieces<12>;
pub type Corners = Pieces<8>;

/// For each sticker, the place it goes to. A place has the number of the sticker that starts there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Position(pub [u8; 48]);

impl Position {
    pub fn solved() -> Self {
        Self(from_fn(|s| s as u8))
    }

    pub fn from_pieces(edges: &Edges, corners: &Corners) -> Self {
        let place = |s| if s < EDGE_STICKERS { edges.place_of(s) } else { corners.place_of(s) };
        Self(from_fn(|s| place(s) as u8))
    }

    pub fn place(&self, sticker: usize) -> usize {
        self.0[sticker].into()
    }

    /// The product: `self`, then `next`.
    pub fn then(&self, next: &Self) -> Self {
        Self(from_fn(|s| next.0[self.place(s)]))
    }

    pub fn inverse(&self) -> Self {
        let mut inverse = *self;
        (0..48).for_each(|s| inverse.0[self.place(s)] = s as u8);
        inverse
    }

    /// `by`⁻¹·`self`·`by`: the same position, with space moved by `by`.
    pub fn conjugate(&self, by: &Self) -> Self {
        let mut image = *self;
        (0..48).for_each(|s| image.0[by.place(s)] = by.0[self.place(s)]);
        image
    }

    /// The position as seen along each of the three axes.
    pub fn views(&self) -> [Self; 3] {
        [*self, self.conjugate(&ROTATIONS[1]), self.conjugate(&ROTATIONS[2])]
    }

    /// One of the 96 images, which all need equally many moves. The last 48 are inverted.
    pub fn image(&self, number: usize) -> Self {
        let image = self.conjugate(&ALL_SYMMETRIES[number % 48]);
        if number < 48 { image } else { image.inverse() }
    }

    /// The image that stands for all 96.
    pub fn least_image(&self) -> Self {
        (0..96).map(|number| self.image(number)).fold(*self, Self::min)
    }

    /// The edges' half of the coset.
    pub fn row(&self) -> usize {
        (0..12).map(|edge| row_term(edge, self.place(2 * edge))).sum()
    }

    /// The corners' half of the coset.
    pub fn twist(&self) -> usize {
        (EDGE_STICKERS..48).step_by(3).map(|s| twist_term(self.place(s) - EDGE_STICKERS)).sum()
    }

    /// Joins the edges of one legal position to the corners of another. If their parities differ,
    /// exchanges the pieces UF and UB, which no view's row tells apart, to make the result legal.
    pub fn join(edges: &Self, corners: &Self) -> Self {
        let mut joined = *corners;
        joined.0[..EDGE_STICKERS].copy_from_slice(&edges.0[..EDGE_STICKERS]);
        if Edges::of(edges).is_odd != Corners::of(corners).is_odd {
            joined.0.swap(0, 4);
            joined.0.swap(1, 5);
        }
        joined
    }

    /// Reid's notation: for each place, the face of the sticker that is there.
    pub fn reid(&self) -> String {
        let faces: Vec<char> = SOLVED.chars().filter(|&c| c != ' ').collect();
        let mut shown = self.inverse().0.into_iter().map(|s| faces[usize::from(s)]);
        SOLVED.chars().filter_map(|c| if c == ' ' { Some(c) } else { shown.next() }).collect()
    }
}

/// One position for each value that `key` takes on the group that `generators` generate. The key
/// of p·g must depend only on g and the key of p.
pub fn one_of_each<K: Eq + Hash>(
    generators: &[Position],
    key: impl Fn(&Position) -> K,
) -> Vec<Position> {
    let mut found = vec![Position::solved()];
    let mut seen = HashSet::from([key(&found[0])]);
    let mut done = 0;
    while let Some(&position) = found.get(done) {
        found.extend(generators.iter().map(|g| position.then(g)).filter(|p| seen.insert(key(p))));
        done += 1;
    }
    found
}
