#include "tests/support/inspection.h"
#include "tests/support/ramps.h"
#include "tests/support/sampling.h"
#include "tests/support/suite.h"
#include "ui/document/lessons.h"
#include "ui/options/command_line.h"
#include "ui/panels/run_names.h"

namespace cutcell {

/// Any scene, at any size and in any theme, gives a picture in which all can be read.
class LookTest : public QObject {
    Q_OBJECT

    template <typename Value>
    static Value oneOf(Sampler& sample, std::initializer_list<Value> values) {
        return values.begin()[sample.whole(0, static_cast<int>(values.size()) - 1)];
    }

    static Scene anyScene(Sampler& sample, bool isRamp) {
        Scene scene = isRamp ? rampWith({"dod"}) : sceneWith({"dod"});
        scene.problem = isRamp ? ramp::randomRamp(sample) : sample.problem();
        scene.problem.lambda = sample.whole(0, 2) > 0 ? 0.3 : sample.uniform(0.01, 1.5);
        scene.problem.initial = oneOf(sample, {"box", "box", "box", "sine", "bump",
                                               "300+1e-6*sin(2*pi*x)", "-7", "1e20*(x-0.3)"});
        scene.runs.clear();
        for (int count = oneOf(sample, {1, 1, 2, 3, 4, 5, 6}); count > 0; --count) {
            scene.addRun({scene.parseScheme(
                isRamp || sample.whole(0, 1) == 0
                    ? oneOf(sample, {"none", "dod:kappa=0", "dod:kappa=0.5", "dod:kappa=1.00002",
                                     "dod:kappa=2", "dod:kappa=2.4", "dod:eta=0.9975",
                                     "dod:eta=(1-alpha/lambda)^2", "dod:kappa=sqrt(alpha-0.001)",
                                     "merge", "dod:degree=1"})
                    : oneOf(sample, {"ghost", "ghost-mass", "h-box", "flux-redistribution",
                                     "state-redistribution", "dod:theta=0.5",
                                     "dod:degree=1:limiter=mc", "dod:kappa=-1:theta=1"}))});
        }
        scene.steps = 60;
        scene.step = oneOf(sample, {0, 1, 1, 2, 5, 9, 25, 60});
        View& view = scene.view;
        view.selectedRun = sample.whole(0, static_cast<int>(scene.runs.size()) - 1);
        view.selectedCell = isRamp ? sample.whole(-1, 1) : sample.whole(-2, 2);
        view.layout = sample.whole(0, 4) == 0 ? Layout::Grid : Layout::Overlay;
        view.set(choice::trueScale, !isRamp && sample.whole(0, 4) == 0);
        view.set(choice::matrix,
                 isRamp ? MatrixForm::Weights : static_cast<MatrixForm>(sample.whole(0, 2)));
        view.setIndex(choice::sweepOf, oneOf(sample, {0, 0, 1, 2, isRamp ? 0 : 3, 4, 5, 6, 7, 9}));
        view.setIndex(choice::sweepAgainst, sample.whole(0, 9));
        const std::vector<const PanelType*> types = panelTypes(*scene.model);
        if (sample.whole(0, 2) > 0) {
            view.panels.clear();
            for (int count = sample.whole(1, 3); count > 0; --count) {
                view.panels.insert(
                    types[sample.whole(0, static_cast<int>(types.size()) - 1)]->panel);
            }
        }
        if (!isRamp && sample.whole(0, 11) == 0) {
            view.slowMotion = sample.uniform(0, 1);
        }
        return scene;
    }

    /// With CUTCELL_KEEP_PICTURES set to a folder, a faulty picture is saved there.
    void look(const Scene& scene, const FigureStyle& style, QSize size, const QString& name) {
        const Inspection inspection(m_figure, scene, style, size);
        QStringList faults = inspection.faults();
        for (const QString& text : inspection.drawing().textsCutShort) {
            const auto isName = [&](const Run& run) { return runLabel(run, scene) == text; };
            if (std::ranges::none_of(scene.runs, isName) && text != scene.title.simplified()) {
                faults << text + " is cut short";
            }
        }
        if (!faults.isEmpty()) {
            m_faults << QString("%1 at %2×%3: %4")
                            .arg(name)
                            .arg(size.width())
                            .arg(size.height())
                            .arg(faults.mid(0, 3).join("; "));
            if (const QString folder = qEnvironmentVariable("CUTCELL_KEEP_PICTURES");
                !folder.isEmpty()) {
                inspection.image().save(folder + '/' + name + ".png");
            }
        }
    }

    void report() {
        for (const QString& fault : m_faults) {
            qInfo().noquote() << fault;
        }
        QCOMPARE(std::exchange(m_faults, {}).size(), 0);
    }

    Figure m_figure;
    QStringList m_faults;

private slots:
    void onAnyScreen() {
        Sampler sample(31);
        for (int trial = 0; trial < 240; ++trial) {
            Scene scene = anyScene(sample, trial % 3 == 0);
            scene.title = QString("a title ").repeated(oneOf(sample, {0, 0, 1, 20}));
            scene.notes =
                QString("Notes on $u_{k_1}$ and η. ").repeated(oneOf(sample, {0, 0, 0, 8, 300}));
            const FigureStyle style{.theme = oneOf(sample, {&Theme::light(), &Theme::dark()}),
                                    .textScale = oneOf(sample, {1.0, 1.0, 0.83, 1.6}),
                                    .showsNotes = true,
                                    .isOnScreen = true,
                                    .isStill = trial % 4 != 0};
            look(scene, style, {sample.whole(300, 1600), sample.whole(400, 1000)},
                 QString("screen-%1").arg(trial));
        }
        report();
    }

    /// A phone's picture is laid out like this too.
    void inTheLeastRoomOnPaper() {
        Sampler sample(32);
        for (int trial = 0; trial < 240; ++trial) {
            const Scene scene = anyScene(sample, trial % 3 == 0);
            FigureStyle style{.theme = oneOf(sample, {&Theme::light(), &Theme::print()}),
                              .isStill = trial % 4 != 0};
            if (trial % 5 == 0) {
                style.hidden = {static_cast<FigurePart>(sample.whole(0, 3))};
            }
            const QSizeF least = needsOf(scene, style, sample.uniform(200, 900)).least;
            style.fixedSize = QSizeF(std::ceil(least.width()), std::ceil(least.height()));
            look(scene, style, (1.5 * *style.fixedSize).toSize(), QString("paper-%1").arg(trial));
        }
        report();
    }

    void everySlideFitsASmallProjector() {
        for (const Lesson& lesson : lessons()) {
            for (int slide = 0; slide < lesson.lecture.slides.size(); ++slide) {
                const QString name = QString("%1-%2").arg(toQString(lesson.name)).arg(slide + 1);
                look(lesson.lecture.slides[slide], {.showsNotes = true, .isOnScreen = true},
                     {1024, 640}, name);
                QVERIFY2(!textOf(m_figure.drawing()).contains("No room"), qPrintable(name));
            }
        }
        report();
    }

    void everyStepOfThePapersExperiment() {
        Scene scene;
        for (scene.step = 0; scene.step <= scene.lastStep(); ++scene.step) {
            look(scene, {}, {1280, 720}, QString("step-%1").arg(scene.step));
        }
        report();
    }
};

ADD_TO_SUITE(LookTest);

} // namespace cutcell

#include "look_test.moc"
