#include "ui/figure/style/theme.h"

#include "ui/figure/style/typefaces.h"

#include <QApplication>
#include <QStyle>
#include <QToolTip>
#include <QWidget>

namespace cutcell {

namespace {

constexpr int usualTextSize = 14;

double chosenScale = 1;

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.name = "light",
                             .paper = 0xffffff,
                             .chrome = 0xf1f3f7,
                             .ink = 0x161a23,
                             .faintInk = 0x565d6d,
                             .rule = 0xc9ceda,
                             .accent = 0x24407a,
                             .alarm = 0xb3200f,
                             .undershoot = 0x5b2a9d,
                             .outOfBounds = 0xfdf0ec,
                             .commonBar = 0xdfe4ee,
                             .lens = 0xf3f5fa,
                             .shade = 0xd3e3f5,
                             .illustration = 0x8790a2,
                             .solid = 0xe8e4d9,
                             .verdicts = {0xb4e2d6, 0xfbe39b, 0xf0a899},
                             .runs = {0x0072b2, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0xe69f00}};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.name = "dark",
                             .paper = 0x14171e,
                             .chrome = 0x222630,
                             .ink = 0xf0f2f6,
                             .faintInk = 0xb0b7c6,
                             .rule = 0x474e5f,
                             .accent = 0x9dbcff,
                             .alarm = 0xff8a78,
                             .undershoot = 0xc9a2ff,
                             .outOfBounds = 0x2e1e20,
                             .commonBar = 0x333a4a,
                             .lens = 0x1d212b,
                             .shade = 0x27405f,
                             .illustration = 0x8a93a6,
                             .solid = 0x3b382f,
                             .verdicts = {0x17594d, 0x77621a, 0x6b2520},
                             .runs = {0x2f8fd6, 0x12b88a, 0xdb8fba, 0xf07a22, 0x9ad7fa, 0xf0e442}};
    return theme;
}

const Theme& Theme::print() {
    static const QColor black(Qt::black);
    static const Theme theme{.name = "print",
                             .paper = 0xffffff,
                             .chrome = 0xf2f2f2,
                             .ink = black,
                             .faintInk = 0x444444,
                             .rule = 0xc4c4c4,
                             .accent = black,
                             .alarm = black,
                             .undershoot = black,
                             .outOfBounds = 0xffffff,
                             .commonBar = 0xe2e2e2,
                             .lens = 0xf3f3f3,
                             .shade = 0xdddddd,
                             .illustration = 0x909090,
                             .solid = 0xefefef,
                             .verdicts = {0xffffff, 0xdddddd, 0xaaaaaa},
                             .runs = {black, black, black, black, black, black},
                             .isGrey = true};
    return theme;
}

const Names& themeNames() {
    static const Names names{Theme::light().name, Theme::dark().name, Theme::print().name};
    return names;
}

const Theme& Theme::named(std::string_view name) {
    return *std::array{&light(), &dark(), &print()}.at(findName(name, themeNames(), "theme"));
}

QPen Theme::penOf(const Run& run, double width) const {
    if (!isGrey) {
        return {of(run), width};
    }
    // In widths of the pen. None is solid, which is for runs that agree.
    static const std::array<QList<qreal>, mostRuns> dashes{
        {{7, 2}, {1, 1.5}, {5, 1.5, 1, 1.5}, {2.5, 1.5}, {5, 1.5, 1, 1.5, 1, 1.5}, {1, 1.5, 1, 5}}};
    QPen pen(of(run), 1.5);
    pen.setDashPattern(dashes.at(run.style));
    return pen;
}

const Theme& Theme::matching(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? dark() : light();
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int start, int end) { return qRound(start + share * (end - start)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor Theme::tint(const QColor& colour, double strength) const {
    return mixed(paper, colour, strength);
}

QPalette Theme::palette() const {
    QPalette colours(chrome.lighter(104), chrome);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        colours.setColor(role, ink);
        colours.setColor(QPalette::Disabled, role, QColor(0x868d9c));
    }
    // Fusion outlines a field in a darker window colour, which a dark theme would swallow.
    colours.setColor(QPalette::Base, paper.lightness() < 128 ? chrome.lighter(165) : paper);
    colours.setColor(QPalette::ToolTipBase, paper);
    colours.setColor(QPalette::Highlight, accent);
    colours.setColor(QPalette::HighlightedText, paper);
    colours.setColor(QPalette::Link, accent);
    colours.setColor(QPalette::PlaceholderText, faintInk);
    return colours;
}

void applyAppearance(const Theme& theme, double textScale) {
    if (QApplication::style()->name() != "fusion") {
        QApplication::setStyle("fusion");
    }
    QApplication::setPalette(theme.palette());
    QToolTip::setPalette(theme.palette());
    chosenScale = textScale;
    for (QWidget* const window : QApplication::topLevelWidgets()) {
        QEvent change(textScaleChange());
        QApplication::sendEvent(window, &change);
        window->update();
    }
}

double chosenTextScale() {
    return chosenScale;
}

QEvent::Type textScaleChange() {
    static const auto type = static_cast<QEvent::Type>(QEvent::registerEventType());
    return type;
}

QFont fontThatFits(QSize size) {
    constexpr QSize neededInLetters(52, 36);
    const int largest = std::max(usualTextSize, std::min(size.width() / neededInLetters.width(),
                                                         size.height() / neededInLetters.height()));
    return labFont(std::min(qRound(usualTextSize * chosenScale), largest));
}

} // namespace cutcell
