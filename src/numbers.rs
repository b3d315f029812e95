//! Numbers as people read them: never `-0.00`, `NaN` or `inf`, and never a small value shown as 0.

use glam::DVec3;

/// Stands where a value is undefined.
pub const UNDEFINED: &str = "—";

/// Smaller magnitudes are rounding noise, such as the cosine of 90°.
pub const NOISE: f64 = 1e-12;

/// At most seven characters in all but extreme cases, so that columns keep their width.
pub fn cell(value: f64) -> String {
    match value.abs() {
        size if !size.is_finite() => UNDEFINED.into(),
        size if size < NOISE => "0.00".into(),
        size if size < 0.000_995 => format!("{value:.1e}"),
        size if size < 0.0995 && (value * 100.0 - (value * 100.0).round()).abs() > 1e-6 => {
            format!("{value:.*}", if size < 0.009_95 { 4 } else { 3 })
        }
        size if size < 999.995 => format!("{value:.2}"),
        size if size < 999_999.5 => format!("{value:.0}"),
        _ => format!("{value:.1e}"),
    }
}

/// A point's coordinate: like [`cell`], but with two decimals wherever they show anything, so that the point stays put.
pub fn coordinate(value: f64) -> String {
    if (0.005..0.1).contains(&value.abs()) { format!("{value:.2}") } else { cell(value) }
}

/// For sentences and labels: like [`cell`], without trailing zeros.
pub fn short(value: f64) -> String {
    let text = cell(value);
    match text.split_once('e') {
        Some((mantissa, exponent)) => format!("{}e{exponent}", without_trailing_zeros(mantissa)),
        None => without_trailing_zeros(&text).into(),
    }
}

fn without_trailing_zeros(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// Every digit, so that reading the text gives the same value back.
pub fn exact(value: f64) -> String {
    match value.abs() {
        0.0 => "0".into(),
        1e-5..1e15 => format!("{value}"),
        _ => format!("{value:e}"),
    }
}

/// `value` rounded to `digits` significant digits.
pub fn significant(value: f64, digits: usize) -> f64 {
    if value.abs() < NOISE {
        return 0.0;
    }
    format!("{value:.*e}", digits.saturating_sub(1)).parse().unwrap_or(value)
}

/// The values joined by commas, each written by `write`.
pub fn list(values: &[f64], write: fn(f64) -> String) -> String {
    values.iter().map(|&value| write(value)).collect::<Vec<_>>().join(", ")
}

/// A point for a sentence: `(1, 0.5, -2)`.
pub fn point(point: DVec3) -> String {
    format!("({})", list(&point.to_array(), short))
}

/// The least of 1, 2, 5, 10, 20, … (and likewise below 1) that is at least `size`.
pub fn round_up_nicely(size: f64) -> f64 {
    let power = 10f64.powf(size.log10().floor());
    let factor = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= size * (1.0 - 1e-9));
    factor.unwrap_or(10.0) * power
}

/// From 0 to 1 as `t` is, starting and ending at rest.
pub fn smoothstep(t: f64) -> f64 {
    t * t * (3.0 - 2.0 * t)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cells_never_show_negative_zero_or_nan() {
        assert_eq!(cell(-0.0), "0.00");
        assert_eq!(cell(-6e-17), "0.00");
        assert_eq!(cell(f64::NAN), UNDEFINED);
        assert_eq!(cell(f64::NEG_INFINITY), UNDEFINED);
    }

    #[test]
    fn small_values_keep_their_digits() {
        assert_eq!(cell(2.0 / 800.0), "0.0025");
        assert_eq!(cell(-0.00002), "-2.0e-5");
        assert_eq!(cell(0.05), "0.05");
        assert_eq!(short(1e-5), "1e-5");
        assert_eq!(short(100.0), "100");
    }

    #[test]
    fn cells_fit_seven_characters() {
        for exponent in -9..=9 {
            for mantissa in [1.0, 4.444, 9.9499, 9.99999] {
                let text = cell(-mantissa * 10f64.powi(exponent));
                assert!(text.len() <= 7, "{text}");
            }
        }
    }
}
