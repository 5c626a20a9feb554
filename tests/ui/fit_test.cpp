#include "tests/support/lab.h"
#include "tests/support/problems.h"
#include "ui/export/dialog/dialog.h"

#include <QMenuBar>
#include <QScrollBar>
#include <QTreeWidget>

namespace cutcell {

/// No widget overlaps another or cuts its text, from 1024×768 up and at every size of text.
class FitTest : public QObject {
    Q_OBJECT

    static QString nameOf(const QWidget& widget) {
        return QString("%1 \"%2%3\"")
            .arg(widget.metaObject()->className(), widget.accessibleName(),
                 widget.property("text").toString());
    }

    static bool cutsItsText(const QWidget& widget) {
        const QFontMetrics metrics = widget.fontMetrics();
        if (const auto* const label = qobject_cast<const QLabel*>(&widget)) {
            const QRect needed = metrics.boundingRect(
                label->rect(), label->wordWrap() ? Qt::TextWordWrap : 0, label->text());
            return !label->text().isEmpty() &&
                   (needed.width() > label->width() + 1 || needed.height() > label->height());
        }
        if (const auto* const field = qobject_cast<const Field*>(&widget)) {
            return metrics.horizontalAdvance(field->text()) + 6 > field->width();
        }
        if (const auto* const tree = qobject_cast<const QTreeWidget*>(&widget)) {
            return tree->horizontalScrollBar()->maximum() > 0;
        }
        if (const auto* const box = qobject_cast<const QComboBox*>(&widget)) {
            return metrics.horizontalAdvance(box->currentText()) + 22 > box->width();
        }
        const bool hasText = widget.inherits("QAbstractButton") || widget.inherits("QMenuBar");
        return hasText && (widget.width() < widget.sizeHint().width() ||
                           widget.height() < widget.sizeHint().height());
    }

    static QString misfitIn(const QWidget& window) {
        for (int round = 0; round < 5; ++round) { // each level of layouts takes one
            QCoreApplication::processEvents();
        }
        for (const QWidget* const widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->window() != &window || widget->size().isEmpty()) {
                continue;
            }
            const QWidget& parent = *widget->parentWidget();
            QRect room = parent.rect();
            if (parent.objectName() == "qt_scrollarea_viewport") {
                room.adjust(0, -10'000, 0, 10'000);
            }
            if (!room.contains(widget->geometry())) {
                return nameOf(*widget) + " leaves " + nameOf(parent);
            }
            if (cutsItsText(*widget)) {
                return nameOf(*widget) + " cuts its text";
            }
            for (const QWidget* const other :
                 parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                if (other != widget && other->isVisible() && !other->isWindow() &&
                    other->geometry().intersects(widget->geometry())) {
                    return nameOf(*widget) + " overlaps " + nameOf(*other);
                }
            }
        }
        return {};
    }

    static QString misfitOnItsScreen(const QWidget& window) {
        const QString misfit = misfitIn(window);
        const QSize room = window.screen()->size();
        return room.expandedTo(window.size()) == room ? misfit : "larger than the screen";
    }

private slots:
    static void everythingFits_data() {
        QTest::addColumn<QSize>("size");
        QTest::addColumn<int>("larger");
        for (const QSize size : {QSize(1024, 728), QSize(1280, 680), QSize(1920, 1040)}) {
            for (const int larger : {0, 2, 7}) {
                QTest::addRow("%dx%d, text +%d", size.width(), size.height(), larger)
                    << size << larger;
            }
        }
    }

    static void everythingFits() {
        const QFETCH(QSize, size);
        const QFETCH(int, larger);
        QSettings().clear();
        Lab lab({}, size);
        if (size.width() > 1024) {
            lab.window.move(1024, 0); // onto the larger screen
        }
        for (int press = 0; press < larger; ++press) {
            lab.trigger("Larger text");
        }
        QVERIFY(larger == 0 || QApplication::font().pixelSize() > 14);
        lab.window.findChild<WhyPanel*>()->open(true);
        lab.click("More");
        for (const char* tab : {"Spectrum", "History", "Convergence", "Monotonicity"}) {
            lab.click(tab);
            QCOMPARE(misfitIn(lab.window), "");
        }
        lab.choose("Lesson", "Four choices");
        for (const char* run :
             {"dod:kappa=0.7", "dod:kappa=1:degree=1:limiter=mc", "ghost:eta1=0.5", "ghost-mass"}) {
            lab.window.document().edit("", [&](Scene& scene) {
                scene.problem = onLine({.alpha = 1e-12, .lambda = 0.37});
                scene.steps = 1000;
                scene.selectedRun().scheme = lineScheme(run);
            });
            lab.settle();
            QCOMPARE(misfitIn(lab.window), "");
        }
        lab.click("Ramp");
        lab.settle();
        QCOMPARE(misfitIn(lab.window), "");
        QCOMPARE(lab.window.size(), size);

        lab.trigger("Export…");
        lab.click("For Print");
        QCOMPARE(misfitOnItsScreen(lab.find<ExportDialog>()), "");
        lab.click("For Slides");
        lab.choose("Export", "sweep");
        lab.choose("Format", "GIF");
        QCOMPARE(misfitOnItsScreen(lab.find<ExportDialog>()), "");
        lab.trigger("Slides, titles");
        QCOMPARE(misfitIn(lab.window), "");
        QCOMPARE(lab.window.size(), size);
        lab.trigger("Keys");
        QCOMPARE(misfitOnItsScreen(*lab.find<QTreeWidget>().window()), "");
        lab.find<QTreeWidget>().window()->close();

        lab.click("Line");
        QSettings().setValue("presentation-screen", "projector");
        const Presentation& presentation = lab.present();
        QCOMPARE(presentation.size(), QSize(1024, 768));
        QCOMPARE(misfitIn(presentation), "");
        QVERIFY(presentation.findChild<FigureView*>()->height() > 520);
    }

    static void cleanupTestCase() { QSettings().clear(); }
};

ADD_TO_SUITE(FitTest);

} // namespace cutcell

#include "fit_test.moc"
