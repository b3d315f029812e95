//! The one syntax tree for every language. Chains are flat, so that its depth is only the text's nesting.

#[derive(Debug)]
pub enum Expr<'a> {
    Number {
        value: f64,
        integer: bool,
    },
    Text(&'a str),
    Name(&'a str),
    /// An array, a tuple or a braced initialiser.
    List(Vec<Expr<'a>>),
    /// Octave's brackets: rows of things to be joined.
    Rows(Vec<Vec<Expr<'a>>>),
    Record(Option<&'a str>, Vec<(&'a str, Expr<'a>)>),
    Prefix(&'a str, Box<Expr<'a>>),
    Cast(Type<'a>, Box<Expr<'a>>),
    /// Operators applied from left to right, each with its line.
    Chain(Box<Expr<'a>>, Vec<(&'a str, u32, Expr<'a>)>),
    Path(Box<Expr<'a>>, Vec<Suffix<'a>>),
    Choice(Box<[Expr<'a>; 3]>),
    /// The target, the operator of a compound assignment or "", and the value.
    Assign(Box<Expr<'a>>, &'a str, Box<Expr<'a>>),
    Function(Box<Function<'a>>),
    /// Rust's `if` and block as a value.
    Block(Vec<Statement<'a>>),
}

#[derive(Debug)]
pub enum Suffix<'a> {
    /// After `.`, `::` or `->`.
    Member(&'a str),
    Call(Vec<Expr<'a>>, u32),
    Index(Expr<'a>),
    /// `++` or `--`, as "+" or "-".
    Step(&'a str),
    Transpose,
}

/// As much of a declared type as matters here.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Type<'a> {
    /// Its last word: `mat4` of `const glm::mat4&`.
    pub name: &'a str,
    /// A pointer or a reference.
    pub indirect: bool,
    pub array: bool,
    pub is_static: bool,
    pub is_extern: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    Integer,
    Float,
}

impl Type<'_> {
    /// Its kind of number, if it is one number and not an array of them.
    pub fn single_scalar(&self) -> Option<Scalar> {
        if self.array { None } else { self.scalar() }
    }

    pub fn scalar(&self) -> Option<Scalar> {
        let name = self.name.trim_start_matches("GL").trim_end_matches("_t");
        match name.trim_end_matches(|letter: char| letter.is_ascii_digit()) {
            "float" | "double" | "clampf" | "clampd" | "f" | "Float" | "Double" | "Single" | "single" | "qreal" => {
                name.len().gt(&1).then_some(Scalar::Float)
            }
            "int" | "long" | "short" | "unsigned" | "signed" | "char" | "uint" | "sizei" | "usize" | "isize"
            | "Int" | "Uint" | "ubyte" | "byte" => Some(Scalar::Integer),
            "size" if self.name == "size_t" => Some(Scalar::Integer),
            "i" | "u" if name.len() > 1 => Some(Scalar::Integer),
            _ => None,
        }
    }
}

#[derive(Debug)]
pub struct Variable<'a> {
    pub name: &'a str,
    pub declared: Type<'a>,
    pub lengths: Vec<Expr<'a>>,
    pub value: Option<Expr<'a>>,
}

#[derive(Debug)]
pub struct Function<'a> {
    pub name: &'a str,
    pub class: Option<&'a str>,
    pub returns: Type<'a>,
    /// Octave returns what this variable holds at the end.
    pub result: Option<&'a str>,
    pub parameters: Vec<Variable<'a>>,
    pub body: Vec<Statement<'a>>,
    /// The range of its tokens.
    pub span: Span,
}

pub type Span = std::ops::Range<usize>;

#[derive(Debug)]
pub struct Statement<'a> {
    pub line: u32,
    pub span: Span,
    pub action: Action<'a>,
}

#[derive(Debug)]
pub enum Action<'a> {
    Evaluate(Expr<'a>),
    Declare(Vec<Variable<'a>>),
    Block(Vec<Statement<'a>>),
    /// Each condition with its branch. An `else` has none.
    If(Vec<(Option<Expr<'a>>, Vec<Statement<'a>>)>),
    /// The body has [`Action::Case`] labels in it.
    Switch(Expr<'a>, Vec<Statement<'a>>),
    Case(Option<Expr<'a>>),
    While {
        condition: Option<Expr<'a>>,
        step: Option<Expr<'a>>,
        body: Vec<Statement<'a>>,
        at_least_once: bool,
    },
    Each {
        target: Expr<'a>,
        over: Expr<'a>,
        body: Vec<Statement<'a>>,
    },
    Return(Option<Expr<'a>>),
    Break,
    Continue,
    Global(Vec<&'a str>),
    Function(Box<Function<'a>>),
    Class(&'a str, Vec<Statement<'a>>),
    /// Rust's `use`: whole paths, each with the name that it goes by.
    Use(Vec<(&'a str, Vec<&'a str>)>),
    Nothing,
    /// It could not be parsed.
    Unreadable,
}

impl<'a> Expr<'a> {
    pub fn number(value: f64) -> Self {
        Self::Number { value, integer: true }
    }

    pub fn call(name: &'a str, arguments: Vec<Self>, line: u32) -> Self {
        Self::Path(Box::new(Self::Name(name)), vec![Suffix::Call(arguments, line)])
    }

    /// The last name in it, which is what people call it: `view` of `self.view`.
    pub fn last_name(&self) -> Option<&'a str> {
        match self {
            Self::Name(name) | Self::Text(name) => Some(name),
            Self::Prefix(_, inner) | Self::Cast(_, inner) => inner.last_name(),
            Self::Path(base, suffixes) => suffixes
                .iter()
                .rev()
                .find_map(|suffix| if let Suffix::Member(name) = suffix { Some(*name) } else { None })
                .or_else(|| base.last_name()),
            _ => None,
        }
    }
}
