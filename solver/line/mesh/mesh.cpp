#include "solver/line/mesh/mesh.h"

#include <algorithm>
#include <cmath>

namespace cutcell::line {
namespace {

int backgroundCellAt(double x, int cells) {
    return static_cast<int>(std::clamp(std::floor(snapToWhole(x * cells)), 0.0, cells - 1.0));
}

} // namespace

Span spanAt(int cellOffset, double alpha) {
    if (cellOffset == offset::cut) {
        return {0, alpha};
    }
    if (cellOffset == offset::right) {
        return {alpha, 1 - alpha};
    }
    return {static_cast<double>(cellOffset < 0 ? cellOffset : cellOffset - 1), 1};
}

Mesh::Mesh(const Problem& problem)
    : m_background(problem.cells),
      m_smallCell(backgroundCellAt(problem.cut.at("cut-at"), problem.cells)),
      m_alpha(problem.alpha()) {}

int Mesh::distance(int from, int to) const {
    const int rightwards = wrap(to - from);
    return rightwards > size() / 2 ? rightwards - size() : rightwards;
}

double Mesh::sAt(double x) const {
    return snapToWhole(x * m_background) - m_smallCell;
}

int Mesh::cellAt(double x) const {
    return backgroundCellAt(x, m_background) + (sAt(x) >= m_alpha ? 1 : 0);
}

} // namespace cutcell::line
