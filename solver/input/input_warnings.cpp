#include "solver/input/input_error.h"

namespace cutcell {
namespace {

thread_local InputWarnings* innermostCollector = nullptr;

} // namespace

InputWarnings::Place::Place(std::string_view place) {
    if (innermostCollector != nullptr) {
        innermostCollector->m_places.emplace_back(place);
    }
}

InputWarnings::Place::~Place() {
    if (innermostCollector != nullptr) {
        innermostCollector->m_places.pop_back();
    }
}

InputWarnings::InputWarnings() : m_outer(innermostCollector) {
    innermostCollector = this;
}

InputWarnings::~InputWarnings() {
    innermostCollector = m_outer;
}

void InputWarnings::add(const std::string& message) {
    if (innermostCollector == nullptr) {
        return;
    }
    std::string placed;
    for (const std::string& place : innermostCollector->m_places) {
        placed += place + ": ";
    }
    innermostCollector->m_messages.push_back(placed + message);
}

} // namespace cutcell
