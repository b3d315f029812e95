//! The kinds of finding. `docs/formats.md` lists their ids.

macro_rules! codes {
    ($($name:ident $id:literal $title:literal)*) => {
        /// What a finding is about. Later releases may add more.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Code {
            $(#[doc = concat!($title, ": `", $id, "`.")] $name,)*
        }

        impl Code {
            #[doc(hidden)]
            pub const ALL: &[Self] = &[$(Self::$name),*];

            /// Its name in `viewchain trace`, such as `behind-camera`.
            pub fn id(self) -> &'static str {
                [$($id),*][self as usize]
            }

            /// A few plain words, for a heading.
            pub fn title(self) -> &'static str {
                [$($title),*][self as usize]
            }
        }
    };
}

codes! {
    EyeAtTarget "eye-at-target" "The eye is at the target"
    UpParallel "up-parallel" "Up lies along the line of sight"
    NearNotPositive "near-not-positive" "Near and far must be above 0"
    EmptyVolume "empty-volume" "There is no room to see anything in"
    BehindCamera "behind-camera" "It is behind the camera"
    NearerThanNear "nearer-than-near" "It is too close to be seen"
    BeyondFar "beyond-far" "It is too far away to be seen"
    OutsideSides "outside-sides" "It is outside the picture"
    TooSmall "too-small" "It is too small to be seen"
    NoProjection "no-projection" "No projection is set"
    ProjectionStacked "projection-stacked" "There are two projections"
    FovInDegrees "fov-in-degrees" "Degrees in place of radians"
    FovInRadians "fov-in-radians" "Radians in place of degrees"
    MatrixTransposed "matrix-transposed" "The matrix is transposed"
    ProductOrder "product-order" "The product is in the wrong order"
    MatrixNotInitialised "matrix-not-initialised" "A matrix has no starting value"
    ArgumentCount "argument-count" "The wrong number of arguments"
    IntegerAspect "integer-aspect" "An integer division"
    ViewportMismatch "viewport-mismatch" "The viewport does not fit the window"
    AspectMismatch "aspect-mismatch" "The picture is stretched"
    DepthPrecision "depth-precision" "Depth is too coarse"
    DepthRangeMismatch "depth-range-mismatch" "The depth ranges do not match"
    ViewOnProjection "view-on-projection" "The view is on the wrong stack"
    OctaveUpUndefined "octave-up-undefined" "Octave cannot use this up vector"
    OctaveUpSkewed "octave-up-skewed" "The up vector scales the picture"
    OctaveNoPerspective "octave-no-perspective" "Octave has no perspective"
    Skipped "skipped" "Something was left out"
    Assumed "assumed" "Something was assumed"
    MeshMissing "mesh-missing" "The mesh is missing"
}
