//! Seeded random methods that use the whole language, and can be computed for any inputs that aren't zero.

use fastrand::Rng;

use crate::harness::Sandbox;

/// The inputs that a case must give, besides `a`, `b`, `c_0`, `x`, `y` and `phi`.
pub const OTHER_INPUTS: &str =
    "n: 940 rpm, t: 0.37 s, rows: [{w: 1.5, l: 12 mm}, {w: -40.25, l: 0.3 m}, {name: last, w: 0.004, l: -7 mm}]";

const INPUTS: &str = "inputs:
  a: {unit: mm}
  b: {unit: m}
  c_0: {unit: cm}
  x: {}
  y: {}
  phi: {unit: deg}
  n: {unit: rpm}
  t: {unit: s}
  k: {optional: true}
  side: {words: [left, right], default: left}
  rows: {rows: {w: {}, l: {unit: mm}}}
";

/// Each function of one pure number, with an argument that keeps `#` within its domain.
#[rustfmt::skip]
const PURE: &[&str] = &[
    "exp(sin(#))", "ln(abs(#) + 0.5)", "log10(abs(#) + 2)", "sin(#)", "cos(#)", "tan(tanh(#))", "cot(1.5 + cos(#))",
    "number(asin(0.9 * sin(#)), rad)", "number(acos(0.9 * cos(#)), rad)", "number(atan(#), deg)",
    "sinh(cos(#))", "cosh(sin(#))", "tanh(#)", "floor(#)", "ceil(#)",
    "round(#)", "sign(#)", "(abs(#) + 1)^sin(y)", "cos(phi) * #", "cos(angular(n) * t) * #",
    "hypot(#, 1)", "mod(#, 3)",
];

pub struct Generator<'a> {
    rng: &'a mut Rng,
    /// The values that the step in hand can see, each with its power of length. The first are never zero.
    names: Vec<(String, i32)>,
    steps: usize,
}

const NEVER_ZERO: [(&str, i32); 10] =
    [("a", 1), ("b", 1), ("c", 1), ("2.5[mm]", 1), ("x", 0), ("y", 0), ("z", 0), ("3", 0), ("0.7", 0), ("pi", 0)];

impl Generator<'_> {
    /// `count` steps, of which some hold others.
    pub fn method(rng: &mut Rng, count: usize) -> String {
        let names = NEVER_ZERO.iter().map(|name| (name.0.into(), name.1)).collect();
        let mut generator = Generator { rng, names, steps: 0 };
        let steps: String = (0..count).map(|_| format!("- {}\n", generator.step())).collect();
        format!("{INPUTS}steps:\n- let: c = c_0 / 7\n- let: z = x / 3 + 0.001\n{steps}")
    }

    fn step(&mut self) -> String {
        let (name, power) = (self.fresh("r"), self.rng.i32(-1..=2));
        match self.rng.usize(..14) {
            0 => {
                let (when, yes, no) = (self.condition(2), self.value(&name, power), self.value(&name, power));
                format!("{{when: '{when}', steps: [{yes}], else: [{no}]}}")
            }
            1 => {
                let (when, value, check) = (self.condition(2), self.value(&name, power), self.check());
                format!("{{when: '{when}', steps: [{value}, {check}]}}")
            }
            2 => {
                let steps = self.seeing(&[("w", 0), ("l", 1)], |own| [own.value(&name, power), own.check()]).join(", ");
                format!("{{each: rows, steps: [{steps}]}}")
            }
            3 => {
                let (part, id, need) = (self.fresh("p"), self.fresh("size"), self.moderate());
                let value = self.seeing(&[(&format!("{part}.d"), 1)], |own| own.value(&name, power));
                let check = format!("{{check: '{part}.d >= 12[mm] + 8[mm] * sin({need})', id: {id}}}");
                self.names.push((format!("{part}.d"), 1));
                format!("{{choose: {part}, from: threads, steps: [{value}, {check}]}}")
            }
            4 => {
                let (first, second) = (self.formula(1, 1), self.formula(1, 0));
                self.names.push((name.clone(), 1));
                format!("design: {name} = round_up({first}, 2[mm]) + {second}")
            }
            5 => self.check(),
            6 => format!("let: {name} = atan({}) - phi / 2", self.moderate()),
            _ => self.value(&name, power),
        }
    }

    fn fresh(&mut self, stem: &str) -> String {
        self.steps += 1;
        format!("{stem}_{}", self.steps)
    }

    fn seeing<T>(&mut self, names: &[(&str, i32)], write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.names.len();
        self.names.extend(names.iter().map(|name| (name.0.into(), name.1)));
        let written = write(self);
        self.names.truncate(outer);
        written
    }

    fn value(&mut self, name: &str, power: i32) -> String {
        let depth = self.rng.usize(1..=4);
        format!("{{let: '{name} = {}'}}", self.formula(power, depth))
    }

    /// Mostly one that holds, so that whole points pass as well as fail.
    fn check(&mut self) -> String {
        let (id, power) = (self.fresh("rule"), self.rng.i32(0..=1));
        let (demand, scale) = (self.formula(power, 1), self.never_zero(power));
        format!("{{check: '{demand} <= 1e4 * abs({scale})', id: {id}}}")
    }

    fn condition(&mut self, depth: usize) -> String {
        match self.rng.usize(..if depth == 0 { 5 } else { 8 }) {
            0 => ["given(k)", "side == \"left\"", "side != \"left\"", "-50 < x < y"][self.rng.usize(..4)].into(),
            1..5 => {
                let (power, sign) = (self.rng.i32(0..=1), ["<", "<=", ">", ">="][self.rng.usize(..4)]);
                format!("{} {sign} {}", self.formula(power, 0), self.formula(power, depth.min(1)))
            }
            5 => format!("not ({})", self.condition(depth - 1)),
            choice => {
                format!("({}) {} ({})", self.condition(depth - 1), ["and", "or"][choice - 6], self.condition(depth - 1))
            }
        }
    }

    fn leaf(&mut self, power: i32, among: usize) -> String {
        let fitting: Vec<_> = self.names[..among].iter().filter(|name| name.1 == i32::from(power != 0)).collect();
        let name = &fitting[self.rng.usize(..fitting.len())].0;
        if matches!(power, 0 | 1) { name.clone() } else { format!("{name}^{power}") }
    }

    fn never_zero(&mut self, power: i32) -> String {
        self.leaf(power, NEVER_ZERO.len())
    }

    /// A pure number small enough that its sine and its whole part don't hang on its last bits.
    fn moderate(&mut self) -> String {
        let sign = ["+", "-", "*"][self.rng.usize(..3)];
        let (left, right) = (self.formula(0, 0), self.formula(0, 0));
        // Bare numbers alone, such as `3 * 3`, would be refused as an angle that may be in degrees.
        let is_bare = !format!("{left}{right}").contains(char::is_alphabetic);
        format!("{left} {sign} {}", if is_bare { "y" } else { &right })
    }

    /// A length to the power `power`.
    fn formula(&mut self, power: i32, depth: usize) -> String {
        if depth == 0 {
            return if power < 0 { self.never_zero(power) } else { self.leaf(power, self.names.len()) };
        }
        let (choice, shift) = (self.rng.usize(..24), if power.abs() < 3 { self.rng.i32(-1..=1) } else { 0 });
        let part = |own: &mut Self, power: i32| format!("({})", own.formula(power, depth - 1));
        let either = self.rng.usize(..2);
        match choice {
            0 => format!("{} + {}", part(self, power), part(self, power)),
            1 | 2 => format!("{} - {}", part(self, power), part(self, power)),
            3 | 4 => format!("{} * {}", part(self, power - shift), part(self, shift)),
            5 => {
                let (above, below) = (part(self, power + shift), part(self, shift));
                format!("{above} / (abs{below} + 0.01 * abs({}))", self.never_zero(shift))
            }
            6 => format!("{} / {}", part(self, power + shift), self.never_zero(shift)),
            7 => format!("-{}", part(self, power)),
            8 => format!("{}({}, {})", ["min", "max"][either], part(self, power), part(self, power)),
            9 if power.abs() < 2 => format!("sqrt(abs{})", part(self, 2 * power)),
            10 if power.abs() < 2 => format!("cbrt{}", part(self, 3 * power)),
            11 if power % 2 == 0 => format!("{}^2", part(self, power / 2)),
            12 if power == 1 => format!("{}({}, 5[mm])", ["round_up", "round_down"][either], self.formula(1, 1)),
            13 => format!(
                "number({}, {}) * {}",
                self.formula(1, depth.min(2) - 1),
                ["mm", "cm"][either],
                part(self, power)
            ),
            14 => format!("number(atan2({}, {}), rad) * {}", self.formula(1, 0), self.never_zero(1), part(self, power)),
            15 => {
                let (filter, factor) = (["", " where rows.w < x"][either], self.formula(power, 0));
                format!("sum(rows.w * {factor}{filter})")
            }
            16 => format!("{}(rows.l * {})", ["min", "max"][either], self.formula(power - 1, 0)),
            17 => format!("if(given(k), k, 2) * {}", part(self, power)),
            18 => format!("if({}, {}, {})", self.condition(1), part(self, power), part(self, power)),
            _ => {
                let call = PURE[self.rng.usize(..PURE.len())].replace('#', &format!("({})", self.moderate()));
                if power == 0 { call } else { format!("{call} * {}", part(self, power)) }
            }
        }
    }
}

pub fn random_number(rng: &mut Rng) -> f64 {
    f64::from(rng.i32(1..100_000)) * [1e-2, -1e-3, 1e-4, -1e-5][rng.usize(..4)]
}

pub fn random_case(rng: &mut Rng, round: usize) -> Sandbox {
    let method = Generator::method(rng, 70);
    let optional = ["", "k: 1.25, side: right, "][round % 2];
    let [a, b, c, x, y, phi] = [(); 6].map(|()| random_number(rng));
    let inputs = format!("a: {a} mm, b: {b} m, c_0: {c} cm, x: {x}, y: {y}, phi: {phi} deg, {optional}{OTHER_INPUTS}");
    Sandbox::with_method(&method, &format!("inputs: {{{inputs}}}"))
}
