//! The answers to the lessons' exercises, worked from first principles, and what each classic slip gives.

use crate::symbols::{read, read_vector};
use viewchain::Scene;
use viewchain::glam::{DMat3, DVec3, dvec3};

pub const RIGHT: &str = "Right";
pub const ORDER: &str = "Wrong order";
pub const Y_FROM_TOP: &str = "y from the top";
pub const Z_SIGN: &str = "The sign of z";
pub const NO_DIVIDE: &str = "No divide";
pub const DEGREES: &str = "Degrees for radians";
pub const TRANSPOSE: &str = "A transpose";

/// The right answer first, and then what each slip gives, all worked by hand from the calls' arguments.
pub fn by_hand(id: &str, title: &str, scene: &Scene) -> Vec<(&'static str, Vec<f64>)> {
    let one = |name: &str| read(scene, name)[0];
    let (probe, height) = (scene.probe.point, f64::from(scene.window()[1]));
    let moved = || read_vector(scene, "glTranslate");
    let vectors = |all: &[(&'static str, DVec3)]| all.iter().map(|(name, it)| (*name, it.to_array().into())).collect();
    let numbers = |all: &[(&'static str, f64)]| all.iter().map(|(name, it)| (*name, vec![*it])).collect();
    let depth_row = |n: f64, f: f64, z: f64| (-(f + n) * z - 2.0 * f * n) / (f - n);
    match (id, title) {
        (_, "Find the pixel") => {
            let [x0, y0, w, h] = read(scene, "glViewport")[..] else { panic!() };
            let (x, up) = (x0 + (moved().x + 1.0) / 2.0 * w, y0 + (moved().y + 1.0) / 2.0 * h);
            let names = if id == "apis" { ["y from the bottom", RIGHT] } else { [RIGHT, Y_FROM_TOP] };
            let mut both = vec![(names[0], vec![x, up]), (names[1], vec![x, height - up])];
            both.sort_by_key(|(name, _)| *name != RIGHT);
            both
        }
        ("homogeneous", _) => vectors(&[(RIGHT, probe), (NO_DIVIDE, probe * one("glScale"))]),
        ("uvn", _) => {
            let eye = read_vector(scene, "gluLookAt eye");
            let n = eye.normalize();
            let columns = DMat3::from_cols(dvec3(n.z, 0.0, -n.x), DVec3::Y, n);
            let right = columns.transpose() * (probe - eye);
            let slips = [
                (ORDER, columns.transpose() * probe - eye),
                (Z_SIGN, right.with_z(-right.z)),
                (Z_SIGN, right * dvec3(-1.0, 1.0, -1.0)),
                (TRANSPOSE, columns * (probe - eye)),
            ];
            vectors(&[&[(RIGHT, right)], &slips[..]].concat())
        }
        ("model-view-order", _) => {
            let (angle, turn) = (one("glRotate angle"), DMat3::from_rotation_z);
            let with = |radians: f64| turn(radians) * probe + moved();
            let swapped = turn(angle.to_radians()) * (probe + moved());
            vectors(&[
                (RIGHT, with(angle.to_radians())),
                (ORDER, swapped),
                (TRANSPOSE, with(-angle.to_radians())),
                (DEGREES, with(angle)),
            ])
        }
        ("normals", _) => vectors(&[(RIGHT, probe / read_vector(scene, "glScale"))]),
        ("ortho", _) => {
            let [l, r, b, t, n, f] = read(scene, "glOrtho")[..] else { panic!() };
            let across = |z: f64| 2.0 * (moved().with_z(z) - dvec3(l, b, n)) / dvec3(r - l, t - b, f - n) - 1.0;
            vectors(&[(RIGHT, across(-moved().z)), (Z_SIGN, across(moved().z))])
        }
        ("frustum", _) | ("clip-space", "Divide") => {
            let ([_, r, _, t, n, f], at) = (<[f64; 6]>::try_from(read(scene, "glFrustum")).unwrap(), moved());
            let clip = dvec3(n * at.x / r, n * at.y / t, depth_row(n, f, at.z));
            vectors(&[(RIGHT, clip / -at.z), (NO_DIVIDE, clip), (Z_SIGN, (clip / -at.z) * dvec3(1.0, 1.0, -1.0))])
        }
        ("perspective", _) => {
            let (half, near) = (one("gluPerspective fovy") / 2.0, one("gluPerspective near"));
            numbers(&[(RIGHT, near * half.to_radians().tan()), (DEGREES, near * half.tan())])
        }
        // The edge is 5.5 long in z, and starts 4 from the eye. The far plane is where z = +w.
        ("clip-space", _) => {
            let cut_at = |plane: &str| (4.0 - moved().z - one(plane)) / 5.5;
            numbers(&[(RIGHT, cut_at("gluPerspective near")), (Z_SIGN, cut_at("gluPerspective far"))])
        }
        ("depth", _) => {
            let (n, f, z) = (one("gluPerspective near"), one("gluPerspective far"), moved().z);
            let stored = |ndc: f64| (ndc + 1.0) / 2.0;
            let slips = [(NO_DIVIDE, stored(depth_row(n, f, z))), (Z_SIGN, stored(depth_row(n, f, -z) / z))];
            numbers(&[&[(RIGHT, stored(depth_row(n, f, z) / -z))], &slips[..]].concat())
        }
        ("viewport", _) => vectors(&[(RIGHT, moved()), (Y_FROM_TOP, moved().with_y(-moved().y))]),
        ("axonometric", _) => {
            let [alpha, beta] = [one("axonometric α"), one("axonometric β")];
            // Only the part along the line of sight is lost.
            let length = |alpha: f64, beta: f64| (1.0 - (alpha.sin() * beta.cos()).powi(2)).sqrt();
            numbers(&[
                (RIGHT, length(alpha.to_radians(), beta.to_radians())),
                (ORDER, alpha.to_radians().cos()),
                (DEGREES, length(alpha, beta)),
            ])
        }
        ("oblique", _) => {
            let sheared =
                |alpha: f64, beta: f64| moved() + dvec3(alpha.cos(), -alpha.sin(), 0.0) * -moved().z / beta.tan();
            let [alpha, beta] = [one("oblique α"), one("oblique β")];
            vectors(&[(RIGHT, sheared(alpha.to_radians(), beta.to_radians())), (DEGREES, sheared(alpha, beta))])
        }
        ("camera-modes", _) => {
            let eye = |heading: f64| {
                moved() + dvec3(-heading.sin(), 0.0, -heading.cos()) * scene.rig.behind + DVec3::Y * scene.rig.above
            };
            vectors(&[(RIGHT, eye(one("glRotate angle").to_radians())), (DEGREES, eye(one("glRotate angle")))])
        }
        ("trackball", _) => {
            let radians = scene.trackball.drag.unwrap().to.length().min(1.0).asin();
            numbers(&[(RIGHT, radians.to_degrees()), (DEGREES, radians)])
        }
        ("octave-mat1", _) => {
            let [low, high] = scene.axes().unwrap().corners();
            vectors(&[(RIGHT, (probe - (low + high) / 2.0) / (high - low) * read_vector(scene, "pbaspect"))])
        }
        ("octave-mat2", _) => {
            let up = (one("position bottom") + one("position height") / 2.0) * height;
            numbers(&[(RIGHT, height - up), ("y from the bottom", up)])
        }
        ("octave-to-opengl", _) => {
            let down = (100.0 * probe.y - height / 2.0) / (height / 2.0);
            numbers(&[(RIGHT, -down), (Y_FROM_TOP, down)])
        }
        _ => panic!("{id}, {title} has not been worked out here"),
    }
}

/// The rows to fill in, as a student types them: the right ones first.
pub fn cells(id: &str, title: &str) -> Vec<(&'static str, &'static str)> {
    match (id, title) {
        (_, "Write a translation") => {
            vec![(RIGHT, "1 0 0 x 0 1 0 y 0 0 1 z 0 0 0 1"), (TRANSPOSE, "1 0 0 0 0 1 0 0 0 0 1 0 x y z 1")]
        }
        ("homogeneous", _) => vec![
            (RIGHT, "cos(rad(angle)) -sin(rad(angle)) 0 0 sin(angle*pi/180) cos(radians(θ)) 0 0"),
            (DEGREES, "cos(angle) -sin(angle) 0 0 sin(angle) cos(angle) 0 0"),
            (TRANSPOSE, "cos(rad(angle)) sin(rad(angle)) 0 0 -sin(rad(angle)) cos(rad(angle)) 0 0"),
        ],
        ("uvn", _) => vec![
            (RIGHT, "u.x u.y u.z -dot(u,eye) vx v_y v.z -eye·v"),
            (ORDER, "u.x u.y u.z -eye.x v.x v.y v.z -eye.y"),
            (TRANSPOSE, "u.x v.x n.x 0 u.y v.y n.y 0"),
        ],
        ("ortho", _) => vec![
            (RIGHT, "2/(r-l) 0 0 -(r+l)/(r-l) 0 0 2/(near-far) (f+n)/(n-f)"),
            (Z_SIGN, "2/(r-l) 0 0 -(r+l)/(r-l) 0 0 2/(f-n) -(f+n)/(f-n)"),
        ],
        ("frustum", _) => vec![
            (RIGHT, "0 0 -(f+n)/(f-n) -2fn/(f-n) 0 0 -1 0"),
            (Z_SIGN, "0 0 -(f+n)/(f-n) -2fn/(f-n) 0 0 1 0"),
            (TRANSPOSE, "0 0 -(f+n)/(f-n) -1 0 0 -2*far*near/(far-near) 0"),
            (NO_DIVIDE, "0 0 -(f+n)/(f-n) -2fn/(f-n) 0 0 0 1"),
        ],
        ("perspective", _) => vec![
            (RIGHT, "1/(aspect*tan(rad(fovy)/2)) 0 0 0 0 cot(rad(fovy/2)) 0 0"),
            (DEGREES, "cot(fovy/2)/aspect 0 0 0 0 cot(fovy/2) 0 0"),
            ("Not yet.** That fits these numbers", "2.0607 0 0 0 0 2.7475 0 0"),
        ],
        ("oblique", _) => vec![
            (RIGHT, "1 0 -cos(rad(alpha))/tan(rad(beta)) 0 0 1 sin(rad(α))*cot(rad(β)) 0"),
            (DEGREES, "1 0 -cos(alpha)/tan(beta) 0 0 1 sin(alpha)/tan(beta) 0"),
        ],
        ("apis", _) => vec![(RIGHT, "0 0 f/(n-f) n*f/(n-f) 0 0 -1 0"), (NO_DIVIDE, "0 0 f/(n-f) n*f/(n-f) 0 0 0 1")],
        _ => panic!("{id}, {title} has not been worked out here"),
    }
}
