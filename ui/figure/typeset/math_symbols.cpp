#include "ui/figure/typeset/math_symbols.h"

#include <QHash>
#include <QRegularExpression>

namespace cutcell {
namespace {

/// Each list is of names, each followed by its text.
QHash<QString, MathSymbol> makeCommands() {
    QHash<QString, MathSymbol> commands;
    const auto add = [&](MathClass kind, const QString& list) {
        const QStringList words = list.split(' ');
        for (qsizetype i = 0; i + 1 < words.size(); i += 2) {
            const QChar first = words[i + 1].front();
            commands[words[i]] = {words[i + 1], kind,
                                  first.script() == QChar::Script_Greek && first.isLower()};
        }
    };
    add(MathClass::Ordinary,
        "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ "
        "iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ϱ sigma σ tau τ upsilon υ phi ϕ "
        "varphi φ chi χ psi ψ omega ω "
        "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω "
        "infty ∞ partial ∂ nabla ∇ ell ℓ forall ∀ exists ∃ emptyset ∅ neg ¬ prime ′ top ⊤ dots … "
        "varpi ϖ varsigma ς varkappa ϰ hbar ℏ Re ℜ Im ℑ aleph ℵ wp ℘ imath ı varnothing ∅ nexists "
        "∄ lnot ¬ "
        "bot ⊥ angle ∠ triangle △ square □ Box □ dagger † checkmark ✓ backslash \\ degree ° S § "
        "vdots ⋮ ddots ⋱ hdots … dotsc … dotso … dotsb ⋯ dotsm ⋯ vline | "
        "ldots … cdots ⋯ | ‖ Vert ‖ vert | % % $ $ & & # # _ _");
    add(MathClass::LargeOperator, "sum ∑ prod ∏ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂ "
                                  "bigoplus ⨁ bigotimes ⨂ coprod ∐");
    add(MathClass::Binary, "cdot ⋅ times × pm ± mp ∓ ast ∗ circ ∘ cup ∪ cap ∩ setminus ∖ otimes ⊗ "
                           "wedge ∧ vee ∨ div ÷ land ∧ lor ∨ oplus ⊕ ominus ⊖ odot ⊙ star ⋆ bullet "
                           "∙ diamond ⋄ bmod mod");
    add(MathClass::Relation,
        "le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt < gt > ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃ equiv ≡ "
        "propto ∝ lesssim ≲ in ∈ notin ∉ subset ⊂ subseteq ⊆ mid ∣ perp ⊥ "
        "to → rightarrow → leftarrow ← gets ← mapsto ↦ Rightarrow ⇒ implies ⇒ Leftarrow ⇐ "
        "Leftrightarrow ⇔ iff ⇔ leftrightarrow ↔ longrightarrow ⟶ longleftarrow ⟵ longmapsto ⟼ "
        "Longrightarrow ⟹ Longleftarrow ⟸ Longleftrightarrow ⟺ impliedby ⇐ uparrow ↑ downarrow ↓ "
        "nearrow ↗ searrow ↘ rightharpoonup ⇀ hookrightarrow ↪ leqslant ⩽ geqslant ⩾ gtrsim ≳ nleq "
        "≰ "
        "ngeq ≱ cong ≅ doteq ≐ coloneqq ≔ eqqcolon ≕ triangleq ≜ asymp ≍ prec ≺ succ ≻ preceq ⪯ "
        "succeq ⪰ supset ⊃ supseteq ⊇ subsetneq ⊊ ni ∋ parallel ∥ therefore ∴");
    add(MathClass::Punctuation, "colon :");
    add(MathClass::Open,
        "lbrack [ { { lbrace { langle ⟨ llbracket ⟦ lfloor ⌊ lceil ⌈ lvert | lVert ‖");
    add(MathClass::Close,
        "rbrack ] } } rbrace } rangle ⟩ rrbracket ⟧ rfloor ⌋ rceil ⌉ rvert | rVert ‖");
    for (const QString& name :
         QString(
             "sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp log ln lg min "
             "max sup inf lim liminf limsup det dim ker deg arg gcd Pr mod")
             .split(' ')) {
        commands[name] = {name, MathClass::Function};
    }
    return commands;
}

const QHash<QString, MathSymbol>& mathCommands() {
    static const QHash<QString, MathSymbol> table = makeCommands();
    return table;
}

/// Unicode's mathematical alphabets have holes where a letter was encoded earlier.
QString inAlphabet(const QString& letter, char32_t capitalA, const QString& holes,
                   const QString& fillers) {
    if (letter.size() != 1 || letter[0] < 'A' || letter[0] > 'Z') {
        return letter;
    }
    if (const qsizetype hole = holes.indexOf(letter); hole >= 0) {
        return fillers[hole];
    }
    const char32_t code = capitalA + (letter[0].unicode() - 'A');
    return QString::fromUcs4(&code, 1);
}

} // namespace

std::optional<MathSymbol> symbolOfCommand(const QString& name) {
    const auto found = mathCommands().find(name);
    return found != mathCommands().end() ? std::optional(*found) : std::nullopt;
}

MathSymbol symbolOfCharacter(const QString& character) {
    const QString text = QString(character).replace('-', "−").replace('\'', "′").replace('*', "∗");
    for (const auto& [signs, kind] : {std::pair{"+−∗⋅·×±", MathClass::Binary},
                                      {"=<>:≤≥≠≈→∈≪≫≡∼⇒⇔⊂", MathClass::Relation},
                                      {"([⟦", MathClass::Open},
                                      {")]⟧", MathClass::Close},
                                      {",;", MathClass::Punctuation}}) {
        if (QString(signs).contains(text)) {
            return {text, kind};
        }
    }
    const QChar first = text.front();
    return {text, MathClass::Ordinary,
            first.isLetter() && (first.script() != QChar::Script_Greek || first.isLower())};
}

QString letterIn(const QString& alphabet, const QString& letter) {
    if (alphabet == "mathcal" || alphabet == "mathscr") {
        return inAlphabet(letter, U'𝒜', "BEFHILMR", "ℬℰℱℋℐℒℳℛ");
    }
    if (alphabet == "mathbb") {
        return letter == "1" ? "𝟙" : inAlphabet(letter, U'𝔸', "CHNPQRZ", "ℂℍℕℙℚℝℤ");
    }
    if (alphabet == "mathfrak" && letter >= "a" && letter <= "z" && letter.size() == 1) {
        const char32_t code = U'𝔞' + letter.front().unicode() - U'a';
        return QString::fromUcs4(&code, 1);
    }
    return alphabet == "mathfrak" ? inAlphabet(letter, U'𝔄', "CHIRZ", "ℭℌℑℜℨ") : letter;
}

QString plainTextOfMath(QString source) {
    static const QRegularExpression fraction(R"(\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\})");
    static const QRegularExpression token(R"(\\([a-zA-Z]+|.)|([{}])|(.))");
    static const QRegularExpression loneTerm(R"(\((\\?\w+)\)(?=/)|(?<=/)\((\\?\w+)\))");
    source.replace(fraction, "(\\1)/(\\2)").replace(loneTerm, "\\1\\2");
    QString text;
    for (const auto& match : token.globalMatch(source)) {
        const QString name = match.captured(1);
        text += name == "sqrt" ? "√"
                               : symbolOfCommand(name).value_or(MathSymbol{match.captured(3)}).text;
    }
    return text.simplified();
}

} // namespace cutcell
