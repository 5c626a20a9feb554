#include "ui/window/main_window.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPointer>

namespace cutcell {
namespace {

bool operates(int key, const QObject& control) {
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        return control.inherits("QAbstractSlider") || control.inherits("QTabBar");
    }
    return key == Qt::Key_Space &&
           (control.inherits("QAbstractButton") || control.inherits("QComboBox") ||
            control.inherits("QAbstractItemView"));
}

class KeyRouting : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* target, QEvent* event) override {
        if (event->type() == QEvent::MouseButtonPress) {
            m_reachedByTab = nullptr;
        } else if (event->type() == QEvent::FocusIn) {
            const Qt::FocusReason reason = dynamic_cast<QFocusEvent&>(*event).reason();
            if (target->isWidgetType() &&
                (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason)) {
                m_reachedByTab = target;
            }
        } else if (event->type() == QEvent::ShortcutOverride && target == m_reachedByTab &&
                   operates(dynamic_cast<QKeyEvent&>(*event).key(), *target)) {
            event->accept();
            return true;
        }
        return false;
    }

private:
    QPointer<QObject> m_reachedByTab;
};

} // namespace

void routeKeys(QObject& owner) {
    QApplication::instance()->installEventFilter(new KeyRouting(&owner));
}

} // namespace cutcell
