//! Numbers that are worked on together, with one vector instruction where the processor has AVX2 or AVX-512.
//!
//! Each lane rounds as a single number would, so a model decides the same on every processor.

use std::array::from_fn;
use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy, Debug)]
pub struct Lanes<const N: usize>(pub [f32; N]);

impl<const N: usize> Lanes<N> {
    pub const ZERO: Self = Self::splat(0.0);

    #[inline(always)]
    pub const fn splat(value: f32) -> Self {
        Self([value; N])
    }
}

/// Begins at a cache line, so that no load of sixteen lanes straddles two.
#[repr(align(64))]
pub struct Aligned<T>(pub T);

macro_rules! lane_by_lane {
    ($($trait:ident $method:ident),*) => {$(
        impl<const N: usize> $trait for Lanes<N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(from_fn(|lane| self.0[lane].$method(other.0[lane])))
            }
        }

        impl<const N: usize> $trait<f32> for Lanes<N> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f32) -> Self {
                self.$method(Self::splat(other))
            }
        }
    )*};
}

lane_by_lane!(Add add, Sub sub, Mul mul, Div div);

/// Does `work` with the widest instructions that this processor has. Only code that is inlined into it gains.
#[inline(always)]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    macro_rules! try_with {
        ($feature:tt) => {
            #[cfg(target_arch = "x86_64")]
            if is_x86_feature_detected!($feature) {
                #[target_feature(enable = $feature)]
                fn with_feature<R>(work: impl FnOnce() -> R) -> R {
                    work()
                }
                // SAFETY: the processor has just been found to have the feature.
                return unsafe { with_feature(work) };
            }
        };
    }
    try_with!("avx512f");
    try_with!("avx2");
    work()
}
