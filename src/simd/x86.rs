//! The AVX2 and AVX-512 paths. Both keep a cube in 256 bits; AVX-512 adds a compress instruction
//! and more registers, and holds a whole cache line in one.

use std::arch::x86_64::*;

use bytemuck::{cast, cast_ref};

use super::line::XORED_INDICES;
use super::vector::spread_by_fours;
use super::{Line, Simd, Stream, Xor};
use crate::cube::Cube;

/// Proof that the CPU has the instructions of a path: only `detect` makes one.
#[derive(Clone, Copy, Debug)]
pub struct X86<const AVX512: bool>(());

pub type Avx2 = X86<false>;
pub type Avx512 = X86<true>;

impl<const AVX512: bool> X86<AVX512> {
    pub fn detect() -> Option<Self> {
        let avx2 = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt");
        let avx512 = is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512dq")
            && is_x86_feature_detected!("avx512vl")
            && is_x86_feature_detected!("avx512vbmi")
            && is_x86_feature_detected!("avx512vbmi2")
            && is_x86_feature_detected!("avx512vpopcntdq")
            && is_x86_feature_detected!("gfni");
        (avx2 && (avx512 || !AVX512)).then_some(Self(()))
    }

    /// Looks up the low half of each byte in one table, and the high half in another.
    #[inline(always)]
    fn by_nibbles(self, bytes: __m256i, tables: &[[u8; 16]; 2]) -> [__m256i; 2] {
        // SAFETY: `self` proves AVX2.
        let (high, mask) = (unsafe { _mm256_srli_epi16::<4>(bytes) }, self.lanes(15, 15));
        [
            self.shuffle(self.both(&tables[0]), self.and(bytes, mask)),
            self.shuffle(self.both(&tables[1]), self.and(high, mask)),
        ]
    }

    /// Byte `i` of the result is byte `i ^ xor` of the line. It is only for the AVX-512 path.
    #[inline(always)]
    fn with_bytes_xored(self, line: Line, xor: usize) -> __m512i {
        const INDICES: Line = {
            let (mut words, mut at) = ([0x0706_0504_0302_0100; 8], 1);
            while at < 8 {
                words[at] = words[at - 1] + 0x0808_0808_0808_0808;
                at += 1;
            }
            Line(words)
        };
        assert!(AVX512);
        // SAFETY: `self` proves AVX-512 with BW and VBMI, as `AVX512` is true.
        unsafe {
            let indices = _mm512_xor_si512(cast(INDICES), _mm512_set1_epi8(xor as i8));
            _mm512_permutexvar_epi8(indices, cast(line))
        }
    }
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,gfni,avx512vpopcntdq")]
#[target_feature(enable = "avx512f,avx512bw,avx512dq,avx512vl,avx512vbmi,avx512vbmi2")]
fn with_avx512<R>(work: impl FnOnce() -> R) -> R {
    work()
}

/// Defines methods that are each one AVX2 instruction on two vectors.
macro_rules! binary {
    ($($name:ident => $intrinsic:ident),*) => {$(
        #[inline(always)]
        fn $name(self, a: __m256i, b: __m256i) -> __m256i {
            // SAFETY: `self` proves AVX2.
            unsafe { $intrinsic(a, b) }
        }
    )*};
}

impl<const AVX512: bool> Simd for X86<AVX512> {
    type Vector = __m256i;

    #[inline(always)]
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        // SAFETY: `detect` checked every feature that the function for this path enables.
        unsafe { if AVX512 { with_avx512(work) } else { with_avx2(work) } }
    }

    #[inline(always)]
    fn load(self, cube: &Cube) -> __m256i {
        // SAFETY: a cube is 32 initialised bytes, aligned like the vector.
        unsafe { std::ptr::from_ref(cube).cast::<__m256i>().read() }
    }

    #[inline(always)]
    fn store(self, vector: __m256i) -> Cube {
        // SAFETY: a cube is 32 bytes, and any bytes make a value of it.
        unsafe { std::mem::transmute(vector) }
    }

    #[inline(always)]
    fn both(self, lane: &[u8; 16]) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_broadcastsi128_si256(bytemuck::cast(*lane)) }
    }

    binary! {
        shuffle => _mm256_shuffle_epi8,
        and => _mm256_and_si256,
        add => _mm256_add_epi8,
        sub => _mm256_sub_epi8,
        min => _mm256_min_epu8
    }

    #[inline(always)]
    fn bits(self, vector: __m256i, bit: u32) -> u32 {
        // SAFETY: `self` proves AVX2.
        unsafe {
            let at_top = _mm256_sll_epi16(vector, _mm_cvtsi32_si128(7 - bit as i32));
            _mm256_movemask_epi8(at_top) as u32
        }
    }

    #[inline(always)]
    fn words(self, vector: __m256i) -> [u64; 4] {
        bytemuck::cast(vector)
    }

    #[inline(always)]
    fn spread(self, mask: u32, base: u16, out: &mut [u16; 32]) -> usize {
        if !AVX512 {
            return spread_by_fours(mask, base, out);
        }
        let indices = bytemuck::cast(std::array::from_fn::<u16, 32, _>(|bit| bit as u16));
        // SAFETY: `self` proves AVX-512 with BW and VBMI2, as `AVX512` is true.
        *out = bytemuck::cast(unsafe {
            let chosen = _mm512_maskz_compress_epi16(mask, indices);
            _mm512_add_epi16(chosen, _mm512_set1_epi16(base as i16))
        });
        mask.count_ones() as usize
    }

    #[inline(always)]
    fn union(self, a: Line, b: Line) -> Line {
        // SAFETY: `self` proves AVX2, and AVX-512 if `AVX512` is true.
        unsafe {
            if AVX512 {
                return cast(_mm512_or_si512(cast(a), cast(b)));
            }
            let [[a0, a1], [b0, b1]]: [[__m256i; 2]; 2] = [cast(a), cast(b)];
            cast([_mm256_or_si256(a0, b0), _mm256_or_si256(a1, b1)])
        }
    }

    #[inline(always)]
    fn permute_bytes(self, line: &Line, half: usize, bytes: usize) -> Line {
        if AVX512 {
            return cast(self.with_bytes_xored(*line, 32 * half + bytes));
        }
        let (halves, order): (&[__m256i; 2], _) =
            (cast_ref(line), self.both(&XORED_INDICES[bytes % 16]));
        cast([self.shuffle(halves[half % 2], order), self.shuffle(halves[1 - half % 2], order)])
    }

    #[inline(always)]
    fn permute_bits(self, line: Line, xor: &Xor) -> Line {
        let lane = xor.number >> 7;
        // SAFETY: `self` proves AVX2, and AVX-512 with VBMI and GFNI if `AVX512` is true.
        unsafe {
            if AVX512 {
                let moved = self.with_bytes_xored(line, 16 * lane);
                return cast(_mm512_gf2p8affine_epi64_epi8::<0>(
                    moved,
                    _mm512_set1_epi64(xor.matrix as i64),
                ));
            }
            let order = _mm256_xor_si256(
                cast([0, 1, 2, 3, 4, 5, 6, 7]),
                _mm256_set1_epi32(4 * lane as i32),
            );
            let mut halves: [__m256i; 2] = cast(line);
            for half in &mut halves {
                let [low, high] =
                    self.by_nibbles(_mm256_permutevar8x32_epi32(*half, order), &xor.nibbles);
                *half = _mm256_or_si256(low, high);
            }
            cast(halves)
        }
    }

    #[inline(always)]
    fn open_words(self, line: Line) -> u8 {
        if AVX512 {
            // SAFETY: `self` proves AVX-512, as `AVX512` is true.
            return unsafe { _mm512_cmpneq_epi64_mask(cast(line), _mm512_set1_epi8(-1)) };
        }
        let [low, high]: [__m256i; 2] = cast(line);
        // SAFETY: `self` proves AVX2.
        unsafe {
            let full = _mm256_set1_epi8(-1);
            let low = _mm256_movemask_pd(cast(_mm256_cmpeq_epi64(low, full)));
            let high = _mm256_movemask_pd(cast(_mm256_cmpeq_epi64(high, full)));
            !(low | high << 4) as u8
        }
    }

    #[inline(always)]
    fn count_bits(self, counts: Line, line: Line) -> Line {
        if AVX512 {
            // SAFETY: `self` proves AVX-512 with VPOPCNTDQ, as `AVX512` is true.
            return cast(unsafe {
                _mm512_add_epi64(cast(counts), _mm512_popcnt_epi64(cast(line)))
            });
        }
        const BITS: [u8; 16] = [0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4];
        let [[first, second], [sums, rest]]: [[__m256i; 2]; 2] = [cast(line), cast(counts)];
        let ([a, b], [c, d]) =
            (self.by_nibbles(first, &[BITS; 2]), self.by_nibbles(second, &[BITS; 2]));
        let bytes = self.add(self.add(a, b), self.add(c, d));
        // SAFETY: `self` proves AVX2.
        cast([
            unsafe { _mm256_add_epi64(sums, _mm256_sad_epu8(bytes, _mm256_setzero_si256())) },
            rest,
        ])
    }

    #[inline(always)]
    fn stream<'a>(self, _: &Stream<'a>, target: &'a mut Line, line: Line) {
        let target = std::ptr::from_mut(target);
        // SAFETY: `self` proves AVX2, and AVX-512 if `AVX512` is true. A line is aligned for both.
        // It is borrowed until the stream's fence, so nothing touches it before that.
        unsafe {
            if AVX512 {
                _mm512_stream_si512(target.cast(), cast(line));
            } else {
                let [low, high]: [__m256i; 2] = cast(line);
                _mm256_stream_si256(target.cast(), low);
                _mm256_stream_si256(target.cast::<__m256i>().add(1), high);
            }
        }
    }
}

/// Waits until the lines that this thread has streamed are written.
#[inline(always)]
pub fn fence() {
    // SAFETY: SSE is part of x86-64.
    unsafe { _mm_sfence() }
}
