#pragma once

#include <QObject>
#include <QPointer>

namespace cutcell {

/// The window's keys (Space, the arrows, a presenter remote's) work whatever was clicked last.
/// Only a control that was reached by Tab keeps the keys that operate it.
class KeyRouting : public QObject {
    Q_OBJECT

public:
    KeyRouting();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    QPointer<QObject> m_reachedByTab;
};

} // namespace cutcell
