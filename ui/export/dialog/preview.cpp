#include "ui/export/dialog/preview.h"

#include <QScopeGuard>

namespace cutcell {

ExportPreview::Work::Work(ExportPreview& preview)
    : pictures([this](const ExportPage& page, const Progress& progress,
                      const auto&) { return page.solve(solver, progress); },
               [&preview] { preview.update(); }) {}

ExportPreview::ExportPreview() {
    setAccessibleName(tr("Preview"));
    setMinimumSize(240, 160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ExportPreview::showPage(const std::optional<ExportPage>& page) {
    if (!m_work) {
        m_work = std::make_unique<Work>(*this);
    }
    m_work->pictures.ask(page);
    update();
}

QImage ExportPreview::imageOf(const ExportPage& page, const std::vector<Picture>& pictures,
                              QSize size) {
    QImage image(size, QImage::Format_RGB32);
    image.fill(page.theme->paper);
    if (m_figure.begin(image)) {
        const auto ending = qScopeGuard([this] { m_figure.end(); });
        page.draw(m_figure, image.width(), pictures);
    }
    return image;
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/) {
    if (!m_work) {
        return;
    }
    const auto& answer = m_work->pictures.answer();
    if (!answer) {
        return;
    }
    QPainter painter(this);
    painter.setOpacity(m_work->pictures.isOverdue() ? opacityOfOld : 1);
    const auto explain = [&](const QString& cause) {
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No picture: %1.").arg(cause));
    };
    if (!answer->result) {
        explain(answer->error);
        return;
    }
    const ExportPage& page = answer->request;
    const QSize shown = page.size.scaled(size() - QSize(2, 2), Qt::KeepAspectRatio).toSize();
    const QRect place = alignedRect(QRectF(rect()).center(), Qt::AlignCenter, shown).toRect();
    try {
        painter.drawImage(place, imageOf(page, *answer->result, shown * devicePixelRatioF()));
    } catch (const std::exception& error) {
        explain(causeOf(error));
    }
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(place.adjusted(-1, -1, 0, 0));
}

} // namespace cutcell
