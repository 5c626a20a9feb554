#include "ui/figure/typeset/math_reader.h"

#include "ui/text/tex_macros.h"

namespace cutcell {
namespace {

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

/// A + or a − there is a sign, and gets no space.
bool awaitsOperand(std::optional<MathClass> before) {
    using enum MathClass;
    return !before || before == Binary || before == Relation || before == Open ||
           before == Punctuation || before == LargeOperator;
}

MathBox::Face faceOf(const MathSymbol& sign, const MathStyle& style) {
    const QString& alphabet = style.alphabet;
    if (alphabet == "mathsf" || alphabet == "mathtt") {
        return MathBox::Face::Text;
    }
    const bool isItalic = sign.isItalic && (alphabet.isEmpty() || alphabet == "mathit");
    if (style.isBold || alphabet == "mathbf") {
        return isItalic ? MathBox::Face::BoldItalic : MathBox::Face::Bold;
    }
    return isItalic ? MathBox::Face::Italic : MathBox::Face::Upright;
}

} // namespace

void MathReader::skipSpacesAndComments() {
    while (!isAtEnd() && (rest().front().isSpace() || rest().front() == '%')) {
        const qsizetype last =
            rest().front() == '%' ? m_source.indexOf('\n', m_position) : m_position;
        m_position = last < 0 ? m_source.size() : last + 1;
    }
}

bool MathReader::takes(QChar character) {
    skipSpacesAndComments();
    const bool isNext = rest().startsWith(character);
    m_position += isNext ? 1 : 0;
    return isNext;
}

QString MathReader::takeCharacter() {
    const QString character =
        rest().left(!isAtEnd() && rest().front().isHighSurrogate() ? 2 : 1).toString();
    m_position += character.size();
    return character;
}

QString MathReader::nextCommand() {
    skipSpacesAndComments();
    return rest().startsWith('\\') ? commandNameAt(m_source, m_position).toString() : QString();
}

bool MathReader::takesCommand(const QString& name) {
    const bool isNext = nextCommand() == name && !name.isEmpty();
    m_position += isNext ? 1 + name.size() : 0;
    return isNext;
}

QString MathReader::takeBracedText() {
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

bool MathReader::endsRow(QChar end) {
    static const QStringList enders{"\\", "cr", "right", "end"};
    return enders.contains(nextCommand()) || isAtEnd() || m_hasFailed || rest().front() == end ||
           rest().front() == '}' || rest().front() == '&';
}

// NOLINTBEGIN(misc-no-recursion): atom() limits the depth
MathBox MathReader::row(MathStyle style, QChar end, std::optional<MathClass> before) {
    MathBox box;
    std::optional<MathBox> numerator;
    while (!endsRow(end)) {
        if (takesCommand("over")) {
            numerator = std::exchange(box, {});
            before.reset();
        } else if (!takesSwitch(style)) {
            MathAtom next = withItsScripts(atom(style), style);
            if (next.kind == MathClass::Binary && awaitsOperand(before)) {
                next.kind = MathClass::Ordinary;
            }
            if (before && style.level == 0 && !next.isSpace) {
                box.width += style.size * spaceBetween(*before, next.kind);
            }
            const double left = box.width;
            box.append(next.box);
            box.width = left + next.box.width; // \! is negative
            before = next.isSpace ? before : next.kind;
        }
    }
    return numerator ? fractionOf(*numerator, box, style.size) : box;
}

MathAtom MathReader::withItsScripts(MathAtom base, const MathStyle& style) {
    MathBox below;
    MathBox above;
    while (!m_hasFailed) {
        if (takes('_')) {
            below.append(atom(style.smaller()).box);
        } else if (takes('^')) {
            above.append(atom(style.smaller()).box);
        } else if (const QString name = nextCommand(); name == "limits" || name == "nolimits") {
            base.takesLimits = takesCommand(name) && name == "limits";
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

MathAtom MathReader::atom(const MathStyle& style) {
    if (endsRow('}') || m_depth > deepestMathNesting) {
        m_hasFailed = true;
        return {};
    }
    ++m_depth;
    MathAtom read;
    if (takes('{')) {
        read.box = row(style);
        m_hasFailed = !takes('}') || m_hasFailed;
    } else if (const QString name = nextCommand(); takesCommand(name)) {
        read = command(name, style);
    } else if (takes('~')) {
        read = command(" ", style);
    } else if (rest().front() != '^' && rest().front() != '_') {
        read = symbol(symbolOfCharacter(takeCharacter()), style);
    }
    --m_depth;
    return read;
}
// NOLINTEND(misc-no-recursion)

MathAtom MathReader::symbol(MathSymbol sign, const MathStyle& style) {
    if (sign.kind == MathClass::LargeOperator) {
        const bool isIntegral = QString("∫∬∭∮").contains(sign.text);
        const double size = style.size * (style.isDisplayed ? 1.35 : 1);
        const double stretch = isIntegral && style.isDisplayed ? 1.25 : 1;
        return {centredOnAxis(MathBox::ofText(sign.text, MathBox::Face::Upright, size, stretch),
                              style.size),
                sign.kind, style.isDisplayed && !isIntegral};
    }
    static const QStringList withLimitsBelow{"lim", "liminf", "limsup", "min", "max", "sup", "inf"};
    const MathBox::Face face = faceOf(sign, style);
    sign.text = letterIn(style.alphabet, sign.text);
    return {MathBox::ofText(sign.text, face,
                            style.size / (face == MathBox::Face::Text ? mathToText : 1)),
            sign.kind, style.isDisplayed && withLimitsBelow.contains(sign.text)};
}

std::optional<MathBox> MathReader::read(const MathStyle& style) {
    MathBox box = lines(style);
    return m_hasFailed || !isAtEnd() ? std::nullopt : std::optional(std::move(box));
}

std::optional<MathBox> typesetMath(const QString& source, double size, bool isDisplayed,
                                   bool isBold) {
    return MathReader(source).read({.size = size, .isDisplayed = isDisplayed, .isBold = isBold});
}

QStringList unknownCommandsIn(const QString& source) {
    constexpr double anySize = 20;
    MathReader reader(source);
    reader.read({anySize});
    return reader.unknownCommands();
}

} // namespace cutcell
