#include "ui/figure/typeset/math_reader.h"

#include <QHash>
#include <QRegularExpression>

namespace cutcell {
namespace {

/// A slash through a relation.
MathBox struckOut(MathBox box, double size) {
    const double middle = box.width / 2;
    box.addRule(QPolygonF(QList<QPointF>{{middle - 0.17 * size, 0.16 * size},
                                         {middle + 0.17 * size, -0.68 * size}}),
                size);
    return box;
}

MathBox arrowOfWidth(WideMark direction, double width, double size) {
    return centredOnAxis(withWideMark({.width = width}, direction, MarkSide::Over, size), size);
}

} // namespace

// NOLINTBEGIN(misc-no-recursion): atom() limits the depth
/// What draws nothing here, and at most changes the rest of its group.
bool MathReader::takesSwitch(MathStyle& style) {
    static const QHash<QString, QString> alphabets{{"rm", "mathrm"}, {"bf", "mathbf"},
                                                   {"it", "mathit"}, {"cal", "mathcal"},
                                                   {"sf", "mathsf"}, {"tt", "mathtt"}};
    static const QHash<QString, int> levels{
        {"displaystyle", 0}, {"textstyle", 0}, {"scriptstyle", 1}, {"scriptscriptstyle", 2}};
    static const QStringList ignored{"nonumber", "notag", "allowbreak", "nobreak",  "hfill",
                                     "protect",  "relax", "strut",      "mathstrut"};
    static const QStringList ignoredWithArgument{"label", "color", "vspace"};
    const QString name = nextCommand();
    const bool isSwitch = alphabets.contains(name) || levels.contains(name) ||
                          ignored.contains(name) || ignoredWithArgument.contains(name) ||
                          name == "tag";
    if (!isSwitch || !takesCommand(name)) {
        return false;
    }
    if (alphabets.contains(name)) {
        style.alphabet = alphabets[name];
    } else if (levels.contains(name)) {
        style = style.atLevel(levels[name]);
        style.isDisplayed = name == "displaystyle";
    } else if (ignoredWithArgument.contains(name)) {
        takeBracedText();
    } else if (name == "tag") {
        const bool isBare = takes('*');
        const auto bracket = [&](const char* sign) {
            return MathBox::ofText(isBare ? "" : sign, MathBox::Face::Text,
                                   style.size / mathToText);
        };
        MathBox tag{.width = 2 * style.size};
        for (const MathBox& part :
             {bracket("("), words(style, MathBox::Face::Text), bracket(")")}) {
            tag.append(part);
        }
        m_tag = tag;
    }
    return true;
}

MathAtom MathReader::command(const QString& name, const MathStyle& style) {
    if (const auto sign = symbolOfCommand(name)) {
        return symbol(*sign, style);
    }
    if (name == "begin") {
        return {environment(style)};
    }
    for (const auto group :
         {&MathReader::spaceCommand, &MathReader::typeCommand, &MathReader::markCommand,
          &MathReader::fractionCommand, &MathReader::stackCommand, &MathReader::bracketCommand}) {
        if (auto read = (this->*group)(name, style)) {
            return *read;
        }
    }
    return {asTyped(name, style)};
}

/// In em, for type of ten points; with or without braces.
double MathReader::takeLength() {
    static const QRegularExpression length(
        R"(^\s*\{?\s*=?\s*([-+]?[0-9.]+)\s*(em|ex|pt|mu|mm|cm|in))");
    static const QHash<QString, double> units{{"em", 1},        {"ex", 0.43},  {"pt", 0.1},
                                              {"mu", 1.0 / 18}, {"mm", 0.285}, {"cm", 2.85},
                                              {"in", 7.23}};
    constexpr int longestText = 30;
    constexpr double longest = 30;
    const auto match = length.match(rest().left(longestText).toString());
    m_position += match.capturedLength();
    m_hasFailed =
        m_hasFailed || !match.hasMatch() || (match.captured().contains('{') && !takes('}'));
    return std::clamp(match.captured(1).toDouble() * units.value(match.captured(2)), -longest,
                      longest);
}

std::optional<MathAtom> MathReader::spaceCommand(const QString& name, const MathStyle& style) {
    static const QHash<QString, double> spaces{
        {",", 0.17}, {"thinspace", 0.17}, {":", 0.22},      {">", 0.22}, {";", 0.28}, {" ", 0.3},
        {"\n", 0.3}, {"!", -0.17},        {"enspace", 0.5}, {"quad", 1}, {"qquad", 2}};
    if (spaces.contains(name)) {
        return MathAtom{.box = {.width = spaces[name] * style.size}, .isSpace = true};
    }
    if (name == "hspace" || name == "kern" || name == "mkern" || name == "fboxsep") {
        takes('*');
        const double length = takeLength();
        return MathAtom{.box = {.width = name == "fboxsep" ? 0 : length * style.size},
                        .isSpace = true};
    }
    if (name == "phantom" || name == "hphantom" || name == "vphantom") {
        const MathBox unseen = atom(style).box;
        const double height = name == "hphantom" ? 0 : 1;
        return MathAtom{{name == "vphantom" ? 0 : unseen.width, height * unseen.ascent,
                         height * unseen.descent}};
    }
    return std::nullopt;
}

std::optional<MathAtom> MathReader::typeCommand(const QString& name, const MathStyle& style) {
    static const QStringList alphabets{"mathcal", "mathscr", "mathbb", "mathfrak", "mathbf",
                                       "mathrm",  "mathit",  "mathsf", "mathtt"};
    static const QHash<QString, MathBox::Face> faces{
        {"text", MathBox::Face::Text},       {"textrm", MathBox::Face::Text},
        {"textnormal", MathBox::Face::Text}, {"textsf", MathBox::Face::Text},
        {"texttt", MathBox::Face::Text},     {"textup", MathBox::Face::Text},
        {"mbox", MathBox::Face::Text},       {"hbox", MathBox::Face::Text},
        {"textbf", MathBox::Face::BoldText}, {"textit", MathBox::Face::ItalicText},
        {"emph", MathBox::Face::ItalicText}};
    static const QHash<QString, MathClass> classes{{"mathop", MathClass::Function},
                                                   {"mathbin", MathClass::Binary},
                                                   {"mathrel", MathClass::Relation},
                                                   {"mathord", MathClass::Ordinary},
                                                   {"ensuremath", MathClass::Ordinary}};
    MathStyle inner = style;
    if (faces.contains(name)) {
        return MathAtom{words(style, faces[name])};
    }
    if (alphabets.contains(name)) {
        inner.alphabet = name;
        return MathAtom{atom(inner).box};
    }
    if (name == "boldsymbol" || name == "bm" || name == "pmb") {
        inner.isBold = true;
        return atom(inner);
    }
    if (name == "operatorname") {
        const bool takesLimits = takes('*') && style.isDisplayed;
        inner.alphabet = "mathrm";
        return MathAtom{atom(inner).box, MathClass::Function, takesLimits};
    }
    if (name == "textcolor") { // a formula has the colour of its text, in every theme
        takeBracedText();
        return atom(style);
    }
    if (classes.contains(name)) {
        return MathAtom{atom(style).box, classes[name], name == "mathop" && style.isDisplayed};
    }
    return std::nullopt;
}

std::optional<MathAtom> MathReader::markCommand(const QString& name, const MathStyle& style) {
    using enum WideMark;
    static const QHash<QString, QString> accents{
        {"hat", "ˆ"},   {"tilde", "˜"}, {"dot", "˙"},   {"ddot", "¨"},  {"vec", "→"},
        {"check", "ˇ"}, {"breve", "˘"}, {"acute", "´"}, {"grave", "`"}, {"mathring", "˚"}};
    static const QHash<QString, WideMark> marks{{"bar", Line},
                                                {"overline", Line},
                                                {"underline", Line},
                                                {"widehat", Hat},
                                                {"widetilde", Tilde},
                                                {"overbrace", Brace},
                                                {"underbrace", Brace},
                                                {"overrightarrow", RightArrow},
                                                {"overleftarrow", LeftArrow}};
    if (accents.contains(name)) {
        return MathAtom{withAccent(atom(style).box, accents[name], style.size)};
    }
    if (marks.contains(name)) {
        const MarkSide side = name.startsWith("under") ? MarkSide::Under : MarkSide::Over;
        return MathAtom{.box = withWideMark(atom(style).box, marks[name], side, style.size),
                        .takesLimits = marks[name] == Brace};
    }
    if (name == "boxed" || name == "fbox") {
        return MathAtom{framed(name == "fbox" ? words(style, MathBox::Face::Text) : atom(style).box,
                               style.size)};
    }
    if (name == "not") {
        return MathAtom{struckOut(atom(style).box, style.size), MathClass::Relation};
    }
    return std::nullopt;
}

std::optional<MathAtom> MathReader::fractionCommand(const QString& name, const MathStyle& style) {
    if (!QStringList{"frac", "tfrac", "dfrac", "cfrac", "binom", "tbinom", "dbinom"}.contains(
            name)) {
        return std::nullopt;
    }
    const bool isFullSize = name.startsWith('d') || name.startsWith('c') ||
                            (style.isDisplayed && !name.startsWith('t'));
    const MathStyle ofParts = isFullSize ? style.atLevel(style.level) : style.smaller();
    const MathBox upper = atom(ofParts).box;
    MathBox stack = fractionOf(upper, atom(ofParts).box, style.size);
    if (name.endsWith("binom")) {
        stack.strokes.erase(stack.strokes.begin());
        stack = inBrackets("(", stack, ")", style.size);
    }
    return MathAtom{stack};
}

std::optional<MathAtom> MathReader::stackCommand(const QString& name, const MathStyle& style) {
    const auto takeOptional = [this](const MathStyle& itsStyle) {
        if (!takes('[')) {
            return MathBox();
        }
        MathBox box = row(itsStyle, ']');
        m_hasFailed = !takes(']') || m_hasFailed;
        return box;
    };
    if (name == "sqrt") {
        const MathBox index = takeOptional(style.atLevel(2));
        return MathAtom{rootOf(atom(style).box, index, style.size)};
    }
    if (name == "overset" || name == "stackrel" || name == "underset") {
        const MathBox script = atom(style.smaller()).box;
        const bool isBraced = takes('{'); // which would hide that the base is a relation
        MathAtom base = isBraced ? withItsScripts(atom(style), style) : atom(style);
        if (isBraced) {
            base.box.append(row(style, '}', base.kind));
            m_hasFailed = !takes('}') || m_hasFailed;
        }
        const bool isUnder = name == "underset";
        return MathAtom{withLimits(base.box, isUnder ? script : MathBox(),
                                   isUnder ? MathBox() : script, style.size),
                        name == "stackrel" ? MathClass::Relation : base.kind};
    }
    if (name == "xrightarrow" || name == "xleftarrow") {
        const MathBox below = takeOptional(style.smaller());
        const MathBox above = atom(style.smaller()).box;
        const MathBox arrow =
            arrowOfWidth(name == "xleftarrow" ? WideMark::LeftArrow : WideMark::RightArrow,
                         std::max(below.width, above.width) + style.size, style.size);
        return MathAtom{withLimits(arrow, below, above, style.size), MathClass::Relation};
    }
    if (name == "substack" && takes('{')) {
        const MathBox stack = lines(style);
        m_hasFailed = !takes('}') || m_hasFailed;
        return MathAtom{stack};
    }
    return std::nullopt;
}

/// Behind \left, \right or \big. A full stop stands for none.
QString MathReader::takeBracket() {
    if (const QString name = nextCommand(); takesCommand(name)) {
        const auto sign = symbolOfCommand(name);
        m_hasFailed = m_hasFailed || !sign;
        return sign.value_or(MathSymbol()).text;
    }
    return takeCharacter().remove('.').replace('<', "⟨").replace('>', "⟩");
}

std::optional<MathAtom> MathReader::bracketCommand(const QString& name, const MathStyle& style) {
    static const QRegularExpression ofFixedSize("^(big|Big|bigg|Bigg)([lrm]?)$");
    static const QHash<QString, double> heights{
        {"big", 1.2}, {"Big", 1.8}, {"bigg", 2.4}, {"Bigg", 3}};
    static const QHash<QString, MathClass> kinds{
        {"l", MathClass::Open}, {"r", MathClass::Close}, {"m", MathClass::Relation}};
    if (name == "left") {
        const QString open = takeBracket();
        const MathBox inner = row(style);
        m_hasFailed = !takesCommand("right") || m_hasFailed;
        return MathAtom{inBrackets(open, inner, takeBracket(), style.size)};
    }
    if (const auto match = ofFixedSize.match(name == "middle" ? "bigm" : name); match.hasMatch()) {
        const QString bracket = takeBracket();
        const MathClass ownKind =
            bracket.isEmpty() ? MathClass::Ordinary : symbolOfCharacter(bracket).kind;
        return MathAtom{
            bracketOfHeight(bracket, heights[match.captured(1)] * style.size, style.size),
            kinds.value(match.captured(2), ownKind)};
    }
    if (name == "pmod") {
        MathBox inner = symbol({"mod "}, style).box;
        inner.append(atom(style).box);
        MathBox box{.width = 0.5 * style.size};
        box.append(inBrackets("(", inner, ")", style.size));
        return MathAtom{box};
    }
    return std::nullopt;
}
// NOLINTEND(misc-no-recursion)

/// With its arguments in their braces, since nobody knows what it would make of them.
MathBox MathReader::asTyped(const QString& name, const MathStyle& style) {
    QString typed = '\\' + name;
    m_unknown << typed;
    while (rest().startsWith('{') && !m_hasFailed) {
        typed += '{' + takeBracedText() + '}';
    }
    return MathBox::ofText(rest().startsWith(' ') ? typed + ' ' : typed, MathBox::Face::Text,
                           style.size / mathToText);
}

} // namespace cutcell
