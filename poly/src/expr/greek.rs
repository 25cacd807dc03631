//! The letters that LaTeX has a command for: the Greek ones, and a few more.

const LETTERS: [(&str, char); 46] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ϵ'),
    ("varepsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("iota", 'ι'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("upsilon", 'υ'),
    ("phi", 'ϕ'),
    ("varphi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Xi", 'Ξ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Upsilon", 'Υ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
    ("Omega", '\u{2126}'),
    ("vartheta", 'ϑ'),
    ("varpi", 'ϖ'),
    ("varrho", 'ϱ'),
    ("varsigma", 'ς'),
    ("hbar", 'ℏ'),
    ("hbar", 'ħ'),
    ("ell", 'ℓ'),
    ("aleph", 'ℵ'),
    ("imath", 'ı'),
    ("jmath", 'ȷ'),
];

/// Whether this spells a letter, as `theta`, `varphi` and `hbar` do.
pub(crate) fn is_spelled_letter(name: &str) -> bool {
    name.len() > 1 && LETTERS.iter().any(|(spelling, _)| *spelling == name)
}

/// Whether a command is a letter. Those that are not [spelled letters](is_spelled_letter) need a package, or
/// are everyday names, as `wp` is.
pub(crate) fn is_letter_command(command: &str) -> bool {
    is_spelled_letter(command)
        || matches!(
            command,
            "varkappa" | "digamma" | "omicron" | "hslash" | "wp" | "beth" | "gimel" | "daleth"
        )
        || ["var", "up"].iter().any(|variant| command.strip_prefix(variant).is_some_and(is_spelled_letter))
}

/// The spelling of the letter that Mathematica writes as `\[CapitalOmega]`.
pub(crate) fn from_wolfram(name: &str) -> Option<String> {
    let spelling = match (name.strip_prefix("Capital"), name.strip_prefix("Curly")) {
        (Some(capital), _) => capital.into(),
        (_, Some(variant)) => format!("var{}", variant.to_lowercase()),
        _ if name == "ScriptL" => "ell".into(),
        _ => name.to_lowercase(),
    };
    is_letter_command(&spelling).then_some(spelling)
}

/// The command for a letter.
pub(crate) fn spelling(letter: char) -> Option<&'static str> {
    LETTERS.iter().find(|(_, known)| *known == letter).map(|(spelling, _)| *spelling)
}
