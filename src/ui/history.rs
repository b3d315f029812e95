//! Undo and redo, as whole copies of the scene. Meshes are shared, so a copy is small.

use crate::Scene;
use std::collections::VecDeque;

const DEPTH: usize = 200;

pub struct History {
    past: VecDeque<Scene>,
    /// The scene as the last finished gesture left it.
    settled: Scene,
    future: Vec<Scene>,
}

impl History {
    pub fn new(scene: &Scene) -> Self {
        Self { past: VecDeque::new(), settled: scene.clone(), future: Vec::new() }
    }

    /// Call it between gestures, so that a whole drag is one step.
    pub fn settle(&mut self, scene: &Scene) {
        if *scene != self.settled {
            self.past.push_back(std::mem::replace(&mut self.settled, scene.clone()));
            self.future.clear();
            if self.past.len() > DEPTH {
                self.past.pop_front();
            }
        }
    }

    pub fn can_undo(&self, scene: &Scene) -> bool {
        !self.past.is_empty() || *scene != self.settled
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, scene: &Scene) -> Option<Scene> {
        self.settle(scene);
        self.future.push(std::mem::replace(&mut self.settled, self.past.pop_back()?));
        Some(self.settled.clone())
    }

    pub fn redo(&mut self, scene: &Scene) -> Option<Scene> {
        self.settle(scene);
        self.past.push_back(std::mem::replace(&mut self.settled, self.future.pop()?));
        Some(self.settled.clone())
    }
}
