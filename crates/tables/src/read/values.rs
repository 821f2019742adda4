//! From decoded arrays to plain numbers and texts.

use loadcase_input::input::Texts;
use num_traits::AsPrimitive;
use polars_arrow::array::{Array, BooleanArray, PrimitiveArray, Utf8ViewArray};
use polars_arrow::datatypes::{ArrowDataType as Type, TimeUnit};
use polars_arrow::types::NativeType;

pub type Arrays = [Box<dyn Array>];

/// Each as its printed digits would give it. A null is NaN.
pub fn numbers(arrays: &Arrays, kind: &Type) -> Vec<f64> {
    if let Type::Decimal(_, scale) = kind {
        return integers(arrays).map(|digits| digits.map_or(f64::NAN, |digits| of_decimal(digits, *scale))).collect();
    }
    let mut numbers = widened(arrays);
    if *kind == Type::Float32 {
        numbers.iter_mut().for_each(|number| *number = of_single(*number));
    }
    numbers
}

/// Each exactly as it is stored. A null is NaN.
pub fn widened(arrays: &Arrays) -> Vec<f64> {
    fn of<T: NativeType + AsPrimitive<f64>>(array: &dyn Array) -> Option<Vec<f64>> {
        let array = array.as_any().downcast_ref::<PrimitiveArray<T>>()?;
        Some(match array.null_count() {
            0 => array.values().iter().map(|value| value.as_()).collect(),
            _ => array.iter().map(|value| value.map_or(f64::NAN, |value| value.as_())).collect(),
        })
    }
    let types =
        [of::<f64>, of::<f32>, of::<i8>, of::<i16>, of::<i32>, of::<i64>, of::<u8>, of::<u16>, of::<u32>, of::<u64>];
    let mut all = arrays.iter().map(|array| types.iter().find_map(|of| of(array.as_ref())).unwrap_or_default());
    let mut numbers = all.next().unwrap_or_default();
    all.for_each(|more| numbers.extend(more));
    numbers
}

/// Since the first time, since an `f64` can't hold the nanoseconds since 1970.
pub fn seconds(arrays: &Arrays, unit: TimeUnit) -> Vec<f64> {
    let first = integers::<i64>(arrays).flatten().next().unwrap_or_default();
    let tick = 1.0 / ticks_in_second(unit);
    integers::<i64>(arrays).map(|time| time.map_or(f64::NAN, |time| time.wrapping_sub(first) as f64 * tick)).collect()
}

/// `written` is the type that the file's writer had, which alone tells a duration from a plain integer.
pub fn texts(arrays: &Arrays, kind: &Type, written: &Type) -> Texts {
    let mut texts = Texts::default();
    let mut push = |text: Option<String>| texts.push(&text.unwrap_or_default());
    match (kind, written) {
        (Type::Null, _) => {}
        (Type::Int64, Type::Duration(unit)) => {
            let ticks = ticks_in_second(*unit);
            integers::<i64>(arrays).for_each(|own| push(own.map(|own| format!("{} s", own as f64 / ticks))));
        }
        (Type::Int64, _) => integers::<i64>(arrays).for_each(|own| push(own.map(|own| own.to_string()))),
        (Type::UInt64, _) => integers::<u64>(arrays).for_each(|own| push(own.map(|own| own.to_string()))),
        (Type::Decimal(_, 0), _) => integers::<i128>(arrays).for_each(|own| push(own.map(|own| own.to_string()))),
        (Type::Boolean, _) => {
            parts::<BooleanArray>(arrays).flatten().for_each(|own| push(own.map(|own| own.to_string())))
        }
        (Type::Utf8View, _) => {
            parts::<Utf8ViewArray>(arrays).flatten().for_each(|text| texts.push(text.unwrap_or_default().trim()));
        }
        _ => numbers(arrays, kind).iter().for_each(|own| push((!own.is_nan()).then(|| own.to_string()))),
    }
    texts
}

fn parts<T: 'static>(arrays: &Arrays) -> impl Iterator<Item = &T> {
    arrays.iter().filter_map(|array| array.as_any().downcast_ref())
}

fn integers<T: NativeType>(arrays: &Arrays) -> impl Iterator<Item = Option<T>> {
    parts::<PrimitiveArray<T>>(arrays).flatten().map(Option::<&T>::copied)
}

fn ticks_in_second(unit: TimeUnit) -> f64 {
    match unit {
        TimeUnit::Second => 1.0,
        TimeUnit::Millisecond => 1e3,
        TimeUnit::Microsecond => 1e6,
        TimeUnit::Nanosecond => 1e9,
    }
}

/// The powers of ten that an `f64` holds exactly.
const POWERS: [f64; 23] = {
    let (mut powers, mut at) = ([1.0; 23], 1);
    while at < powers.len() {
        powers[at] = 10.0 * powers[at - 1];
        at += 1;
    }
    powers
};

/// The number that a text with these digits, `scale` of them decimals, would give.
fn of_decimal(digits: i128, scale: usize) -> f64 {
    match POWERS.get(scale) {
        Some(power) if digits.unsigned_abs() < 1 << f64::MANTISSA_DIGITS => digits as f64 / power,
        _ => format!("{digits}e-{scale}").parse().unwrap_or(f64::NAN),
    }
}

/// The shortest decimal that single precision stores as `stored`: 12.7 for 12.699999809265137.
fn of_single(stored: f64) -> f64 {
    if stored == 0.0 || !stored.is_finite() {
        return stored;
    }
    // Printing and parsing gives the same, and takes several times as long.
    let size = stored.abs();
    let six_figures = POWERS.iter().position(|power| size * power >= 1e5).filter(|_| size < 1e6);
    let rounded = POWERS.iter().skip(six_figures.unwrap_or(usize::MAX)).map(|power| (stored * power).round() / power);
    let short = rounded.take(4).find(|short| *short as f32 == stored as f32);
    short.unwrap_or_else(|| (stored as f32).to_string().parse().unwrap_or(stored))
}
