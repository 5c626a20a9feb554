#pragma once

#include "ui/compute/picture.h"

namespace cutcell {

/// Computes complete pictures on the calling thread, for export. From one scene to the next it
/// keeps all that has not changed.
class PictureSolver {
public:
    /// The histories reach at least to `laterStep`, so that all frames up to it can share them.
    Picture solve(const Scene& scene, const Progress& progress = {}, int laterStep = 0);

private:
    template <typename Request, typename Result>
    struct Kept {
        std::optional<Request> request;
        std::shared_ptr<const Result> result;

        std::shared_ptr<const Result> get(const Scene& scene, const Progress& progress) {
            if (const auto wanted = Request::of(scene); wanted != request) {
                result = wanted ? std::make_shared<const Result>(wanted->study(progress)) : nullptr;
                request = wanted;
            }
            return result;
        }
    };

    FrameSolver m_frames;
    Kept<MapRequest, MapStudy> m_map;
    Kept<HistoryRequest, HistoryStudy> m_history;
    Kept<ConvergenceRequest, ConvergenceStudy> m_convergence;
};

} // namespace cutcell
