//! The named validations.

use std::str::FromStr;
use std::{error, fmt};

use crate::window::Phrase;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rule {
    Uppercase,
    Lowercase,
    MatchOne,
    NonEmpty,
    NonBlank,
    FromChoices,
    Numeric,
    Integer,
    NonZero,
    Positive,
}

const NAMES: [(&str, Rule); 10] = [
    ("uppercase", Rule::Uppercase),
    ("lowercase", Rule::Lowercase),
    ("match_one", Rule::MatchOne),
    ("nonempty", Rule::NonEmpty),
    ("nonblank", Rule::NonBlank),
    ("fromchoices", Rule::FromChoices),
    ("numeric", Rule::Numeric),
    ("integer", Rule::Integer),
    ("nonzero", Rule::NonZero),
    ("positive", Rule::Positive),
];

/// Named validations, parsed from a list such as `"nonblank lowercase"`. They apply in order.
///
/// | Name | The answer |
/// | --- | --- |
/// | `uppercase`, `lowercase` | is changed to that case |
/// | `match_one` | becomes the one choice that it is, starts, or else is part of |
/// | `nonempty`, `nonblank` | has a character; has one that is not blank |
/// | `fromchoices` | is a choice, or empty |
/// | `numeric`, `integer` | is like `-1.5`; is like `-15` |
/// | `nonzero`, `positive` | is a number other than 0; is a number above 0 |
///
/// ```
/// assert!("integer, positive".parse::<menu_runtime::Validation>().is_ok());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Validation(pub(super) Vec<Rule>);

/// A name that is not one of the [`Validation`]s.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownValidation(String);

impl fmt::Display for UnknownValidation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "there is no validation {:?}; there are {}", self.0, NAMES.map(|(name, _)| name).join(", "))
    }
}

impl error::Error for UnknownValidation {}

impl FromStr for Validation {
    type Err = UnknownValidation;

    fn from_str(list: &str) -> Result<Self, Self::Err> {
        let names =
            list.split(|character: char| character == ',' || character.is_whitespace()).filter(|name| !name.is_empty());
        let rule = |name: &str| {
            NAMES.iter().find(|(known, _)| *known == name).map(|(_, rule)| *rule).ok_or(UnknownValidation(name.into()))
        };
        names.map(rule).collect::<Result<_, _>>().map(Self)
    }
}

impl Rule {
    /// The answer that results, or what to say against it.
    pub fn apply(self, answer: &str, choices: &[String]) -> Result<String, Phrase> {
        let digits = answer.strip_prefix('-').unwrap_or(answer);
        let is_integer = |digits: &str| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
        let number = || answer.parse::<f64>().ok().filter(|_| !answer.contains(['n', 'N']));
        let (holds, complaint) = match self {
            Self::Uppercase => return Ok(answer.to_uppercase()),
            Self::Lowercase => return Ok(answer.to_lowercase()),
            Self::MatchOne => return match_one(answer, choices).ok_or(Phrase::MatchOne),
            Self::NonEmpty => (!answer.is_empty(), Phrase::NonEmpty),
            Self::NonBlank => (!answer.trim().is_empty(), Phrase::NonBlank),
            Self::FromChoices => {
                (answer.is_empty() || choices.iter().any(|choice| choice == answer), Phrase::FromChoices)
            }
            Self::Numeric => (is_integer(&digits.replacen('.', "", 1)), Phrase::Numeric),
            Self::Integer => (is_integer(digits), Phrase::Integer),
            Self::NonZero => (number().is_some_and(|number| number != 0.0), Phrase::NonZero),
            Self::Positive => (number().is_some_and(|number| number > 0.0), Phrase::Positive),
        };
        if holds { Ok(answer.into()) } else { Err(complaint) }
    }
}

fn match_one(answer: &str, choices: &[String]) -> Option<String> {
    let tests: [fn(&str, &str) -> bool; 3] = [
        |choice, answer| choice == answer,
        |choice, answer| choice.starts_with(answer),
        |choice, answer| choice.contains(answer),
    ];
    let fitting =
        |fits: fn(&str, &str) -> bool| choices.iter().filter(|choice| fits(choice, answer)).collect::<Vec<_>>();
    let found = tests.into_iter().map(fitting).find(|found| !found.is_empty())?;
    found.iter().all(|choice| *choice == found[0]).then(|| found[0].clone())
}
