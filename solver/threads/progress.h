#pragma once

#include <exception>
#include <functional>
#include <utility>

namespace cutcell {

/// Thrown out of Progress::report when nobody wants the result any more.
class Cancelled : public std::exception {};

/// How long work says how far it is, and learns that it should stop. The default does neither.
class Progress {
public:
    Progress() = default;
    explicit Progress(std::function<void(double)> listener) : m_listener(std::move(listener)) {}

    /// `fraction` runs from 0 to 1. May throw Cancelled.
    void report(double fraction) const {
        if (m_listener) {
            m_listener(fraction);
        }
    }

    /// The progress of one of `count` equal parts of the work.
    [[nodiscard]] Progress part(std::size_t index, std::size_t count) const {
        return Progress([whole = *this, index, count](double fraction) {
            whole.report((static_cast<double>(index) + fraction) / static_cast<double>(count));
        });
    }

private:
    std::function<void(double)> m_listener;
};

} // namespace cutcell
