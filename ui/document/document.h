#pragma once

#include "ui/scene/scene.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace cutcell {

/// The scene being worked on, with its undo history. Controls change it here and hold no state.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Scene&)>;

    explicit Document(Scene scene);

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// A change that can be undone. If `change` throws, nothing has changed.
    void edit(const QString& what, const Change& change);
    /// Looking round (the step on show, the selection, the zoom), which is not worth undoing.
    void browse(const Change& change);
    void showStep(int step);

    /// All edits between these two are undone as one: a drag is one step.
    void beginGesture();
    void endGesture();

Q_SIGNALS:
    void changed();

private:
    class Edit;

    Scene m_scene;
    QUndoStack m_history;
    int m_gesturesBegun = 0;
    bool m_isInGesture = false;
};

/// Calls `show` with the scene now, and after each change for as long as `control` lives.
void follow(const Document& document, const QObject* control,
            const std::function<void(const Scene&)>& show);

} // namespace cutcell
