#include "ui/figure/typeset/math_box.h"

#include "ui/figure/typeset/math_symbols.h"

#include <QHash>

namespace cutcell {
namespace {

using Face = MathBox::Face;

struct MathStyle {
    double size;
    int level = 0; ///< 0 on the line, 1 in a script, 2 in a script of a script
    bool isDisplayed = false;
    bool isBold = false;
    QString alphabet{}; ///< the command, such as "mathcal", that its letters are under

    [[nodiscard]] MathStyle smaller() const {
        return {size * std::array{0.72, 0.78, 1.0}.at(level), std::min(level + 1, 2), false, isBold,
                alphabet};
    }
};

struct Atom {
    MathBox box;
    MathClass kind = MathClass::Ordinary;
    bool takesLimits = false; ///< its scripts go below and above it
};

/// In em.
double spaceBetween(MathClass left, MathClass right) {
    using enum MathClass;
    if (left == Relation || right == Relation) {
        return left == right || left == Open || right == Close ? 0 : 0.28;
    }
    if (left == Binary || right == Binary) {
        return 0.22;
    }
    const bool followsName = (left == Function || left == LargeOperator) && right != Open;
    const bool precedesName = (right == Function || right == LargeOperator) && left != Open;
    return left == Punctuation || followsName || precedesName ? 0.17 : 0;
}

// NOLINTBEGIN(misc-no-recursion): the depth is limited
class MathReader {
public:
    explicit MathReader(QString source) : m_source(std::move(source)) {}

    std::optional<MathBox> read(const MathStyle& style) {
        MathBox box = row(style);
        return m_hasFailed || !isAtEnd() ? std::nullopt : std::optional(std::move(box));
    }

private:
    [[nodiscard]] bool isAtEnd() const { return m_position >= m_source.size(); }
    [[nodiscard]] QStringView rest() const { return QStringView(m_source).mid(m_position); }

    bool takes(QChar character) {
        while (!isAtEnd() && rest().front().isSpace()) {
            ++m_position;
        }
        const bool isNext = rest().startsWith(character);
        m_position += isNext ? 1 : 0;
        return isNext;
    }

    QString takeCharacter() {
        const QString character =
            rest().left(!isAtEnd() && rest().front().isHighSurrogate() ? 2 : 1).toString();
        m_position += character.size();
        return character;
    }

    /// Behind a backslash: letters, or one other character.
    QString takeCommandName() {
        QString name;
        while (!isAtEnd() && rest().front().isLetter() && rest().front().unicode() < 128) {
            name += takeCharacter();
        }
        return name.isEmpty() ? takeCharacter() : name;
    }

    /// The text between braces, as it is.
    QString takeBracedText() {
        QString text;
        int depth = takes('{') ? 1 : 0;
        while (depth > 0 && !isAtEnd()) {
            const QString character = takeCharacter();
            depth += character == "{" ? 1 : 0;
            depth -= character == "}" ? 1 : 0;
            text += depth > 0 ? character : QString();
        }
        m_hasFailed = m_hasFailed || depth > 0;
        return text;
    }

    [[nodiscard]] bool isAtRight() const {
        return rest().startsWith(u"\\right") && !rest().startsWith(u"\\rightarrow");
    }

    MathBox row(const MathStyle& style, QChar end = '}') {
        using enum MathClass;
        MathBox box;
        std::optional<MathClass> before;
        for (takes(' '); !isAtEnd() && !m_hasFailed && rest().front() != end && !isAtRight();
             takes(' ')) {
            Atom next = withItsScripts(atom(style), style);
            const bool isSign = !before || *before == Binary || *before == Relation ||
                                *before == Open || *before == Punctuation;
            if (next.kind == Binary && isSign) {
                next.kind = Ordinary;
            }
            if (before && style.level == 0) {
                box.width += style.size * spaceBetween(*before, next.kind);
            }
            const double left = box.width;
            box.append(next.box);
            box.width = left + next.box.width; // \! is negative
            before = next.kind;
        }
        return box;
    }

    Atom withItsScripts(Atom base, const MathStyle& style) {
        MathBox below;
        MathBox above;
        while (!m_hasFailed) {
            if (takes('_')) {
                below.append(atom(style.smaller()).box);
            } else if (takes('^')) {
                above.append(atom(style.smaller()).box);
            } else {
                break;
            }
        }
        if (below.width > 0 || above.width > 0) {
            base.box = base.takesLimits ? withLimits(base.box, below, above, style.size)
                                        : withScripts(base.box, below, above, style.size);
        }
        return base;
    }

    Atom atom(const MathStyle& style) {
        takes(' ');
        if (isAtEnd() || rest().front() == '}' || m_depth > deepestMathNesting) {
            m_hasFailed = true;
            return {};
        }
        ++m_depth;
        Atom read;
        if (takes('{')) {
            read.box = row(style);
            m_hasFailed = !takes('}') || m_hasFailed;
        } else if (takes('\\')) {
            read = command(takeCommandName(), style);
        } else if (takes('~')) {
            read.box.width = 0.3 * style.size;
        } else if (rest().front() != '^' && rest().front() != '_') {
            read = symbol(symbolOfCharacter(takeCharacter()), style);
        }
        --m_depth;
        return read;
    }

    static Atom symbol(MathSymbol sign, const MathStyle& style) {
        if (sign.kind == MathClass::LargeOperator) {
            const bool isIntegral = QString("∫∬∮").contains(sign.text);
            const double size = style.size * (style.isDisplayed ? 1.35 : 1);
            const double stretch = isIntegral && style.isDisplayed ? 1.25 : 1;
            return {
                centredOnAxis(MathBox::ofText(sign.text, Face::Upright, size, stretch), style.size),
                sign.kind, style.isDisplayed && !isIntegral};
        }
        Face face = sign.isItalic && (style.alphabet.isEmpty() || style.alphabet == "mathit")
                        ? Face::Italic
                        : Face::Upright;
        if (style.alphabet == "mathcal") {
            sign.text = scriptLetter(sign.text);
        } else if (style.alphabet == "mathbb") {
            sign.text = doubleStruckLetter(sign.text);
        } else if (style.alphabet == "mathbf" || style.alphabet == "boldsymbol") {
            face = Face::Bold;
        } else if (style.isBold) {
            face = face == Face::Italic ? Face::BoldItalic : Face::Bold;
        }
        const bool takesLimits =
            style.isDisplayed && QStringList{"lim", "min", "max", "sup", "inf"}.contains(sign.text);
        return {MathBox::ofText(sign.text, face, style.size), sign.kind, takesLimits};
    }

    Atom command(const QString& name, MathStyle style) {
        static const QHash<QString, double> spaces{{",", 0.17}, {":", 0.22},  {";", 0.28},
                                                   {" ", 0.3},  {"!", -0.17}, {"quad", 1},
                                                   {"qquad", 2}};
        static const QHash<QString, QString> accents{{"bar", ""},  {"overline", ""},
                                                     {"hat", "ˆ"}, {"tilde", "˜"},
                                                     {"dot", "˙"}, {"vec", "→"}};
        static const QStringList alphabets{"mathcal", "mathbb", "mathbf",      "boldsymbol",
                                           "mathrm",  "mathit", "operatorname"};
        if (const auto sign = symbolOfCommand(name)) {
            return symbol(*sign, style);
        }
        if (spaces.contains(name)) {
            return {{.width = spaces[name] * style.size}};
        }
        if (accents.contains(name)) {
            return {withAccent(atom(style).box, accents[name], style.size)};
        }
        if (alphabets.contains(name)) {
            style.alphabet = name;
            return {atom(style).box,
                    name == "operatorname" ? MathClass::Function : MathClass::Ordinary};
        }
        if (name == "text" || name == "textrm") {
            return {MathBox::ofText(takeBracedText(), Face::Text, style.size / mathToText)};
        }
        if (name == "frac" || name == "tfrac" || name == "dfrac") {
            return {fraction(style, name == "dfrac" || (name == "frac" && style.isDisplayed))};
        }
        if (name == "sqrt") {
            return {root(style)};
        }
        return {name == "left" ? bracketed(style) : asTyped(name, style)};
    }

    MathBox fraction(const MathStyle& style, bool isFullSize) {
        MathStyle ofParts = isFullSize ? style : style.smaller();
        ofParts.isDisplayed = false;
        const MathBox numerator = atom(ofParts).box;
        return fractionOf(numerator, atom(ofParts).box, style.size);
    }

    MathBox root(const MathStyle& style) {
        MathBox index;
        if (takes('[')) {
            index = row(style.smaller().smaller(), ']');
            m_hasFailed = !takes(']') || m_hasFailed;
        }
        return rootOf(atom(style).box, index, style.size);
    }

    /// Behind \left or \right. A full stop stands for none.
    QString takeBracket() {
        if (takes('\\')) {
            return symbolOfCommand(takeCommandName()).value_or(MathSymbol()).text;
        }
        return takeCharacter().remove('.');
    }

    MathBox bracketed(const MathStyle& style) {
        const QString open = takeBracket();
        const MathBox inner = row(style);
        m_hasFailed = m_hasFailed || !isAtRight() || !takes('\\') || takeCommandName() != "right";
        MathBox box = bracketFor(inner, open, style.size);
        box.append(inner);
        box.append(bracketFor(inner, takeBracket(), style.size));
        return box;
    }

    /// With its arguments in their braces, since nobody knows what it would make of them.
    MathBox asTyped(const QString& name, const MathStyle& style) {
        QString typed = '\\' + name;
        while (rest().startsWith('{') && !m_hasFailed) {
            typed += '{' + takeBracedText() + '}';
        }
        return MathBox::ofText(rest().startsWith(' ') ? typed + ' ' : typed, Face::Text,
                               style.size / mathToText);
    }

    QString m_source;
    qsizetype m_position = 0;
    int m_depth = 0;
    bool m_hasFailed = false;
};
// NOLINTEND(misc-no-recursion)

} // namespace

std::optional<MathBox> typesetMath(const QString& source, double size, bool isDisplayed,
                                   bool isBold) {
    return MathReader(source).read({.size = size, .isDisplayed = isDisplayed, .isBold = isBold});
}

} // namespace cutcell
