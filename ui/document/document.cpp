#include "ui/document/document.h"

namespace cutcell {

class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& what, Scene after)
        : QUndoCommand(what), m_document(document), m_before(document.m_scene),
          m_after(std::move(after)),
          m_gesture(document.m_isInGesture ? document.m_gesturesBegun : -1) {}

    void undo() override { go(m_after, m_before); }
    void redo() override { go(m_before, m_after); }
    [[nodiscard]] int id() const override { return m_gesture; }

    bool mergeWith(const QUndoCommand* later) override {
        m_after = dynamic_cast<const Edit&>(*later).m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    /// Where the user has browsed to since stays as it is, unless the edit itself moved it.
    void go(const Scene& from, Scene to) {
        const Scene& current = m_document.m_scene;
        if (to.step == from.step) {
            to.step = current.step;
        }
        if (to.view == from.view && to.runs == from.runs) {
            to.view = current.view;
        }
        m_document.m_scene = std::move(to);
        Q_EMIT m_document.changed();
    }

    Document& m_document;
    Scene m_before;
    Scene m_after;
    int m_gesture;
};

Document::Document(Scene scene) : m_scene(std::move(scene)) {
    m_history.setUndoLimit(500);
}

void Document::edit(const QString& what, const Change& change) {
    Scene after = m_scene;
    change(after);
    if (after != m_scene) {
        m_history.push(new Edit(*this, what, std::move(after)));
    }
}

void Document::browse(const Change& change) {
    Scene after = m_scene;
    change(after);
    if (after != m_scene) {
        m_scene = std::move(after);
        Q_EMIT changed();
    }
}

void Document::showStep(int step) {
    browse([step](Scene& scene) { scene.step = std::clamp(step, 0, scene.lastStep()); });
}

void Document::beginGesture() {
    ++m_gesturesBegun;
    m_isInGesture = true;
}

void Document::endGesture() {
    m_isInGesture = false;
}

void follow(const Document& document, const QObject* control,
            const std::function<void(const Scene&)>& show) {
    QObject::connect(&document, &Document::changed, control,
                     [&document, show] { show(document.scene()); });
    show(document.scene());
}

} // namespace cutcell
