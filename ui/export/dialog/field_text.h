#pragma once

#include <QWidget>

namespace cutcell {

/// What a line edit, a combo box or a check box holds, as text.
QString textOfField(const QWidget* field);
void setTextOfField(QWidget* field, const QString& text);

} // namespace cutcell
