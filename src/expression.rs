//! A number as people type it: `0.5`, `0,5`, `1e-3`, `4/3`, `pi/2` or `2*sqrt(3)`. Given names, also `eye + 2*cross(n, u)`.

use glam::DVec3;

/// Typing cannot usefully go deeper, and the stack is small in a browser.
const MOST_CHARACTERS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Vector(DVec3),
}

use Value::{Number, Vector};

impl Value {
    pub fn number(self) -> Option<f64> {
        if let Number(number) = self { Some(number) } else { None }
    }

    pub fn vector(self) -> Option<DVec3> {
        if let Vector(vector) = self { Some(vector) } else { None }
    }

    fn plus(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Number(a), Number(b)) => Some(Number(a + b)),
            _ => Some(Vector(self.vector()? + other.vector()?)),
        }
    }

    /// Of two vectors, the dot product.
    fn times(self, other: Self) -> Self {
        match (self, other) {
            (Number(a), Number(b)) => Number(a * b),
            (Number(factor), Vector(vector)) | (Vector(vector), Number(factor)) => Vector(vector * factor),
            (Vector(a), Vector(b)) => Number(a.dot(b)),
        }
    }

    pub fn parts(self) -> Vec<f64> {
        match self {
            Number(number) => vec![number],
            Vector(vector) => vector.to_array().into(),
        }
    }

    fn over(self, divisor: f64) -> Self {
        match self {
            Number(number) => Number(number / divisor),
            Vector(vector) => Vector(vector / divisor),
        }
    }
}

/// `None` unless the whole text is an expression with a finite value. The trigonometric functions take radians.
pub fn evaluate(text: &str) -> Option<f64> {
    let plain = text.trim().trim_end_matches('°').to_lowercase().replace(',', ".");
    evaluate_with(&plain, &|_| None)?.number().filter(|value| value.is_finite())
}

/// With vectors, written `(x, y, z)` or `(x, y)`, and with names. A name with spaces in it stands in square brackets.
pub fn evaluate_with(text: &str, named: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
    let plain = text.replace('−', "-").replace('·', "*").replace('÷', "/").replace('π', "pi").replace('√', "sqrt");
    if plain.len() > MOST_CHARACTERS {
        return None;
    }
    let mut parser = Parser { rest: &plain, named };
    let value = parser.sum()?;
    parser.rest.trim().is_empty().then_some(value)
}

struct Parser<'a> {
    rest: &'a str,
    named: &'a dyn Fn(&str) -> Option<Value>,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Option<Value> {
        let mut value = self.product()?;
        loop {
            if self.eat("+") {
                value = value.plus(self.product()?)?;
            } else if self.eat("-") {
                value = value.plus(self.product()?.over(-1.0))?;
            } else {
                return Some(value);
            }
        }
    }

    fn product(&mut self) -> Option<Value> {
        let mut value = self.signed()?;
        loop {
            if self.eat("/") {
                value = value.over(self.signed()?.number()?);
            } else if self.eat("×") {
                value = match (value, self.signed()?) {
                    (Vector(a), Vector(b)) => Vector(a.cross(b)),
                    (a, b) => a.times(b),
                };
            } else if self.eat("*")
                || self.rest.trim_start().starts_with(|next: char| next.is_alphabetic() || matches!(next, '(' | '['))
            {
                // `2pi` and `2(1 + 3)` are products too.
                value = value.times(self.signed()?);
            } else {
                return Some(value);
            }
        }
    }

    fn signed(&mut self) -> Option<Value> {
        if self.eat("-") {
            return Some(self.signed()?.over(-1.0));
        }
        self.eat("+");
        let mut base = self.operand()?;
        if let Some(axis) = [".x", ".y", ".z"].into_iter().position(|part| self.eat(part)) {
            base = Number(base.vector()?[axis]);
        }
        Some(if self.eat("^") { Number(base.number()?.powf(self.signed()?.number()?)) } else { base })
    }

    fn operand(&mut self) -> Option<Value> {
        type Function = fn(&[Value]) -> Option<Value>;
        let functions: [(&str, Function); 19] = [
            ("radians", |of| Some(Number(only(of)?.number()?.to_radians()))),
            ("rad", |of| Some(Number(only(of)?.number()?.to_radians()))),
            ("degrees", |of| Some(Number(only(of)?.number()?.to_degrees()))),
            ("deg", |of| Some(Number(only(of)?.number()?.to_degrees()))),
            ("abs", |of| Some(Number(only(of)?.number()?.abs()))),
            ("asin", |of| Some(Number(only(of)?.number()?.asin()))),
            ("acos", |of| Some(Number(only(of)?.number()?.acos()))),
            ("atan", |of| Some(Number(only(of)?.number()?.atan()))),
            ("min", |of| if let [Number(a), Number(b)] = *of { Some(Number(a.min(b))) } else { None }),
            ("max", |of| if let [Number(a), Number(b)] = *of { Some(Number(a.max(b))) } else { None }),
            ("sqrt", |of| Some(Number(only(of)?.number()?.sqrt()))),
            ("sin", |of| Some(Number(only(of)?.number()?.sin()))),
            ("cos", |of| Some(Number(only(of)?.number()?.cos()))),
            ("tan", |of| Some(Number(only(of)?.number()?.tan()))),
            ("cot", |of| Some(Number(only(of)?.number()?.tan().recip()))),
            ("length", |of| Some(Number(only(of)?.vector()?.length()))),
            ("unit", |of| Some(Vector(only(of)?.vector()?.normalize()))),
            ("dot", |of| if let [Vector(a), Vector(b)] = *of { Some(Number(a.dot(b))) } else { None }),
            ("cross", |of| if let [Vector(a), Vector(b)] = *of { Some(Vector(a.cross(b))) } else { None }),
        ];
        if self.eat("(") {
            return match self.list()?[..] {
                [Number(x), Number(y), Number(z)] => Some(Vector(DVec3::new(x, y, z))),
                [Number(x), Number(y)] => Some(Vector(DVec3::new(x, y, 0.0))),
                ref list => only(list),
            };
        }
        if let Some(value) = self.name() {
            return Some(value);
        }
        if self.eat("pi") {
            return Some(Number(std::f64::consts::PI));
        }
        match functions.into_iter().find(|(name, _)| self.eat(name)) {
            Some((_, function)) if self.eat("(") => function(&self.list()?),
            Some((_, function)) => function(&[self.operand()?]),
            None => self.number().map(Number).or_else(|| self.letter()),
        }
    }

    /// What follows an opening bracket.
    fn list(&mut self) -> Option<Vec<Value>> {
        let mut values = vec![self.sum()?];
        while self.eat(",") {
            values.push(self.sum()?);
        }
        self.eat(")").then_some(values)
    }

    fn name(&mut self) -> Option<Value> {
        let text = self.rest.trim_start();
        let (name, rest) = match text.strip_prefix('[') {
            Some(inside) => inside.split_once(']')?,
            None if !text.starts_with(char::is_alphabetic) => return None,
            None => text.split_at(text.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(text.len())),
        };
        let value = (self.named)(name)?;
        self.rest = rest;
        Some(value)
    }

    /// The first of several letters that are multiplied, as in `2fn`.
    fn letter(&mut self) -> Option<Value> {
        let text = self.rest.trim_start();
        let (letter, rest) = text.split_at(text.chars().next().filter(|it| it.is_alphabetic())?.len_utf8());
        let value = (self.named)(letter)?;
        self.rest = rest;
        Some(value)
    }

    /// The longest start of the text that is a number.
    fn number(&mut self) -> Option<f64> {
        let text = self.rest.trim_start();
        if !text.starts_with(|first: char| first.is_ascii_digit() || first == '.') {
            return None;
        }
        let (value, length) =
            (1..=text.len()).rev().find_map(|length| Some((text.get(..length)?.parse().ok()?, length)))?;
        // A last f is C's, unless it is a name or starts one.
        let after_f = text[length..].strip_prefix('f').filter(|rest| !rest.starts_with(char::is_alphabetic));
        self.rest = match after_f {
            Some(rest) if (self.named)("f").is_none() => rest,
            _ => &text[length..],
        };
        Some(value)
    }
}

fn only(values: &[Value]) -> Option<Value> {
    if let [value] = *values { Some(value) } else { None }
}

#[cfg(test)]
mod tests {
    use super::{Value, evaluate, evaluate_with};
    use std::f64::consts::PI;

    #[test]
    fn it_follows_the_usual_rules() {
        let cases = [
            ("0,5", 0.5),
            ("1e-3", 0.001),
            ("−4/8", -0.5),
            ("pi/2", PI / 2.0),
            ("2π", 2.0 * PI),
            ("1 + 2*3", 7.0),
            ("-2^2", -4.0),
            ("2^-1", 0.5),
            ("8/4/2", 1.0),
            ("1-2-3", -4.0),
            ("3(1+1)", 6.0),
            ("√4", 2.0),
            ("cos(0)", 1.0),
            ("0.5f", 0.5),
            ("45°", 45.0),
        ];
        for (text, value) in cases {
            assert_eq!(evaluate(text), Some(value), "{text}");
        }
    }

    #[test]
    fn names_may_follow_a_number_or_each_other() {
        let named = |name: &str| match name {
            "far" | "f" => Some(Value::Number(5.0)),
            "n" | "α" | "x1" => Some(Value::Number(3.0)),
            _ => None,
        };
        for (text, value) in [("2far", 10.0), ("2f", 10.0), ("-2fn/(f-n)", -15.0), ("2α", 6.0), ("2x1", 6.0)] {
            assert_eq!(evaluate_with(text, &named), Some(Value::Number(value)), "{text}");
        }
        assert_eq!(evaluate_with("((1, 0) × (0, 2)) · (1, 1, n)", &named), Some(Value::Number(6.0)));
    }

    #[test]
    fn it_refuses_what_is_not_a_finite_number() {
        for text in ["", "near", "1/0", "sqrt(-1)", "1 2", "(1", "1.2.3", "inf", "nan", "1e999", "θ", &"(".repeat(9999)]
        {
            assert_eq!(evaluate(text), None, "{text}");
        }
    }
}
