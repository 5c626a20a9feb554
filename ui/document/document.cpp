#include "ui/document/document.h"

namespace cutcell {

class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& what, Contents after, const QObject* source)
        : QUndoCommand(what), m_document(document), m_before(document.m_contents),
          m_after(std::move(after)), m_source(source),
          m_gesture(document.m_isInGesture ? document.m_gesturesBegun : 0),
          m_changesLecture(m_before.lecture != m_after.lecture) {
        if (!m_changesLecture) { // or every move of a slider would keep two copies of all slides
            m_before.lecture = m_after.lecture = {};
        }
    }

    void undo() override { go(m_after, m_before); }
    void redo() override { go(m_before, m_after); }
    [[nodiscard]] int id() const override {
        return m_gesture > 0 || m_source != nullptr ? m_gesture : -1;
    }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& later = dynamic_cast<const Edit&>(*command);
        if (later.m_source != m_source || later.m_changesLecture != m_changesLecture) {
            return false;
        }
        m_after = later.m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    /// Where the user has browsed to since stays as it is, unless the edit itself moved it.
    void go(const Contents& from, Contents to) {
        Contents& current = m_document.m_contents;
        const bool staysOnSlide = to.slide == from.slide && !m_changesLecture;
        if (staysOnSlide && to.scene.step == from.scene.step) {
            to.scene.step = current.scene.step;
        }
        if (staysOnSlide && to.scene.view == from.scene.view && to.scene.runs == from.scene.runs) {
            to.scene.view = current.scene.view;
        }
        if (!m_changesLecture) {
            to.lecture = std::move(current.lecture);
        }
        current = std::move(to);
    }

    Document& m_document;
    Contents m_before;
    Contents m_after;
    const QObject* m_source;
    int m_gesture;
    bool m_changesLecture;
};

Document::Document(const Contents& contents)
    : m_contents(contents), m_savedLecture(contents.lecture) {
    m_history.setUndoLimit(500);
    connect(&m_history, &QUndoStack::indexChanged, this, &Document::announceEdit);
}

Document::~Document() {
    m_history.disconnect(this);
}

void Document::edit(const QString& what, const Change& change) {
    editContents(what, [&](Contents& contents) { change(contents.scene); });
}

void Document::editContents(const QString& what, const std::function<void(Contents&)>& change,
                            const QObject* source) {
    Contents after = m_contents;
    change(after);
    if (after != m_contents) {
        m_history.push(new Edit(*this, what, std::move(after), source));
    }
}

void Document::browse(const Change& change) {
    Scene after = scene();
    change(after);
    if (after != scene()) {
        m_contents.scene = std::move(after);
        Q_EMIT changed();
    }
}

void Document::showStep(int step) {
    browse([step](Scene& shown) { shown.showStep(step); });
}

void Document::beginGesture() {
    ++m_gesturesBegun;
    m_isInGesture = true;
}

void Document::endGesture() {
    m_isInGesture = false;
}

void Document::load(const Contents& contents) {
    m_contents = contents;
    m_history.clear();
    markSaved();
    Q_EMIT loaded();
}

bool Document::isModified() const {
    return m_savedLecture != m_contents.lecture ||
           (!m_contents.isLecture() && !m_history.isClean());
}

void Document::markSaved() {
    m_savedLecture = m_contents.lecture;
    m_history.setClean();
    announceEdit();
}

void Document::markUnsaved() {
    m_savedLecture.reset();
    announceEdit();
}

void Document::announceEdit() {
    Q_EMIT changed();
    Q_EMIT edited();
}

void follow(const Document& document, const QObject* control,
            const std::function<void(const Scene&)>& show) {
    QObject::connect(&document, &Document::changed, control,
                     [&document, show] { show(document.scene()); });
    show(document.scene());
}

} // namespace cutcell
