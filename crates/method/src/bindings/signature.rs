//! How a solver declares what it takes and gives.
//!
//! Its arguments and results are structs. One declaration makes the struct, the names and units that a method sees,
//! and the code that packs it into the graph's plain numbers, so the three can't disagree.

use loadcase_formula::units::Unit;

/// What a method sees of one argument or result.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub holds: Holds,
    pub optional: bool,
}

#[derive(Clone, Debug)]
pub enum Holds {
    Quantity(Unit),
    Word(&'static [&'static str]),
    Record,
}

/// A type that travels as one number.
pub trait Field: Sized {
    const OPTIONAL: bool = false;

    fn holds(unit: Unit) -> Holds {
        Holds::Quantity(unit)
    }

    fn read(value: f64) -> Self;
    fn write(self) -> f64;
}

impl Field for f64 {
    fn read(value: f64) -> Self {
        value
    }

    fn write(self) -> f64 {
        self
    }
}

impl Field for usize {
    fn read(value: f64) -> Self {
        value as Self
    }

    fn write(self) -> f64 {
        self as f64
    }
}

impl Field for bool {
    fn read(value: f64) -> Self {
        value != 0.0
    }

    fn write(self) -> f64 {
        f64::from(self)
    }
}

/// NaN stands for a value that is left out.
impl<T: Field> Field for Option<T> {
    const OPTIONAL: bool = true;

    fn holds(unit: Unit) -> Holds {
        T::holds(unit)
    }

    fn read(value: f64) -> Self {
        (!value.is_nan()).then(|| T::read(value))
    }

    fn write(self) -> f64 {
        self.map_or(f64::NAN, T::write)
    }
}

/// A record, by its place among those of the case.
#[derive(Clone, Copy)]
pub struct RecordIndex(pub Option<usize>);

impl Field for RecordIndex {
    fn holds(_: Unit) -> Holds {
        Holds::Record
    }

    fn read(value: f64) -> Self {
        Self(Field::read(value))
    }

    fn write(self) -> f64 {
        self.0.write()
    }
}

/// An enum that `words!` declares. It travels as the index of its word.
pub trait Word: Copy {
    const WORDS: &'static [&'static str];

    fn index(self) -> usize;
}

/// A struct that `fields!` declares.
pub trait Fields: Sized {
    fn signature() -> Vec<Parameter>;
    fn read(values: &mut dyn Iterator<Item = f64>) -> Self;
    fn write(self, values: &mut Vec<f64>);
}

impl Fields for () {
    fn signature() -> Vec<Parameter> {
        Vec::new()
    }

    fn read(_: &mut dyn Iterator<Item = f64>) -> Self {}

    fn write(self, _: &mut Vec<f64>) {}
}

/// For a solver that takes all that another does, and more.
impl<A: Fields, B: Fields> Fields for (A, B) {
    fn signature() -> Vec<Parameter> {
        [A::signature(), B::signature()].concat()
    }

    fn read(values: &mut dyn Iterator<Item = f64>) -> Self {
        (A::read(values), B::read(values))
    }

    fn write(self, values: &mut Vec<f64>) {
        self.0.write(values);
        self.1.write(values);
    }
}

/// Rows under a name.
#[derive(Clone, Debug)]
pub struct Rows {
    pub name: &'static str,
    pub columns: Vec<Parameter>,
}

/// A struct that `tables!` declares, each of whose fields is a list of rows.
pub trait Tables: Sized {
    fn signature() -> Vec<Rows>;
    fn read(values: &mut dyn Iterator<Item = f64>, lengths: &[usize]) -> Self;
    fn write(self) -> Vec<Vec<f64>>;
}

impl Tables for () {
    fn signature() -> Vec<Rows> {
        Vec::new()
    }

    fn read(_: &mut dyn Iterator<Item = f64>, _: &[usize]) -> Self {}

    fn write(self) -> Vec<Vec<f64>> {
        Vec::new()
    }
}

/// Row by row.
pub fn flatten<Row: Fields>(rows: Vec<Row>) -> Vec<f64> {
    let mut values = Vec::new();
    rows.into_iter().for_each(|row| row.write(&mut values));
    values
}

/// `struct Beam { l, d: f64 = "m"; K: Option<usize>; }`. The fields are named as a method names them, and hold SI numbers.
macro_rules! fields {
    ($($(#[$doc:meta])* struct $name:ident { $($($field:ident),+ : $type:ty $(= $unit:literal)?;)+ })+) => {$(
        $(#[$doc])*
        #[allow(non_snake_case)]
        pub(super) struct $name {
            $($($field: $type,)+)+
        }

        impl $crate::bindings::signature::Fields for $name {
            fn signature() -> Vec<$crate::bindings::Parameter> {
                use $crate::bindings::signature::Field;
                let mut all = Vec::new();
                $(
                    let holds = <$type>::holds(loadcase_formula::units::Unit::named(concat!($($unit)?)));
                    for name in [$(stringify!($field)),+] {
                        let name = name.trim_start_matches("r#");
                        all.push($crate::bindings::Parameter { name, holds: holds.clone(), optional: <$type>::OPTIONAL });
                    }
                )+
                all
            }

            fn read(values: &mut dyn Iterator<Item = f64>) -> Self {
                Self { $($($field: $crate::bindings::signature::Field::read(values.next().unwrap_or(f64::NAN)),)+)+ }
            }

            fn write(self, values: &mut Vec<f64>) {
                values.extend([$($($crate::bindings::signature::Field::write(self.$field),)+)+]);
            }
        }
    )+};
}

/// `struct Curves { loops: LoopPoint; }`, whose field `loops` is a `Vec<LoopPoint>`.
macro_rules! tables {
    ($(struct $name:ident { $($field:ident : $row:ty;)+ })+) => {$(
        #[derive(Default)]
        pub(super) struct $name {
            $($field: Vec<$row>,)+
        }

        impl $crate::bindings::signature::Tables for $name {
            fn signature() -> Vec<$crate::bindings::Rows> {
                use $crate::bindings::signature::Fields;
                vec![$($crate::bindings::Rows { name: stringify!($field), columns: <$row>::signature() },)+]
            }

            fn read(values: &mut dyn Iterator<Item = f64>, lengths: &[usize]) -> Self {
                use $crate::bindings::signature::Fields;
                let mut lengths = lengths.iter().copied();
                Self { $($field: (0..lengths.next().unwrap_or_default()).map(|_| <$row>::read(values)).collect(),)+ }
            }

            fn write(self) -> Vec<Vec<f64>> {
                vec![$($crate::bindings::signature::flatten(self.$field),)+]
            }
        }
    )+};
}

/// `enum Theory { Lapshov = "lapshov", Spreading = "spreading" }`. A fault's word is its key in the translation table.
macro_rules! words {
    ($(enum $name:ident { $($variant:ident = $word:literal),+ $(,)? })+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(super) enum $name {
            $($variant,)+
        }

        impl $crate::bindings::signature::Word for $name {
            const WORDS: &'static [&'static str] = &[$($word),+];

            fn index(self) -> usize {
                self as usize
            }
        }

        impl $crate::bindings::signature::Field for $name {
            fn holds(_: loadcase_formula::units::Unit) -> $crate::bindings::Holds {
                $crate::bindings::Holds::Word(<Self as $crate::bindings::signature::Word>::WORDS)
            }

            fn read(value: f64) -> Self {
                let all = [$(Self::$variant),+];
                all.get(value as usize).copied().unwrap_or(all[0])
            }

            fn write(self) -> f64 {
                self as usize as f64
            }
        }
    )+};
}

pub(super) use {fields, tables, words};
