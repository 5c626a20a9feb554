#pragma once

#include "ui/scene/lecture.h"

#include <QUndoGroup>
#include <QUndoStack>

namespace cutcell {

/// What is being worked on, with its file and its undo history. Controls change it here and hold no
/// state.
///
/// Outside a presentation, the scene on show is the slide. A presentation works on a copy of the
/// whole, with a history of its own, and both end with it.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Scene&)>;

    explicit Document(const Contents& contents);
    ~Document() override;

    [[nodiscard]] const Contents& contents() const { return active().contents; }
    /// The scene on show.
    [[nodiscard]] const Scene& scene() const { return contents().scene; }
    /// What a file of it would hold.
    [[nodiscard]] Contents toSave() const { return m_work.contents.kept(); }
    [[nodiscard]] QUndoStack& history() { return active().history; }
    /// It follows that, into a presentation and out of it.
    [[nodiscard]] QUndoGroup& histories() { return m_histories; }

    /// A change that can be undone. If `change` throws, nothing has changed.
    void edit(const QString& what, const Change& change);
    /// Edits in a row from one `source`, such as the keys typed into a field, are undone as one.
    void editContents(const QString& what, const std::function<void(Contents&)>& change,
                      const QObject* source = nullptr);
    void turnTo(int slide);
    /// Choosing the step, the selection or the zoom. That is not worth undoing, but it is saved.
    void browse(const Change& change);
    /// The same for what playback does.
    void play(const Change& change);

    /// All edits between these two are undone as one: a drag is one step.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool isInGesture() const { return m_isInGesture; }

    void setPresenting(bool isPresenting);
    [[nodiscard]] bool isPresenting() const { return m_isPresenting; }
    /// While presenting: the slide, without any "what if".
    [[nodiscard]] const Scene& asWritten() const;
    /// While presenting: makes the slide what is on show.
    void keepWhatIf();

    /// Its place among the built-in lessons, if it was opened as one and has no file of its own.
    [[nodiscard]] std::optional<int> lessonIndex() const {
        return m_path.isEmpty() ? m_lesson : std::nullopt;
    }

    /// Starts afresh, with no history.
    void load(const Contents& contents, const QString& path = {});
    /// The file that Save writes; empty if there is none yet.
    [[nodiscard]] const QString& path() const { return m_path; }
    /// The one answer to whether closing would lose anything.
    [[nodiscard]] bool hasUnsavedWork() const;
    /// The file at `path` now holds toSave().
    void markSaved(const QString& path);
    void markUnsaved();

Q_SIGNALS:
    void changed();
    /// After changed(), but not for each step of playback. For whatever looks at the whole lecture.
    void workChanged();
    void loaded();

private:
    class Edit;
    struct Copy {
        Contents contents;
        QUndoStack history;
    };

    [[nodiscard]] const Copy& active() const { return m_isPresenting ? m_presented : m_work; }
    Copy& active() { return m_isPresenting ? m_presented : m_work; }
    void push(Copy& copy, const QString& what, const std::function<void(Contents&)>& change,
              const QObject* source = nullptr) const;
    void countAsSaved(const Scene& before);
    void announceWork();

    Copy m_work;
    Copy m_presented;
    QUndoGroup m_histories;
    QString m_path;
    std::optional<int> m_lesson;
    std::optional<Contents> m_saved; ///< none: even the unchanged contents are unsaved
    int m_gesturesBegun = 0;
    bool m_isInGesture = false;
    bool m_isPresenting = false;
};

/// Calls `show` with the scene now, and after each change for as long as `control` lives.
void follow(const Document& document, const QObject* control,
            const std::function<void(const Scene&)>& show);

} // namespace cutcell
