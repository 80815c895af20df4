//! Gives the Windows program its icon, version and manifest, and a stack as deep as it has elsewhere.

const STACK_BYTES: usize = 8 << 20;

fn main() {
    println!("cargo::rerun-if-changed=assets/desktop");
    let target = |key: &str| std::env::var(format!("CARGO_CFG_TARGET_{key}")).unwrap_or_default();
    if target("OS") != "windows" {
        return;
    }
    match target("ENV").as_str() {
        "msvc" => println!("cargo::rustc-link-arg-bins=/STACK:{STACK_BYTES}"),
        _ => println!("cargo::rustc-link-arg-bins=-Wl,--stack,{STACK_BYTES}"),
    }
    let compiled = winresource::WindowsResource::new()
        .set("ProductName", "Linkwright")
        .set("FileDescription", "Linkwright")
        .set("OriginalFilename", "linkwright.exe")
        .set_icon("assets/desktop/linkwright.ico")
        .set_manifest_file("assets/desktop/linkwright.manifest")
        .compile_for("linkwright");
    // The program works without them, and not every toolchain has a resource compiler.
    if let Err(cause) = compiled {
        println!("cargo::warning=linkwright.exe gets no icon or manifest: {cause}");
    }
}
