//! Leaves function names out of the released wasm. `strip = true` would also take a section that wasm-bindgen needs.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is = |name: &str, value: &str| std::env::var(name).is_ok_and(|set| set == value);
    if is("CARGO_CFG_TARGET_ARCH", "wasm32") && is("PROFILE", "release") {
        println!("cargo::rustc-link-arg-bins=--strip-all");
        println!("cargo::rustc-link-arg-bins=--keep-section=target_features");
        println!("cargo::rustc-link-arg-bins=--keep-section=__wasm_bindgen_unstable");
    }
}
