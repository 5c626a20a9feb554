#pragma once

#include "ui/scene/contents.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace cutcell {

/// What is being worked on, with its undo history. Controls change it here and hold no state.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Scene&)>;

    explicit Document(const Contents& contents);
    ~Document() override;

    [[nodiscard]] const Contents& contents() const { return m_contents; }
    [[nodiscard]] const Scene& scene() const { return m_contents.scene; }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// A change that can be undone. If `change` throws, nothing has changed.
    void edit(const QString& what, const Change& change);
    /// Edits in a row from one `source`, such as the keys typed into a field, are undone as one.
    void editContents(const QString& what, const std::function<void(Contents&)>& change,
                      const QObject* source = nullptr);
    /// Looking round (the step on show, the selection, the zoom), which is not worth undoing.
    void browse(const Change& change);
    void showStep(int step);

    /// All edits between these two are undone as one: a drag is one step.
    void beginGesture();
    void endGesture();
    [[nodiscard]] bool isInGesture() const { return m_isInGesture; }

    /// Starts afresh, with no history.
    void load(const Contents& contents);
    /// Whether closing would lose work. In a lecture only the slides count: answering a student's
    /// "what if" with the sliders is not work to be saved.
    [[nodiscard]] bool isModified() const;
    void markSaved();
    void markUnsaved();

Q_SIGNALS:
    void changed();
    /// Follows changed(), except after browsing.
    void edited();
    void loaded();

private:
    class Edit;

    void announceEdit();

    Contents m_contents;
    std::optional<Lecture> m_savedLecture; ///< none: even the unchanged contents are unsaved
    QUndoStack m_history;
    int m_gesturesBegun = 0;
    bool m_isInGesture = false;
};

/// Calls `show` with the scene now, and after each change for as long as `control` lives.
void follow(const Document& document, const QObject* control,
            const std::function<void(const Scene&)>& show);

} // namespace cutcell
