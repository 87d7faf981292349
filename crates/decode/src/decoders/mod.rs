//! The one list of decoders. Each is a file or a folder that implements [`Algorithm`].
//!
//! [`Algorithm`]: crate::algorithm::Algorithm

use crate::DecoderKind;

macro_rules! decoders {
    ($($constant:ident = $module:ident::$algorithm:ident,)*) => {
        $(mod $module;)*

        impl DecoderKind {
            $(#[doc = concat!("The decoder in `", stringify!($module), "`. Its [`Self::profile`] describes it.")]
            pub const $constant: Self = Self::of::<$module::$algorithm>();)*
            /// Every decoder, the default first.
            pub const ALL: &[Self] = &[$(Self::$constant),*];
        }
    };
}

decoders! {
    DEFAULT = spatial::Spatial,
    ANN = ann::Ann,
    LDA = lda::Lda,
    SVM = svm::Svm,
    CNN = cnn::Cnn,
    DIRECT = direct::Direct,
}
pub(crate) use spatial::{Spatial, SpatialState};
