//! Tests of an integer, such as `>= 200GiB` or `> 1TB, < 4TB`.

use std::cmp::Ordering::{self, Equal, Greater, Less};

/// The longer ones first.
const SIGNS: [(&str, &[Ordering]); 7] = [
    (">=", &[Greater, Equal]),
    ("<=", &[Less, Equal]),
    ("!=", &[Less, Greater]),
    ("==", &[Equal]),
    ("=", &[Equal]),
    (">", &[Greater]),
    ("<", &[Less]),
];
const PREFIXES: &str = "kmgtpe";

/// All of these must hold: how the number may compare with a fraction.
pub(super) struct Comparisons(Vec<(&'static [Ordering], Fraction)>);

struct Fraction {
    whole: i128,
    /// How the rest compares with nothing.
    rest: Ordering,
}

impl Comparisons {
    pub fn new(text: &str) -> Result<Self, String> {
        let parts: Vec<&str> = text.split(',').map(str::trim).collect();
        let mut comparisons = Vec::new();
        for part in &parts {
            let sign = SIGNS.iter().find(|(sign, _)| part.starts_with(sign));
            if sign.is_none() && parts.len() > 1 {
                return Err("a comma stands only between two tests, as in \"> 1.5TB, < 4TB\"".into());
            }
            let (sign, orders) = *sign.unwrap_or(&("", &[Equal]));
            comparisons.push((orders, fraction(part[sign.len()..].trim())?));
        }
        Ok(Self(comparisons))
    }

    pub fn hold_for(&self, number: i128) -> bool {
        self.0.iter().all(|(orders, limit)| orders.contains(&number.cmp(&limit.whole).then(limit.rest.reverse())))
    }
}

fn fraction(text: &str) -> Result<Fraction, String> {
    let is_of_number = |character: char| character.is_ascii_digit() || matches!(character, '.' | '_' | '-' | '+');
    let (number, unit) = text.split_at(text.find(|character| !is_of_number(character)).unwrap_or(text.len()));
    let number = number.replace('_', "");
    let (whole, decimals) = number.split_once('.').unwrap_or((&number, ""));
    let digits = format!("{whole}{decimals}").parse::<i128>().ok().filter(|_| !decimals.contains(['-', '+']));
    let digits = digits.ok_or("it takes a number, perhaps after one of = != < <= > >=, as in \">= 20GiB\"")?;
    let scaled = digits.checked_mul(factor(unit.trim())?);
    let divisor = u32::try_from(decimals.len()).ok().and_then(|places| 10_i128.checked_pow(places));
    let (scaled, divisor) = scaled.zip(divisor).ok_or("the number is too long")?;
    Ok(Fraction { whole: scaled / divisor, rest: (scaled % divisor).cmp(&0) })
}

fn factor(unit: &str) -> Result<i128, String> {
    let small = unit.to_ascii_lowercase();
    let power = small.chars().next().and_then(|prefix| PREFIXES.find(prefix)).map(|index| index as u32 + 1);
    match (power, small.get(1..)) {
        _ if small.is_empty() || small == "b" => Ok(1),
        (Some(power), Some("b")) => Ok(1000_i128.pow(power)),
        (Some(power), Some("ib" | "i")) => Ok(1024_i128.pow(power)),
        (Some(_), Some("")) => Err(format!("`{unit}` could be either of two units; write `{unit}B` or `{unit}iB`")),
        _ => Err(format!("`{unit}` is no unit; the known ones are B, kB, MB, GB, TB, PB, EB, and KiB to EiB")),
    }
}
