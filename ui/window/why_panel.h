#pragma once

#include "ui/compute/playback.h"

#include <QButtonGroup>
#include <QLabel>
#include <QProgressBar>

namespace cutcell {

class FigureView;

/// The column at the window's right, with a tab for each that the table of panels names. While it
/// is hidden nothing is computed for it.
class WhyPanel : public QWidget {
    Q_OBJECT

public:
    WhyPanel(Document& document, LiveSolver& solver, const Playback& playback);

    [[nodiscard]] QSize sizeHint() const override;
    /// Opens or folds it. While the scene has such panels in its own figure, it folds by itself.
    void open(bool isOpen);

    QAction* const toggleAction = new QAction(tr("&Why"), this);

protected:
    /// Its width follows that of its parent.
    bool eventFilter(QObject* parent, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeTabs();
    /// The choosers and the commands of a tab's panels.
    QWidget* makeControls(const Model& model, std::string_view tab);
    QAction* makeAction(const Model& model, const PanelType& type, const PanelCommand& command);
    void carryOut(const PanelType& type, const PanelCommand& command);
    void saveTable(const PanelCommand& command);
    void showTab();
    void showNotice(const QString& notice);
    void showProgress();

    Document& m_document;
    LiveSolver& m_solver;
    const Model* m_model = nullptr; ///< whose tabs are on show
    Names m_tabNames;
    QButtonGroup m_tabs; ///< buttons, which can go into a second line where tabs would be cut
    FigureView* m_figure;
    std::vector<QWidget*> m_controls; ///< for each tab
    QLabel* m_notice;
    QProgressBar* m_bar = new QProgressBar;
    QTimer m_barTimer;
    bool m_isWanted = false;
    bool m_sceneHasSidePanel = false;
};

} // namespace cutcell
