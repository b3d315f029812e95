//! What a scene can be asked.

use crate::Scene;
use crate::camera::chain::{Chain, Journey, Space};
use crate::camera::matrices::defined;
use crate::camera::stage;
use crate::scene::explain;
use crate::scene::findings::{self, Code, Mend, Severity};
use glam::{DMat4, DVec3};

/// One step of the chain.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stage {
    /// Its name in files, links and commands, such as `move-eye`.
    pub id: String,
    /// Its name on the screen.
    pub title: String,
    /// What it does, in a sentence or two with its own numbers.
    pub explanation: String,
    /// `None` for clipping and the divide, which no matrix can do, and where the camera is undefined.
    pub matrix: Option<DMat4>,
    /// Smaller stages, in acting order, whose product is its matrix. Most stages have none.
    pub parts: Vec<Stage>,
}

/// Something wrong with a scene, or worth knowing.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// What kind of thing it is.
    pub code: Code,
    /// How much it matters.
    pub severity: Severity,
    /// The line of the code that the scene was read from, counted from 1.
    pub line: Option<u32>,
    /// The cause in the scene's own numbers, and what to change.
    pub message: String,
    /// A change that has been tried, and that removes this finding.
    pub mend: Option<Mend>,
}

impl Stage {
    fn of(stage: &stage::Stage, chain: &Chain) -> Self {
        Self {
            id: stage.id.clone(),
            title: explain::title(stage).into(),
            explanation: explain::sentence(stage, chain),
            matrix: stage.defined_matrix(),
            parts: stage.parts.iter().map(|part| Self::of(part, chain)).collect(),
        }
    }
}

/// Each object has its own model calls. As in [`Scene::trace`], these answer for the first.
impl Scene {
    /// The stages from object space to the window, in the order in which they act.
    pub fn stages(&self) -> Vec<Stage> {
        let chain = self.chain_of(0);
        chain.listed_stages().map(|stage| Stage::of(stage, &chain)).collect()
    }

    /// Takes a point of the first object through every space. For Octave, the point is in the data's units.
    pub fn follow(&self, point: DVec3) -> Journey {
        self.chain_of(0).follow(point)
    }

    /// The matrix into `to` from `from`, forwards or backwards. `None` if the camera is undefined, or a stage between
    /// them cannot be undone. No matrix can divide, so across the divide the result still has to be divided by its w.
    ///
    /// Octave's eye space is here the one after `x_gl_mat1`, in which z is the distance in front of the camera.
    pub fn matrix(&self, to: Space, from: Space) -> Option<DMat4> {
        defined(self.chain_of(0).matrix(to, from))
    }

    /// What is wrong, gravest first. A scene that draws as meant has no error and no warning.
    pub fn findings(&self) -> Vec<Finding> {
        let public = |finding: findings::Finding| Finding {
            code: finding.code,
            severity: finding.severity,
            line: finding.line,
            message: finding.plain_message(),
            mend: finding.mend,
        };
        findings::of(self).into_iter().map(public).collect()
    }
}
