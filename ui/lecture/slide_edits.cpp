#include "ui/lecture/slide_edits.h"

namespace cutcell {

void addSlide(Contents& contents) {
    if (contents.slideCount() < mostSlides) {
        contents.slide += contents.isLecture() ? 1 : 0;
        contents.lecture.slides.insert(contents.lecture.slides.begin() + contents.slide,
                                       contents.scene);
    }
}

void updateSlide(Contents& contents) {
    if (contents.isLecture()) {
        contents.lecture.slides[contents.slide] = contents.scene;
    }
}

void deleteSlide(Contents& contents) {
    if (contents.slideCount() > 1) {
        contents.lecture.slides.erase(contents.lecture.slides.begin() + contents.slide);
        contents.goToSlide(std::min(contents.slide, contents.slideCount() - 1));
    } else {
        contents.lecture = {};
    }
}

void moveSlide(Contents& contents, int places) {
    if (const int target = contents.slide + places; target >= 0 && target < contents.slideCount()) {
        std::swap(contents.lecture.slides[contents.slide], contents.lecture.slides[target]);
        contents.slide = target;
    }
}

} // namespace cutcell
