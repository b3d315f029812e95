//! The GLM, glam and gl-matrix exports, each with its real library.

use crate::cases::{check_matrices, export_all};
use crate::tools::Folder;

const KEYS: [&str; 3] = ["modelview", "projection", "clip_from_object"];

#[test]
fn glm_gives_our_matrices() {
    let folder = Folder::empty("glm");
    let blocks = export_all(&folder, "glm", "cpp", |_, file| {
        format!("{{\n#include \"{file}\"\nprint({{view * model, projection, mvp}});\n}}\n")
    });
    folder.write("main.cpp", &format!("{}\nint main() {{\n{blocks}}}\n", include_str!("drivers/glm.cpp")));
    folder.run_line("g++ -std=c++14 -Wall -Wbidi-chars=any -Werror main.cpp -o main -lGL");
    check_matrices(&folder.run_line("./main"), &KEYS);
}

#[test]
fn glam_gives_our_matrices() {
    let folder = Folder::empty("glam");
    let blocks = export_all(&folder, "glam", "rs", |_, file| {
        format!("{{\n{}\nprint([view * model, projection, mvp]);\n}}\n", String::from_utf8(folder.read(file)).unwrap())
    });
    let driver = include_str!("drivers/glam.rs");
    folder.write("main.rs", &format!("{driver}\nfn main() {{\nlet pass = Pass;\n{blocks}}}\n"));
    // The version that viewchain is built with, which is at hand. Its features are glam's usual ones.
    let lock = include_str!("../../Cargo.lock").split_once("name = \"glam\"").unwrap().1;
    let version = lock.split('"').nth(1).unwrap();
    let manifest = format!(
        "[workspace]\n[package]\nname = 'exports'\nedition = '2024'\n[[bin]]\nname = 'exports'\npath = 'main.rs'\n\
         [dependencies]\nglam = '={version}'\n"
    );
    folder.write("Cargo.toml", &manifest);
    check_matrices(&folder.run(env!("CARGO"), &["run", "--quiet", "--offline", "--target-dir=../glam-target"]), &KEYS);
}

#[test]
fn gl_matrix_gives_our_matrices() {
    let folder = Folder::empty("gl-matrix");
    let modules = concat!(env!("CARGO_MANIFEST_DIR"), "/node_modules");
    std::os::unix::fs::symlink(modules, folder.0.join("node_modules")).unwrap();
    let imports = export_all(&folder, "gl-matrix", "mjs", |_, file| {
        let print = "console.log(...mat4.multiply(mat4.create(), view, model), ...projection, ...mvp);";
        folder.write(file, &(String::from_utf8(folder.read(file)).unwrap() + print));
        format!("await import('./{file}');\n")
    });
    let contexts = "globalThis.gl = { viewport() {}, depthRange() {} };\nglobalThis.pass = { setViewport() {} };\n";
    folder.write("main.mjs", &(contexts.to_owned() + &imports));
    check_matrices(&folder.run_line("node main.mjs"), &KEYS);
}
