#include "ui/document/working_copy.h"

namespace cutcell {

WorkingCopy::WorkingCopy(const Contents& opened) : work(opened), shown(opened.scene) {
    if (work.isLecture()) {
        work.goToSlide(work.slide);
    }
}

Contents WorkingCopy::toSave() const {
    Contents contents = work;
    if (!work.isLecture()) {
        contents.scene = shown;
    } else if (work.scene != work.lecture.slides.at(work.slide)) {
        contents.lecture.slides[work.slide] = work.scene;
    }
    return contents;
}

void WorkingCopy::takeAsWork(const Scene& before) {
    Scene& kept = work.scene;
    const auto take = [](auto& ofWork, const auto& earlier, const auto& now) {
        if (now != earlier) {
            ofWork = now;
        }
    };
    take(kept.steps, before.steps, shown.steps);
    take(kept.step, before.step, shown.step);
    if (shown.model != kept.model || before.model != kept.model) { // their parts do not mix
        if (shown.problem != before.problem || shown.runs != before.runs) {
            kept = shown;
        }
        return;
    }
    for (const Parameter& parameter : shown.model->parameters) {
        if (const auto value = shown.problem.value(parameter.name);
            value && value != before.problem.value(parameter.name)) {
            parameter.set(kept.problem, *value);
        }
    }
    take(kept.problem.initial, before.problem.initial, shown.problem.initial);
    take(kept.problem.drawn, before.problem.drawn, shown.problem.drawn);
    take(kept.runs, before.runs, shown.runs);
    auto slowMotion = kept.view.slowMotion;
    take(slowMotion, before.view.slowMotion, shown.view.slowMotion);
    take(kept.view, before.view, shown.view);
    kept.view.slowMotion = slowMotion;
    kept.view.selectedRun = std::min(kept.view.selectedRun, static_cast<int>(kept.runs.size()) - 1);
}

void WorkingCopy::keepEdits() {
    work = toSave();
}

void WorkingCopy::turnTo(int slide) {
    keepEdits();
    work.slide = slide;
    returnToSlide();
}

void WorkingCopy::returnToWork() {
    shown = work.scene;
    hasPlayed = false;
}

void WorkingCopy::returnToSlide() {
    work.goToSlide(work.slide);
    returnToWork();
}

void WorkingCopy::addSlide() {
    if (work.slideCount() < mostSlides) {
        work.slide += work.isLecture() ? 1 : 0;
        work.lecture.slides.insert(work.slide, shown);
        returnToSlide();
    }
}

void WorkingCopy::updateSlide() {
    work.scene = shown;
    keepEdits();
}

void WorkingCopy::deleteSlide() {
    if (work.slideCount() > 1) {
        work.lecture.slides.removeAt(work.slide);
        work.slide = std::min(work.slide, work.slideCount() - 1);
        returnToSlide();
    } else {
        work.lecture = {};
    }
}

void WorkingCopy::moveSlide(int places) {
    if (const int target = work.slide + places; target >= 0 && target < work.slideCount()) {
        work.lecture.slides.swapItemsAt(work.slide, target);
        work.slide = target;
    }
}

} // namespace cutcell
