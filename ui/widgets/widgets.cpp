#include "ui/widgets/widgets.h"

#include <QGuiApplication>
#include <QScreen>
#include <QWheelEvent>

namespace cutcell {
namespace {

template <typename Box>
Box* boxOf(std::initializer_list<QWidget*> widgets, int spacing) {
    auto* const box = new Box;
    box->setContentsMargins({});
    box->setSpacing(spacing);
    for (QWidget* const widget : widgets) {
        if (widget != nullptr) {
            box->addWidget(widget);
        } else {
            box->addStretch();
        }
    }
    return box;
}

class Insulation : public QWidget {
public:
    explicit Insulation(QWidget* inner) : m_inner(inner), m_height(inner->sizeHint().height()) {
        inner->setParent(this);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

    [[nodiscard]] QSize sizeHint() const override { return {1, m_height}; }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize ||
            event->type() == QEvent::Show) {
            const int needed = m_inner->hasHeightForWidth() ? m_inner->heightForWidth(width())
                                                            : m_inner->sizeHint().height();
            m_inner->setGeometry(rect());
            if (const int height = std::max(needed, m_inner->minimumHeight()); height != m_height) {
                m_height = height;
                updateGeometry();
            }
        }
        return QWidget::event(event);
    }

private:
    QWidget* m_inner;
    int m_height;
};

class Chooser : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    return boxOf<QHBoxLayout>(widgets, 5);
}

QVBoxLayout* columnOf(std::initializer_list<QWidget*> widgets, int spacing) {
    return boxOf<QVBoxLayout>(widgets, spacing);
}

QWidget* insulated(QWidget* widget) {
    return new Insulation(widget);
}

QWidget* expanding(QWidget* widget) {
    QSizePolicy policy = widget->sizePolicy();
    policy.setHorizontalPolicy(QSizePolicy::Expanding);
    widget->setSizePolicy(policy);
    return widget;
}

QSize roomForWindow(const QScreen& screen) {
    constexpr QSize frame(20, 45);
    // Wayland does not tell how much of the screen the desktop's own bars take.
    constexpr QSize usualBars(0, 35);
    const bool isWayland = QGuiApplication::platformName().startsWith("wayland");
    return screen.availableSize() - frame - (isWayland ? usualBars : QSize(0, 0));
}

void resizeToFit(QWidget& dialog, QSize sizeInLetters) {
    dialog.resize(
        (sizeInLetters * dialog.fontInfo().pixelSize()).boundedTo(roomForWindow(*dialog.screen())));
}

QWidget* widgetOf(QLayout* layout) {
    auto* const widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QLabel* heading(const QString& text) {
    auto* const label = new QLabel(text);
    QFont bold;
    bold.setWeight(QFont::DemiBold);
    label->setFont(bold);
    return label;
}

QLabel* plainLabel(const QString& text) {
    auto* const label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QToolButton* buttonFor(QAction* action) {
    auto* const button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    QObject::connect(action, &QAction::visibleChanged, button,
                     [=] { button->setVisible(action->isVisible()); });
    if (!action->isVisible()) {
        button->hide();
    }
    return button;
}

QComboBox* chooser(const QString& name, const QStringList& items) {
    auto* const box = new Chooser;
    box->setAccessibleName(name);
    box->addItems(items);
    box->setFocusPolicy(Qt::TabFocus);
    return box;
}

} // namespace cutcell
