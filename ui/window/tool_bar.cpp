#include "ui/figure/style/typefaces.h"
#include "ui/panels/model_look.h"
#include "ui/widgets/widgets.h"
#include "ui/window/actions.h"

namespace cutcell {
namespace {

/// The model's question, over a scene that has no text of its own, where there is room for it.
class Question : public QWidget {
public:
    explicit Question(const Document& document) : m_document(document) {
        follow(document, this, [this](const Scene&) { refresh(); });
        connect(&document, &Document::workChanged, this, &Question::refresh);
    }

    [[nodiscard]] QSize sizeHint() const override { return {1, fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setFont(labFont(fontInfo().pixelSize(), true));
        painter.setPen(Theme::matching(palette()).accent);
        if (painter.fontMetrics().horizontalAdvance(accessibleName()) + 12 < width()) {
            painter.drawText(rect(), Qt::AlignCenter, accessibleName());
        }
    }

private:
    void refresh() {
        const Scene& scene = m_document.scene();
        const bool isNew = !m_document.contents().isLecture() && m_document.path().isEmpty() &&
                           scene.title.isEmpty() && scene.notes.isEmpty();
        if (const QString text = isNew ? translated(lookOf(*scene.model).question) : QString();
            text != accessibleName()) {
            setAccessibleName(text);
            update();
        }
    }

    const Document& m_document;
};

} // namespace

QWidget* makeToolBar(const Document& document, QWidget* lessons, const QList<QAction*>& actions) {
    QLayout* const tools = wrappingRowOf({}, 4);
    for (QAction* const action : actions) {
        tools->addWidget(buttonFor(action));
    }
    QLayout* const bar =
        wrappingRowOf({lessons, expanding(new Question(document)), widgetOf(tools)});
    bar->setContentsMargins(12, 3, 8, 3);
    return widgetOf(bar);
}

} // namespace cutcell
