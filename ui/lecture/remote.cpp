#include "ui/lecture/slide_show.h"

#include "ui/widgets/field.h"

#include <QApplication>
#include <QDialog>
#include <QKeyEvent>

namespace cutcell {
namespace {

enum class RemoteButton { None, Next, Previous, Blank, Leave };

/// A remote presses the keys that are B and . on an American keyboard, whatever the layout.
bool isBlankingKey(const QKeyEvent& event) {
#ifdef Q_OS_WIN
    constexpr std::array<quint32, 2> places{0x30, 0x34};
#else
    constexpr std::array<quint32, 2> places{56, 60}; // under X11 and Wayland
#endif
    const bool isPlain =
        (event.modifiers() & ~(Qt::KeypadModifier | Qt::ShiftModifier)) == Qt::NoModifier;
    return isPlain && (event.key() == Qt::Key_Period || event.key() == Qt::Key_B ||
                       std::ranges::count(places, event.nativeScanCode()) > 0);
}

RemoteButton buttonOf(const QKeyEvent& event) {
    if (isBlankingKey(event)) {
        return RemoteButton::Blank;
    }
    if ((event.modifiers() & ~Qt::KeypadModifier) != Qt::NoModifier) {
        return RemoteButton::None;
    }
    switch (event.key()) {
    case Qt::Key_PageDown:
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return RemoteButton::Next;
    case Qt::Key_PageUp:
    case Qt::Key_Left:
    case Qt::Key_Up:
        return RemoteButton::Previous;
    case Qt::Key_Escape:
        return RemoteButton::Leave;
    default:
        return RemoteButton::None;
    }
}

bool needsKey(const QWidget& widget, int key) {
    if (QApplication::activeModalWidget() != nullptr) {
        return true;
    }
    if (key == Qt::Key_PageDown || key == Qt::Key_PageUp) {
        return false;
    }
    if (const auto* const field = qobject_cast<const Field*>(&widget)) {
        // A click into a field must not put the remote out of action; typing there does.
        return field->isModified() && key != Qt::Key_Down && key != Qt::Key_Up;
    }
    const bool closesDialog = key == Qt::Key_Escape && widget.window()->inherits("QDialog");
    return closesDialog || widget.inherits("QLineEdit") || widget.inherits("QPlainTextEdit");
}

class Remote : public QObject {
public:
    Remote(SlideShow& slides, std::function<void()> leave)
        : m_slides(slides), m_leave(std::move(leave)) {
        QApplication::instance()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* target, QEvent* event) override {
        if (event->type() == QEvent::KeyRelease) {
            m_keyForPopup.reset();
        }
        const bool isKey =
            event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
        auto* const widget = isKey ? qobject_cast<QWidget*>(target) : nullptr;
        if (widget == nullptr) {
            return false;
        }
        const auto& key = dynamic_cast<QKeyEvent&>(*event);
        const RemoteButton button = buttonOf(key);
        if (isForPopup(key)) {
            // A drop-down list acts on the override and closes. The press then finds no list.
            return event->type() == QEvent::KeyPress &&
                   QApplication::activePopupWidget() == nullptr;
        }
        if (button == RemoteButton::None || needsKey(*widget, key.key())) {
            return false;
        }
        event->accept(); // as an override, that keeps the key from the window's shortcuts
        if (event->type() == QEvent::ShortcutOverride) {
            return true;
        }
        if (widget->inherits("QLineEdit")) {
            widget->clearFocus(); // what was typed belongs to this slide
        }
        if (button == RemoteButton::Next) {
            m_slides.next();
        } else if (button == RemoteButton::Previous) {
            m_slides.previous();
        } else if (button == RemoteButton::Blank) {
            m_slides.setBlank(!m_slides.isBlank());
        } else {
            m_leave();
        }
        return true;
    }

private:
    /// A key that goes down while a list or a menu is open belongs to that, until it comes up.
    bool isForPopup(const QKeyEvent& event) {
        if (QApplication::activePopupWidget() != nullptr) {
            m_keyForPopup = event.key();
        }
        return m_keyForPopup == event.key();
    }

    SlideShow& m_slides;
    std::function<void()> m_leave;
    std::optional<int> m_keyForPopup;
};

} // namespace

std::unique_ptr<QObject> listenToRemote(SlideShow& slides, std::function<void()> leave) {
    return std::make_unique<Remote>(slides, std::move(leave));
}

} // namespace cutcell
