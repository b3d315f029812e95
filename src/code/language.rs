//! Which language a text is in. It decides little: comments, what ends a statement, and integer division.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// C, C++, Java and C#.
    C,
    Python,
    JavaScript,
    Rust,
    /// Also MATLAB.
    Octave,
}

impl Language {
    /// By the content, with the file's name to settle what that leaves open.
    pub fn of(text: &str, file_name: &str, is_octave_command: fn(&str) -> bool) -> Self {
        let mut scores = [0.0; 5];
        let is_comment = |line: &str| ["//", "/*", "* ", "# "].iter().any(|start| line.starts_with(start));
        let code = text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
        for line in code.take(3000) {
            let line = line.split(" //").next().unwrap_or_default().split(" #").next().unwrap_or_default().trim_end();
            for (score, weight) in scores.iter_mut().zip(evidence(line, is_octave_command)) {
                *score += weight;
            }
        }
        let by_name = match file_name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase()).as_deref() {
            Some("c" | "h" | "cc" | "cpp" | "cxx" | "hpp" | "java" | "cs") => Some(Self::C),
            Some("py") => Some(Self::Python),
            Some("js" | "mjs" | "ts" | "html") => Some(Self::JavaScript),
            Some("rs") => Some(Self::Rust),
            Some("m") => Some(Self::Octave),
            _ => None,
        };
        by_name.into_iter().for_each(|language| scores[language as usize] += 2.5);
        let languages = [Self::Octave, Self::Rust, Self::JavaScript, Self::Python, Self::C];
        languages.into_iter().max_by(|a, b| scores[*a as usize].total_cmp(&scores[*b as usize])).unwrap_or(Self::C)
    }

    /// Whether `7 / 2` is 3.
    pub fn truncates_division(self) -> bool {
        matches!(self, Self::C | Self::Rust)
    }

    /// Whether the end of a line ends a statement that could go on.
    pub fn ends_at_line_break(self) -> bool {
        matches!(self, Self::Python | Self::Octave)
    }
}

/// What one line says for each language, in the order of the enum.
fn evidence(line: &str, is_octave_command: fn(&str) -> bool) -> [f64; 5] {
    if line.starts_with('%') {
        return [0.0, 0.0, 0.0, 0.0, 1.0];
    }
    let starts = |words: &[&str]| words.iter().any(|word| line.starts_with(word));
    let has = |words: &[&str]| words.iter().any(|word| line.contains(word));
    let weight = |signs: &[(bool, f64)]| signs.iter().filter(|sign| sign.0).map(|sign| sign.1).sum::<f64>();
    let words =
        || line.split(|letter: char| !(letter.is_alphanumeric() || letter == '_')).filter(|word| !word.is_empty());
    let names_gl = words().any(|word| {
        word.strip_prefix("gl").is_some_and(|rest| rest.starts_with(char::is_uppercase) || rest.starts_with('u'))
    });
    let float_suffix = words().any(|word| {
        word.strip_suffix('f').is_some_and(|digits| !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit()))
    });
    let untyped_const = line.starts_with("const ")
        && line.split('=').next().is_some_and(|left| left.split_whitespace().count() == 2 && !left.contains(':'));
    let first_word = words().next().filter(|word| line.starts_with(word)).unwrap_or_default();
    let octave_command = is_octave_command(first_word)
        && !line.ends_with('{')
        && !line[first_word.len()..].trim_start().starts_with(['=', '.']);
    [
        weight(&[
            (
                starts(&[
                    "#include",
                    "#define",
                    "void ",
                    "float ",
                    "double ",
                    "int ",
                    "GL",
                    "public ",
                    "static ",
                    "using ",
                    "auto ",
                    "const float",
                    "const double",
                ]),
                2.0,
            ),
            (has(&["glm::", "(float)", "(double)", "static_cast"]) || float_suffix, 2.0),
            (names_gl && line.ends_with(';'), 1.0),
            (line.ends_with(';'), 0.1),
        ]),
        weight(&[
            (
                starts(&["def ", "from ", "elif ", "class ", "while ", "for ", "if "])
                    && (line.ends_with(':') || line.contains(" import ")),
                4.0,
            ),
            (has(&["self.", "math.", "np.", "pygame.", "glm."]) && !line.ends_with(';'), 1.0),
            (names_gl && line.ends_with(')') && !starts(&["if", "while", "for", "void"]), 0.4),
        ]),
        weight(&[
            (
                has(&["mat4.", "vec3.", "glMatrix.", "document.", "Math.PI", "===", "Float32Array"]),
                if line.contains("Math.PI") { 0.5 } else { 3.0 },
            ),
            (untyped_const || (starts(&["function "]) && line.contains('{')), 2.0),
            (starts(&["let ", "var "]), 1.0),
        ]),
        weight(&[
            (has(&["Mat4::", "Vec3::", "glam::", " as f32", "_f32", "let mut ", "f32::"]), 4.0),
            (starts(&["fn ", "pub fn ", "use ", "impl "]), 3.0),
            (starts(&["let "]), 0.9),
        ]),
        weight(&[
            (octave_command, 2.0),
            (
                words().any(|word| {
                    matches!(word, "gca" | "gcf" | "endfunction" | "endfor" | "endif" | "meshgrid" | "linspace")
                }) && !line.contains("np."),
                3.0,
            ),
            (line == "end" || (line.ends_with(" ...") && line.len() > 4), 1.0),
            (
                line.ends_with(';')
                    && line.contains([',', ' '])
                    && line.bytes().all(|byte| b"0123456789.,;-e ".contains(&byte)),
                0.5,
            ),
            (line.contains("= [") && line.contains(';') && !line.ends_with("];"), 1.0),
        ]),
    ]
}
