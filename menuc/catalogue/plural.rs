//! `Plural-Forms`: a C expression over `n`. It is parsed to a tree, so none of its text reaches the generated code.

use crate::source::excerpt;

const MOST_FORMS: usize = 16;
const MOST_OPERATORS: usize = 256;
const DEEPEST: usize = 64;
/// The counts that a rule is tried on, as `msgfmt --check` does.
const TRIED: std::ops::RangeInclusive<u64> = 0..=1000;

/// An operator's spelling, its precedence, and its function in the runtime. A longer one stands before its start.
const OPERATORS: [(&str, u8, &str); 13] = [
    ("||", 1, "or"),
    ("&&", 2, "and"),
    ("==", 3, "eq"),
    ("!=", 3, "ne"),
    ("<=", 4, "le"),
    (">=", 4, "ge"),
    ("<", 4, "lt"),
    (">", 4, "gt"),
    ("+", 5, "add"),
    ("-", 5, "sub"),
    ("*", 6, "mul"),
    ("/", 6, "div"),
    ("%", 6, "rem"),
];

enum Expression {
    Count,
    Number(u64),
    Binary(&'static str, Box<[Expression; 2]>),
    Pick(Box<[Expression; 3]>),
}

pub struct Rule {
    pub forms: usize,
    expression: Expression,
    /// The form that the expression gives for each count that is tried.
    outcomes: Vec<u64>,
}

/// That of English, which gettext takes where a file has none.
impl Default for Rule {
    fn default() -> Self {
        let expression = Expression::Binary("ne", Box::new([Expression::Count, Expression::Number(1)]));
        Self { forms: 2, expression, outcomes: TRIED.map(|count| u64::from(count != 1)).collect() }
    }
}

impl Rule {
    /// `field` is as in `nplurals=2; plural=(n != 1);`.
    pub fn parse(field: &str) -> Result<Self, String> {
        let value = |name: &str| {
            let mut settings = field.split(';').filter_map(|setting| setting.split_once('='));
            let found = settings.find(|(found, _)| found.trim() == name);
            found.map(|(_, value)| value.trim()).ok_or(format!("it has no `{name}=`"))
        };
        let forms = value("nplurals")?.parse().ok().filter(|forms| (1..=MOST_FORMS).contains(forms));
        let forms = forms.ok_or(format!("`nplurals` must be a number from 1 to {MOST_FORMS}"))?;
        let mut parser = Parser { rest: value("plural")?, operators: 0, depth: 0 };
        let expression = parser.choice()?;
        if !parser.rest.trim().is_empty() {
            return Err(parser.unexpected("an operator"));
        }
        let outcome = |count| expression.evaluate(count).ok_or_else(|| format!("it divides by zero for n = {count}"));
        Ok(Self { forms, outcomes: TRIED.map(outcome).collect::<Result<_, _>>()?, expression })
    }

    /// A count for which it gives a form beyond `nplurals`.
    pub fn stray_count(&self) -> Option<usize> {
        self.outcomes.iter().position(|&form| form >= self.forms as u64)
    }

    /// For each form, whether so many counts take it that its text has to say which one is meant.
    pub fn common_forms(&self) -> Vec<bool> {
        let is_common = |form| self.outcomes.iter().filter(|&&outcome| outcome == form as u64).count() >= 25;
        (0..self.forms).map(is_common).collect()
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        self.outcomes == other.outcomes
    }

    pub fn to_rust(&self) -> String {
        let body = self.expression.to_rust();
        format!("|{}| {body}", if body.contains("count") { "count" } else { "_" })
    }
}

impl Expression {
    /// As in C on unsigned numbers, unless it divides by zero.
    fn evaluate(&self, count: u64) -> Option<u64> {
        let (operator, [left, right]) = match self {
            Self::Count => return Some(count),
            Self::Number(number) => return Some(*number),
            Self::Pick(parts) => return parts[if parts[0].evaluate(count)? != 0 { 1 } else { 2 }].evaluate(count),
            Self::Binary(operator, operands) => (*operator, &**operands),
        };
        let (left, right) = (left.evaluate(count)?, || right.evaluate(count));
        let truth = match operator {
            "add" => return Some(left.wrapping_add(right()?)),
            "sub" => return Some(left.wrapping_sub(right()?)),
            "mul" => return Some(left.wrapping_mul(right()?)),
            "div" => return left.checked_div(right()?),
            "rem" => return left.checked_rem(right()?),
            "or" => left != 0 || right()? != 0,
            "and" => left != 0 && right()? != 0,
            "eq" => left == right()?,
            "ne" => left != right()?,
            "le" => left <= right()?,
            "ge" => left >= right()?,
            "lt" => left < right()?,
            _ => left > right()?,
        };
        Some(truth.into())
    }

    fn to_rust(&self) -> String {
        let (function, arguments) = match self {
            Self::Count => return "count".into(),
            Self::Number(number) => return number.to_string(),
            Self::Binary(function, operands) => (*function, &operands[..]),
            Self::Pick(parts) => ("pick", &parts[..]),
        };
        format!("{function}({})", arguments.iter().map(Self::to_rust).collect::<Vec<_>>().join(", "))
    }
}

struct Parser<'a> {
    rest: &'a str,
    operators: usize,
    depth: usize,
}

impl Parser<'_> {
    fn takes(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, token: &str) -> Result<(), String> {
        if self.takes(token) { Ok(()) } else { Err(self.unexpected(&format!("`{token}`"))) }
    }

    fn unexpected(&self, expected: &str) -> String {
        match self.rest.trim() {
            "" => format!("expected {expected} at its end"),
            rest => format!("expected {expected} at `{}`", excerpt(rest)),
        }
    }

    fn count_operator(&mut self) -> Result<(), String> {
        self.operators += 1;
        if self.operators > MOST_OPERATORS {
            return Err(format!("it has more than the limit of {MOST_OPERATORS} operators"));
        }
        Ok(())
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Result<Expression, String>) -> Result<Expression, String> {
        if self.depth == DEEPEST {
            return Err(format!("it is nested deeper than the limit of {DEEPEST} levels"));
        }
        self.depth += 1;
        let expression = parse(self);
        self.depth -= 1;
        expression
    }

    fn choice(&mut self) -> Result<Expression, String> {
        let condition = self.binary(0)?;
        if !self.takes("?") {
            return Ok(condition);
        }
        self.count_operator()?;
        let then = self.nested(Self::choice)?;
        self.expect(":")?;
        Ok(Expression::Pick(Box::new([condition, then, self.nested(Self::choice)?])))
    }

    /// Operands joined by operators that bind tighter than `above`.
    fn binary(&mut self, above: u8) -> Result<Expression, String> {
        let mut left = self.operand()?;
        loop {
            let next = OPERATORS.into_iter().find(|(spelling, ..)| self.rest.trim_start().starts_with(spelling));
            let Some((spelling, precedence, function)) = next.filter(|(_, precedence, _)| *precedence > above) else {
                return Ok(left);
            };
            self.expect(spelling)?;
            self.count_operator()?;
            left = Expression::Binary(function, Box::new([left, self.binary(precedence)?]));
        }
    }

    fn operand(&mut self) -> Result<Expression, String> {
        if self.takes("n") {
            return Ok(Expression::Count);
        } else if self.takes("!") {
            self.count_operator()?;
            return Ok(Expression::Binary("eq", Box::new([self.nested(Self::operand)?, Expression::Number(0)])));
        } else if self.takes("(") {
            let inside = self.nested(Self::choice)?;
            return self.expect(")").map(|()| inside);
        }
        let rest = self.rest.trim_start();
        let (digits, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_digit).count());
        let number = digits.parse().map_err(|_| self.unexpected("`n`, `(` or a number of up to 19 digits"))?;
        self.rest = after;
        Ok(Expression::Number(number))
    }
}
