//! The order in which nodes are eliminated: nested dissection, which keeps the factor of a solid's matrix small.
//!
//! The cells are split in two again and again, where the fewest nodes lie between the halves. Those nodes go last.

/// Parts of this many cells are left as they are.
const SMALLEST_PART: usize = 8;

/// Each of `keys` gives every cell a coordinate of any kind. Cuts are tried across each.
pub fn dissect<const N: usize>(cells: &[[usize; N]], keys: &[Vec<f64>], nodes: usize) -> Vec<usize> {
    let mut cutter = Cutter { cells, keys, is_taken: vec![false; nodes], spans: vec![None; nodes], order: Vec::new() };
    cutter.order_part((0..cells.len()).collect());
    cutter.order
}

struct Cutter<'a, const N: usize> {
    cells: &'a [[usize; N]],
    keys: &'a [Vec<f64>],
    /// Whether a node belongs to a cut that was made before.
    is_taken: Vec<bool>,
    /// For each node of the part in hand, the first and the last of its cells in the order in hand.
    spans: Vec<Option<[usize; 2]>>,
    order: Vec<usize>,
}

struct Cut {
    cost: f64,
    /// The cells in order, and how many of them are on the first side.
    cells: Vec<usize>,
    at: usize,
    between: Vec<usize>,
}

impl<const N: usize> Cutter<'_, N> {
    fn order_part(&mut self, part: Vec<usize>) {
        let keys = self.keys.iter().filter(|_| part.len() > SMALLEST_PART);
        let best = keys.filter_map(|key| self.best_cut(part.clone(), key)).min_by(|a, b| a.cost.total_cmp(&b.cost));
        let Some(Cut { mut cells, at, between, .. }) = best else {
            let nodes = part.iter().flat_map(|&cell| self.cells[cell]);
            return self.order.extend(nodes.filter(|&node| !std::mem::replace(&mut self.is_taken[node], true)));
        };
        between.iter().for_each(|&node| self.is_taken[node] = true);
        let second = cells.split_off(at);
        self.order_part(cells);
        self.order_part(second);
        self.order.extend(between);
    }

    fn best_cut(&mut self, mut cells: Vec<usize>, key: &[f64]) -> Option<Cut> {
        cells.sort_by(|&a, &b| key[a].total_cmp(&key[b]));
        let mut nodes = Vec::new();
        for (place, &cell) in cells.iter().enumerate() {
            for node in self.cells[cell].into_iter().filter(|&node| !self.is_taken[node]) {
                nodes.extend(self.spans[node].is_none().then_some(node));
                self.spans[node].get_or_insert([place; 2])[1] = place;
            }
        }
        let spans: Vec<[usize; 2]> = nodes.iter().filter_map(|&node| self.spans[node].take()).collect();
        // How many nodes have their first cell, and their last, before each place.
        let mut before = vec![[0; 2]; cells.len() + 1];
        for span in &spans {
            (0..2).for_each(|end| before[span[end] + 1][end] += 1);
        }
        for place in 1..before.len() {
            before[place] = [0, 1].map(|end| before[place][end] + before[place - 1][end]);
        }
        let cost = |at: usize| {
            let [begun, ended]: [usize; 2] = before[at];
            (begun - ended + 1) as f64 / (ended * (nodes.len() - begun)) as f64
        };
        let at = (cells.len() / 5 + 1..cells.len() * 4 / 5).min_by(|&a, &b| cost(a).total_cmp(&cost(b)))?;
        let between =
            nodes.iter().zip(&spans).filter(|(_, span)| span[0] < at && at <= span[1]).map(|own| *own.0).collect();
        Some(Cut { cost: cost(at), cells, at, between })
    }
}
