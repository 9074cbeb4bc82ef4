//! Names the targets that have each code path, so that each condition is written once.

fn main() {
    cfg_aliases::cfg_aliases! {
        two_lanes: {
            any(
                all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
                all(target_arch = "wasm32", target_feature = "simd128")
            )
        },
        // A host that lacks these instructions refuses the whole module, so a second path would only add size.
        portable: { not(all(target_arch = "wasm32", target_feature = "simd128")) },
    }
    // Only scripts/wasm.sh sets this.
    println!("cargo::rustc-check-cfg=cfg(optimize_hot_loops)");
    println!("cargo::rerun-if-changed=build.rs");
}
