//! The one list of decoders. Each is a file or a folder that implements [`Classifier`].
//!
//! [`Classifier`]: super::classifier::Classifier

use super::DecoderKind;

macro_rules! decoders {
    ($($constant:ident = $module:ident::$classifier:ident,)*) => {
        $(mod $module;)*

        impl DecoderKind {
            $(pub const $constant: Self = Self::of::<$module::$classifier>();)*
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
