#pragma once

#include "tests/support/suite.h"

#include <QProcess>

namespace cutcell {

struct Outcome {
    int status;
    QByteArray out;
    QString err;

    /// The output as a table of numbers, without its heading.
    [[nodiscard]] QList<QList<double>> rows() const {
        QList<QList<double>> table;
        for (const QByteArray& line : out.trimmed().split('\n').mid(1)) {
            table.emplace_back();
            std::ranges::transform(line.split(','), std::back_inserter(table.back()),
                                   [](const QByteArray& cell) { return cell.toDouble(); });
        }
        return table;
    }
    [[nodiscard]] QJsonObject json() const { return QJsonDocument::fromJson(out).object(); }
};

/// Runs a program with no display. `variables` are NAME=value.
inline Outcome runTool(const QString& program, const QStringList& arguments,
                       const QStringList& variables = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    for (const QString& variable : variables) {
        environment.insert(variable.section('=', 0, 0), variable.section('=', 1));
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    const bool hasEnded =
        process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

/// CUTCELL_UNDER_TEST may name another build of the program, such as the one for Windows.
inline Outcome runProgram(const QString& commandLine, const QStringList& variables = {}) {
    return runTool(qEnvironmentVariable("CUTCELL_UNDER_TEST", PROGRAM),
                   QProcess::splitCommand(commandLine), variables);
}

/// Whether a small export succeeds without a word.
inline bool exportsSmall(const QString& options) {
    const Outcome outcome = runProgram("export --size 640x360 " + options);
    return outcome.status == 0 && outcome.err.isEmpty();
}

} // namespace cutcell
