#pragma once

#include <memory>

namespace cutcell {

/// While it lives, neither the screen saver starts nor does the monitor sleep. It never waits for
/// the desktop, and does nothing where there is no way to ask.
class ScreenAwake {
public:
    ScreenAwake();
    ~ScreenAwake();
    ScreenAwake(const ScreenAwake&) = delete;
    ScreenAwake& operator=(const ScreenAwake&) = delete;

private:
    class Request;
    std::unique_ptr<Request> m_request;
};

} // namespace cutcell
