//! Hashes of stated fields, which stay the same however the code that holds them is arranged.
//!
//! Every value is written as a tag for its kind and, where that varies, its length, so no two digests share their bytes.
//! Fingerprints in signed reports rest on this encoding and on the fields' names and order. None of them may change.

/// Named fields, in order.
#[derive(Default)]
#[must_use]
pub struct Digest(Vec<u8>);

impl Digest {
    pub fn new() -> Self {
        Self::default()
    }

    /// A field that is `None` leaves no trace, so a new optional one changes no hash of what doesn't use it.
    pub fn with(mut self, name: &str, value: impl Stated) -> Self {
        if !value.is_absent() {
            name.write(&mut self.0);
            value.write(&mut self.0);
        }
        self
    }

    /// A field that is a list.
    pub fn with_all<T: Stated>(self, name: &str, items: impl IntoIterator<Item = T>) -> Self {
        self.with(name, Vec::from_iter(items))
    }

    /// A field that is a map, whose order means nothing.
    pub fn with_map<K: AsRef<str>, T: Stated>(self, name: &str, entries: impl IntoIterator<Item = (K, T)>) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.sort_by(|first, second| first.0.as_ref().cmp(second.0.as_ref()));
        self.with(name, entries.into_iter().fold(Self::new(), |map, (key, value)| map.with(key.as_ref(), value)))
    }

    /// In hexadecimal.
    pub fn hash(&self) -> String {
        blake3::hash(&self.0).to_hex().to_string()
    }
}

/// A value that can be a field.
pub trait Stated {
    fn write(&self, out: &mut Vec<u8>);

    fn is_absent(&self) -> bool {
        false
    }
}

fn tagged(tag: u8, number: u64, out: &mut Vec<u8>) {
    out.push(tag);
    out.extend(number.to_le_bytes());
}

fn sized(tag: u8, bytes: &[u8], out: &mut Vec<u8>) {
    tagged(tag, bytes.len() as u64, out);
    out.extend_from_slice(bytes);
}

/// A file's contents.
pub struct Bytes<'a>(pub &'a [u8]);

impl Stated for Bytes<'_> {
    fn write(&self, out: &mut Vec<u8>) {
        sized(b'x', blake3::hash(self.0).as_bytes(), out);
    }
}

impl Stated for Digest {
    fn write(&self, out: &mut Vec<u8>) {
        sized(b'd', &self.0, out);
    }
}

impl Stated for str {
    fn write(&self, out: &mut Vec<u8>) {
        sized(b't', self.as_bytes(), out);
    }
}

impl Stated for String {
    fn write(&self, out: &mut Vec<u8>) {
        self.as_str().write(out);
    }
}

impl Stated for bool {
    fn write(&self, out: &mut Vec<u8>) {
        tagged(b'b', u64::from(*self), out);
    }
}

impl Stated for u64 {
    fn write(&self, out: &mut Vec<u8>) {
        tagged(b'n', *self, out);
    }
}

impl Stated for usize {
    fn write(&self, out: &mut Vec<u8>) {
        (*self as u64).write(out);
    }
}

impl Stated for f64 {
    fn write(&self, out: &mut Vec<u8>) {
        tagged(b'f', self.to_bits(), out);
    }
}

impl<T: Stated> Stated for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        tagged(b'l', self.len() as u64, out);
        self.iter().for_each(|item| item.write(out));
    }
}

impl<T: Stated> Stated for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        match self {
            Some(value) => value.write(out),
            None => out.push(b'-'),
        }
    }

    fn is_absent(&self) -> bool {
        self.is_none()
    }
}

impl<T: Stated + ?Sized> Stated for &T {
    fn write(&self, out: &mut Vec<u8>) {
        T::write(self, out);
    }

    fn is_absent(&self) -> bool {
        T::is_absent(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fields_that_would_run_together_stay_apart() {
        let new = Digest::new;
        let all = [
            new(),
            new().with("a", "bc"),
            new().with("ab", "c"),
            new().with("a", ""),
            new().with("a", new()),
            new().with("a", 0usize),
            new().with("a", 0.0),
            new().with("a", false),
            new().with("a", f64::INFINITY),
            new().with("a", f64::NEG_INFINITY),
            new().with_all("a", ["b", "c"]),
            new().with_all("a", ["bc", ""]),
            new().with_all("a", [Some("b"), None]),
            new().with_all("a", [None, Some("b")]),
            new().with("a", new().with("b", "c")),
            new().with("a", new()).with("b", "c"),
        ];
        let hashes: std::collections::HashSet<String> = all.iter().map(Digest::hash).collect();
        assert_eq!(hashes.len(), all.len());
    }

    #[test]
    fn an_absent_field_and_the_order_of_a_map_leave_no_trace() {
        let first = Digest::new().with_map("m", [("a", 1.0), ("b", 2.0)]);
        let second = Digest::new().with("new", None::<f64>).with_map("m", [("b", 2.0), ("a", 1.0)]);
        assert_eq!(first.hash(), second.hash());
    }
}
