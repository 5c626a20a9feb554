#pragma once

#include "tests/support/lab.h"
#include "tests/support/sampling.h"
#include "ui/compute/picture_solver.h"
#include "ui/export/dialog/dialog.h"
#include "ui/options/scene_file.h"

#include <QButtonGroup>

namespace cutcell {

/// Works the real window at random. So that a seed repeats a run, playback goes by the monkey's
/// clock, and the monkey waits for the solver before it uses the picture; otherwise it never waits.
class Monkey {
public:
    explicit Monkey(unsigned seed) : m_random(seed) {
        QObject::connect(&m_answering, &QTimer::timeout, [] {
            if (auto* const box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                QAbstractButton* const discard = box->button(QMessageBox::Discard);
                QAbstractButton* const yes = box->button(QMessageBox::Yes);
                (discard != nullptr ? discard : yes)->click();
            }
        });
        m_answering.start(5);
        reopen();
    }

    void act() {
        const int dice = m_random.whole(0, 999);
        const std::array<std::pair<int, void (Monkey::*)()>, 12> actions{
            {{235, &Monkey::dragSlider},
             {250, &Monkey::switchTheModel},
             {520, &Monkey::triggerKey},
             {560, &Monkey::letTimePass},
             {680, &Monkey::chooseItem},
             {770, &Monkey::typeValue},
             {900, &Monkey::useMouse},
             {940, &Monkey::switchTab},
             {970, &Monkey::resize},
             {990, &Monkey::togglePresenting},
             {997, &Monkey::exportAndCancel},
             {1000, &Monkey::reopen}}};
        (this->*std::ranges::find_if(actions, [&](const auto& action) {
                    return dice < action.first;
                })->second)();
        for (int round = 0; round < 3; ++round) { // each level of layouts takes one
            QCoreApplication::processEvents();
        }
    }

    [[nodiscard]] const Scene& scene() const { return m_lab->scene(); }

    /// How the window's picture differs from one computed and drawn afresh; empty if it does not.
    QString differenceFromFresh() {
        MainWindow& window = m_lab->window;
        if (window.playback().isPlaying()) {
            m_lab->trigger("Play or pause");
        }
        window.document().browse(
            [](Scene& scene) { scene.step %= 200; }); // the fresh run starts from step 0
        if (const QByteArray file = writeScene(scene());
            writeScene(readContents(file).scene) != file) {
            return "its file reads back as another scene";
        }
        waitForFrame();
        const auto hasVerdicts = [&] {
            const auto& picture = window.solver().picture();
            return !window.solver().error().isEmpty() ||
                   (picture && !picture->frame->awaitsVerdicts());
        };
        std::ignore = QTest::qWaitFor(hasVerdicts, 300'000);
        waitForFrame();
        const bool showsStudies = !studiesOfPanels(scene()).empty();
        std::ignore = QTest::qWaitFor(
            [&] { return !showsStudies || !window.solver().studyProgress(); }, 300'000);

        if (!window.solver().error().isEmpty()) {
            const QString expected = refusal([&] { PictureSolver().solveFrame(m_lab->scene()); });
            return expected == window.solver().error() ? QString() : window.solver().error();
        }
        auto& view = m_lab->find<FigureView>("Figure");
        const QImage shown = view.grab().toImage();
        Picture fresh;
        if (const QString error = refusal([&] { fresh = PictureSolver().solve(scene()); });
            !error.isEmpty()) {
            return textOf(view.drawing()).contains(error) ? QString() : "no word of: " + error;
        }
        QImage image(view.size(), QImage::Format_RGB32);
        m_figure.paint(image, image.size(), fresh, view.figureStyle());
        if (!std::ranges::equal(view.drawing().traces, m_figure.drawing().traces, {},
                                &Drawing::Trace::points, &Drawing::Trace::points)) {
            return "the curves differ";
        }
        if (const QString text = textOf(view.drawing()), expected = textOf(m_figure.drawing());
            text != expected) {
            const qsizetype start =
                text.lastIndexOf('|', std::ranges::mismatch(text, expected).in1 - text.begin() - 1);
            return text.mid(start, 300) + "\nnot " + expected.mid(start, 300);
        }
        return shown == image ? QString() : "the pixels differ";
    }

private:
    template <typename List>
    auto anyOf(const List& list) {
        return list[m_random.whole(0, static_cast<int>(list.size()) - 1)];
    }

    template <typename Widget>
    Widget& any() {
        QList<Widget*> widgets = m_lab->window.centralWidget()->findChildren<Widget*>();
        widgets.removeIf([](const Widget* widget) { return !widget->isVisible(); });
        return *anyOf(widgets);
    }

    /// Half of them at an end, or beyond it.
    QPoint anyPointIn(const QWidget& widget) {
        const double x =
            m_random.whole(0, 1) == 0 ? m_random.uniform(0, 1) : m_random.uniform(-0.5, 1.5);
        return {qRound(x * widget.width()), m_random.whole(1, widget.height() - 1)};
    }

    void dragSlider() {
        auto& slider = any<Slider>();
        Lab::drag(slider, slider.pointOf(slider.shownValue()).toPoint(), anyPointIn(slider));
    }

    void switchTheModel() { m_lab->click(anyOf(QStringList{"Line", "Ramp"})); }

    void waitForFrame() {
        while (m_lab->window.solver().isFramePending()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    void letTimePass() {
        if (Playback& playback = m_lab->window.playback(); playback.isPlaying()) {
            waitForFrame();
            playback.advance(m_random.uniform(0, 0.5));
        }
    }

    void triggerKey() {
        const QString action = anyOf(QStringList{"Undo",
                                                 "Undo",
                                                 "Redo",
                                                 "Add run",
                                                 "Duplicate run",
                                                 "Remove run",
                                                 "Remove run",
                                                 "Hide or show",
                                                 "Play or pause",
                                                 "Play or pause",
                                                 "Step forward",
                                                 "Step back",
                                                 "Rewind",
                                                 "Go to the end",
                                                 "Loop",
                                                 "One step in slow",
                                                 "Grid",
                                                 "True scale",
                                                 "Why",
                                                 "Draw the",
                                                 "Zoom in",
                                                 "Reset zoom",
                                                 "Select the next cell",
                                                 "Select the next run",
                                                 "Continue the",
                                                 "Show me",
                                                 "Copy the matrix",
                                                 "Next slide",
                                                 "Next slide",
                                                 "Previous slide",
                                                 "Return to",
                                                 "Add a slide",
                                                 "Keep this what if",
                                                 "Delete the slide",
                                                 "Move the slide up",
                                                 "More",
                                                 "Whole domain",
                                                 "Close-up",
                                                 "Characteristics",
                                                 "Flow",
                                                 "Space and time",
                                                 "Along the ramp",
                                                 "Matrix",
                                                 "Safe region",
                                                 "Spectrum",
                                                 "History",
                                                 "Convergence",
                                                 "Sweep",
                                                 "Dark theme"});
        if (action == "Show me" || action == "Draw the" || action == "Copy the matrix") {
            waitForFrame();
        }
        m_lab->trigger(action);
    }

    void chooseItem() {
        QComboBox& box =
            m_random.whole(0, 5) == 0 ? m_lab->find<QComboBox>("Lesson") : any<QComboBox>();
        box.setCurrentIndex(m_random.whole(0, box.count() - 1));
        Q_EMIT box.activated(box.currentIndex());
    }

    void typeValue() {
        auto& field = any<Field>();
        field.selectAll();
        QTest::keyClicks(&field, anyOf(QStringList{"0", "1", "2", "-1", "10", "-10", "0,5", "1/3",
                                                   "1e-12", "0.001", "nan", "x", "period", "7", "<",
                                                   "1-alpha/lambda", "lambda/(lambda+alpha)",
                                                   "1/(alpha-0.001)", "sqrt(lambda-0.5)"}));
        QTest::keyClick(&field, Qt::Key_Return);
    }

    void useMouse() {
        auto& view = any<FigureView>();
        waitForFrame();
        std::ignore =
            QTest::qWaitFor([&] { return !m_lab->window.solver().studyProgress(); }, 300'000);
        view.repaint();
        const auto& marks = view.drawing().marks;
        const QPoint from = marks.empty() || m_random.whole(0, 1) == 0
                                ? anyPointIn(view)
                                : view.toWidget(anyOf(marks).position).toPoint();
        if (m_random.whole(0, 2) > 0) {
            Lab::drag(view, from, anyPointIn(view));
            return;
        }
        QWheelEvent wheel(from, view.mapToGlobal(from), {}, {0, 120 * m_random.whole(-9, 30)}, {},
                          {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&view, &wheel);
    }

    void switchTab() {
        for (QAbstractButton* const tab :
             m_lab->window.findChild<WhyPanel*>()->findChildren<QAbstractButton*>()) {
            if (tab->group() != nullptr) {
                anyOf(tab->group()->buttons())->click();
                return;
            }
        }
    }

    void resize() { m_lab->window.resize(m_random.whole(300, 1900), m_random.whole(300, 1100)); }

    void togglePresenting() {
        Presentation& presentation = m_lab->present();
        m_lab->press(anyOf(std::array{Qt::Key_Right, Qt::Key_Up, Qt::Key_Period}));
        presentation.close();
        m_lab->activate();
    }

    void exportAndCancel() {
        m_lab->trigger("Export…");
        const QString purpose =
            anyOf(QStringList{"For Slides", "For Print", "For Web", "For Numbers"});
        m_lab->click(purpose);
        m_lab->choose("Export", purpose == "For Print" ? "handout" : "range");
        if (purpose == "For Slides") {
            m_lab->choose("Format", anyOf(QStringList{"PNG", "PDF", "GIF"}));
        }
        m_lab->find<QPushButton>("Export").click();
        QTest::qWait(m_random.whole(0, 30));
        auto& dialog = m_lab->find<ExportDialog>();
        dialog.reject();
        std::ignore = QTest::qWaitFor([&] { return !dialog.isExporting(); }, 300'000);
        m_lab->activate();
    }

    void reopen() {
        m_lab.reset(); // in the middle of whatever it is doing
        QSettings().clear();
        m_lab = std::make_unique<Lab>();
        m_lab->window.playback().findChild<QTimer*>()->blockSignals(true);
    }

    Sampler m_random;
    QTimer m_answering;
    Figure m_figure;
    std::unique_ptr<Lab> m_lab;
};

} // namespace cutcell
