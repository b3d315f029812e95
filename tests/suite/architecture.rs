//! The shape of the code, as `docs/architecture.md` gives it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Each top-level module may use only those on earlier lines.
const LAYERS: &[&[&str]] = &[
    &["error", "expression", "geometry", "numbers"],
    &["camera"],
    &["scene"],
    &["typeset"],
    &["api", "code"],
    &["state"],
    &["lesson"],
    &["link"],
    &["input"],
    &["drawing"],
    &["render"],
    &["export"],
    &["ui"],
    &["cli", "web"],
];

/// What `lib.rs` re-exports, by the module that it comes from.
const EXPORTS: [(&str, &str); 2] = [("Error", "error"), ("Scene", "scene")];

type Module = Vec<String>;

/// Every module's code, without its comments.
fn modules() -> BTreeMap<Module, String> {
    fn add(path: &Path, module: Module, all: &mut BTreeMap<Module, String>) {
        for path in std::fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
            let name = path.file_stem().unwrap().to_str().unwrap();
            let own = if name == "mod" { module.clone() } else { [&module[..], &[name.into()]].concat() };
            if path.is_dir() {
                add(&path, own, all);
            } else if own != ["lib"] && own != ["main"] {
                let text = std::fs::read_to_string(&path).unwrap();
                let code = text
                    .split("#[cfg(test)]")
                    .next()
                    .unwrap()
                    .lines()
                    .filter(|line| !line.trim_start().starts_with("//"));
                all.insert(own, code.collect::<Vec<_>>().join("\n"));
            }
        }
    }
    let mut all = BTreeMap::new();
    add(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Vec::new(), &mut all);
    all
}

/// The paths of a tree such as `a::{b, c::d}`, which starts `text`, and the text after it.
fn expand<'a>(prefix: &[String], text: &'a str) -> (Vec<Module>, &'a str) {
    let text = text.trim_start();
    if let Some(mut rest) = text.strip_prefix('{') {
        let mut paths = Vec::new();
        while !rest.trim_start().starts_with('}') {
            let (more, after) = expand(prefix, rest);
            paths.extend(more);
            rest = after[after.find([',', '}']).unwrap()..].trim_start_matches(',');
        }
        return (paths, &rest.trim_start()[1..]);
    }
    let (name, rest) =
        text.split_at(text.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(text.len()));
    let path = [prefix, &[name.into()]].concat();
    rest.strip_prefix("::").map_or((vec![path.clone()], rest), |rest| expand(&path, rest))
}

/// Every path from `crate::` or `super::` in a module's code, in a `use` or not, as a path from the top.
fn paths_in(module: &[String], code: &str) -> Vec<Module> {
    let starts = ["crate::", "super::"].into_iter().flat_map(|root| code.match_indices(root)).map(|(at, _)| at);
    let written = starts.filter(|&at| !code[..at].ends_with("::")).flat_map(|at| expand(&[], &code[at..]).0);
    let resolved = |path: Module| {
        let ups = path.iter().take_while(|name| *name == "super").count();
        let mut path =
            if ups > 0 { [&module[..module.len() - ups], &path[ups..]].concat() } else { path[1..].to_vec() };
        if let Some((_, home)) = EXPORTS.iter().find(|(name, _)| path[0] == *name) {
            path.insert(0, home.to_string());
        }
        path
    };
    written.map(resolved).collect()
}

/// Which modules each one uses among its siblings, at every depth. A module counts with all that is inside it.
fn uses(modules: &BTreeMap<Module, String>) -> BTreeMap<Module, BTreeSet<Module>> {
    let mut uses = BTreeMap::<_, BTreeSet<_>>::new();
    for (module, code) in modules {
        for path in paths_in(module, code) {
            let shared = module.iter().zip(&path).take_while(|(a, b)| a == b).count();
            if let (Some(from), Some(to)) = (module.get(..=shared), path.get(..=shared))
                && modules.contains_key(to)
            {
                uses.entry(from.to_vec()).or_default().insert(to.to_vec());
            }
        }
    }
    uses
}

/// The modules that are on a circle, or that use one: what is left when those that use nothing are taken away in turn.
fn circles(mut uses: BTreeMap<Module, BTreeSet<Module>>) -> Vec<String> {
    while let Some(leaf) =
        uses.iter().find(|(_, used)| used.iter().all(|it| !uses.contains_key(it))).map(|(leaf, _)| leaf.clone())
    {
        uses.remove(&leaf);
    }
    uses.keys().map(|module| module.join("::")).collect()
}

#[test]
fn each_layer_uses_only_those_before_it() {
    let layer = |name: &str| {
        LAYERS.iter().position(|layer| layer.contains(&name)).unwrap_or_else(|| panic!("`{name}` is in no layer"))
    };
    let uses = uses(&modules());
    assert!(uses[&vec!["ui".to_string()]].len() > 8, "the imports were not read");
    for (module, used) in uses.iter().filter(|(module, _)| module.len() == 1) {
        for other in used {
            assert!(layer(&other[0]) < layer(&module[0]), "{} uses {}", module[0], other[0]);
        }
    }
}

#[test]
fn no_modules_use_each_other_in_a_circle() {
    assert_eq!(circles(uses(&modules())), [""; 0]);
}

#[test]
fn a_circle_would_be_found_however_it_was_written() {
    let circle = |code: &str| {
        let files = [("a", ""), ("a/x", "use super::y::Y;"), ("a/y", ""), ("a/y/z", code)];
        circles(uses(&files.map(|(name, code)| (name.split('/').map(String::from).collect(), code.into())).into()))
    };
    for code in ["use crate::a::x::X;", "use crate::{b, a::{w as v, x::{X, self}}};", "let n = super::super::x::f();"] {
        assert_eq!(circle(code), ["a::x", "a::y"], "{code}");
    }
    assert_eq!(circle("use super::Y; use crate::a::A;"), [""; 0]);
}

#[test]
fn each_layer_names_the_topics_in_one_place() {
    let names_one = |code: &str| {
        viewchain::scene::topics::Topic::ALL.iter().any(|topic| code.contains(&format!("Topic::{topic:?}")))
    };
    let places: Vec<_> =
        modules().into_iter().filter(|(_, code)| names_one(code)).map(|(module, _)| module.join("::")).collect();
    assert_eq!(places, ["drawing::topics", "state::pane", "ui::cards::topics"]);
}

#[test]
fn the_camera_is_maths_alone_and_the_app_is_in_one_module() {
    for (module, code) in modules() {
        let name = module.join("::");
        let has_sentence = code.split('"').skip(1).step_by(2).any(|text| text.ends_with('.') && text.contains(' '));
        assert!(module[0] != "camera" || !has_sentence, "{name} has prose");
        assert!(name.starts_with("ui::app") || !code.contains("impl App "), "{name} adds to App");
        assert!(!code.contains(".filter(|_|"), "{name} hides a condition");
    }
}
