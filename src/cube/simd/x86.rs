//! The AVX2 and AVX-512 paths. Both keep a cube in 256 bits; AVX-512 adds a compress instruction,
//! more registers and three-way logic.

use std::arch::x86_64::*;

use super::{Cube, Simd, spread_by_fours};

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
            && is_x86_feature_detected!("gfni");
        (avx2 && (avx512 || !AVX512)).then_some(Self(()))
    }
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
    work()
}

#[target_feature(enable = "avx2,bmi1,bmi2,popcnt,gfni")]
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
}
