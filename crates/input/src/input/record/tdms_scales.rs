//! The properties of a TDMS object, and the scales that they describe. These are applied as npTDMS applies them.

use std::collections::HashMap;

/// The input of a scale that takes the stored numbers.
const RAW: f64 = u32::MAX as f64;
const MOST_SCALES: usize = 64;

#[derive(Default)]
pub struct Properties {
    pub numbers: HashMap<String, f64>,
    pub texts: HashMap<String, String>,
}

pub enum Scale {
    /// From the constant term up.
    Polynomial(Vec<f64>),
    /// Pairs of an input and an output, by rising input.
    Table(Vec<(f64, f64)>),
}

impl Scale {
    pub fn apply(&self, value: f64) -> f64 {
        match self {
            Self::Polynomial(terms) => terms.iter().rev().fold(0.0, |sum, term| sum * value + term),
            Self::Table(points) => {
                let above = points.partition_point(|point| point.0 <= value);
                let (low, high) = (points[above.saturating_sub(1)], points[above.min(points.len() - 1)]);
                if low.0 == high.0 { low.1 } else { low.1 + (high.1 - low.1) * (value - low.0) / (high.0 - low.0) }
            }
        }
    }
}

impl Properties {
    /// The index of the scale that gives the result, where there is one to apply.
    fn last_scale(&self) -> Option<usize> {
        if self.texts.get("NI_Scaling_Status").is_some_and(|status| status == "scaled") {
            return None;
        }
        let index = |key: &String| key.strip_prefix("NI_Scale[")?.strip_suffix("]_Scale_Type")?.parse().ok();
        match self.numbers.get("NI_Number_Of_Scales") {
            Some(count) => (*count as usize).checked_sub(1),
            None => self.texts.keys().filter_map(index).max(),
        }
    }

    /// The scales that lead from the stored numbers to the one of this index, in the order of their use.
    fn chain(&self, mut index: usize) -> Option<Vec<Scale>> {
        let mut chain = Vec::new();
        for _ in 0..MOST_SCALES {
            // A scale without a type is the card's own, which gives the stored numbers.
            let Some(kind) = self.texts.get(&format!("NI_Scale[{index}]_Scale_Type")) else { return Some(chain) };
            let number = |key: &str| self.numbers.get(&format!("NI_Scale[{index}]_{kind}_{key}")).copied();
            let list = |key: &str| -> Vec<f64> {
                let size = number(&format!("{key}_Size")).map_or(4, |size| size as usize);
                (0..size).map_while(|at| number(&format!("{key}[{at}]"))).collect()
            };
            match kind.as_str() {
                "AdvancedAPI" => {}
                "Linear" => chain.insert(0, Scale::Polynomial(vec![number("Y_Intercept")?, number("Slope")?])),
                "Polynomial" => chain.insert(0, Scale::Polynomial(list("Coefficients"))),
                "Table" => {
                    let mut points: Vec<(f64, f64)> =
                        list("Pre_Scaled_Values").into_iter().zip(list("Scaled_Values")).collect();
                    points.sort_by(|a, b| a.0.total_cmp(&b.0));
                    chain.insert(0, Scale::Table(Some(points).filter(|points| points.len() > 1)?));
                }
                _ => return None,
            }
            match number("Input_Source").filter(|source| (0.0..RAW).contains(source)) {
                Some(source) => index = source as usize,
                None => return Some(chain),
            }
        }
        None
    }
}

/// A channel's scales: its own, or else its group's, or else the file's. `None` where one is of a kind that is not read.
pub fn scales<'a>(holders: impl IntoIterator<Item = &'a Properties>) -> Option<Vec<Scale>> {
    let first = holders.into_iter().find_map(|own| Some((own, own.last_scale()?)));
    first.map_or(Some(Vec::new()), |(own, last)| own.chain(last))
}
