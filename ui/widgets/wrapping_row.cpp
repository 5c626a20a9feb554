#include "ui/widgets/widgets.h"

#include <QLayout>

namespace cutcell {
namespace {

constexpr int gapBetweenLines = 3;

bool takesSpareWidth(const QLayoutItem* item) {
    return item->expandingDirections().testFlag(Qt::Horizontal);
}

/// Widgets side by side, which go on in a further line where they would not fit. Those whose size
/// policy is Expanding share what is left of a line.
class WrappingRow : public QLayout {
public:
    /// `vertical` says where a widget stands in a line that is higher than it.
    WrappingRow(int gap, Qt::Alignment vertical) : m_gap(gap), m_vertical(vertical) {
        setContentsMargins({});
    }

    ~WrappingRow() override { qDeleteAll(m_items); }

    Q_DISABLE_COPY(WrappingRow)

    void addItem(QLayoutItem* item) override { m_items << item; }
    [[nodiscard]] int count() const override { return static_cast<int>(m_items.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return m_items.value(index); }

    QLayoutItem* takeAt(int index) override {
        return index >= 0 && index < count() ? m_items.takeAt(index) : nullptr;
    }

    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }

    /// All in one line.
    [[nodiscard]] QSize sizeHint() const override {
        QSize size(-m_gap, 0);
        for (const QLayoutItem* const item : m_items) {
            if (!item->isEmpty()) {
                size = {size.width() + m_gap + item->sizeHint().width(),
                        std::max(size.height(), item->sizeHint().height())};
            }
        }
        return size.expandedTo({0, 0}).grownBy(contentsMargins());
    }

    [[nodiscard]] QSize minimumSize() const override {
        QSize size(0, 0);
        for (const QLayoutItem* const item : m_items) {
            size = size.expandedTo(item->minimumSize());
        }
        return size.grownBy(contentsMargins());
    }

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }

    [[nodiscard]] int heightForWidth(int width) const override {
        int height = 0;
        for (const Place& place : placesIn({0, 0, width, 1000})) {
            height = std::max(height, place.rect.y() + place.rect.height());
        }
        return height + contentsMargins().bottom();
    }

    void setGeometry(const QRect& rect) override {
        QLayout::setGeometry(rect);
        for (const Place& place : placesIn(rect)) {
            place.item->setGeometry(place.rect);
        }
    }

private:
    struct Place {
        QLayoutItem* item;
        QRect rect;
    };

    [[nodiscard]] std::vector<QList<QLayoutItem*>> linesIn(int width) const {
        std::vector<QList<QLayoutItem*>> lines;
        int left = 0;
        for (QLayoutItem* const item : m_items) {
            if (item->isEmpty()) {
                continue;
            }
            if (lines.empty() || left + item->sizeHint().width() > width) {
                lines.emplace_back();
                left = 0;
            }
            lines.back() << item;
            left += item->sizeHint().width() + m_gap;
        }
        return lines;
    }

    [[nodiscard]] std::vector<Place> placesIn(const QRect& rect) const {
        const QRect area = rect.marginsRemoved(contentsMargins());
        std::vector<Place> places;
        int top = area.top();
        for (const QList<QLayoutItem*>& line : linesIn(area.width())) {
            int spare = area.width() + m_gap;
            for (const QLayoutItem* const item : line) {
                spare -= item->sizeHint().width() + m_gap;
            }
            const auto takers = static_cast<int>(std::ranges::count_if(line, takesSpareWidth));
            const std::size_t first = places.size();
            int left = area.left();
            int lineHeight = 0;
            for (QLayoutItem* const item : line) {
                const int share = takesSpareWidth(item) ? spare / takers : 0;
                const int width = std::min(item->sizeHint().width() + share, area.width());
                const int height = item->hasHeightForWidth() ? item->heightForWidth(width)
                                                             : item->sizeHint().height();
                places.push_back({item, {left, top, width, height}});
                left += width + m_gap;
                lineHeight = std::max(lineHeight, height);
            }
            for (std::size_t i = first; i < places.size() && m_vertical == Qt::AlignVCenter; ++i) {
                places[i].rect.translate(0, (lineHeight - places[i].rect.height()) / 2);
            }
            top += lineHeight + gapBetweenLines;
        }
        return places;
    }

    QList<QLayoutItem*> m_items;
    int m_gap;
    Qt::Alignment m_vertical;
};

} // namespace

QLayout* wrappingRowOf(std::initializer_list<QWidget*> widgets, int gap, Qt::Alignment vertical) {
    auto* const row = new WrappingRow(gap, vertical);
    for (QWidget* const widget : widgets) {
        row->addWidget(widget != nullptr ? widget : expanding(widgetOf(rowOf({}))));
    }
    return row;
}

} // namespace cutcell
