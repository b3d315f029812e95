//! The C export, with gcc, freeglut and Mesa.

use crate::cases::{CASES, check_matrices, export_all};
use crate::tools::{Folder, VIEWCHAIN, is_like};

/// C99 has trigraphs.
const GCC: &str = "gcc -std=c99 -Wall -Wbidi-chars=any -Werror";
const LIBRARIES: &str = "-lglut -lGLU -lGL";

#[test]
fn mesa_gives_our_matrices_and_our_picture() {
    let folder = Folder::empty("opengl");
    let programs = export_all(&folder, "opengl", "c", |index, file| {
        format!(
            "#define main main_{index}\n#define display display_{index}\n#include \"{file}\"\n#undef main\n#undef display\n"
        )
    });
    let run = |(index, name)| format!("name = \"{name}\"; main_{index}(argc, argv);\n");
    let runs: String = CASES.iter().map(|case| &case.name).enumerate().map(run).collect();
    let driver = include_str!("drivers/glut.c");
    folder.write("main.c", &format!("{driver}{programs}int main(int argc, char **argv) {{\n{runs}}}\n"));
    folder.run_line(&format!("{GCC} main.c -o main {LIBRARIES}"));
    let printed = folder.run("xvfb-run", &["--auto-servernum", "--server-args=-screen 0 1280x1024x24", "./main"]);
    check_matrices(&printed, &["modelview", "projection"]);

    let pictured = ["default", "reversed-depth", "vulkan", "webgpu"];
    for case in CASES.iter().filter(|case| pictured.iter().any(|name| case.name.starts_with(name))) {
        let [png, rgb] = ["png", "rgb"].map(|extension| format!("{}.{extension}", case.name));
        folder.run(VIEWCHAIN, &["render", &case.input, "--raw", "-o", &png]);
        let (ours, mesa) = (folder.png(&png), folder.read(&rgb));
        assert_eq!(3 * ours.len(), mesa.len());
        let drawn = ours.iter().filter(|pixel| **pixel != [0; 3]).count();
        let unlike = ours.iter().zip(mesa.as_chunks().0).filter(|(ours, mesa)| !is_like(**ours, **mesa)).count();
        println!("{}: {unlike} pixels differ, and {drawn} are drawn", case.name);
        // GLUT cuts its round shapes into other triangles than ours.
        assert!(unlike < drawn / 10, "{}", case.name);
    }
}

/// Run together, they would not show that one lacks a header.
#[test]
fn a_program_compiles_alone() {
    let folder = Folder::empty("opengl-alone");
    for input in ["preset:default", "preset:vulkan", "preset:octave"] {
        folder.write("main.c", &folder.run(VIEWCHAIN, &["code", input, "--as", "opengl"]));
        folder.run_line(&format!("{GCC} main.c -o main {LIBRARIES}"));
    }
}
