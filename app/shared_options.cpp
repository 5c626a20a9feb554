#include "app/command.h"

#include "app/console.h"
#include "ui/document/lessons.h"
#include "ui/files/files.h"

namespace cutcell {

std::vector<Option> sharedOptions() {
    std::vector<Option> options = flagsOfScene();
    options.insert(options.end(), {{"lesson", "NAME", "A built-in lesson, in place of FILE"},
                                   {"slide", "K", "The slide of a lecture (1)"}});
    return options;
}

Contents contentsFrom(const Arguments& arguments) {
    const auto file = arguments.file();
    if (file && arguments.has("lesson")) {
        throw InputError("--lesson takes the place of FILE; give one of them");
    }
    const InputWarnings warnings;
    Contents contents = file ? loadContents(*file) : Contents();
    arguments.read("lesson",
                   [&](const std::string& name) { contents = lessonNamed(name).opened(); });
    arguments.read("slide", [&](const std::string& text) {
        const int number =
            Range{1, std::max(1.0, 1.0 * contents.slideCount()), Range::Kind::Whole}.parseWhole(
                text);
        if (contents.isLecture()) {
            contents.goToSlide(number - 1);
        }
    });

    applyOptions(arguments.given(), contents.scene);
    printWarnings(warnings);
    return contents;
}

} // namespace cutcell
