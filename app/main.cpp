#include "app/command.h"
#include "app/console.h"
#include "app/terminal.h"
#include "ui/text/text.h"

#include <QFileInfo>

namespace cutcell {
namespace {

bool isMistypedCommand(const QString& word) {
    return !word.isEmpty() &&
           std::ranges::all_of(word, [](QChar letter) { return letter.isLetter(); }) &&
           !QFileInfo::exists(word);
}

void runCommandLine(QStringList words) {
    const std::vector<Command> commands{windowCommand(), solveCommand(),    analyzeCommand(),
                                        exportCommand(), convergeCommand(), sweepCommand(),
                                        sceneCommand(),  lessonsCommand()};
    auto command = std::ranges::find(commands, words.value(0).toStdString(), &Command::name);
    if (command == commands.end()) {
        command = commands.begin();
    } else if (!command->name.empty()) {
        words.removeFirst();
    }

    if (const QString first = words.value(0); command->name.empty() && isMistypedCommand(first)) {
        findNamed(first.toStdString(), std::span(commands).subspan(1), &Command::name,
                  "command or file");
    }

    std::vector<Option> options = sharedOptions();
    options.insert(options.end(), command->options.begin(), command->options.end());
    const Arguments arguments(words, options);
    if (arguments.has("help")) {
        print(helpText(*command, commands));
    } else if (arguments.has("version")) {
        print("cutcell-lab " CUTCELL_VERSION "\n");
    } else {
        command->run(arguments);
    }
}

} // namespace
} // namespace cutcell

int main(int argc, char** argv) {
    try {
        cutcell::runCommandLine(cutcell::readArguments(std::span(argv, argc)));
        return 0;
    } catch (const cutcell::InputError& error) {
        cutcell::printFailure(error.what());
        return 2;
    } catch (const cutcell::Cancelled&) {
        cutcell::printNotice("cancelled; nothing was written");
        return 1;
    } catch (const std::exception& error) {
        const auto* const failure = dynamic_cast<const std::system_error*>(&error);
        if (failure != nullptr && failure->code() == std::errc::broken_pipe) {
            return 0; // the reader has all it wants, as with `solve | head`
        }
        cutcell::printFailure(cutcell::causeOf(error).toStdString());
        return 1;
    }
}
