#include "ui/window/key_routing.h"

#include <QApplication>
#include <QKeyEvent>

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

} // namespace

KeyRouting::KeyRouting() {
    QApplication::instance()->installEventFilter(this);
}

bool KeyRouting::eventFilter(QObject* target, QEvent* event) {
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

} // namespace cutcell
