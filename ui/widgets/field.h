#pragma once

#include <QLabel>
#include <QLineEdit>

#include <functional>

namespace cutcell {

/// The place under a field where bad input is explained. It takes no room while it is empty.
class ErrorLabel : public QLabel {
    Q_OBJECT

public:
    ErrorLabel();
    void showError(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A field for a number or a formula. What is typed counts on Enter or on leaving the field.
class Field : public QLineEdit {
    Q_OBJECT

public:
    /// Applies the text, or throws an InputError, and then the last good value stays.
    using Commit = std::function<void(const std::string&)>;

    Field(const QString& name, ErrorLabel& errors, Commit commit);

    void showText(const QString& text);
    /// The last text that was shown or accepted; text() may be a refused one.
    [[nodiscard]] QString goodText() const { return m_goodText; }
    /// For a number. The field grows if that has more digits.
    void setWidthInDigits(int digits);
    /// Makes what is being typed count, in whichever field has the focus.
    static void finishTyping();
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool event(QEvent* event) override;

private:
    bool commit();
    void revert();

    ErrorLabel& m_errors;
    Commit m_commit;
    QString m_goodText;
    int m_digits = 0;
};

} // namespace cutcell
