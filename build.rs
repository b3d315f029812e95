//! Leaves function names out of the released wasm. `strip = true` would also take a section that wasm-bindgen needs.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is = |name: &str, value: &str| std::env::var(name).is_ok_and(|set| set == value);
    // Debian's own wasm-ld, the last resort of scripts/tools.sh, may be too old for --keep-section.
    let has_rusts_linker = !std::env::var("RUSTC_LINKER").is_ok_and(|linker| linker.ends_with("wasm-ld"));
    if is("CARGO_CFG_TARGET_ARCH", "wasm32") && is("PROFILE", "release") && has_rusts_linker {
        println!("cargo::rustc-link-arg-bins=--strip-all");
        println!("cargo::rustc-link-arg-bins=--keep-section=target_features");
        println!("cargo::rustc-link-arg-bins=--keep-section=__wasm_bindgen_unstable");
    }
}
