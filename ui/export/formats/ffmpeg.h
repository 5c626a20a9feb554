#pragma once

#include "ui/export/plan/plan.h"

class QProcess;

namespace cutcell {

/// The ffmpeg beside this program, or else the one on the PATH. Throws, and says how to get it, if
/// there is none.
QString findFfmpeg();

/// What stands between ffmpeg's input and its output for a GIF or an MP4. Throws if this ffmpeg has
/// no encoder for it.
QStringList encoderArguments(const QString& ffmpeg, const ExportPlan& plan,
                             const Progress& progress);

/// Returns when the process has ended. `progress` may cancel the wait.
void waitForEnd(QProcess& process, const Progress& progress);

/// The start of what ffmpeg wrote to standard error, as one line.
QString causeIn(const QByteArray& complaint);

} // namespace cutcell
