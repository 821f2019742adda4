//! The stiffness matrix, with three unknowns a node, and its solution by faer's sparse Cholesky factorisation.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::SupernodalThreshold;
use faer::sparse::linalg::cholesky::{CholeskySymbolicParams, SymmetricOrdering, factorize_symbolic_cholesky};
use faer::sparse::{SparseColMat, SymbolicSparseColMat};
use faer::{Conj, MatMut, Par, Side};

use super::Fault;
use super::ordering::dissect;

/// The forces on one node, by row, for the displacements of another, by column.
pub type Block = [[f64; 3]; 3];

/// Which nodes share an element, and their order of elimination.
pub struct Pattern {
    order: Vec<usize>,
    rank: Vec<usize>,
    /// By rank, the ranks of a node's neighbours up to its own, rising.
    earlier: Vec<Vec<usize>>,
}

impl Pattern {
    /// `keys` are the cells' coordinates for `dissect`.
    pub fn new<const N: usize>(cells: &[[usize; N]], keys: &[Vec<f64>], nodes: usize) -> Self {
        let mut neighbours: Vec<Vec<usize>> = vec![Vec::new(); nodes];
        for cell in cells {
            cell.iter().for_each(|&node| neighbours[node].extend(cell));
        }
        for own in &mut neighbours {
            own.sort_unstable();
            own.dedup();
        }
        let order = dissect(cells, keys, nodes);
        let mut rank = vec![0; order.len()];
        order.iter().enumerate().for_each(|(own, &node)| rank[node] = own);
        let earlier = |&node: &usize| {
            let mut ranks: Vec<usize> =
                neighbours[node].iter().map(|&other| rank[other]).filter(|&other| other <= rank[node]).collect();
            ranks.sort_unstable();
            ranks
        };
        Self { earlier: order.iter().map(earlier).collect(), order, rank }
    }
}

/// The upper triangle, by blocks.
pub struct Stiffness<'a> {
    pattern: &'a Pattern,
    blocks: Vec<Vec<Block>>,
}

impl<'a> Stiffness<'a> {
    pub fn new(pattern: &'a Pattern) -> Self {
        Self { pattern, blocks: pattern.earlier.iter().map(|rows| vec![Block::default(); rows.len()]).collect() }
    }

    /// Adds an element. `block` takes two of its nodes, by their places in `cell`.
    pub fn add(&mut self, cell: &[usize], block: impl Fn(usize, usize) -> Block) {
        for (b, &second) in cell.iter().enumerate() {
            let column = self.pattern.rank[second];
            for (a, &first) in cell.iter().enumerate() {
                let Ok(row) = self.pattern.earlier[column].binary_search(&self.pattern.rank[first]) else { continue };
                let sums = self.blocks[column][row].as_flattened_mut();
                sums.iter_mut().zip(block(a, b).as_flattened()).for_each(|(sum, part)| *sum += part);
            }
        }
    }

    /// The displacements under these forces, with the `held` ones zero. It takes one thread, so its bits never depend on how many there are.
    pub fn solve(&self, held: &[[bool; 3]], forces: &[[f64; 3]]) -> Result<Vec<[f64; 3]>, Fault> {
        let unknowns = self.pattern.order.iter().flat_map(|&node| (0..3).map(move |axis| (node, axis)));
        let free: Vec<(usize, usize)> = unknowns.filter(|&(node, axis)| !held[node][axis]).collect();
        let mut values: Vec<f64> = free.iter().map(|&(node, axis)| forces[node][axis]).collect();
        solve_in_place(&self.matrix(&free), &mut values).ok_or(Fault::Mesh)?;
        let mut displacements = vec![[0.0; 3]; held.len()];
        free.iter().zip(values).for_each(|(&(node, axis), value)| displacements[node][axis] = value);
        Ok(displacements)
    }

    fn matrix(&self, free: &[(usize, usize)]) -> SparseColMat<u32, f64> {
        let mut numbers = vec![[None; 3]; self.blocks.len()];
        (0u32..).zip(free).for_each(|(number, &(node, axis))| numbers[self.pattern.rank[node]][axis] = Some(number));
        let (mut starts, mut rows, mut values) = (vec![0], Vec::new(), Vec::new());
        for (column, &(node, axis)) in (0u32..).zip(free) {
            let rank = self.pattern.rank[node];
            for (&other, block) in self.pattern.earlier[rank].iter().zip(&self.blocks[rank]) {
                for (number, row) in numbers[other].iter().zip(block) {
                    if let Some(number) = number.filter(|&number| number <= column) {
                        rows.push(number);
                        values.push(row[axis]);
                    }
                }
            }
            starts.push(rows.len() as u32);
        }
        SparseColMat::new(SymbolicSparseColMat::new_checked(free.len(), free.len(), starts, None, rows), values)
    }
}

/// `None` if the matrix isn't positive definite.
fn solve_in_place(upper: &SparseColMat<u32, f64>, values: &mut [f64]) -> Option<()> {
    // Three unknowns a node make dense blocks, even in a small plane mesh.
    let dense = CholeskySymbolicParams {
        supernodal_flop_ratio_threshold: SupernodalThreshold::FORCE_SUPERNODAL,
        ..Default::default()
    };
    let symbolic =
        factorize_symbolic_cholesky(upper.symbolic(), Side::Upper, SymmetricOrdering::Identity, dense).ok()?;
    let scratch = symbolic.factorize_numeric_llt_scratch::<f64>(Par::Seq, Default::default());
    let mut memory = MemBuffer::new(scratch.or(symbolic.solve_in_place_scratch::<f64>(1, Par::Seq)));
    let (stack, mut factor) = (MemStack::new(&mut memory), vec![0.0; symbolic.len_val()]);
    let (regularisation, tuning) = Default::default();
    let factor = symbolic
        .factorize_numeric_llt(&mut factor, upper.as_ref(), Side::Upper, regularisation, Par::Seq, stack, tuning)
        .ok()?;
    let count = values.len();
    factor.solve_in_place_with_conj(Conj::No, MatMut::from_column_major_slice_mut(values, count, 1), Par::Seq, stack);
    Some(())
}
