#pragma once

#include "tests/support/folders.h"
#include "tests/support/lab.h"
#include "tests/support/sampling.h"
#include "ui/files/files.h"

namespace cutcell {

/// Edits, presents, saves, reopens, closes and crashes a lecture at random, beside a model of what
/// the window and the disk must hold. The model knows of a slide only its λ, step, steps and
/// layout.
class FileMonkey {
public:
    explicit FileMonkey(unsigned seed) : m_random(seed) {
        Scratch::write(path, R"({"slides": [{"steps": 30}, {"steps": 30}, {"steps": 30}]})");
        QObject::connect(&m_answering, &QTimer::timeout, [this] { answerQuestion(); });
        m_answering.start(1);
        start();
    }

    /// What went against the model; empty if nothing did.
    QString act() {
        using Action = void (FileMonkey::*)();
        constexpr std::array<Action, 14> actions{
            &FileMonkey::edit,        &FileMonkey::edit,      &FileMonkey::edit,
            &FileMonkey::turnPage,    &FileMonkey::turnPage,  &FileMonkey::addSlide,
            &FileMonkey::deleteSlide, &FileMonkey::tryWhatIf, &FileMonkey::watchToTheEnd,
            &FileMonkey::save,        &FileMonkey::save,      &FileMonkey::reopen,
            &FileMonkey::close,       &FileMonkey::crash};
        m_fault.clear();
        (this->*actions.at(m_random.whole(0, actions.size() - 1)))();
        QCoreApplication::processEvents();
        expect(slidesOf(loadContents(path)) == m_onDisk, "the file is not what was saved");
        expect(slideOf(m_lab->scene()) == m_slides[m_current], "another slide is on show");
        expect(m_lab->window.isWindowModified() == isUnsaved(), "the title's mark is wrong");
        return m_fault;
    }

private:
    static constexpr auto path = "lecture.cutcell";

    struct Slide {
        double lambda = 0.4;
        int step = 1;
        int steps = 30;
        bool isGrid = false;
        bool operator==(const Slide&) const = default;
    };

    static Slide slideOf(const Scene& scene) {
        return {scene.problem.lambda, scene.step, scene.lastStep(),
                scene.view.layout == Layout::Grid};
    }

    static std::vector<Slide> slidesOf(const Contents& contents) {
        std::vector<Slide> slides;
        std::ranges::transform(contents.lecture.slides, std::back_inserter(slides), slideOf);
        return slides;
    }

    void expect(bool holds, const char* fault) { m_fault += holds ? "" : QString(fault) + ". "; }

    /// Work that came back after a crash is unsaved even if edits make it equal to the file again.
    [[nodiscard]] bool isUnsaved() const { return m_isRecovered || m_slides != m_onDisk; }

    void noteSaved() {
        m_onDisk = m_slides;
        m_isRecovered = false;
    }

    void noteOpened() {
        m_slides = m_onDisk;
        m_current = 0;
        m_isRecovered = false;
    }

    void answerQuestion() {
        if (auto* const box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            ++m_questions;
            QAbstractButton* const planned = box->button(m_answer);
            expect(planned != nullptr, "an unexpected question");
            (planned != nullptr ? planned : box->buttons().back())->click();
        }
    }

    void start() {
        m_lab.reset();
        m_lab = std::make_unique<Lab>();
        m_lab->click("More");
        m_lab->window.files().open(path);
        noteOpened();
    }

    void edit() {
        Slide& slide = m_slides[m_current];
        switch (m_random.whole(0, 3)) {
        case 0:
            slide.lambda = m_random.whole(1, 4) / 4.0;
            m_lab->type("λ", QString::number(slide.lambda));
            break;
        case 1:
            slide.step = slide.step < 20 ? slide.step + 1 : 0;
            m_lab->trigger(slide.step > 0 ? "Step forward" : "Rewind");
            break;
        case 2:
            slide.steps = m_random.whole(30, 32);
            m_lab->type("Number of steps", QString::number(slide.steps));
            break;
        default:
            slide.isGrid = !slide.isGrid;
            m_lab->trigger("Grid");
        }
    }

    void turnPage() {
        const int by = m_random.whole(0, 1) == 0 ? -1 : 1;
        m_lab->trigger(by > 0 ? "Next slide" : "Previous slide");
        m_current = std::clamp(m_current + by, 0, static_cast<int>(m_slides.size()) - 1);
    }

    void addSlide() {
        m_lab->trigger("Add a slide");
        m_slides.insert(m_slides.begin() + m_current, Slide(m_slides[m_current]));
        ++m_current;
    }

    void deleteSlide() {
        if (m_slides.size() > 2) {
            m_lab->trigger("Delete the slide");
            m_slides.erase(m_slides.begin() + m_current);
            m_current = std::min(m_current, static_cast<int>(m_slides.size()) - 1);
        }
    }

    /// Leaves the slide and comes back.
    void turnAwayAndBack() {
        m_lab->trigger(m_current > 0 ? "Previous slide" : "Next slide");
        m_lab->trigger(m_current > 0 ? "Next slide" : "Previous slide");
    }

    void tryWhatIf() {
        Presentation& presentation = m_lab->present();
        m_lab->type("λ", "0.123");
        m_lab->trigger("Grid");
        turnAwayAndBack();
        presentation.hide();
        m_lab->activate();
    }

    void watchToTheEnd() {
        m_lab->trigger("Play or pause");
        m_lab->trigger("Next slide");
        m_slides[m_current].step = m_slides[m_current].steps;
        turnAwayAndBack();
    }

    void save() {
        m_lab->trigger("Save");
        noteSaved();
    }

    /// Does something that would drop the work, and answers at random. False if that was Cancel.
    bool isDroppedBy(const std::function<void()>& action) {
        const std::array answers{QMessageBox::Save, QMessageBox::Discard, QMessageBox::Cancel};
        m_answer = answers.at(m_random.whole(0, 2));
        m_questions = 0;
        const bool wasUnsaved = isUnsaved();
        action();
        expect(m_questions == (wasUnsaved ? 1 : 0),
               "asked when it should not, or not when it should");
        if (wasUnsaved && m_answer == QMessageBox::Save) {
            noteSaved();
        }
        return !wasUnsaved || m_answer != QMessageBox::Cancel;
    }

    void reopen() {
        if (isDroppedBy([this] { m_lab->window.files().open(path); })) {
            noteOpened();
        }
    }

    void close() {
        if (isDroppedBy([this] { m_lab->window.close(); })) {
            start();
        }
    }

    void crash() {
        m_lab->window.session().keepRecoveryCopy(); // as its timer would
        const std::vector<Slide> work = m_slides;
        const int slide = m_current;
        const bool wasUnsaved = isUnsaved();
        start();
        m_answer = QMessageBox::Open;
        m_lab->window.session().offerRecovery();
        if (wasUnsaved) {
            m_isRecovered = true;
            m_slides = work;
            m_current = slide;
        }
    }

    Sampler m_random;
    std::vector<Slide> m_onDisk{3};
    std::vector<Slide> m_slides;
    int m_current = 0;
    bool m_isRecovered = false;
    QMessageBox::StandardButton m_answer = QMessageBox::NoButton;
    int m_questions = 0;
    QString m_fault;
    QTimer m_answering;
    std::unique_ptr<Lab> m_lab;
};

} // namespace cutcell
