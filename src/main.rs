#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    viewchain::cli::main()
}

#[cfg(target_arch = "wasm32")]
fn main() {
    viewchain::web::main();
}
