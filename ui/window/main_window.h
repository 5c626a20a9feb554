#pragma once

#include "ui/lecture/slide_show.h"
#include "ui/window/session.h"

#include <QMainWindow>

namespace cutcell {

/// Puts the parts together. The state lives in the document; the work is done by the solver.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// With no size given, it is as large as suits the screen.
    explicit MainWindow(const Contents& contents = {}, QSize size = {});
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] const LiveSolver& solver() const { return m_solver; }
    [[nodiscard]] Playback& playback() { return m_playback; }
    [[nodiscard]] FileActions& files() { return m_files; }
    [[nodiscard]] Session& session() { return m_session; }

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fitFont();

    Document m_document;
    LiveSolver m_solver{m_document};
    Playback m_playback{m_document, m_solver};
    FileActions m_files{m_document, *this};
    Session m_session{m_document, m_files, *this};
    SlideShow m_slideShow{m_document, m_playback,
                          [this](const Contents& lesson) { m_files.replaceWith(lesson); }};
};

/// Makes the window's keys (Space, the arrows, a presenter remote's) work whatever was clicked
/// last, while `owner` lives. Only a control that was reached by Tab keeps the keys that operate
/// it.
void routeKeys(QObject& owner);

/// Makes large blocks go back to the system when they are freed, for a process that lives long.
void keepResidentMemoryFlat();

} // namespace cutcell
