#include "solver/run/state.h"

#include "solver/numerics/vector_path.h"

namespace cutcell {

Extremes extremesOf(const double* values, int count) {
    return runWithWidestVectors([=] {
        double least = Extremes().least;
        double greatest = Extremes().greatest;
#pragma omp simd reduction(min : least) reduction(max : greatest)
        for (int i = 0; i < count; ++i) {
            least = values[i] < least ? values[i] : least;
            greatest = values[i] > greatest ? values[i] : greatest;
        }
        return Extremes{least, greatest};
    });
}

} // namespace cutcell
