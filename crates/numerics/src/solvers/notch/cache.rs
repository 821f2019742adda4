//! Each shape is solved once, however many points, cases and threads ask for it.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::{Factors, Fault, Notch, Solution, solve};

type Answer<T> = Arc<OnceLock<Result<T, Fault>>>;

/// The latest answers. A thread that asks for one in the making waits for it.
struct Recent<T> {
    entries: Mutex<VecDeque<(Notch, Answer<T>)>>,
    most: usize,
}

impl<T: Clone> Recent<T> {
    const fn new(most: usize) -> Self {
        Self { entries: Mutex::new(VecDeque::new()), most }
    }

    /// `work` must not use rayon: while it waited there, its thread could take up a task that waits for it.
    fn get(&self, notch: Notch, work: impl FnOnce() -> Result<T, Fault>) -> Result<T, Fault> {
        let mut entries = self.entries.lock().unwrap_or_else(PoisonError::into_inner);
        let known = entries.iter().position(|entry| entry.0 == notch).and_then(|index| entries.remove(index));
        let cell = known.map(|entry| entry.1).unwrap_or_default();
        entries.push_front((notch, cell.clone()));
        entries.truncate(self.most);
        drop(entries);
        cell.get_or_init(work).clone()
    }
}

static FACTORS: Recent<Arc<Factors>> = Recent::new(10_000);
/// A keyway's fields take some megabytes.
static SOLUTIONS: Recent<Arc<Solution>> = Recent::new(16);

/// Sizes that differ in their last bits, as those of similar shafts do, become the same.
fn key(notch: Notch) -> Notch {
    notch.map(|size| f64::from_bits(size.to_bits().wrapping_add(1 << 11) >> 12 << 12))
}

pub fn factors(notch: Notch) -> Result<Arc<Factors>, Fault> {
    FACTORS.get(key(notch), || Ok(Arc::new(solution(notch)?.factors.clone())))
}

pub fn solution(notch: Notch) -> Result<Arc<Solution>, Fault> {
    SOLUTIONS.get(key(notch), || solve(key(notch)).map(Arc::new))
}
