//! What a rule in an answer file can test a choice by.

use std::fmt;

/// A text, an integer or a `bool` about a choice, for [`Choose::fact`](crate::Choose::fact).
#[derive(Clone, Debug, PartialEq)]
pub struct Fact(pub(crate) FactValue);

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum FactValue {
    Text(String),
    Integer(i128),
    Flag(bool),
}

impl From<String> for Fact {
    fn from(text: String) -> Self {
        Self(FactValue::Text(text))
    }
}

impl From<&str> for Fact {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

impl From<bool> for Fact {
    fn from(flag: bool) -> Self {
        Self(FactValue::Flag(flag))
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Fact {
            fn from(number: $integer) -> Self {
                #[allow(clippy::unnecessary_fallible_conversions, clippy::useless_conversion)]
                Self(FactValue::Integer(number.try_into().unwrap_or(i128::MAX)))
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl fmt::Display for Fact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            FactValue::Text(text) => text.fmt(f),
            FactValue::Integer(number) => number.fmt(f),
            FactValue::Flag(flag) => flag.fmt(f),
        }
    }
}
