//! Sets matrices, arrays and aligned equations.

use super::Block;
use super::stretchy::{AXIS, stroke};
use super::tree::{Class, Node, Table};
use glam::dvec2;
use pulldown_latex::event::ColumnAlignment;

/// Centred on the axis. `least_width` is that of a matrix's column, in ems.
pub fn set_table(table: &Table, em: f64, least_width: f64, set: &dyn Fn(&Node) -> Block) -> Block {
    // After `&`, a relation is spaced as if something stood before it.
    let cell = |(column, node): (usize, &Node)| match node {
        Node::Row(nodes) if table.is_equations && column % 2 == 1 => {
            set(&Node::Row([&[Node::Symbols(String::new(), Class::Ordinary)], &nodes[..]].concat()))
        }
        _ => set(node),
    };
    let rows: Vec<Vec<_>> = table.rows.iter().map(|row| row.iter().enumerate().map(cell).collect()).collect();
    let (least_width, margin, leading) = if table.is_equations { (0.0, 0.0, 0.3) } else { (least_width, 0.08, 0.12) };
    let gap_before = |column: usize| match (column, table.is_equations) {
        (0, _) => margin * em,
        (_, true) => [1.5, 0.0][column % 2] * em,
        (_, false) => 0.75 * em,
    };
    let (mut spans, mut right) = (Vec::new(), 0.0);
    for column in 0..rows.iter().map(Vec::len).max().unwrap_or(0) {
        let width = rows.iter().filter_map(|row| row.get(column)).fold(least_width * em, |most, it| most.max(it.width));
        spans.push((right + gap_before(column), width));
        right += gap_before(column) + width;
    }

    let (mut body, mut bottom) = (Block::default(), 0.0);
    for row in rows {
        // Fractions in neighbouring rows would read as one tall fraction.
        let room =
            |extent: f64, usual: f64| if extent > usual + 0.25 * em { extent + 0.16 * em } else { extent.max(usual) };
        let ascent = room(row.iter().fold(0.0, |most, cell| cell.ascent.max(most)), 0.78 * em);
        let descent = room(row.iter().fold(0.0, |most, cell| cell.descent.max(most)), 0.28 * em);
        for (column, cell) in row.into_iter().enumerate() {
            let share = match table.alignments.iter().cycle().nth(column) {
                Some(ColumnAlignment::Left) => 0.0,
                Some(ColumnAlignment::Right) => 1.0,
                _ => 0.5,
            };
            let x = spans[column].0 + share * (spans[column].1 - cell.width);
            body.place(cell, dvec2(x, bottom + leading * em / 2.0 + ascent));
        }
        bottom += ascent + descent + leading * em;
    }
    for &column in &table.rules {
        let x = spans.get(column).map_or(right, |span| span.0 - gap_before(column) / 2.0);
        body.shapes.push(stroke([dvec2(x, 0.0), dvec2(x, bottom)], em));
    }
    (body.width, body.descent) = (right + margin * em, bottom);
    let mut block = Block::default();
    block.place(body, dvec2(0.0, -AXIS * em - bottom / 2.0));
    block
}
