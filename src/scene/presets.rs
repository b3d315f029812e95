//! Ready-made scenes. Each is an ordinary scene file in `presets/`.

use super::Scene;
use crate::Error;

pub struct Preset {
    pub id: &'static str,
    /// The heading that it is listed under.
    pub group: &'static str,
    text: &'static str,
}

macro_rules! presets {
    ($($group:literal: [$($id:literal),* $(,)?])*) => {
        &[$($(Preset { id: $id, group: $group, text: include_str!(concat!("../../presets/", $id, ".toml")) },)*)*]
    };
}

pub const PRESETS: &[Preset] = presets! {
    "OpenGL": ["default", "perspective", "ortho", "off-axis", "default-camera", "course-frustum", "course-ortho", "course-look-at", "course-far-camera"]
    "Parallel views": ["isometric", "dimetric", "trimetric", "cavalier", "cabinet", "front", "back", "left", "right", "top", "bottom", "auxiliary", "drop-z", "dolly-zoom"]
    "Camera modes": ["free", "first-person", "first-person-inverse", "second-person", "third-person", "fly-by"]
    "Trackball and pinhole": ["trackball", "turntable", "arcball", "pinhole", "pixel-ray"]
    "Depth and clipping": ["depth", "z-fighting", "reversed-depth", "clipping"]
    "Other APIs": ["conventions", "webgpu", "vulkan", "infinite-far"]
    "Octave": ["octave", "octave-2d", "octave-equal", "octave-manual", "octave-log"]
    "Two cameras compared": ["compare-models", "compare-projections", "compare-orders", "compare-oblique", "compare-apis", "compare-first-person"]
    "Wrong cameras": ["eye-at-target", "up-parallel", "near-zero", "empty-volume", "octave-up-undefined"]
};

impl Preset {
    pub fn scene(&self) -> Scene {
        Scene::from_toml(self.text).expect("a test reads every preset")
    }

    /// Its title, without reading the whole file.
    pub fn title(&self) -> &'static str {
        super::file::title_in(self.text)
    }
}

impl Scene {
    /// A built-in scene. `viewchain list` prints the ids.
    pub fn preset(id: &str) -> Result<Self, Error> {
        PRESETS.iter().find(|preset| preset.id == id).map(Preset::scene).ok_or_else(|| {
            let ids: Vec<_> = PRESETS.iter().map(|preset| preset.id).collect();
            Error::new(format!("there is no preset `{id}`; there are: {}", ids.join(", ")))
        })
    }
}

impl Default for Scene {
    fn default() -> Self {
        PRESETS[0].scene()
    }
}
