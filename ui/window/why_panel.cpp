#include "ui/window/why_panel.h"

#include "solver/line/analysis/monotonicity.h"
#include "ui/controls/figure_view.h"
#include "ui/controls/model_switch.h"
#include "ui/files/staging.h"
#include "ui/options/model_switch.h"
#include "ui/panels/line/parts/line_picture.h"
#include "ui/panels/line/parts/matrix_text.h"
#include "ui/panels/run_names.h"
#include "ui/panels/shared/measures_table.h"
#include "ui/panels/shared/weight_table.h"
#include "ui/text/text.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/widgets.h"

#include <QClipboard>
#include <QGuiApplication>

namespace cutcell {
using namespace line;
namespace {

/// The titles of the values of an enumeration, up to `last`.
template <typename Enum, typename Title>
std::map<Enum, QString> titlesUpTo(Enum last, const Title& titleOf) {
    std::map<Enum, QString> titles;
    for (int i = 0; i <= static_cast<int>(last); ++i) {
        titles[static_cast<Enum>(i)] = titleOf(static_cast<Enum>(i));
    }
    return titles;
}

/// A drop-down list for one of the view's enumerations.
template <typename Enum>
QComboBox* viewChooser(Document& document, const QString& name, Enum View::* member,
                       const std::map<Enum, QString>& titles) {
    QComboBox* const box = chooser(name, {});
    for (const auto& [value, title] : titles) {
        box->addItem(title, static_cast<int>(value));
    }
    QObject::connect(box, &QComboBox::activated, &document, [&document, member, box](int index) {
        document.browse([&](Scene& scene) {
            scene.view.*member = static_cast<Enum>(box->itemData(index).toInt());
        });
    });
    follow(document, box, [box, member](const Scene& scene) {
        box->setCurrentIndex(box->findData(static_cast<int>(scene.view.*member)));
    });
    return box;
}

QString explainNoCounterexample(NoCounterexample reason) {
    switch (reason) {
    case NoCounterexample::IsMonotone:
        return Text::tr("This run is monotone: no data can make it overshoot.");
    case NoCounterexample::HasNoWeights:
        return explainNoWeights();
    case NoCounterexample::IsRoundOff:
        return Text::tr("The most negative weight is of round-off's size, so its overshoot would "
                        "be too small to count.");
    case NoCounterexample::IsPremerged:
        return Text::tr("This run pre-merges its initial data, which would undo the data that "
                        "expose the negative weight.");
    }
    return {};
}

} // namespace

WhyPanel::WhyPanel(Document& document, LiveSolver& solver)
    : m_document(document), m_solver(solver),
      m_figure(new FigureView(document, solver, {.isSidebar = true})), m_notice(plainLabel()) {
    m_figure->setAccessibleName(tr("Why"));
    m_notice->setObjectName("notice");
    m_notice->hide();
    const std::array pairs{rowOf({}), rowOf({})}; // where there is no room, two go below
    QLayout* const tabs =
        wrappingRowOf({expanding(widgetOf(pairs[0])), expanding(widgetOf(pairs[1]))});
    for (const QString& name :
         {tr("Monotonicity"), tr("Spectrum"), tr("History"), tr("Convergence")}) {
        auto* const tab = new QToolButton;
        tab->setText(name);
        tab->setAccessibleName(name);
        tab->setCheckable(true);
        tab->setAutoRaise(true);
        const auto index = static_cast<int>(m_tabs.buttons().size());
        m_tabs.addButton(tab, index);
        pairs.at(index / 2)->addWidget(expanding(tab));
    }
    m_tabs.button(0)->setChecked(true);
    m_controls = {widgetOf(rowOf({onlyOn(line::model(), document, makeMonotonicityControls())})),
                  new QWidget, makeHistoryControls(),
                  widgetOf(rowOf({viewChooser(document, tr("Norm"), &View::errorNorm,
                                              titlesUpTo(ErrorNorm::Linf, normTitle)),
                                  nullptr}))};
    m_bar->setAccessibleName(tr("Progress"));
    m_bar->setTextVisible(false);
    m_bar->setFixedHeight(6);
    QSizePolicy keepsItsRoom = m_bar->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    m_bar->setSizePolicy(keepsItsRoom);
    m_bar->hide();
    setLayout(columnOf({widgetOf(tabs), m_figure, m_bar, m_notice, m_controls[0], m_controls[1],
                        m_controls[2], m_controls[3]},
                       1));
    layout()->setContentsMargins(6, 0, 6, 6);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);

    toggleAction->setCheckable(true);
    toggleAction->setShortcut(Qt::Key_W);
    toggleAction->setToolTip(
        tr("The matrix, the safe region, the spectrum, the history and the convergence  (W)"));
    connect(toggleAction, &QAction::toggled, this, &QWidget::setVisible);
    connect(toggleAction, &QAction::triggered, this, [this](bool isOpen) { m_isWanted = isOpen; });
    follow(document, this, [this](const Scene& scene) {
        QAbstractButton* const spectrum = m_tabs.button(1);
        spectrum->setVisible(panelsOf(*scene.model).contains(Panel("spectrum")));
        if (spectrum->isHidden() && spectrum->isChecked()) {
            m_tabs.button(0)->click();
        }
        if (const bool hasSide = showsSidePanel(scene); hasSide != m_sceneHasSidePanel) {
            m_sceneHasSidePanel = hasSide;
            toggleAction->setChecked(m_isWanted && !hasSide);
        }
    });
    connect(&m_tabs, &QButtonGroup::idClicked, this, &WhyPanel::showTab);
    connect(&m_barTimer, &QTimer::timeout, this, &WhyPanel::showProgress);
    connect(&document, &Document::changed, this, [this] {
        m_notice->hide();
        m_barTimer.start(m_barTimer.isActive() ? std::max(1, m_barTimer.remainingTime()) : 300);
    });
    showTab();
}

QSize WhyPanel::sizeHint() const {
    // It leaves the figure at least as much as it takes.
    const int comfortable = std::max(window()->width() / 4, 29 * fontInfo().pixelSize());
    return {std::min(comfortable, parentWidget()->width() / 2), 400};
}

void WhyPanel::open(bool isOpen) {
    m_isWanted = isOpen;
    toggleAction->setChecked(isOpen && !m_sceneHasSidePanel);
    setVisible(toggleAction->isChecked());
}

void WhyPanel::showNotice(const QString& notice) {
    toggleAction->setChecked(true);
    m_notice->setText(notice);
    m_notice->show();
}

QWidget* WhyPanel::makeMonotonicityControls() {
    QAction* const showMe =
        addAction(tr("Show &me an overshoot"), Qt::Key_M, this, &WhyPanel::showCounterexample);
    showMe->setIconText(tr("Show me"));
    showMe->setToolTip(
        tr("Set initial data that expose the selected run's most negative weight  (M)"));
    QAction* const latex = addAction(tr("Copy the matrix as La&TeX"), this, [this] {
        const auto& picture = m_solver.picture();
        if (!picture || picture->scene.model != &line::model()) {
            return;
        }
        if (selectedRun(*picture).failure) {
            showNotice(failureSentence(selectedRun(*picture)));
            return;
        }
        const auto& weights = selectedDetails(*picture).analysis->weights;
        if (weights) {
            QGuiApplication::clipboard()->setText(matrixAsLatex(*picture, *weights));
        }
        showNotice(weights ? tr("Copied as a LaTeX array, for math mode with amsmath.")
                           : explainNoWeights());
    });
    latex->setIconText(tr("Copy LaTeX"));
    onlyOn(line::model(), m_document, showMe);
    onlyOn(line::model(), m_document, latex);
    return widgetOf(wrappingRowOf(
        {viewChooser(m_document, tr("Form of the matrix"), &View::matrixForm,
                     titlesUpTo(MatrixForm::Symbols, qOverload<MatrixForm>(matrixTitle))),
         nullptr, buttonFor(latex), buttonFor(showMe)}));
}

QWidget* WhyPanel::makeHistoryControls() {
    auto* const save = new QAction(tr("Save table…"), this);
    connect(save, &QAction::triggered, this, &WhyPanel::saveTable);
    QHBoxLayout* const choosers = rowOf({});
    for (const Model* const model : models()) {
        auto titles = titlesUpTo(HistoryQuantity::LinfError, [model](HistoryQuantity quantity) {
            return historyTitle(quantity, *model);
        });
        std::erase_if(titles,
                      [model](const auto& entry) { return !appliesTo(entry.first, *model); });
        choosers->addWidget(onlyOn(
            *model, m_document, viewChooser(m_document, tr("Quantity"), &View::history, titles)));
    }
    return widgetOf(wrappingRowOf({widgetOf(choosers), nullptr, buttonFor(save)}));
}

bool WhyPanel::eventFilter(QObject* /*parent*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        updateGeometry();
    }
    return false;
}

void WhyPanel::showEvent(QShowEvent* /*event*/) {
    parentWidget()->installEventFilter(this);
    updateGeometry();
    showTab();
}

void WhyPanel::hideEvent(QHideEvent* /*event*/) {
    m_solver.setExtraPanels({});
}

void WhyPanel::showTab() {
    const std::vector<Panels> panelsOfTabs{{Panel("matrix"), Panel("map")},
                                           {Panel("spectrum")},
                                           {Panel("history")},
                                           {Panel("convergence")}};
    const int current = m_tabs.checkedId();
    for (int tab = 0; tab < std::ssize(m_controls); ++tab) {
        m_controls[tab]->setVisible(tab == current);
    }
    m_notice->hide();
    m_figure->setPanels(panelsOfTabs[current]);
    m_solver.setExtraPanels(isVisible() ? panelsOfTabs[current] : Panels());
    m_barTimer.start(300);
}

void WhyPanel::showProgress() {
    const auto progress = m_solver.studyProgress();
    m_bar->setVisible(progress.has_value());
    m_bar->setValue(qRound(100 * progress.value_or(0)));
    if (progress) {
        m_barTimer.start(100);
    } else {
        m_barTimer.stop();
    }
}

void WhyPanel::showCounterexample() {
    const auto& picture = m_solver.picture();
    const Scene& current = m_document.scene();
    if (!picture || picture->scene.model != &line::model() ||
        picture->scene.problem != current.problem ||
        picture->scene.selectedRun().scheme != current.selectedRun().scheme ||
        !selectedRun(*picture).verdict) {
        return; // its weights are still being computed, or it has failed
    }
    const Mesh mesh = detailsOf(*picture).mesh;
    const auto found = findCounterexample(current.problem, current.selectedRun().scheme,
                                          *selectedDetails(*picture).analysis);
    if (const auto* const reason = std::get_if<NoCounterexample>(&found)) {
        showNotice(explainNoCounterexample(*reason));
        return;
    }
    const auto& example = std::get<Counterexample>(found);
    m_document.edit(tr("show an overshoot"), [&](Scene& scene) {
        scene.problem.drawn = example.data;
        scene.steps = scene.lastStep() == 0 ? std::nullopt : scene.steps;
        scene.showStep(1);
        scene.selectedRun().hidden = false;
        scene.view.selectedCell =
            std::clamp(mesh.offsetOf(example.cell), offset::farLeft, offset::farRight);
        scene.view.resetZoom();
    });
}

void WhyPanel::saveTable() {
    const QString path = askWhereToSave(this, tr("Save the table"), tr("Tables (*.csv)"), "csv",
                                        QDir::currentPath());
    if (const auto& picture = m_solver.picture(); picture && !path.isEmpty()) {
        tryOrExplain(this, tr("The table was not saved."),
                     [&] { writeFile(path, measuresAsCsv(*picture)); });
    }
}

} // namespace cutcell
