#pragma once

#include "tests/support/scenes.h"
#include "tests/support/suite.h"
#include "ui/controls/figure_view.h"
#include "ui/lecture/presentation.h"
#include "ui/widgets/field.h"
#include "ui/widgets/slider.h"
#include "ui/window/main_window.h"
#include "ui/window/why_panel.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QListWidget>
#include <QMessageBox>

namespace cutcell {

/// The real window, worked by mouse and keys.
class Lab {
public:
    explicit Lab(Scene scene = {}, QSize size = {1280, 720}) : window({std::move(scene)}, size) {
        window.show();
        activate();
        if (size.width() >= 1500) { // where it does not crowd the figure
            click("Why");
        }
        settle();
    }

    void activate() { activate(window); }

    /// Qt Test's own wait would take a window for active when only its parent is.
    static void activate(QWidget& widget) {
        widget.activateWindow();
        require(QTest::qWaitFor([&] { return QApplication::activeWindow() == widget.window(); }),
                "the window did not get the focus");
    }

    Presentation& present() {
        trigger("Present");
        auto& presentation = find<Presentation>();
        activate(presentation);
        return presentation;
    }

    void settle() {
        require(QTest::qWaitFor([this] { return window.solver().isSettled(); }, 300'000),
                "the solver did not finish");
        QCoreApplication::processEvents();
    }

    [[nodiscard]] const Scene& scene() { return window.document().scene(); }

    /// The visible widget of this type that has this accessible name, or else one that starts so.
    template <typename Widget>
    Widget& find(const QString& name = {}) {
        QList<Widget*> widgets = window.findChildren<Widget*>();
        std::ranges::stable_partition(
            widgets, [&](const Widget* widget) { return widget->accessibleName() == name; });
        for (Widget* const widget : widgets) {
            if (widget->isVisible() && widget->accessibleName().startsWith(name)) {
                return *widget;
            }
        }
        throw std::runtime_error("no visible widget " + name.toStdString());
    }

    /// What the main figure shows, once it is up to date.
    const Drawing& drawing(const QString& figure = "Figure") {
        settle();
        find<FigureView>(figure).repaint();
        return find<FigureView>(figure).drawing();
    }

    /// The value at which the close-up shows a run's marker on k₁.
    double plottedSmallCell(int run) {
        for (const Drawing::Mark& mark :
             marksOf(drawing(), Panel("closeup"), Drawing::Mark::Kind::SmallCell)) {
            if (mark.run == run) {
                return plotOf(drawing(), Panel("closeup")).valueAt(mark.position).y();
            }
        }
        return qQNaN();
    }

    QPoint pointAt(Panel panel, double x, double y, const QString& figure = "Figure") {
        return find<FigureView>(figure)
            .toWidget(plotOf(drawing(figure), panel).pixel(x, y))
            .toPoint();
    }

    /// Through the window, as a real key goes: shortcuts first, then the widget with the focus.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        const QWidget* const active = QApplication::activeWindow();
        QTest::keyClick((active != nullptr ? active : &window)->windowHandle(), key, modifiers);
    }

    void type(const QString& fieldName, const QString& text) {
        auto& field = find<Field>(fieldName);
        field.setFocus(Qt::MouseFocusReason);
        field.selectAll();
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
    }

    void click(const QString& buttonName) {
        QTest::mouseClick(&find<QAbstractButton>(buttonName), Qt::LeftButton);
    }

    void choose(const QString& chooserName, const QString& item) {
        auto& box = find<QComboBox>(chooserName);
        const int index = box.findText(item, Qt::MatchContains);
        require(index >= 0, "no such item");
        box.setCurrentIndex(index);
        Q_EMIT box.activated(index);
    }

    void trigger(const QString& actionText) {
        QList<QAction*> actions = window.findChildren<QAction*>();
        for (const QWidget* const widget : window.findChildren<QWidget*>()) {
            actions += widget->actions();
        }
        const auto found = std::ranges::find_if(actions, [&](const QAction* action) {
            return action->text().remove('&').startsWith(actionText);
        });
        require(found != actions.end(), "no such action");
        if ((*found)->isVisible()) { // a user cannot reach it otherwise
            (*found)->trigger();
        }
    }

    /// Presses `button` in the next message box that opens, and keeps its text in `asked`.
    void answerNext(QMessageBox::StandardButton button) {
        auto* const poll = new QTimer(&window);
        QObject::connect(poll, &QTimer::timeout, &window, [this, poll, button] {
            if (auto* const box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                poll->stop();
                asked = box->text();
                box->button(button)->click();
                window.activateWindow();
            }
        });
        asked.clear();
        poll->start(5);
    }

    static void moveHeld(QWidget& widget, QPointF to) {
        QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton,
                         Qt::LeftButton, {});
        QCoreApplication::sendEvent(&widget, &move);
    }

    static void drag(QWidget& widget, QPoint from, QPoint to) {
        QTest::mousePress(&widget, Qt::LeftButton, {}, from);
        moveHeld(widget, (from + to) / 2);
        moveHeld(widget, to);
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
    }

    MainWindow window;
    QString asked;

private:
    static void require(bool condition, const char* problem) {
        if (!condition) {
            throw std::runtime_error(problem);
        }
    }
};

} // namespace cutcell
