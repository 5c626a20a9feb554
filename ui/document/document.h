#pragma once

#include "ui/document/working_copy.h"

#include <QObject>
#include <QUndoStack>

namespace cutcell {

/// What is being worked on, with its file and its undo history. Controls change it here and hold no
/// state.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Scene&)>;

    explicit Document(const Contents& contents);
    ~Document() override;

    [[nodiscard]] const WorkingCopy& copy() const { return m_copy; }
    [[nodiscard]] const Contents& contents() const { return m_copy.work; }
    /// The scene on show.
    [[nodiscard]] const Scene& scene() const { return m_copy.shown; }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// A change that can be undone. If `change` throws, nothing has changed.
    void edit(const QString& what, const Change& change);
    /// Edits in a row from one `source`, such as the keys typed into a field, are undone as one.
    void editCopy(const QString& what, const std::function<void(WorkingCopy&)>& change,
                  const QObject* source = nullptr);
    /// Choosing the step, the selection or the zoom. That is not worth undoing, but it is saved.
    void browse(const Change& change);
    /// What playback does, which is not work.
    void play(const Change& change);

    /// All edits between these two are undone as one: a drag is one step.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool isInGesture() const { return m_isInGesture; }

    /// While presenting, a change to a slide is a "what if".
    void setPresenting(bool isPresenting);
    [[nodiscard]] bool isPresenting() const { return m_isPresenting; }
    /// Its place among the built-in lessons, if it is one of them.
    [[nodiscard]] std::optional<int> lessonIndex() const;

    /// Starts afresh, with no history.
    void load(const Contents& contents, const QString& path = {});
    /// The file that Save writes; empty if there is none yet.
    [[nodiscard]] const QString& path() const { return m_path; }
    /// The one answer to whether closing would lose anything.
    [[nodiscard]] bool hasUnsavedWork() const;
    /// The file at `path` now holds copy().toSave().
    void markSaved(const QString& path);
    void markUnsaved();

Q_SIGNALS:
    void changed();
    /// After changed(), unless that came from playback. For whatever looks at the whole lecture.
    void workChanged();
    void loaded();

private:
    class Edit;

    [[nodiscard]] bool isTryingOut() const;
    void announceWork();

    WorkingCopy m_copy;
    QString m_path;
    std::optional<Contents> m_saved; ///< none: even the unchanged contents are unsaved
    QUndoStack m_history;
    int m_gesturesBegun = 0;
    bool m_isInGesture = false;
    bool m_isPresenting = false;
};

/// Calls `show` with the scene now, and after each change for as long as `control` lives.
void follow(const Document& document, const QObject* control,
            const std::function<void(const Scene&)>& show);

} // namespace cutcell
