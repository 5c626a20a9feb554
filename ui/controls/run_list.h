#pragma once

#include "ui/compute/live_solver.h"

#include <QListWidget>

namespace cutcell {

/// The runs, each with a box to hide it, its marker, its label and its verdict.
/// Its actions() add, duplicate, remove, hide and rename.
class RunList : public QListWidget {
    Q_OBJECT

public:
    RunList(Document& document, const LiveSolver& solver);

    /// The list under its heading and buttons.
    [[nodiscard]] QWidget* withHeading();
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {100, sizeHint().height()}; }

private:
    QAction* addRunAction(const QString& text, const QKeySequence& key,
                          const Document::Change& change);
    void refresh();
    void applyItem(const QListWidgetItem* item);

    Document& m_document;
    const LiveSolver& m_solver;
    QAction* m_add;
    QAction* m_duplicate;
    QAction* m_remove;
    std::vector<Run> m_paintedRuns;
    bool m_isRefreshing = false;
};

} // namespace cutcell
