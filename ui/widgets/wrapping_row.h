#pragma once

#include <QLayout>

namespace cutcell {

/// Widgets side by side, which go on in a further line where they would not fit. Those whose size
/// policy is Expanding share what is left of a line.
class WrappingRow : public QLayout {
public:
    /// `vertical` says where a widget stands in a line that is higher than it.
    WrappingRow(int gap, Qt::Alignment vertical);
    ~WrappingRow() override;
    Q_DISABLE_COPY(WrappingRow)

    void addItem(QLayoutItem* item) override { m_items << item; }
    [[nodiscard]] int count() const override { return static_cast<int>(m_items.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return m_items.value(index); }
    QLayoutItem* takeAt(int index) override;

    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    /// All in one line.
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSize() const override;
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    void setGeometry(const QRect& rect) override;

private:
    struct Place {
        QLayoutItem* item;
        QRect rect;
    };

    [[nodiscard]] std::vector<QList<QLayoutItem*>> linesIn(int width) const;
    [[nodiscard]] std::vector<Place> placesIn(const QRect& rect) const;

    QList<QLayoutItem*> m_items;
    int m_gap;
    Qt::Alignment m_vertical;
};

} // namespace cutcell
