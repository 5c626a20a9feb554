#include "ui/scene/lecture.h"

#include "ui/text/tex_spans.h"

#include <QStringList>

namespace cutcell {

QString Contents::macros() const {
    QStringList all;
    for (int index = 0; index < slideCount(); ++index) {
        const Scene& one = index == slide ? scene : lecture.slides[index];
        all << definitionsIn(one.macros) << definitionsIn(one.notes);
    }
    std::ranges::reverse(all);
    all.removeDuplicates(); // of a definition that is repeated, the last counts
    std::ranges::reverse(all);
    QString text = isLecture() ? QString() : scene.macros;
    for (const QString& definition : all) {
        text += text.size() + definition.size() < longestNotes ? definition + '\n' : QString();
    }
    return text;
}

Scene Contents::sceneAlone() const {
    Scene alone = scene;
    alone.macros = macros();
    return alone;
}

Scene Contents::slideAlone(int index) const {
    Scene alone = index == slide ? scene.atRest() : lecture.slides.at(index);
    alone.macros = macros();
    return alone;
}

QList<Scene> Contents::slidesOrScene() const {
    QList<Scene> slides = isLecture() ? lecture.slides : QList{scene};
    const QString all = macros();
    for (Scene& one : slides) {
        one.macros = all;
    }
    return slides;
}

Contents Contents::kept() const {
    Contents contents = *this;
    contents.scene = scene.atRest();
    if (isLecture() && contents.scene != lecture.slides.at(slide)) {
        contents.lecture.slides[slide] = contents.scene;
    }
    return contents;
}

void Contents::turnTo(int index) {
    *this = kept();
    goToSlide(index);
}

void Contents::addSlide() {
    if (slideCount() < mostSlides) {
        *this = kept();
        slide += isLecture() ? 1 : 0;
        lecture.slides.insert(slide, scene);
    }
}

void Contents::deleteSlide() {
    if (slideCount() > 1) {
        lecture.slides.removeAt(slide);
        goToSlide(std::min(slide, slideCount() - 1));
    } else {
        lecture = {};
    }
}

void Contents::moveSlide(int from, int to) {
    if (std::min(from, to) >= 0 && std::max(from, to) < slideCount()) {
        *this = kept();
        lecture.slides.move(from, to);
        goToSlide(to);
    }
}

} // namespace cutcell
