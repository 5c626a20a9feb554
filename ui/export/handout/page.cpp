#include "ui/export/handout/page.h"

#include "ui/export/plan/slide_animation.h"

namespace cutcell {
namespace {

constexpr double indentOfNotes = 12; // as in a figure

Scene sceneOfFigure(const PlacedFigure& figure, const Progress& progress) {
    const SlideAnimation animation(figure.scene);
    switch (figure.moment) {
    case Moment::Telling:
        return animation.tellingScene(progress);
    case Moment::End:
        return animation.sceneAt(animation.frameCount() - 1);
    default:
        return figure.scene;
    }
}

/// The painter's unit is a millimetre.
void drawHeadingAndNumber(QPainter& painter, const ExportPage& page) {
    constexpr double points = 9;
    const double scale = pixelsPerMillimetre(points);
    const QRectF body =
        QTransform::fromScale(scale, scale)
            .mapRect(QRectF({}, page.size).marginsRemoved(ExportPage::marginsOnPaper));
    const TextStyle style{page.theme->faintInk, smallText};
    const QSizeF line(body.width() - 20, 1.7 * style.size);
    painter.save();
    painter.scale(1 / scale, 1 / scale);
    RichText(line, page.heading, style)
        .paint(painter, body.topLeft() + QPointF(indentOfNotes, -8 * scale));
    const RichText number(line, {page.number, Markup::Title}, style);
    number.paint(painter,
                 {body.center().x() - number.size().width() / 2, body.bottom() + 5 * scale});
    painter.restore();
}

} // namespace

RichText PlacedNotes::laidOut(const Theme& theme) const {
    return {{place.width() * pixelsPerMillimetre - 2 * indentOfNotes, 1e6},
            notes,
            {theme.ink, textSize}};
}

std::vector<Picture> ExportPage::solve(PictureSolver& solver, const Progress& progress) const {
    std::vector<Picture> pictures;
    for (const PlacedFigure& figure : figures) {
        const Progress part = progress.part(pictures.size(), figures.size());
        pictures.push_back(solver.solve(sceneOfFigure(figure, part), part));
    }
    return pictures;
}

void ExportPage::draw(Figure& figure, double deviceWidth,
                      const std::vector<Picture>& pictures) const {
    const double scale = deviceWidth / size.width();
    QPainter& painter = figure.painter();
    painter.fillRect(QRectF({}, scale * size), theme->paper);
    for (std::size_t i = 0; i < figures.size(); ++i) {
        painter.save();
        painter.translate(scale * figures[i].place.topLeft());
        figure.draw(scale * figures[i].place.size(), pictures[i], figures[i].style);
        painter.restore();
    }
    for (const PlacedNotes& lines : notes) {
        painter.save();
        painter.translate(scale * lines.place.topLeft());
        painter.scale(scale / lines.pixelsPerMillimetre, scale / lines.pixelsPerMillimetre);
        lines.laidOut(*theme).paint(painter, {indentOfNotes, 0}, lines.part);
        painter.restore();
    }
    if (!number.isEmpty()) {
        painter.save();
        painter.scale(scale, scale);
        drawHeadingAndNumber(painter, *this);
        painter.restore();
    }
}

} // namespace cutcell
