//! A symmetric matrix stored from each row's first entry to its diagonal, and its LDLᵀ factors.
//!
//! There is no pivoting, so the signs of D count the negative eigenvalues.

#[derive(Clone, Debug)]
pub struct Skyline {
    /// Each row's first column, and where the row starts in `entries`.
    rows: Vec<(usize, usize)>,
    entries: Vec<f64>,
}

impl Skyline {
    pub fn new(first_columns: impl Iterator<Item = usize>) -> Self {
        let (mut rows, mut length) = (Vec::new(), 0);
        for (row, first) in first_columns.enumerate() {
            rows.push((first, length));
            length += row + 1 - first;
        }
        Self { rows, entries: vec![0.0; length] }
    }

    pub fn size(&self) -> usize {
        self.rows.len()
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.entries.copy_from_slice(&other.entries);
    }

    #[inline]
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        let (first, start) = self.rows[row];
        self.entries[start + column - first] += value;
    }

    pub fn diagonal(&self, row: usize) -> f64 {
        self.entries[self.rows[row].1 + row - self.rows[row].0]
    }

    /// Factors in place. Returns the number of negative eigenvalues and ln |det|.
    pub fn factor(&mut self) -> (usize, f64) {
        let (mut negative, mut product, mut logarithm) = (0, 1.0f64, 0.0);
        for (row, &(first, start)) in self.rows.iter().enumerate() {
            let (above, own) = self.entries.split_at_mut(start);
            for column in first + 1..row {
                let (other_first, other_start) = self.rows[column];
                let mut sum = 0.0;
                for shared in first.max(other_first)..column {
                    sum += own[shared - first] * above[other_start + shared - other_first];
                }
                own[column - first] -= sum;
            }
            let mut pivot = own[row - first];
            let tiny = pivot.abs() * 1e-17 + 1e-100;
            for column in first..row {
                let (other_first, other_start) = self.rows[column];
                let scaled = own[column - first] / above[other_start + column - other_first];
                pivot -= scaled * own[column - first];
                own[column - first] = scaled;
            }
            own[row - first] = if pivot == 0.0 { tiny } else { pivot };
            negative += usize::from(pivot < 0.0);
            product *= own[row - first].abs();
            if !(1e-150..1e150).contains(&product) {
                (logarithm, product) = (logarithm + libm::log(product), 1.0);
            }
        }
        (negative, logarithm + libm::log(product))
    }

    /// Solves with the factors, in place.
    pub fn solve(&self, values: &mut [f64]) {
        for (row, &(first, start)) in self.rows.iter().enumerate() {
            values[row] -=
                (first..row).map(|column| self.entries[start + column - first] * values[column]).sum::<f64>();
        }
        values.iter_mut().enumerate().for_each(|(row, value)| *value /= self.diagonal(row));
        for (row, &(first, start)) in self.rows.iter().enumerate().rev() {
            (first..row).for_each(|column| values[column] -= self.entries[start + column - first] * values[row]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solvers::assert_close;

    const SIZE: usize = 6;

    /// A chain of unit springs between two walls, less `shift` on its diagonal.
    fn chain(shift: f64) -> Skyline {
        let mut matrix = Skyline::new((0..SIZE).map(|row| row.saturating_sub(1)));
        (0..SIZE).for_each(|row| matrix.add(row, row, 2.0 - shift));
        (1..SIZE).for_each(|row| matrix.add(row, row - 1, -1.0));
        matrix
    }

    #[test]
    fn the_factors_count_the_eigenvalues_below_a_shift_and_give_the_determinant() {
        let eigenvalues =
            || (1..=SIZE).map(|k| 2.0 - 2.0 * (k as f64 * std::f64::consts::PI / (SIZE + 1) as f64).cos());
        for shift in [0.0, 0.5, 1.7, 3.3, 5.0] {
            let (negative, logarithm) = chain(shift).factor();
            assert_eq!(negative, eigenvalues().filter(|value| *value < shift).count());
            assert_close(logarithm.exp(), eigenvalues().map(|value| (value - shift).abs()).product(), 1e-12);
        }
    }

    #[test]
    fn an_even_load_bends_the_chain_to_a_parabola() {
        let (mut matrix, mut values) = (chain(0.0), [1.0; SIZE]);
        matrix.factor();
        matrix.solve(&mut values);
        (0..SIZE).for_each(|row| assert_close(values[row], ((row + 1) * (SIZE - row)) as f64 / 2.0, 1e-14));
    }
}
