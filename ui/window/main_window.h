#pragma once

#include "ui/playback/playback.h"
#include "ui/window/key_routing.h"

#include <QMainWindow>

namespace cutcell {

/// Puts the parts together. The state lives in the document; the work is done by the solver.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Scene scene = {});
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const LiveSolver& solver() const { return m_solver; }
    [[nodiscard]] const Playback& playback() const { return m_playback; }

private:
    Document m_document;
    LiveSolver m_solver{m_document};
    Playback m_playback{m_document, m_solver};
    KeyRouting m_keyRouting;
};

} // namespace cutcell
