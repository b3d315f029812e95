//! A number as people type it: `0.5`, `0,5`, `1e-3`, `4/3`, `pi/2` or `2*sqrt(3)`.

/// Typing cannot usefully go deeper, and the stack is small in a browser.
const MOST_CHARACTERS: usize = 200;

/// `None` unless the whole text is an expression with a finite value. The trigonometric functions take radians.
pub fn evaluate(text: &str) -> Option<f64> {
    let plain = text.trim().trim_end_matches('°').to_lowercase().replace('−', "-").replace(',', ".");
    let plain = plain.replace(['×', '·'], "*").replace('÷', "/").replace('π', "pi").replace('√', "sqrt");
    if plain.len() > MOST_CHARACTERS {
        return None;
    }
    let mut parser = Parser { rest: &plain };
    Some(parser.sum()?).filter(|value| parser.rest.trim().is_empty() && value.is_finite())
}

struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut value = self.product()?;
        loop {
            if self.eat("+") {
                value += self.product()?;
            } else if self.eat("-") {
                value -= self.product()?;
            } else {
                return Some(value);
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut value = self.signed()?;
        loop {
            if self.eat("/") {
                value /= self.signed()?;
            } else if self.eat("*")
                || self.rest.trim_start().starts_with(|next: char| next.is_ascii_alphabetic() || next == '(')
            {
                // `2pi` and `2(1 + 3)` are products too.
                value *= self.signed()?;
            } else {
                return Some(value);
            }
        }
    }

    fn signed(&mut self) -> Option<f64> {
        if self.eat("-") {
            return Some(-self.signed()?);
        }
        self.eat("+");
        let base = self.operand()?;
        Some(if self.eat("^") { base.powf(self.signed()?) } else { base })
    }

    fn operand(&mut self) -> Option<f64> {
        type Function = fn(f64) -> f64;
        let functions: [(&str, Function); 5] = [
            ("sqrt", f64::sqrt),
            ("sin", f64::sin),
            ("cos", f64::cos),
            ("tan", f64::tan),
            ("cot", |angle| angle.tan().recip()),
        ];
        if self.eat("(") {
            let value = self.sum()?;
            return self.eat(")").then_some(value);
        }
        if self.eat("pi") {
            return Some(std::f64::consts::PI);
        }
        match functions.into_iter().find(|(name, _)| self.eat(name)) {
            Some((_, function)) => Some(function(self.operand()?)),
            None => self.number(),
        }
    }

    /// The longest start of the text that is a number.
    fn number(&mut self) -> Option<f64> {
        let text = self.rest.trim_start();
        if !text.starts_with(|first: char| first.is_ascii_digit() || first == '.') {
            return None;
        }
        let (value, length) =
            (1..=text.len()).rev().find_map(|length| Some((text.get(..length)?.parse().ok()?, length)))?;
        // As in C.
        self.rest = text[length..].strip_prefix('f').unwrap_or(&text[length..]);
        Some(value)
    }
}

#[cfg(test)]
mod tests {
    use super::evaluate;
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
    fn it_refuses_what_is_not_a_finite_number() {
        for text in ["", "near", "1/0", "sqrt(-1)", "1 2", "(1", "1.2.3", "inf", "nan", "1e999", "θ", &"(".repeat(9999)]
        {
            assert_eq!(evaluate(text), None, "{text}");
        }
    }
}
