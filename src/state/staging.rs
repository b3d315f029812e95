//! What the panes show of a scene: their layers, what fills them, and what is drawn besides.

use super::construction::Construction;
use crate::camera::stage::Role;
use crate::is_default;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

macro_rules! layers {
    ($($layer:ident $id:literal $title:literal)*) => {
        /// A named part of a picture.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(try_from = "String", into = "String")]
        pub enum Layer { $($layer),* }

        impl Layer {
            pub const ALL: [Self; [$($id),*].len()] = [$(Self::$layer),*];

            /// Its name in files and formulas.
            pub fn id(self) -> &'static str {
                [$($id),*][self as usize]
            }

            pub fn title(self) -> &'static str {
                [$($title),*][self as usize]
            }
        }
    };
}

layers! {
    Objects "objects" "Objects"
    Others "others" "The others"
    Grid "grid" "Grid"
    PlotBox "box" "Plot box"
    Axes "axes" "Axes"
    Ticks "ticks" "Ticks"
    Volume "volume" "View volume"
    Near "near" "Near plane"
    Far "far" "Far plane"
    Camera "camera" "Camera body"
    Eye "eye" "Eye"
    Target "target" "Target"
    Up "up" "Up vector"
    U "u" "u"
    V "v" "v"
    N "n" "n"
    Probe "probe" "Probe P"
    Sight "sight" "Line of sight"
    Ray "ray" "Pixel's ray"
    Floor "floor" "Floor"
    Ghost "ghost" "Ghost"
    Trail "trail" "P's trail"
    Motion "motion" "Motion arrow"
    Constructions "constructions" "Constructions"
}

impl Layer {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|layer| layer.id() == name)
    }

    /// The layer that it is a part of, and follows unless it is set itself.
    pub fn parent(self) -> Option<Self> {
        match self {
            Self::Others => Some(Self::Objects),
            Self::Ticks => Some(Self::Axes),
            Self::Near | Self::Far => Some(Self::Volume),
            Self::Sight => Some(Self::Probe),
            _ => None,
        }
    }
}

impl TryFrom<String> for Layer {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        Self::named(&name)
            .ok_or_else(|| format!("there is no layer `{name}`; there are: {}", Self::ALL.map(Self::id).join(", ")))
    }
}

impl From<Layer> for String {
    fn from(layer: Layer) -> Self {
        layer.id().into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Visibility {
    Show,
    Dim,
    Hide,
}

/// Something in a picture that a word or a symbol can stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Thing {
    Layer(Layer),
    /// The constructions with the name of the one at this index.
    Construction(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Staging {
    /// The names of the layers and constructions that fill the pane. With none, the whole picture does.
    #[serde(skip_serializing_if = "is_default")]
    pub focus: Vec<String>,
    /// Any other layer is shown where there is room for it.
    #[serde(skip_serializing_if = "is_default")]
    pub layers: BTreeMap<Layer, Visibility>,
    #[serde(skip_serializing_if = "is_default")]
    pub draw: Vec<Construction>,
    /// Names for the constructions and the text to use, each as `name = expression`.
    #[serde(skip_serializing_if = "is_default")]
    pub define: Vec<String>,
    /// The title of the diagram, or of the Step view.
    #[serde(skip_serializing_if = "is_default")]
    pub caption: String,
}

impl Staging {
    pub const PLAIN: &'static Self = &Self {
        focus: Vec::new(),
        layers: BTreeMap::new(),
        draw: Vec::new(),
        define: Vec::new(),
        caption: String::new(),
    };

    /// `None` if nobody has chosen.
    pub fn visibility(&self, layer: Layer) -> Option<Visibility> {
        let of_parent = || self.layers.get(&layer.parent()?).filter(|it| **it != Visibility::Show);
        self.layers.get(&layer).or_else(of_parent).copied()
    }

    pub fn is_focused(&self, name: &str) -> bool {
        self.focus.iter().any(|focused| focused == name)
    }

    /// The name of a part of the chain stands for its motion.
    pub fn thing_named(&self, name: &str) -> Option<Thing> {
        let of_role = Role::named(name).and(Some(Layer::Motion));
        let drawn = || self.draw.iter().position(|it| it.name == name && !name.is_empty()).map(Thing::Construction);
        Layer::named(name).or(of_role).map(Thing::Layer).or_else(drawn)
    }
}
