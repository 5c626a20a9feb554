#pragma once

#include "ui/lecture/slide_show.h"

namespace cutcell {

/// While it lives, the keys that presenter remotes send drive the slide show, whichever of the
/// program's windows has the focus. Only a menu, a question and a text being typed keep them.
class Remote : public QObject {
    Q_OBJECT

public:
    Remote(SlideShow& slides, std::function<void()> leave);

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    SlideShow& m_slides;
    std::function<void()> m_leave;
};

} // namespace cutcell
