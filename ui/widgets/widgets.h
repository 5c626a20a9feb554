#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

#include <QIcon>
#include <initializer_list>

// Small builders that keep the panels' code about their content.

namespace cutcell {

/// Side by side or one under the other, without margins. A null widget is a stretch.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);
QVBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, int spacing = 4);
/// Side by side, in further lines where that is too wide.
QLayout* wrappingRowOf(std::initializer_list<QWidget*> widgets, int gap = 5,
                       Qt::Alignment vertical = Qt::AlignVCenter);
QWidget* widgetOf(QLayout* layout);
/// Holds a widget whose text changes with every picture. Only a change of its height reaches the
/// layouts round it, which would otherwise take as long as the picture.
QWidget* insulated(QWidget* widget);

/// Lets a widget take the width that is left in its row.
QWidget* expanding(QWidget* widget);

/// The largest size of a window that lies wholly on the screen, with its frame.
QSize roomForWindow(const QScreen& screen);
/// Gives a dialog a size in heights of a letter, as far as its screen has room.
void resizeToFit(QWidget& dialog, QSize sizeInLetters);

/// A label or a button that is as wide as the widest of some texts, so that nothing moves when its
/// text changes.
template <typename Widget>
class SteadyWidth : public Widget {
public:
    explicit SteadyWidth(QStringList texts = {}) : m_texts(std::move(texts)) {}

    void setTexts(const QStringList& texts) {
        if (texts != m_texts) {
            m_texts = texts;
            this->updateGeometry();
        }
    }

    [[nodiscard]] QSize sizeHint() const override {
        const QFontMetrics metrics = this->fontMetrics();
        int widest = 0;
        for (const QString& text : m_texts) {
            widest = std::max(widest, metrics.horizontalAdvance(text));
        }
        return {widest + 3 * metrics.height() / 2, Widget::sizeHint().height()};
    }

private:
    QStringList m_texts;
};

QLabel* heading(const QString& text);
/// A label that wraps, and never reads its text as HTML.
QLabel* plainLabel(const QString& text = {});
/// It is hidden while the action is.
QToolButton* buttonFor(QAction* action);
/// A drop-down list that the mouse wheel does not change in passing.
QComboBox* chooser(const QString& name, const QStringList& items);

enum class Symbol { Rewind, StepBack, Play, Pause, StepForward, Loop };

/// Drawn on demand in the theme's ink, so it is sharp at any scale and needs no font.
QIcon symbolIcon(Symbol symbol);

} // namespace cutcell
