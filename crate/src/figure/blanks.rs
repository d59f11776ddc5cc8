//! The nodes or cells that an exercise leaves for the reader to label.

use num_bigint::BigUint;

use crate::error::{Result, refuse};
use crate::game::{Solved, is_p};
use crate::play::graph::GameGraph;
use crate::slice::Slice;
use crate::spec::Spec;
use crate::spec::choices::Task;

const MAX_BLANKS: usize = 150;

pub(crate) struct Blank {
    pub piles: Vec<BigUint>,
    pub remoteness: BigUint,
    pub has_moves: bool,
    /// Where the fastest win goes, as the picture writes it.
    pub winning_option: Option<Vec<BigUint>>,
}

impl Blank {
    /// Empty unless the task is to label.
    pub(super) fn all(
        spec: &Spec,
        slice: &Slice,
        graph: Option<&GameGraph>,
        solved: Solved,
    ) -> Result<Vec<Self>> {
        if spec.task() != Some(Task::Label) {
            return Ok(Vec::new());
        }
        let graph = graph.filter(|_| !spec.view().has_cells());
        let positions: Vec<Vec<BigUint>> = match graph {
            Some(graph) => (graph.nodes.iter().map(|node| &node.stop))
                .filter(|stop| !spec.tells(&stop.remoteness))
                .map(|stop| stop.piles.clone())
                .collect(),
            None if !slice.grid.is_flat() => {
                refuse!(Invalid, "task: a solid hides cells that would need a label; give layout=\"layers\"")
            }
            None => (slice.shown_cells().filter(|&index| !spec.tells(&slice.remoteness(index))))
                .take(MAX_BLANKS + 1)
                .map(|index| slice.position(index))
                .collect(),
        };
        if positions.is_empty() {
            refuse!(Invalid, "task: nothing is left blank to label; give a lower reveal");
        }
        if positions.len() > MAX_BLANKS {
            refuse!(
                Limit,
                "task: the blanks to label are past the limit of {MAX_BLANKS}; give a smaller position or slice, or a higher reveal"
            );
        }
        let blank = |piles: Vec<BigUint>| {
            let analysis = solved.analyze(&piles)?;
            let win = analysis.moves.iter().find(|option| option.optimal && is_p(&option.remoteness));
            let written =
                |option: Vec<BigUint>| if graph.is_some() { spec.rules.in_order(&option) } else { option };
            Ok(Self {
                winning_option: win.map(|option| written(option.apply(&piles))),
                has_moves: !analysis.moves.is_empty(),
                remoteness: analysis.remoteness,
                piles,
            })
        };
        positions.into_iter().map(blank).collect()
    }
}
