//! How the keys of a map are declared, and the nodes that hold them.

use loadcase_formula::diagnostic::{Diagnostic, Diagnostics, Span};
use loadcase_input::input::schema::object;
use loadcase_input::input::{Fields, Node};
use serde_json::{Value as Schema, json};

use super::{Part, Walker};

/// Declares a struct with a field for each key of a map, in the order in which hints and the schema list them.
///
/// - `"fit" => fit: Flag` is a key, and its field of the type `Key<Flag>`.
/// - `"as" => name: Scalar = schema` has another schema than its type.
/// - `"label"` alone is a key that this map takes, and whose field is in a struct that it shares with other maps.
macro_rules! keys {
    ($(
        $(#[$doc:meta])*
        pub struct $name:ident {
            $($key:literal $(=> $(#[$field_doc:meta])* $field:ident: $part:ty $(= $schema:expr)?)?),* $(,)?
        }
    )*) => {$(
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name {
            $($($(#[$field_doc])* pub $field: $crate::syntax::Key<$part>,)?)*
        }

        impl $crate::syntax::Keys for $name {
            const NAMES: &[&str] = &[$($key),*];

            fn read(_map: &loadcase_input::input::Node) -> Self {
                Self { $($($field: $crate::syntax::Key::of($key, _map),)?)* }
            }

            fn schemas() -> Vec<(&'static str, serde_json::Value)> {
                vec![$($(($key, $crate::syntax::keys::schema_of!($part $(, $schema)?)),)?)*]
            }

            fn texts(&mut self, _walker: &mut $crate::syntax::Walker) {
                $($(self.$field.texts(_walker);)?)*
            }
        }
    )*};
}

/// Declares the kinds of a map that one key tells apart, as `let` and `check` do for a step.
///
/// `"check" => Check(Scalar, Check)` gives that mark, the type of its value, and the struct of the kind's other keys.
/// Where a map has several marks, the first of this list counts.
macro_rules! kinds {
    (
        $(#[$doc:meta])*
        pub enum $name:ident {
            $($mark:literal => $kind:ident($part:ty, $keys:ty) $(= $schema:expr)?),* $(,)?
        }
    ) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub enum $name {
            $($kind($part, Box<$keys>),)*
        }

        impl $crate::syntax::Kinds for $name {
            const ALL: &[$crate::syntax::keys::Kind<Self>] = &[$($crate::syntax::keys::Kind {
                mark: $mark,
                names: <$keys as $crate::syntax::Keys>::NAMES,
                read: |value, map| {
                    Self::$kind($crate::syntax::Part::read(value), Box::new($crate::syntax::Keys::read(map)))
                },
                schemas: || {
                    let mark = ($mark, $crate::syntax::keys::schema_of!($part $(, $schema)?));
                    [vec![mark], <$keys as $crate::syntax::Keys>::schemas()].concat()
                },
            }),*];

            fn texts(&mut self, walker: &mut $crate::syntax::Walker) {
                match self {
                    $(Self::$kind(value, keys) => {
                        $crate::syntax::Part::texts(value, $mark, walker);
                        $crate::syntax::Keys::texts(&mut **keys, walker);
                    })*
                }
            }
        }
    };
}

macro_rules! schema_of {
    ($part:ty) => {
        <$part as $crate::syntax::Part>::schema()
    };
    ($part:ty, $schema:expr) => {
        $schema
    };
}

pub(super) use {keys, kinds, schema_of};

/// Keys, each with the schema of its value.
pub type Schemas = Vec<(&'static str, Schema)>;

/// A struct that `keys!` declares.
pub trait Keys {
    const NAMES: &[&str];

    fn read(map: &Node) -> Self;
    /// Of the keys that have a field here.
    fn schemas() -> Schemas;
    fn texts(&mut self, walker: &mut Walker);
}

/// An enum that `kinds!` declares.
pub trait Kinds: Sized + 'static {
    const ALL: &[Kind<Self>];

    fn texts(&mut self, walker: &mut Walker);

    fn marks() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|kind| kind.mark)
    }
}

/// One line of `kinds!`.
pub struct Kind<K> {
    pub mark: &'static str,
    /// Its other keys.
    pub names: &'static [&'static str],
    /// From the mark's value, and the whole map.
    pub read: fn(&Node, &Node) -> K,
    pub schemas: fn() -> Schemas,
}

/// A key of a map, with its value if the file gives one.
#[derive(Debug)]
pub struct Key<T> {
    pub name: &'static str,
    pub(super) value: Option<Box<T>>,
}

impl<T: Part> Key<T> {
    pub(super) fn of(name: &'static str, map: &Node) -> Self {
        // `Node::get` words an error for each key that it is asked of a list or a text.
        let value = if is_map(map) { map.get(name) } else { None };
        Self { name, value: value.map(|node| Box::new(T::read(node))) }
    }

    pub(super) fn texts(&mut self, walker: &mut Walker) {
        if let Some(value) = &mut self.value {
            value.texts(self.name, walker);
        }
    }
}

impl<T> Key<T> {
    pub fn get(&self) -> Option<&T> {
        self.value.as_deref()
    }

    pub fn is_given(&self) -> bool {
        self.value.is_some()
    }

    /// `map` is the place of the map that needs it, and `example` is a value for the hint.
    pub fn require(&self, map: &Span, example: &str) -> Result<&T, Diagnostic> {
        self.get().ok_or_else(|| Fields::missing(self.name, example, map))
    }
}

pub(super) fn is_map(node: &Node) -> bool {
    matches!(node.kind, loadcase_input::input::Kind::Map(_))
}

/// That `node` is no map, or each of its keys that is not `known`.
fn faults(node: &Node, known: &[&str]) -> Vec<Diagnostic> {
    let mut faults = Diagnostics::default();
    Fields::new(node, known, &mut faults);
    faults.0
}

/// The schema of a map with these keys.
pub(super) fn map_schema(names: &[&str], schemas: Schemas) -> Schema {
    object(names, schemas.into_iter().collect())
}

/// The schema of a map with the keys of `K`, whatever their values.
pub(super) fn keys_only<K: Keys>() -> Schema {
    map_schema(K::NAMES, Vec::new())
}

/// A map with the keys of `K`.
#[derive(Debug)]
pub struct Map<K> {
    pub span: Span,
    pub keys: K,
    pub(super) faults: Vec<Diagnostic>,
}

impl<K: Keys> Map<K> {
    /// One that has the key `mark` as well.
    pub(super) fn marked(node: &Node, mark: &str) -> Self {
        Self { span: node.span.clone(), keys: K::read(node), faults: faults(node, &[&[mark], K::NAMES].concat()) }
    }

    /// Its keys, once any that it doesn't take are reported.
    pub fn open(&self, diagnostics: &mut Diagnostics) -> &K {
        diagnostics.0.extend_from_slice(&self.faults);
        &self.keys
    }
}

impl<K: Keys> Part for Map<K> {
    fn read(node: &Node) -> Self {
        Self { span: node.span.clone(), keys: K::read(node), faults: faults(node, K::NAMES) }
    }

    fn schema() -> Schema {
        map_schema(K::NAMES, K::schemas())
    }

    fn texts(&mut self, _key: &str, walker: &mut Walker) {
        self.keys.texts(walker);
    }
}

/// The kind of a step or a shape.
#[derive(Debug)]
pub struct Marked<K> {
    /// Its own comes first, and there is none if it has no mark. Any more are faults, as where a line has lost its `-`,
    /// but a translation still finds their texts.
    pub(super) kinds: Vec<K>,
    /// The place of the value of its mark.
    pub span: Span,
    faults: Vec<Diagnostic>,
}

impl<K: Kinds> Marked<K> {
    /// Every kind takes the keys `common`. `unknown` gives the error of a map without a mark.
    pub(super) fn read(node: &Node, common: &[&str], unknown: fn(&Node) -> Diagnostic) -> Self {
        let mut marked = K::ALL.iter().filter(|_| is_map(node)).filter_map(|kind| Some((kind, node.get(kind.mark)?)));
        let Some((own, value)) = marked.next() else {
            let fault = node.entries().err().unwrap_or_else(|| unknown(node));
            return Self { kinds: Vec::new(), span: node.span.clone(), faults: vec![fault] };
        };
        let mut kinds = vec![(own.read)(value, node)];
        for (other, value) in marked.filter(|(other, _)| !own.names.contains(&other.mark)) {
            // The other keys belong to the first kind.
            kinds.push((other.read)(value, &Node::new(node.span.clone(), loadcase_input::input::Kind::Empty)));
        }
        Self { kinds, span: value.span.clone(), faults: faults(node, &[&[own.mark], own.names, common].concat()) }
    }

    /// `shared` has the keys whose fields are outside the kinds' own structs.
    pub(super) fn schema(common: &[&str], shared: &Schemas) -> Schema {
        let marks: Vec<Schema> = K::marks().chain(["<<"]).map(|key| json!({"required": [key]})).collect();
        let mut schema = json!({"type": "object", "anyOf": marks});
        for kind in K::ALL.iter().rev() {
            let own =
                map_schema(&[&[kind.mark], kind.names, common].concat(), [shared.clone(), (kind.schemas)()].concat());
            schema = json!({"if": {"required": [kind.mark]}, "then": own, "else": schema});
        }
        schema
    }

    pub(super) fn texts(&mut self, walker: &mut Walker) {
        self.kinds.iter_mut().for_each(|kind| kind.texts(walker));
    }

    /// The kind, once it is reported that there is none, or that it doesn't take some of the keys.
    pub fn open(&self, diagnostics: &mut Diagnostics) -> Option<&K> {
        diagnostics.0.extend_from_slice(&self.faults);
        self.kinds.first()
    }
}
