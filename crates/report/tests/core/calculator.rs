//! A pocket calculator that reads printed math from `report.typ`. It shares no code with the product.

use std::f64::consts::PI;

/// The printed stages of a step, as Typst math.
pub struct Printed {
    pub symbol: String,
    pub formula: String,
    pub numbers: String,
    pub result: String,
}

pub fn steps(report: &str) -> Vec<Printed> {
    let field = |block: &str, name: &str, next: &str| {
        let text = block.split_once(&format!(" {name}: ")).unwrap().1.split_once(&format!(" {next}: ")).unwrap().0;
        let mut math = text
            .split('$')
            .skip(1)
            .step_by(2)
            .collect::<Vec<_>>()
            .join(" ")
            .replace("\"\"^", "^")
            .replace("\"\"_", "_");
        // A bracket that was opened up for a line break reads like any other.
        for (open, close) in [("(", ")"), ("|", "|"), ("⌊", "⌋"), ("⌈", "⌉")] {
            let [before, after] =
                if open == "(" { ["(".into(), ")".into()] } else { [format!("lr({open}"), format!("{close})")] };
            math = math
                .replace(&format!("class(\"opening\", \\{open})"), &before)
                .replace(&format!("class(\"closing\", \\{close})"), &after);
        }
        math
    };
    let step = |block: &str| Printed {
        symbol: field(block, "symbol", "formula"),
        formula: field(block, "formula", "numbers"),
        numbers: field(block, "numbers", "result"),
        result: field(block, "result", "because"),
    };
    report.split("kind: \"formula\"").skip(1).map(step).collect()
}

/// The SI value of printed numbers. A unit binds to its number as a factor does, so a missing bracket shows.
pub fn calculate(math: &str) -> f64 {
    let mut reader = Reader(math);
    let value = reader.sum();
    assert!(reader.0.trim().is_empty(), "can't read `{}` in `{math}`", reader.0);
    value
}

/// Half the last place of a result printed to four figures, in SI.
pub fn rounding(result: &str) -> f64 {
    let bare = calculate(result.split(" thin").next().unwrap().trim_end_matches('°')).abs();
    if bare == 0.0 {
        0.0
    } else {
        0.5 * 10f64.powf((bare.log10() + 1e-12).floor() - 3.0) * calculate(result).abs() / bare
    }
}

/// On paper, sin π is zero.
fn exact_zero(value: f64, angle: f64) -> f64 {
    if value.abs() < 4.0 * f64::EPSILON * angle.abs() { 0.0 } else { value }
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn eat(&mut self, text: &str) -> bool {
        self.0.trim_start().strip_prefix(text).map(|rest| self.0 = rest).is_some()
    }

    fn closed(&mut self, close: &str) -> f64 {
        let value = self.sum();
        assert!(self.eat(close), "expected `{close}` at `{}`", self.0);
        value
    }

    fn sum(&mut self) -> f64 {
        let mut total = if self.eat("-") { -self.product() } else { self.product() };
        loop {
            total += match (self.eat("+"), self.0.trim_start().starts_with('-')) {
                (true, _) => self.product(),
                (_, true) if self.eat("-") => -self.product(),
                _ => return total,
            };
        }
    }

    fn product(&mut self) -> f64 {
        let mut total = self.power();
        loop {
            let next = self.0.trim_start();
            if self.eat("slash") {
                total /= self.power();
            } else if self.eat("dot") || self.eat("thin") || next.starts_with(['π', '°']) {
                total *= self.power();
            } else {
                return total;
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        // A cube root that is too long for its sign is printed as this power, and is real below zero too.
        if self.eat("^(1 slash 3)") {
            return base.cbrt();
        }
        if self.eat("^(") { base.powf(self.closed(")")) } else { base }
    }

    fn atom(&mut self) -> f64 {
        type Function = fn(f64) -> f64;
        let functions: [(&str, &str, Function); 20] = [
            ("(", ")", |x| x),
            ("display(", ")", |x| x),
            ("sqrt(", ")", f64::sqrt),
            ("root(3,", ")", f64::cbrt),
            ("lr(|", "|)", f64::abs),
            ("sin (", ")", |x| exact_zero(x.sin(), x)),
            ("cos (", ")", |x| exact_zero(x.cos(), x)),
            ("arctan (", ")", f64::atan),
            ("tan (", ")", f64::tan),
            ("cot (", ")", |x| 1.0 / x.tan()),
            ("arcsin (", ")", f64::asin),
            ("arccos (", ")", f64::acos),
            ("sinh (", ")", f64::sinh),
            ("cosh (", ")", f64::cosh),
            ("tanh (", ")", f64::tanh),
            ("log_10 (", ")", f64::log10),
            ("op(\"sgn\") (", ")", |x| if x == 0.0 { 0.0 } else { x.signum() }),
            ("op(\"round\") (", ")", |x| (x * (1.0 + 1e-9)).round()),
            ("exp (", ")", f64::exp),
            ("ln (", ")", f64::ln),
        ];
        if let Some((_, close, function)) = functions.into_iter().find(|function| self.eat(function.0)) {
            return function(self.closed(close));
        }
        if self.eat("frac(") {
            return self.closed(",") / self.closed(")");
        }
        for (open, close, up) in [("lr(⌈", "⌉)", 1.0), ("lr(⌊", "⌋)", -1.0)] {
            if self.eat(open) {
                let value = self.closed(close);
                let step = if self.eat("_(") { self.closed(")") } else { 1.0 };
                return up * (up * value / step - (1e-9 * (value / step).abs()).min(1e-3)).ceil() * step;
            }
        }
        if self.eat("op(\"atan2\") (") {
            return (self.closed("\\,") + 0.0).atan2(self.closed(")"));
        }
        if self.eat("op(\"mod\") (") {
            let (a, b) = (self.closed("\\,"), self.closed(")"));
            let quotient = a / b;
            let is_whole = (quotient - quotient.round()).abs() <= (1e-9 * quotient.abs()).min(1e-6);
            return if is_whole { 0.0 } else { a - b * quotient.floor() };
        }
        for (name, pick) in [("max (", f64::max as fn(f64, f64) -> f64), ("min (", f64::min)] {
            if self.eat(name) {
                let mut value = self.sum();
                while self.eat("\\,") {
                    value = pick(value, self.sum());
                }
                assert!(self.eat(")"));
                return value;
            }
        }
        if let Some(constant) = [("π", PI), ("°", PI / 180.0)].into_iter().find(|constant| self.eat(constant.0)) {
            return constant.1;
        }
        if self.eat("\"∞\"") {
            return f64::INFINITY;
        }
        if self.0.trim_start().starts_with('"') {
            return self.unit();
        }
        let text = self.0.trim_start();
        let (digits, rest) =
            text.split_at(text.find(|letter: char| !letter.is_ascii_digit() && letter != '.').unwrap_or(text.len()));
        self.0 = rest;
        digits.parse().unwrap_or_else(|_| panic!("expected a number at `{text}`"))
    }

    /// `"kN·m"`, or `"mm"^(2)"/s"`.
    fn unit(&mut self) -> f64 {
        #[rustfmt::skip]
        let sizes: [(&str, f64); 16] = [
            ("mm", 1e-3), ("cm", 1e-2), ("m", 1.0), ("N", 1.0), ("kN", 1e3), ("MPa", 1e6), ("GPa", 1e9), ("kg", 1.0), ("t", 1e3), ("s", 1.0),
            ("min", 60.0), ("h", 3600.0), ("rev", 1.0), ("rpm", 1.0 / 60.0), ("rad", 1.0), ("deg", PI / 180.0),
        ];
        let (mut factors, mut sign): (Vec<f64>, f64) = (Vec::new(), 1.0);
        self.0 = self.0.trim_start();
        while let Some((names, rest)) = self.0.strip_prefix('"').and_then(|text| text.split_once('"')) {
            self.0 = rest;
            for name in names.split_inclusive(['·', '/']) {
                let bare = name.trim_matches(['·', '/', '(', ')']);
                factors.extend((!bare.is_empty()).then(|| {
                    sizes.iter().find(|size| size.0 == bare).unwrap_or_else(|| panic!("unit {bare}")).1.powf(sign)
                }));
                sign = if name.ends_with('/') { -1.0 } else { sign };
            }
            if self.0.starts_with("^(") && self.eat("^(") {
                let last = factors.pop().unwrap().powf(self.closed(")"));
                factors.push(last);
            }
        }
        factors.iter().product()
    }
}

/// How far a line may be off for its long numbers being rounded to seven figures, as those of a sum that cancels are.
pub fn doubt_at_seven_figures(math: &str) -> f64 {
    let is_digit = |letter: char| letter.is_ascii_digit() || letter == '.';
    let starts = math.char_indices().filter(|&(at, letter)| is_digit(letter) && !math[..at].ends_with(is_digit));
    let moved = |(start, _): (usize, char)| {
        let end = math[start..].find(|letter| !is_digit(letter)).map_or(math.len(), |length| start + length);
        if math[start..end].replace('.', "").trim_start_matches('0').len() < 5 {
            return 0.0;
        }
        let nudged = math[start..end].parse::<f64>().unwrap() * (1.0 + 5e-7);
        (calculate(&format!("{}{nudged}{}", &math[..start], &math[end..])) - calculate(math)).abs()
    };
    starts.map(moved).sum()
}
