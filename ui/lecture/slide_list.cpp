#include "ui/lecture/slide_list.h"

#include "ui/compute/picture_solver.h"
#include "ui/figure/typeset/math_symbols.h"
#include "ui/figure/typeset/note_document.h"

#include <QDeadlineTimer>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace cutcell {
namespace {

/// A slide that takes long goes without a picture, so that the others get theirs.
Picture solveInTime(const Scene& slide, const Progress& progress) {
    const QDeadlineTimer deadline(std::chrono::seconds(5));
    return PictureSolver().solve(slide, Progress([&](double fraction) {
                                     progress.report(fraction);
                                     if (deadline.hasExpired()) {
                                         throw std::runtime_error("it takes too long");
                                     }
                                 }));
}

QString captionOfSlide(int row, const Scene& slide) {
    const QString title = plainTextOf(readNotes(slide.titleText()), [](const Note& formula) {
        return plainTextOfMath(formula.source);
    });
    return QString::number(row + 1) + "  " + title;
}

} // namespace

SlideList::SlideList(Document& document)
    : m_document(document),
      m_pictures([](const Wanted& wanted, const Progress& progress,
                    const auto&) { return solveInTime(wanted.slide, progress); },
                 [this] { takePicture(); }, Worker::Priority::Low) {
    setAccessibleName(tr("Slides"));
    setIconSize({128, 72});
    setUniformItemSizes(true);
    setWordWrap(true);
    setDragDropMode(InternalMove);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_pause.setSingleShot(true);
    m_pause.setInterval(150);

    connect(&m_pause, &QTimer::timeout, this, &SlideList::askForNextPicture);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(&document, &Document::workChanged, this, &SlideList::refresh);
    connect(&document, &Document::changed, this, [this] {
        if (isVisible()) {
            m_pause.start();
        }
    });
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (!m_isRefreshing && row >= 0 && row != m_document.contents().slide) {
            m_document.turnTo(row);
        }
    });
    connect(model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex&, int from, int, const QModelIndex&, int before) {
                m_document.editContents(tr("move the slide"), [=](Contents& contents) {
                    contents.moveSlide(from, before > from ? before - 1 : before);
                });
            });
}

void SlideList::refresh() {
    if (!isVisible()) {
        return;
    }
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    const Contents& contents = m_document.contents();
    while (count() > contents.slideCount()) {
        m_drawn.erase(count() - 1);
        delete takeItem(count() - 1);
    }
    while (count() < contents.slideCount()) {
        QPixmap blank(iconSize());
        blank.fill(Qt::transparent);
        new QListWidgetItem(blank, QString::number(count() + 1), this);
        item(count() - 1)->setSizeHint(iconSize() + QSize(0, 6));
    }
    setCurrentRow(contents.slide);
    m_pause.start();
}

void SlideList::askForNextPicture() {
    const Contents& contents = m_document.contents();
    std::optional<Wanted> next;
    for (int row = 0; row < std::min(count(), contents.slideCount()) && isVisible(); ++row) {
        if (visualItemRect(item(row)).intersects(viewport()->rect())) {
            const Scene slide = contents.slideAlone(row);
            item(row)->setText(captionOfSlide(row, slide));
            if (!next && !(m_drawn.contains(row) && m_drawn.at(row) == slide)) {
                next = {row, slide};
            }
        }
    }
    m_pictures.ask(next);
}

void SlideList::takePicture() {
    const auto answer = m_pictures.answer();
    if (!answer || m_pictures.isPending() || answer->request.row >= count()) {
        return;
    }
    const Theme& theme = Theme::matching(palette());
    QImage image(4 * iconSize(), QImage::Format_RGB32); // thin lines survive being scaled down
    image.fill(theme.paper);
    try {
        if (answer->result) {
            m_figure.paint(image, image.size(), *answer->result,
                           {.theme = &theme, .showsNotes = true});
        }
    } catch (const std::exception&) { // the figure says why, once the slide is on show
        image.fill(theme.paper);
    }
    QPixmap picture = QPixmap::fromImage(image.scaled(
        devicePixelRatioF() * iconSize(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    picture.setDevicePixelRatio(devicePixelRatioF());
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected); // or it would be tinted
    item(answer->request.row)->setIcon(icon);
    m_drawn.insert_or_assign(answer->request.row, answer->request.slide);
    askForNextPicture();
}

void SlideList::showEvent(QShowEvent* event) {
    QListWidget::showEvent(event);
    refresh();
}

void SlideList::hideEvent(QHideEvent* event) {
    QListWidget::hideEvent(event);
    m_pictures.ask(std::nullopt);
}

void SlideList::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    m_pause.start();
}

void SlideList::changeEvent(QEvent* event) {
    QListWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        m_drawn.clear();
        m_pause.start();
    }
}

} // namespace cutcell
