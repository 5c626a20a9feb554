#include "ui/widgets/field.h"

#include "ui/figure/style/theme.h"
#include "ui/text/text.h"

#include <QApplication>
#include <QKeyEvent>
#include <QTimer>

namespace cutcell {

ErrorLabel::ErrorLabel() {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumWidth(1); // a long word must not widen the panel
    hide();
}

void ErrorLabel::showError(const QString& message) {
    setText(message);
    setVisible(!message.isEmpty());
}

void ErrorLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setPen(Theme::matching(palette()).alarm);
    painter.drawText(rect(), Qt::TextWordWrap, text());
}

Field::Field(const QString& name, ErrorLabel& errors, Commit commit)
    : m_errors(errors), m_commit(std::move(commit)) {
    setAccessibleName(name);
}

void Field::showText(const QString& text) {
    if (text != m_goodText) {
        m_goodText = text;
        m_errors.showError({});
        revert();
    }
}

void Field::setWidthInDigits(int digits) {
    m_digits = digits;
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void Field::finishTyping() {
    if (QWidget* const focused = QApplication::focusWidget();
        focused != nullptr && focused->inherits("QLineEdit")) {
        focused->clearFocus();
    }
}

QSize Field::sizeHint() const {
    // A number that is cut short would be wrong. A formula can be of any length, and scrolls.
    constexpr int digitsOfLongestNumber = 23;
    const int digit = fontMetrics().horizontalAdvance('0');
    const int ofText = m_digits > 0 ? fontMetrics().horizontalAdvance(m_goodText) : 0;
    return {std::clamp(ofText, std::max(m_digits, 4) * digit, digitsOfLongestNumber * digit) + 10,
            QLineEdit::sizeHint().height()};
}

bool Field::commit() {
    if (!isModified()) {
        return true;
    }
    const InputWarnings warnings;
    try {
        m_commit(text().toStdString());
    } catch (const InputError& error) {
        m_errors.showError(tr("%1. Keeping %2.").arg(QString::fromUtf8(error.what()), m_goodText));
        return false;
    }
    m_errors.showError(warningText(warnings));
    revert();
    return true;
}

void Field::revert() {
    setText(m_goodText);
    setCursorPosition(0);
    updateGeometry();
}

bool Field::event(QEvent* event) {
    const auto* const key = dynamic_cast<QKeyEvent*>(event);
    if (key != nullptr && event->type() == QEvent::ShortcutOverride &&
        key->key() == Qt::Key_Escape && isModified()) {
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

// Enter and Esc give the keys back to the window, so that Space plays again.
void Field::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (commit()) {
            clearFocus();
        } else {
            selectAll();
        }
    } else if (event->key() == Qt::Key_Escape) {
        m_errors.showError({});
        revert();
        clearFocus();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void Field::focusOutEvent(QFocusEvent* event) {
    const bool comesBack =
        event->reason() == Qt::PopupFocusReason || event->reason() == Qt::ActiveWindowFocusReason;
    if (!comesBack && !commit()) {
        revert();
        constexpr std::chrono::seconds timeToRead(8);
        QTimer::singleShot(timeToRead, this, [this, message = m_errors.text()] {
            if (!hasFocus() && m_errors.text() == message) {
                m_errors.showError({});
            }
        });
    }
    QLineEdit::focusOutEvent(event);
}

} // namespace cutcell
