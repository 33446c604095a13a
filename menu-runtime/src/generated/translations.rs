//! What a module with translations calls, and what its `tr!` and `tr_n!` stand for.

pub use crate::language::Catalogue;
pub use crate::language::placeholders::has_format;
use crate::menu::Label;
pub use crate::{__menuc_tr as tr, __menuc_tr_n as tr_n};

/// A quoted text of a `.mc` file, which is looked up each time it is shown.
pub fn label<'a, S>(catalogue: &'static Catalogue, source: &'static str) -> Label<'a, S> {
    Label::translated(catalogue, source)
}

/// How `tr!` finds its catalogue from anywhere in a crate, without knowing the path of the generated module.
///
/// That module implements [`Anchored`] for the one `Anchor` that has its number, with a type of its own for
/// `Local`. As there is no other implementation, rustc infers that type.
#[derive(Debug)]
pub struct Anchor<const NUMBER: u64>;

/// See [`Anchor`].
pub trait Anchored<Local> {
    /// The module's catalogue.
    fn catalogue() -> &'static Catalogue;
}

/// A module's number, made different for each crate of a package, since a library and its programs may all include it.
pub const fn anchor(module: u64, library: Option<&str>, program: Option<&str>) -> u64 {
    let (mut number, mut name) = match (program, library) {
        (Some(name), _) => (!module, name.as_bytes()),
        (None, Some(name)) => (module, name.as_bytes()),
        (None, None) => return module,
    };
    while let [byte, rest @ ..] = name {
        (number, name) = ((number ^ *byte as u64).wrapping_mul(0x0100_0000_01b3), rest);
    }
    number
}

/// What `tr_n!` counts with.
#[diagnostic::on_unimplemented(message = "`tr_n!` cannot count with a `{Self}`", label = "this must be an integer")]
pub trait Count: std::fmt::Display {
    /// It, without a sign.
    fn magnitude(&self) -> u64;
}

macro_rules! counts {
    ($($integer:ty),*) => {$(
        impl Count for $integer {
            fn magnitude(&self) -> u64 {
                let whole = self.abs_diff(0) as u128;
                // Rules look at the last digits.
                u64::try_from(whole).unwrap_or((whole % 1_000_000 + 1_000_000) as u64)
            }
        }
    )*};
}

counts!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

impl<T: Count> Count for &T {
    fn magnitude(&self) -> u64 {
        T::magnitude(self)
    }
}

/// The operators of `Plural-Forms`, none of which can fail. Truth is 1 or 0, as in C.
pub mod plural {
    macro_rules! operators {
        ($($name:ident = |$a:ident, $b:ident| $result:expr;)*) => {$(
            #[doc = concat!("`", stringify!($result), "`")]
            pub fn $name($a: u64, $b: u64) -> u64 {
                $result.into()
            }
        )*};
    }

    operators! {
        or = |a, b| a != 0 || b != 0;
        and = |a, b| a != 0 && b != 0;
        eq = |a, b| a == b;
        ne = |a, b| a != b;
        lt = |a, b| a < b;
        le = |a, b| a <= b;
        gt = |a, b| a > b;
        ge = |a, b| a >= b;
        add = |a, b| a.wrapping_add(b);
        sub = |a, b| a.wrapping_sub(b);
        mul = |a, b| a.wrapping_mul(b);
        div = |a, b| a.checked_div(b).unwrap_or(0);
        rem = |a, b| a.checked_rem(b).unwrap_or(0);
    }

    /// `condition ? then : otherwise`
    pub fn pick(condition: u64, then: u64, otherwise: u64) -> u64 {
        if condition != 0 { then } else { otherwise }
    }
}

/// The `Anchor` of the module with this number, in the crate that is being compiled.
#[doc(hidden)]
#[macro_export]
macro_rules! __menuc_anchor {
    ($module:literal) => {
        $crate::generated::translations::Anchor<{
            $crate::generated::translations::anchor(
                $module,
                ::core::option_env!("CARGO_CRATE_NAME"),
                ::core::option_env!("CARGO_BIN_NAME"),
            )
        }>
    };
}

/// Formats a text, after rustc has checked `$checked` against the values. `concat!` keeps it from capturing variables.
#[doc(hidden)]
#[macro_export]
macro_rules! __menuc_format {
    ($module:literal, $key:expr, $source:expr, $count:expr, [$($checked:expr),*], $($values:expr),*) => {{
        $(const _: () = ::core::assert!(
            !$crate::generated::translations::has_format($checked),
            "a placeholder in a translated text is only a name: format its value before you pass it",
        );)*
        let catalogue = <$crate::__menuc_anchor!($module) as $crate::generated::translations::Anchored<_>>::catalogue();
        catalogue.format($key, $source, $count, &[$($values),*])
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __menuc_tr {
    ($module:literal, $(context = $context:literal,)? $text:literal $(, $name:ident = $value:expr)* $(,)?) => {{
        let _ = || _ = ::core::format_args!(::core::concat!($text) $(, $name = "")*);
        $crate::__menuc_format!(
            $module, ::core::concat!($($context, "\x04",)? $text), $text, ::core::option::Option::None, [$text],
            $((::core::stringify!($name), $crate::generated::text(&$value))),*
        )
    }};
    ($module:literal, $(context = $context:literal,)? $text:literal $(, $value:expr)+ $(,)?) => {{
        let _ = || _ = ::core::format_args!(::core::concat!($text) $(, ::core::stringify!($value))+);
        $crate::__menuc_format!(
            $module, ::core::concat!($($context, "\x04",)? $text), $text, ::core::option::Option::None, [$text],
            $(("", $crate::generated::text(&$value))),+
        )
    }};
    ($($other:tt)*) => {
        ::core::compile_error!("write `tr!(\"Erase {disk}?\", disk = name)`, perhaps with `context = \"...\",` first")
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __menuc_tr_n {
    (
        $module:literal, $(context = $context:literal,)? $one:literal, $other:literal, $count:expr
        $(, $name:ident = $value:expr)* $(,)?
    ) => {{
        let _ = || _ = ::core::format_args!(::core::concat!($one, " ", $other, " {n}"), n = "" $(, $name = "")*);
        match &$count {
            count => {
                let magnitude = $crate::generated::translations::Count::magnitude(count);
                $crate::__menuc_format!(
                    $module,
                    ::core::concat!($($context, "\x04",)? $one),
                    if magnitude == 1 { $one } else { $other },
                    ::core::option::Option::Some(magnitude),
                    [$one, $other],
                    ("n", $crate::generated::text(count))
                    $(, (::core::stringify!($name), $crate::generated::text(&$value)))*
                )
            }
        }
    }};
    ($($other:tt)*) => {
        ::core::compile_error!("write `tr_n!(\"{n} disk\", \"{n} disks\", count)`, and then any `name = value`")
    };
}
