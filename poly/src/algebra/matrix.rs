//! Linear systems.

use itertools::Itertools;

use crate::algebra::Kernels;
use crate::budget::{check_large, checkpoint};
use crate::{Error, ErrorKind, Field, Poly, Result};

/// A dense matrix over the field K.
///
/// ```
/// use poly::{Field, Matrix, Rationals as Q};
///
/// let matrix = Matrix::from_fn(&Q, 2, 2, |i, j| Q.integer([[1, 1], [1, -1]][i][j]));
/// let solution = matrix.solve(&[Q.integer(3), Q.integer(1)])?;
/// assert_eq!(solution, Some(vec![Q.integer(2), Q.integer(1)]));
/// # Ok::<(), poly::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<K: Field> {
    field: K,
    height: usize,
    width: usize,
    entries: Vec<K::Element>,
}

impl<K: Field> Matrix<K> {
    /// The matrix with `entry(i, j)` in row i and column j.
    pub fn from_fn(
        field: &K,
        height: usize,
        width: usize,
        mut entry: impl FnMut(usize, usize) -> K::Element,
    ) -> Self {
        check_large(height.max(1).saturating_mul(width.max(1)) as u64);
        let rows = (0..height).inspect(|_| checkpoint());
        let entries = rows.cartesian_product(0..width).map(|(i, j)| entry(i, j)).collect();
        Self { field: field.clone(), height, width, entries }
    }

    /// The matrix whose column j holds the first `height` coefficients of `columns[j]`.
    pub fn from_columns(field: &K, height: usize, columns: &[Poly<K>]) -> Self {
        Self::from_fn(field, height, columns.len(), |i, j| columns[j].coefficient(i))
    }

    /// The field of the entries.
    pub fn field(&self) -> &K {
        &self.field
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[K::Element]> {
        (0..self.height).map(|i| &self.entries[i * self.width..][..self.width])
    }

    /// An x with M x = `right`, if there is one. The matrix may have any shape and rank.
    pub fn solve(&self, right: &[K::Element]) -> Result<Option<Vec<K::Element>>> {
        if right.len() != self.height {
            let message = "a linear system needs one right-hand side for each row";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        K::Kernels::solve(self, right)
    }
}
