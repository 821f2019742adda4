//! Quadratic lines, triangles and tetrahedra: their shape functions, and rules to integrate over them.

/// The corners that each middle node lies between.
pub const TRIANGLE_EDGES: [[usize; 2]; 3] = [[0, 1], [1, 2], [2, 0]];
pub const TETRAHEDRON_EDGES: [[usize; 2]; 6] = [[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]];

/// The shape functions of `N` nodes at one point of an element of `D` dimensions.
pub struct Shapes<const N: usize, const D: usize> {
    pub values: [f64; N],
    /// Along the element's own coordinates, which are the shares of its corners from the second on.
    pub slopes: [[f64; D]; N],
    /// The point's part of the element's size, in those coordinates.
    pub weight: f64,
}

impl<const N: usize, const D: usize> Shapes<N, D> {
    /// `shares` are the point's barycentric coordinates.
    fn new(shares: &[f64], edges: &[[usize; 2]], weight: f64) -> Self {
        let slope = |corner: usize, axis: usize| f64::from(corner == axis + 1) - f64::from(corner == 0);
        let mut shapes = Self { values: [0.0; N], slopes: [[0.0; D]; N], weight };
        for (corner, share) in shares.iter().enumerate() {
            shapes.values[corner] = share * (2.0 * share - 1.0);
            shapes.slopes[corner] = std::array::from_fn(|axis| (4.0 * share - 1.0) * slope(corner, axis));
        }
        for (node, &[a, b]) in (shares.len()..).zip(edges) {
            shapes.values[node] = 4.0 * shares[a] * shares[b];
            shapes.slopes[node] =
                std::array::from_fn(|axis| 4.0 * (shares[a] * slope(b, axis) + shares[b] * slope(a, axis)));
        }
        shapes
    }

    /// At each of its own nodes.
    fn at_nodes(edges: &[[usize; 2]]) -> Vec<Self> {
        let at = |[a, b]: [usize; 2]| {
            let mut shares = vec![0.0; D + 1];
            shares[a] += 0.5;
            shares[b] += 0.5;
            Self::new(&shares, edges, 0.0)
        };
        (0..=D).map(|corner| [corner; 2]).chain(edges.iter().copied()).map(at).collect()
    }

    /// Interpolates a vector that is given at the nodes.
    pub fn mix(&self, at_nodes: &[[f64; 3]; N]) -> [f64; 3] {
        std::array::from_fn(|part| (0..N).map(|node| self.values[node] * at_nodes[node][part]).sum())
    }

    /// Its derivative along each of the element's own coordinates.
    pub fn tangents(&self, at_nodes: &[[f64; 3]; N]) -> [[f64; 3]; D] {
        let along = |axis: usize, part: usize| (0..N).map(|node| self.slopes[node][axis] * at_nodes[node][part]).sum();
        std::array::from_fn(|axis| std::array::from_fn(|part| along(axis, part)))
    }
}

pub type Line = Shapes<3, 1>;
pub type Triangle = Shapes<6, 2>;
pub type Tetrahedron = Shapes<10, 3>;

impl Line {
    pub fn nodes() -> Vec<Self> {
        Self::at_nodes(&[[0, 1]])
    }

    pub fn rule() -> Vec<Self> {
        crate::solvers::GAUSS.iter().map(|&(at, weight)| Self::new(&[1.0 - at, at], &[[0, 1]], weight)).collect()
    }
}

impl Triangle {
    pub fn nodes() -> Vec<Self> {
        Self::at_nodes(&TRIANGLE_EDGES)
    }

    /// Radon's seven points, exact to the fifth degree.
    pub fn rule() -> Vec<Self> {
        let mut points = vec![Self::new(&[1.0 / 3.0; 3], &TRIANGLE_EDGES, 9.0 / 80.0)];
        for root in [-(15f64.sqrt()), 15f64.sqrt()] {
            let share = (6.0 + root) / 21.0;
            for corner in 0..3 {
                let mut shares = [share; 3];
                shares[corner] = 1.0 - 2.0 * share;
                points.push(Self::new(&shares, &TRIANGLE_EDGES, (155.0 + root) / 2400.0));
            }
        }
        points
    }
}

impl Tetrahedron {
    pub fn nodes() -> Vec<Self> {
        Self::at_nodes(&TETRAHEDRON_EDGES)
    }

    /// Eight points, exact to the third degree, as a curved element needs to carry a uniform stress exactly.
    /// They are the two orbits of Witherden and Vincent (2015).
    pub fn rule() -> Vec<Self> {
        let orbits =
            [(0.328_163_302_516_381_7, 0.136_217_842_537_087_4), (0.108_047_249_898_428_6, 0.113_782_157_462_912_6)];
        let point = |(share, weight): (f64, f64), corner: usize| {
            let mut shares = [share; 4];
            shares[corner] = 1.0 - 3.0 * share;
            Self::new(&shares, &TETRAHEDRON_EDGES, weight / 6.0)
        };
        orbits.into_iter().flat_map(|orbit| (0..4).map(move |corner| point(orbit, corner))).collect()
    }
}

pub fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

pub fn cross(a: [f64; 3], b: [f64; 3]) -> [f64; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rules_integrate_cubes_exactly() {
        // Over a simplex of D dimensions, the cube of one coordinate gives 3! / (3 + D)!.
        fn cube<const N: usize, const D: usize>(rule: Vec<Shapes<N, D>>, edges: &[[usize; 2]]) -> f64 {
            let corner = |corner: usize| f64::from(corner == 1);
            let place = |node: usize| {
                if node <= D { corner(node) } else { edges[node - D - 1].map(corner).iter().sum::<f64>() / 2.0 }
            };
            let nodes: [[f64; 3]; N] = std::array::from_fn(|node| [place(node), 0.0, 0.0]);
            rule.iter().map(|point| point.weight * point.mix(&nodes)[0].powi(3)).sum()
        }
        assert!((cube(Line::rule(), &[[0, 1]]) - 1.0 / 4.0).abs() < 1e-14);
        assert!((cube(Triangle::rule(), &TRIANGLE_EDGES) - 1.0 / 20.0).abs() < 1e-14);
        assert!((cube(Tetrahedron::rule(), &TETRAHEDRON_EDGES) - 1.0 / 120.0).abs() < 1e-14);
    }
}
