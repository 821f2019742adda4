//! The named units and prefixes, in Latin and Cyrillic, and the search for a typed name among them.

use std::collections::HashMap;
use std::f64::consts::PI;
use std::sync::LazyLock;

use super::Dimension;
use crate::lang::Lang;

/// In m/s².
pub const STANDARD_GRAVITY: f64 = 9.80665;
const POUND: f64 = 0.453_592_37;
const POUND_FORCE: f64 = POUND * STANDARD_GRAVITY;
const INCH: f64 = 0.0254;
const FOOT: f64 = 0.3048;
const PSF: f64 = POUND_FORCE / (FOOT * FOOT);
const PSI: f64 = POUND_FORCE / (INCH * INCH);

#[derive(Debug, PartialEq)]
pub struct Named {
    /// As written in English, Russian and Ukrainian.
    names: [&'static str; 3],
    aliases: &'static [&'static str],
    factor: f64,
    pub dimension: Dimension,
    /// The prefixes in everyday use with this unit; `None` where it takes none at all.
    everyday: Option<&'static str>,
}

const fn unit(names: [&'static str; 3], aliases: &'static [&'static str], factor: f64, dimension: Dimension) -> Named {
    Named { names, aliases, factor, dimension, everyday: None }
}

const fn metric(names: [&'static str; 3], everyday: &'static str, factor: f64, dimension: Dimension) -> Named {
    Named { names, aliases: &[], factor, dimension, everyday: Some(everyday) }
}

const GALLON: f64 = 231.0 * INCH * INCH * INCH;
const RANKINE: f64 = 5.0 / 9.0;
/// Both are those of the International Table, in joules.
const BTU: f64 = 1_055.055_852_62;
const CALORIE: f64 = 4.1868;
/// The conventional pressures of a metre of each, in pascals.
const WATER: f64 = 1000.0 * STANDARD_GRAVITY;
const MERCURY: f64 = 13_595.1 * STANDARD_GRAVITY;

const POWER: Dimension = Dimension::POWER;
const FLOW: Dimension = Dimension::of(0, 3, -1);
const LINE_LOAD: Dimension = Dimension::of(1, 0, -2);
const UNIT_WEIGHT: Dimension = Dimension::of(1, -2, -2);

#[rustfmt::skip]
static UNITS: &[Named] = &[
    metric(["m", "м", "м"], "nµmcdk", 1.0, Dimension::LENGTH),
    metric(["g", "г", "г"], "mk", 1e-3, Dimension::MASS),
    metric(["s", "с", "с"], "nµm", 1.0, Dimension::TIME),
    metric(["N", "Н", "Н"], "mkM", 1.0, Dimension::FORCE),
    metric(["Pa", "Па", "Па"], "hkMG", 1.0, Dimension::PRESSURE),
    metric(["J", "Дж", "Дж"], "mkM", 1.0, Dimension::MOMENT),
    metric(["W", "Вт", "Вт"], "mkM", 1.0, POWER),
    metric(["Hz", "Гц", "Гц"], "kM", 1.0, Dimension::RATE),
    metric(["K", "К", "К"], "", 1.0, Dimension::TEMPERATURE),
    metric(["A", "А", "А"], "mk", 1.0, Dimension::CURRENT),
    metric(["V", "В", "В"], "mk", 1.0, Dimension::VOLTAGE),
    metric(["rad", "рад", "рад"], "µm", 1.0, Dimension::NONE),
    metric(["bar", "бар", "бар"], "m", 1e5, Dimension::PRESSURE),
    metric(["St", "Ст", "Ст"], "c", 1e-4, Dimension::of(0, 2, -1)),
    metric(["P", "П", "П"], "c", 0.1, Dimension::of(1, -1, -1)),
    metric(["Wh", "Вт·ч", "Вт·год"], "kM", 3600.0, Dimension::MOMENT),
    Named { aliases: &["ВА"], ..metric(["VA", "В·А", "В·А"], "kM", 1.0, POWER) },
    Named { aliases: &["l"], ..metric(["L", "л", "л"], "m", 1e-3, Dimension::of(0, 3, 0)) },
    unit(["t", "т", "т"], &["tonne", "tonnes"], 1e3, Dimension::MASS),
    unit(["min", "мин", "хв"], &[], 60.0, Dimension::TIME),
    unit(["h", "ч", "год"], &["hr", "hour", "hours", "час", "часа", "часов", "година", "години", "годин"], 3600.0, Dimension::TIME),
    unit(["day", "сут", "доба"], &["days"], 86_400.0, Dimension::TIME),
    unit(["year", "лет", "років"], &["years", "yr", "года", "рік", "роки", "року"], 365.25 * 86_400.0, Dimension::TIME),
    unit(["deg", "град", "град"], &["°", "º", "degree", "degrees"], PI / 180.0, Dimension::NONE),
    unit(["%", "%", "%"], &[], 0.01, Dimension::NONE),
    unit(["rev", "об", "об"], &["r"], 1.0, Dimension::TURNS),
    unit(["rpm", "об/мин", "об/хв"], &["RPM"], 1.0 / 60.0, Dimension::TURN_RATE),
    unit(["gn", "g", "g"], &[], STANDARD_GRAVITY, Dimension::ACCELERATION),
    unit(["kgf", "кгс", "кгс"], &["кГ", "kp"], STANDARD_GRAVITY, Dimension::FORCE),
    unit(["tf", "тс", "тс"], &["tonf", "Tonf", "tonnef"], 1e3 * STANDARD_GRAVITY, Dimension::FORCE),
    unit(["atm", "атм", "атм"], &[], 101_325.0, Dimension::PRESSURE),
    unit(["mmHg", "мм рт. ст.", "мм рт. ст."], &[], 1e-3 * MERCURY, Dimension::PRESSURE),
    unit(["inHg", "inHg", "inHg"], &[], INCH * MERCURY, Dimension::PRESSURE),
    unit(["mmH2O", "мм вод. ст.", "мм вод. ст."], &[], 1e-3 * WATER, Dimension::PRESSURE),
    unit(["mH2O", "м вод. ст.", "м вод. ст."], &[], WATER, Dimension::PRESSURE),
    unit(["inH2O", "inH2O", "inH2O"], &[], INCH * WATER, Dimension::PRESSURE),
    unit(["ftH2O", "ftH2O", "ftH2O"], &[], FOOT * WATER, Dimension::PRESSURE),
    unit(["cal", "кал", "кал"], &[], CALORIE, Dimension::MOMENT),
    unit(["kcal", "ккал", "ккал"], &[], 1e3 * CALORIE, Dimension::MOMENT),
    unit(["Gcal", "Гкал", "Гкал"], &[], 1e9 * CALORIE, Dimension::MOMENT),
    unit(["in", "дюйм", "дюйм"], &["inch", "inches"], INCH, Dimension::LENGTH),
    unit(["ft", "фут", "фут"], &["foot", "feet"], 12.0 * INCH, Dimension::LENGTH),
    unit(["yd", "ярд", "ярд"], &[], 0.9144, Dimension::LENGTH),
    unit(["mi", "mi", "mi"], &[], 1609.344, Dimension::LENGTH),
    unit(["mil", "mil", "mil"], &["mils", "thou"], 2.54e-5, Dimension::LENGTH),
    unit(["mph", "mph", "mph"], &[], 0.447_04, Dimension::of(0, 1, -1)),
    unit(["oz", "oz", "oz"], &[], POUND / 16.0, Dimension::MASS),
    unit(["slug", "slug", "slug"], &["slugs"], POUND_FORCE / FOOT, Dimension::MASS),
    unit(["ozf", "ozf", "ozf"], &[], POUND_FORCE / 16.0, Dimension::FORCE),
    unit(["lb", "lb", "lb"], &["lbm", "lbs"], POUND, Dimension::MASS),
    unit(["lbf", "lbf", "lbf"], &[], POUND_FORCE, Dimension::FORCE),
    unit(["kip", "kip", "kip"], &["kips", "kipf", "klbf"], 1e3 * POUND_FORCE, Dimension::FORCE),
    unit(["psi", "psi", "psi"], &[], PSI, Dimension::PRESSURE),
    unit(["ksi", "ksi", "ksi"], &["kpsi"], 1e3 * PSI, Dimension::PRESSURE),
    unit(["Mpsi", "Mpsi", "Mpsi"], &["Msi"], 1e6 * PSI, Dimension::PRESSURE),
    unit(["psf", "psf", "psf"], &[], PSF, Dimension::PRESSURE),
    unit(["ksf", "ksf", "ksf"], &[], 1e3 * PSF, Dimension::PRESSURE),
    unit(["pli", "pli", "pli"], &[], POUND_FORCE / INCH, LINE_LOAD),
    unit(["plf", "plf", "plf"], &[], POUND_FORCE / FOOT, LINE_LOAD),
    unit(["klf", "klf", "klf"], &[], 1e3 * POUND_FORCE / FOOT, LINE_LOAD),
    unit(["pci", "pci", "pci"], &[], PSI / INCH, UNIT_WEIGHT),
    unit(["pcf", "pcf", "pcf"], &[], PSF / FOOT, UNIT_WEIGHT),
    unit(["kcf", "kcf", "kcf"], &[], 1e3 * PSF / FOOT, UNIT_WEIGHT),
    unit(["hp", "hp", "hp"], &[], 550.0 * 12.0 * INCH * POUND_FORCE, POWER),
    unit(["Btu", "Btu", "Btu"], &["BTU"], BTU, Dimension::MOMENT),
    unit(["kBtu", "kBtu", "kBtu"], &["kBTU"], 1e3 * BTU, Dimension::MOMENT),
    unit(["MMBtu", "MMBtu", "MMBtu"], &["MMBTU"], 1e6 * BTU, Dimension::MOMENT),
    unit(["gal", "gal", "gal"], &[], GALLON, Dimension::of(0, 3, 0)),
    unit(["gpm", "gpm", "gpm"], &["GPM"], GALLON / 60.0, FLOW),
    unit(["cfm", "cfm", "cfm"], &["CFM"], FOOT * FOOT * FOOT / 60.0, FLOW),
    unit(["fpm", "fpm", "fpm"], &[], FOOT / 60.0, Dimension::SPEED),
    unit(["‰", "‰", "‰"], &[], 1e-3, Dimension::NONE),
    unit(["ppm", "ppm", "ppm"], &[], 1e-6, Dimension::NONE),
    metric(["mol", "моль", "моль"], "mk", 1.0, Dimension::AMOUNT),
    Named { aliases: &["Ohm", "ohms", "\u{3a9}", "\u{2126}"], ..metric(["ohm", "Ом", "Ом"], "mkM", 1.0, Dimension::RESISTANCE) },
    unit(["degC", "°C", "°C"], &["℃"], 1.0, Dimension::TEMPERATURE),
    unit(["degF", "°F", "°F"], &["℉"], RANKINE, Dimension::TEMPERATURE),
    unit(["degR", "°R", "°R"], &[], RANKINE, Dimension::TEMPERATURE),
    unit(["delta_degC", "°C", "°C"], &["Δ°C"], 1.0, Dimension::TEMPERATURE),
    unit(["delta_degF", "°F", "°F"], &["Δ°F"], RANKINE, Dimension::TEMPERATURE),
    unit(["delta_K", "К", "К"], &[], 1.0, Dimension::TEMPERATURE),
    unit(["abs_K", "К", "К"], &[], 1.0, Dimension::TEMPERATURE),
];

/// A prefix in Latin and in Cyrillic, and its factor.
#[derive(Debug, PartialEq)]
pub struct Prefix(&'static str, &'static str, f64);

#[rustfmt::skip]
static PREFIXES: &[Prefix] = &[
    Prefix("", "", 1.0), Prefix("da", "да", 1e1), Prefix("h", "г", 1e2), Prefix("k", "к", 1e3), Prefix("M", "М", 1e6),
    Prefix("G", "Г", 1e9), Prefix("T", "Т", 1e12), Prefix("P", "П", 1e15), Prefix("E", "Э", 1e18), Prefix("Z", "З", 1e21),
    Prefix("Y", "И", 1e24), Prefix("R", "Рн", 1e27), Prefix("Q", "Кв", 1e30), Prefix("d", "д", 1e-1), Prefix("c", "с", 1e-2),
    Prefix("m", "м", 1e-3), Prefix("µ", "мк", 1e-6), Prefix("n", "н", 1e-9), Prefix("p", "п", 1e-12), Prefix("f", "ф", 1e-15),
    Prefix("a", "а", 1e-18), Prefix("z", "з", 1e-21), Prefix("y", "и", 1e-24), Prefix("r", "рн", 1e-27), Prefix("q", "кв", 1e-30),
];

/// Products that are typed without a sign.
#[rustfmt::skip]
const RUN_TOGETHER: &[(&str, &[&str])] = &[
    ("Nm", &["N", "m"]), ("Nmm", &["N", "mm"]), ("Ncm", &["N", "cm"]), ("kNm", &["kN", "m"]), ("kNmm", &["kN", "mm"]),
    ("kNcm", &["kN", "cm"]), ("MNm", &["MN", "m"]), ("mNm", &["mN", "m"]), ("Ns", &["N", "s"]), ("Pas", &["Pa", "s"]),
    ("mPas", &["mPa", "s"]), ("kgm", &["kg", "m"]), ("Нм", &["N", "m"]), ("Нмм", &["N", "mm"]), ("кНм", &["kN", "m"]),
    ("sec", &["s"]), ("сек", &["s"]),
];

/// A named unit with its prefix.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Atom {
    prefix: &'static Prefix,
    pub named: &'static Named,
}

impl Atom {
    pub fn factor(self) -> f64 {
        self.prefix.2 * self.named.factor
    }

    pub fn is(self, name: &str) -> bool {
        self.prefix.0.is_empty() && self.named.names[0] == name
    }

    pub fn is_angle(self) -> bool {
        matches!(self.named.names[0], "rad" | "deg")
    }

    pub fn is_hertz(self) -> bool {
        self.named.names[0] == "Hz"
    }

    /// Watt-hours and volt-amperes, which US engineers use too.
    pub fn is_electrical(self) -> bool {
        matches!(self.named.names[0], "Wh" | "VA")
    }

    pub fn is_metric(self) -> bool {
        self.named.everyday.is_some()
    }

    pub fn is_everyday(self) -> bool {
        self.prefix.0.is_empty()
            || self.prefix.0 == "da"
            || self.named.everyday.is_some_and(|list| list.contains(self.prefix.0))
    }

    /// After a stroke, where years are in the singular: `мм/год`.
    pub fn name_as_divisor(self, lang: Lang) -> String {
        if self.is("year") { ["year", "год", "рік"][lang as usize].into() } else { self.name(lang) }
    }

    pub fn name(self, lang: Lang) -> String {
        let prefix = if lang == Lang::En { self.prefix.0 } else { self.prefix.1 };
        let name = match self.named.names[lang as usize] {
            "gn" => "g",
            "ohm" => "Ω",
            "delta_K" | "abs_K" => "K",
            "degC" | "degF" | "degR" | "delta_degC" | "delta_degF" => self.named.names[1],
            name => name,
        };
        format!("{prefix}{name}")
    }

    /// As in JSON and in messages.
    pub fn code(self) -> String {
        match self.named.names[0] {
            "gn" | "delta_K" | "abs_K" => self.name(Lang::En),
            name => format!("{}{name}", self.prefix.0),
        }
    }

    fn spellings(self) -> impl Iterator<Item = String> {
        // These are printed as some other unit is spelled.
        let is_borrowed = self.is("gn") || self.named.names[0].contains('_');
        let names = self.named.names[..if is_borrowed { 1 } else { 3 }].iter().chain(self.named.aliases);
        names.map(move |name| format!("{}{name}", if name.is_ascii() { self.prefix.0 } else { self.prefix.1 }))
    }
}

/// Every spelling with what it means. Bare units come first, so `min` is no milli-inch.
fn spellings() -> &'static [(String, Vec<Atom>)] {
    static ALL: LazyLock<Vec<(String, Vec<Atom>)>> = LazyLock::new(|| {
        let atoms = PREFIXES.iter().flat_map(|prefix| {
            let takes_it = move |named: &&Named| prefix.0.is_empty() || named.everyday.is_some();
            UNITS.iter().filter(takes_it).map(move |named| Atom { prefix, named })
        });
        let mut all: Vec<(String, Vec<Atom>)> =
            atoms.flat_map(|atom| atom.spellings().map(move |name| (name, vec![atom]))).collect();
        for (name, parts) in RUN_TOGETHER {
            let atoms =
                parts.iter().filter_map(|part| all.iter().find(|entry| entry.0 == *part)).map(|entry| entry.1[0]);
            all.insert(0, ((*name).into(), atoms.collect()));
        }
        all
    });
    &ALL
}

const LATIN: &str = "ABCEHKMOPTXacekopxy";
const CYRILLIC: &str = "АВСЕНКМОРТХасекорху";

fn swap_letters(text: &str, from: &str, to: &str) -> String {
    let swap = |letter: char| from.chars().zip(to.chars()).find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1);
    text.chars().map(swap).collect()
}

/// The name as typed, then with its look-alike letters all in one alphabet.
fn readings(name: &str) -> [String; 5] {
    let name = name.replace('μ', "µ");
    let name = name.strip_prefix('u').map_or_else(|| name.clone(), |rest| format!("µ{rest}"));
    let (latin, cyrillic) = (swap_letters(&name, CYRILLIC, LATIN), swap_letters(&name, LATIN, CYRILLIC));
    let mixed = !name.is_ascii() && name.contains(|letter: char| letter.is_ascii());
    let (latin_m, cyrillic_m) = if mixed {
        (latin.replace('м', "m"), cyrillic.replace('m', "м").replace('µ', "мк"))
    } else {
        Default::default()
    };
    [name, latin, cyrillic, latin_m, cyrillic_m]
}

/// What a name means, in its exact letter case.
pub fn find(name: &str) -> Option<&'static [Atom]> {
    // Of two units with one spelling, the first counts.
    static BY_SPELLING: LazyLock<HashMap<&str, &[Atom]>> =
        LazyLock::new(|| spellings().iter().rev().map(|entry| (entry.0.as_str(), entry.1.as_slice())).collect());
    readings(name).iter().find_map(|reading| BY_SPELLING.get(reading.as_str()).copied())
}

/// Whether a name is this one, but for letter case and look-alike letters.
pub fn is_spelled_like(name: &str, lowercase: &str) -> bool {
    readings(name).iter().any(|reading| reading.to_lowercase() == lowercase)
}

/// The everyday units that a name could mean if its letter case is wrong.
pub fn find_in_any_case(name: &str) -> Vec<&'static [Atom]> {
    static EVERYDAY: LazyLock<Vec<(String, &[Atom])>> = LazyLock::new(|| {
        let everyday = spellings().iter().filter(|entry| entry.1.iter().all(|atom| atom.is_everyday()));
        everyday.map(|entry| (entry.0.to_lowercase(), entry.1.as_slice())).collect()
    });
    let wanted = readings(name).map(|reading| reading.to_lowercase());
    let mut found: Vec<&[Atom]> = Vec::new();
    for (spelling, atoms) in EVERYDAY.iter() {
        if wanted.contains(spelling) && !found.contains(atoms) {
            found.push(atoms);
        }
    }
    found
}

/// The everyday units of a dimension.
pub fn everyday(dimension: Dimension) -> impl Iterator<Item = Atom> {
    let prefixed = |named: &'static Named| PREFIXES.iter().map(move |prefix| Atom { prefix, named });
    let all = UNITS.iter().filter(move |named| named.dimension == dimension).flat_map(prefixed);
    all.filter(|atom| atom.is_everyday() && atom.prefix.0 != "da")
}
