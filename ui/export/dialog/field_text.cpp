#include "ui/export/dialog/field_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace cutcell {

QString textOfField(const QWidget* field) {
    if (const auto* const choice = qobject_cast<const QComboBox*>(field)) {
        return choice->currentText();
    }
    if (const auto* const box = qobject_cast<const QCheckBox*>(field)) {
        return box->isChecked() ? "shown" : "hidden";
    }
    return qobject_cast<const QLineEdit*>(field)->text();
}

void setTextOfField(QWidget* field, const QString& text) {
    if (auto* const choice = qobject_cast<QComboBox*>(field)) {
        choice->setCurrentText(text);
    } else if (auto* const box = qobject_cast<QCheckBox*>(field)) {
        box->setChecked(text != "hidden");
    } else {
        qobject_cast<QLineEdit*>(field)->setText(text);
    }
}

} // namespace cutcell
