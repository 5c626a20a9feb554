#pragma once

#include "ui/compute/playback.h"

#include <QWidget>

namespace cutcell {

/// The buttons of playback, the timeline and the speed. Its actions() carry the keys.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    TransportBar(Document& document, const LiveSolver& solver, Playback& playback);
};

} // namespace cutcell
