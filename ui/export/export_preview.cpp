#include "ui/export/export_preview.h"

namespace cutcell {

ExportPreview::ExportPreview()
    : m_pictures([this](const Scene& scene, const Progress& progress,
                        const auto&) { return m_solver.solve(scene, progress); },
                 [this] { update(); }) {
    setAccessibleName(tr("Preview"));
    setMinimumSize(240, 160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ExportPreview::showFrame(const ExportPlan& plan, int frame) {
    m_shape = plan.size;
    m_style = plan.style();
    m_pictures.ask(plan.sceneAt(frame));
    update();
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/) {
    const auto& answer = m_pictures.answer();
    if (!answer) {
        return;
    }
    QPainter painter(this);
    painter.setOpacity(m_pictures.isOverdue() ? opacityOfOld : 1);
    const auto& picture = answer->result;
    if (!picture) {
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("No picture: %1.").arg(answer->error));
        return;
    }
    const QSize shown = m_shape.scaled(size(), Qt::KeepAspectRatio);
    QImage image(shown * devicePixelRatioF(), QImage::Format_RGB32);
    m_figure.paint(image, image.size(), *picture, m_style);
    painter.drawImage(alignedRect(QRectF(rect()).center(), Qt::AlignCenter, shown).toRect(), image);
}

} // namespace cutcell
