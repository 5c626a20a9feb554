#pragma once

#include "ui/compute/live_solver.h"

#include <QButtonGroup>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>

namespace cutcell {

class FigureView;

/// The column at the window's right: the matrix and the map, the spectrum, the history, the
/// convergence. While it is hidden nothing is computed for it.
class WhyPanel : public QWidget {
    Q_OBJECT

public:
    WhyPanel(Document& document, LiveSolver& solver);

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
    QWidget* makeMonotonicityControls();
    QWidget* makeHistoryControls();
    void showTab();
    void showNotice(const QString& notice);
    void showProgress();
    void showCounterexample();
    void saveTable();

    Document& m_document;
    LiveSolver& m_solver;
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
