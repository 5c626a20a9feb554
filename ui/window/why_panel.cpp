#include "ui/window/why_panel.h"

#include "ui/controls/controls.h"
#include "ui/controls/figure_view.h"
#include "ui/files/staging.h"
#include "ui/panels/run_names.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/widgets.h"
#include "ui/window/background_save.h"

#include <QClipboard>
#include <QGuiApplication>

namespace cutcell {
namespace {

/// No wider than its text needs, so that all stand in one line.
class TabButton : public QToolButton {
public:
    [[nodiscard]] QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance(text()) + 8, QToolButton::sizeHint().height()};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }
};

std::vector<const PanelType*> panelsOfTab(const Model& model, std::string_view tab) {
    std::vector<const PanelType*> types = panelTypes(model);
    std::erase_if(types, [tab](const PanelType* type) { return type->tab != tab; });
    return types;
}

void fillChooser(QComboBox& box, const PanelChooser& list, const Scene& scene) {
    const QStringList titles = list.titles(scene);
    if (box.property("titles") != titles) {
        box.setProperty("titles", titles);
        box.clear();
        for (int index = 0; index < titles.size(); ++index) {
            if (list.choice->offers(index, *scene.model) && !titles[index].isEmpty()) {
                box.addItem(titles[index], index);
            }
        }
    }
    box.setCurrentIndex(box.findData(
        list.shownIndex != nullptr ? list.shownIndex(scene) : scene.view.indexOf(*list.choice)));
}

QComboBox* makeChooser(Document& document, const Model& model, const PanelChooser& list) {
    QComboBox* const box = chooser(translated(list.name), {});
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QObject::connect(box, &QComboBox::activated, &document, [&document, &list, box] {
        document.browse(
            [&](Scene& scene) { scene.view.setIndex(*list.choice, box->currentData().toInt()); });
    });
    follow(document, box, [box, &list, &model](const Scene& scene) {
        if (scene.model == &model) {
            fillChooser(*box, list, scene);
        }
    });
    return box;
}

} // namespace

WhyPanel::WhyPanel(Document& document, LiveSolver& solver, const Playback& playback)
    : m_document(document), m_solver(solver),
      m_figure(new FigureView(document, solver, playback, {.isSidebar = true})),
      m_notice(plainLabel()) {
    m_figure->setAccessibleName(tr("Why"));
    m_notice->setObjectName("notice");
    m_notice->hide();
    m_bar->setAccessibleName(tr("Progress"));
    m_bar->setTextVisible(false);
    m_bar->setFixedHeight(6);
    QSizePolicy keepsItsRoom = m_bar->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    m_bar->setSizePolicy(keepsItsRoom);
    m_bar->hide();
    setLayout(columnOf({makeTabs(), m_figure, m_bar, m_notice}, 1));
    for (const std::string_view tab : m_tabNames) {
        QHBoxLayout* const ofModels = rowOf({});
        for (const Model* const model : models()) {
            ofModels->addWidget(onlyOn(*model, document, makeControls(*model, tab)));
        }
        m_controls.push_back(widgetOf(ofModels));
        layout()->addWidget(m_controls.back());
    }
    layout()->setContentsMargins(6, 0, 6, 6);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);

    toggleAction->setCheckable(true);
    toggleAction->setShortcut(Qt::Key_W);
    toggleAction->setToolTip(tr("The matrix, the safe region, the spectrum, the history, the "
                                "convergence and the sweep  (W)"));
    connect(toggleAction, &QAction::toggled, this, &QWidget::setVisible);
    connect(toggleAction, &QAction::triggered, this, [this](bool isOpen) { m_isWanted = isOpen; });
    follow(document, this, [this](const Scene& scene) {
        if (scene.model != m_model) {
            m_model = scene.model;
            showTab();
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

QWidget* WhyPanel::makeTabs() {
    QLayout* const tabs = wrappingRowOf({}, 0);
    QHBoxLayout* group = nullptr; // where there is no room, the last ones go below together
    for (const PanelType* const type : panelTypesOfAllModels()) {
        if (type->tab.empty() || std::ranges::count(m_tabNames, type->tab) > 0) {
            continue;
        }
        if (m_tabNames.size() % 3 == 0) {
            group = rowOf({});
            group->setSpacing(0);
            tabs->addWidget(expanding(widgetOf(group)));
        }
        auto* const tab = new TabButton;
        tab->setText(translated(type->tab));
        tab->setAccessibleName(tab->text());
        tab->setCheckable(true);
        tab->setAutoRaise(true);
        group->addWidget(expanding(tab));
        m_tabs.addButton(tab, static_cast<int>(m_tabNames.size()));
        m_tabNames.push_back(type->tab);
    }
    m_tabs.button(0)->setChecked(true);
    return widgetOf(tabs);
}

QWidget* WhyPanel::makeControls(const Model& model, std::string_view tab) {
    QLayout* const row = wrappingRowOf({});
    for (const PanelType* const type : panelsOfTab(model, tab)) {
        for (const PanelChooser& list : type->choosers) {
            row->addWidget(makeChooser(m_document, model, list));
        }
        if (!type->commands.empty()) {
            row->addWidget(expanding(widgetOf(rowOf({})))); // they stand at the right
        }
        for (const PanelCommand& command : type->commands) {
            row->addWidget(buttonFor(makeAction(model, *type, command)));
        }
    }
    return widgetOf(row);
}

QAction* WhyPanel::makeAction(const Model& model, const PanelType& type,
                              const PanelCommand& command) {
    auto* const action = new QAction(translated(command.label), this);
    if (!command.inMenu.empty()) {
        action->setIconText(action->text());
        action->setText(translated(command.inMenu));
        insertAction(actions().value(0), action); // the last button is the first in the menu
    }
    action->setShortcut(command.key);
    action->setToolTip(translated(command.tooltip));
    connect(action, &QAction::triggered, this, [this, &type, &command] {
        if (command.run == nullptr) {
            saveTable(command);
        } else {
            carryOut(type, command);
        }
    });
    return onlyIf(
        m_document, [&model](const Model& current) { return &current == &model; }, action);
}

void WhyPanel::carryOut(const PanelType& type, const PanelCommand& command) {
    const auto& picture = m_solver.picture();
    const Scene& scene = m_document.scene();
    if (!picture || picture->scene.problem != scene.problem ||
        picture->scene.selectedRun().scheme != scene.selectedRun().scheme) {
        return; // it is still being computed
    }
    const auto outcome = type.canShow(*picture)
                             ? command.run(*picture)
                             : PanelCommand::Outcome{failureSentence(selectedRun(*picture))};
    if (!outcome.forClipboard.isEmpty()) {
        QGuiApplication::clipboard()->setText(outcome.forClipboard);
    }
    if (!outcome.notice.isEmpty()) {
        showNotice(outcome.notice);
    }
    if (outcome.change) {
        m_document.edit(outcome.undoName, outcome.change);
    }
}

void WhyPanel::saveTable(const PanelCommand& command) {
    const QString path = askWhereToSave(this, tr("Save the table"), tr("Tables (*.csv)"), "csv",
                                        QDir::currentPath());
    if (path.isEmpty()) {
        return;
    }
    if (command.sweptTable != nullptr) {
        const auto [sweep, findsStableLambda] = command.sweptTable(m_document.scene());
        saveInBackground({.scene = m_document.scene(),
                          .path = path,
                          .sweep = sweep,
                          .findsStableLambda = findsStableLambda,
                          .mayOverwrite = true},
                         *this);
    } else if (const auto& picture = m_solver.picture()) {
        tryOrExplain(this, tr("The table was not saved."),
                     [&] { writeFile(path, command.table(*picture)); });
    }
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
    if (panelsOfTab(*m_model, m_tabNames[m_tabs.checkedId()]).empty()) {
        m_tabs.button(0)->setChecked(true);
    }
    for (int tab = 0; tab < std::ssize(m_tabNames); ++tab) {
        m_tabs.button(tab)->setVisible(!panelsOfTab(*m_model, m_tabNames[tab]).empty());
        m_controls[tab]->setVisible(tab == m_tabs.checkedId());
    }
    const Names names =
        namesIn(panelsOfTab(*m_model, m_tabNames[m_tabs.checkedId()]), &PanelType::panel);
    const Panels panels(names.begin(), names.end());
    m_notice->hide();
    m_figure->setPanels(panels);
    m_solver.setExtraPanels(isVisible() ? panels : Panels());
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

} // namespace cutcell
