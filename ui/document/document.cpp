#include "ui/document/document.h"

#include "ui/document/lessons.h"

namespace cutcell {
namespace {

/// Where the user has browsed to since an edit stays as it is, unless the edit itself moved it.
void keepBrowsing(const Scene& from, Scene& to, const Scene& current) {
    if (to.step == from.step) {
        to.step = current.step;
        to.start = current.start;
    }
    if (to.view == from.view && to.runs == from.runs) {
        to.view = current.view;
    }
}

} // namespace

class Document::Edit : public QUndoCommand {
public:
    Edit(Contents& current, const QString& what, Contents after, int gesture, const QObject* source)
        : QUndoCommand(what), m_current(current), m_before(current), m_after(std::move(after)),
          m_source(source), m_gesture(gesture) {}

    void undo() override { go(m_after, m_before); }
    void redo() override { go(m_before, m_after); }
    [[nodiscard]] int id() const override {
        return m_gesture > 0 || m_source != nullptr ? m_gesture : -1;
    }

    bool mergeWith(const QUndoCommand* command) override {
        const auto& later = dynamic_cast<const Edit&>(*command);
        if (later.m_source != m_source) {
            return false;
        }
        m_after = later.m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    void go(Contents& from, Contents to) {
        if (to.slide == from.slide && to.lecture.slides == from.lecture.slides) {
            keepBrowsing(from.scene, to.scene, m_current.scene);
        } else { // going the other way again brings back what was browsed here
            from.scene = m_current.scene;
        }
        m_current = std::move(to);
    }

    Contents& m_current;
    Contents m_before;
    Contents m_after;
    const QObject* m_source;
    int m_gesture;
};

Document::Document(const Contents& contents) {
    for (Copy* const copy : {&m_work, &m_presented}) {
        copy->history.setUndoLimit(500);
        m_histories.addStack(&copy->history);
        connect(&copy->history, &QUndoStack::indexChanged, this, &Document::announceWork);
    }
    m_histories.setActiveStack(&m_work.history);
    load(contents);
}

Document::~Document() {
    m_work.history.disconnect(this);
    m_presented.history.disconnect(this);
}

void Document::push(Copy& copy, const QString& what, const std::function<void(Contents&)>& change,
                    const QObject* source) const {
    Contents after = copy.contents;
    change(after);
    if (after != copy.contents) {
        copy.history.push(new Edit(copy.contents, what, std::move(after),
                                   m_isInGesture ? m_gesturesBegun : 0, source));
    }
}

void Document::edit(const QString& what, const Change& change) {
    push(active(), what, [&](Contents& contents) { change(contents.scene); });
}

void Document::editContents(const QString& what, const std::function<void(Contents&)>& change,
                            const QObject* source) {
    push(active(), what, change, source);
}

void Document::turnTo(int slide) {
    push(active(), tr("turn the slide"), [&](Contents& contents) {
        if (m_isPresenting) {
            contents.goToSlide(slide);
        } else {
            contents.turnTo(slide);
        }
    });
}

void Document::browse(const Change& change) {
    const Scene before = scene();
    Scene after = before;
    change(after);
    if (after == before) {
        return;
    }
    if (after.instant() !=
        before.instant()) { // for an audience it moves on; otherwise it starts there
        after.start =
            m_isPresenting ? std::optional(before.start.value_or(before.instant())) : std::nullopt;
    }
    active().contents.scene = std::move(after);
    if (m_path.isEmpty()) {
        countAsSaved(before);
    }
    announceWork();
}

void Document::play(const Change& change) {
    const Scene before = scene();
    active().contents.scene.setOff();
    change(active().contents.scene);
    if (m_path.isEmpty() || !contents().isLecture()) {
        countAsSaved(before);
    }
    Q_EMIT changed();
    if (!before.start || before.start == before.instant()) {
        Q_EMIT workChanged();
    }
}

/// Playing a scene, or looking round in what has no file, is no reason to ask about saving.
void Document::countAsSaved(const Scene& before) {
    if (m_isPresenting || !m_saved || m_saved->slideCount() != contents().slideCount()) {
        return;
    }
    Scene& saved =
        m_saved->isLecture() ? m_saved->lecture.slides[contents().slide] : m_saved->scene;
    const Scene then = before.atRest();
    const Scene now = scene().atRest();
    saved.step = saved.step == then.step ? now.step : saved.step;
    saved.view = saved.view == then.view ? now.view : saved.view;
}

void Document::announceWork() {
    Q_EMIT changed();
    Q_EMIT workChanged();
}

void Document::beginGesture() {
    ++m_gesturesBegun;
    m_isInGesture = true;
}

void Document::endGesture() {
    m_isInGesture = false;
}

void Document::setPresenting(bool isPresenting) {
    if (isPresenting == m_isPresenting) {
        return;
    }
    m_isPresenting = false;
    if (isPresenting) {
        m_work.contents.scene = m_work.contents.scene.atRest();
        m_presented.contents = toSave();
    } else if (m_presented.contents.slide != m_work.contents.slide) {
        turnTo(m_presented.contents.slide);
    }
    m_isPresenting = isPresenting;
    m_presented.history.clear();
    m_histories.setActiveStack(&history());
    announceWork();
}

const Scene& Document::asWritten() const {
    return contents().isLecture() ? contents().lecture.slides.at(contents().slide)
                                  : m_work.contents.scene;
}

void Document::keepWhatIf() {
    push(m_work, tr("keep the what if"), [this](Contents& work) { work = contents().kept(); });
    m_presented.contents.lecture = m_work.contents.lecture;
    m_presented.history.clear();
    announceWork();
}

void Document::load(const Contents& contents, const QString& path) {
    m_work.contents = contents;
    m_presented.contents = contents;
    m_path = path;
    m_lesson = lessonIndexOf(contents.lecture);
    m_saved = contents;
    m_work.history.clear();
    m_presented.history.clear();
    announceWork();
    Q_EMIT loaded();
}

bool Document::hasUnsavedWork() const {
    const Contents& work = m_work.contents;
    if (!m_saved || work.lecture.title != m_saved->lecture.title ||
        work.slideCount() != m_saved->slideCount()) {
        return true;
    }
    // The slide on show comes first, so that a slider need not wait for all to be compared.
    if (work.scene.atRest() !=
        (work.isLecture() ? m_saved->lecture.slides.at(work.slide) : m_saved->scene)) {
        return true;
    }
    return toSave().lecture != m_saved->lecture;
}

void Document::markSaved(const QString& path) {
    m_path = path;
    m_saved = toSave();
    announceWork();
}

void Document::markUnsaved() {
    m_saved.reset();
    announceWork();
}

void follow(const Document& document, const QObject* control,
            const std::function<void(const Scene&)>& show) {
    QObject::connect(&document, &Document::changed, control,
                     [&document, show] { show(document.scene()); });
    show(document.scene());
}

} // namespace cutcell
