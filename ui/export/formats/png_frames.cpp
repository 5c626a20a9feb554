#include "solver/threads/worker.h"
#include "ui/export/formats/formats.h"
#include "ui/files/png.h"
#include "ui/options/scene_file.h"

#include <future>

namespace cutcell {
namespace {

/// A thread, and the buffers in which one frame at a time is drawn and encoded. They are used again
/// and again, since fresh memory can cost more than the work.
class Lane {
public:
    QImage image;
    PngEncoder encoder;

    void start(const std::function<void()>& writing) {
        const auto task = std::make_shared<std::packaged_task<void()>>(writing);
        m_written = task->get_future();
        m_worker.submit([task](const Progress&) { (*task)(); });
    }

    /// Throws what the writing threw.
    void waitUntilWritten() {
        if (m_written.valid()) {
            m_written.get();
        }
    }

private:
    std::future<void> m_written;
    Worker m_worker; // last, so that it stops before the buffers go
};

/// One for each core and one to draw in, as far as their images are not too large.
std::size_t laneCount(QSize size) {
    constexpr qint64 mostBytes = qint64{128} << 20U;
    constexpr qint64 enoughForOneDrawer = 4;
    const qint64 affordable = mostBytes / (qint64{4} * size.width() * size.height());
    const qint64 useful =
        std::min<qint64>(std::thread::hardware_concurrency() + 1, enoughForOneDrawer);
    return std::clamp<qint64>(affordable, 1, useful);
}

void writePng(const QString& stagedPath, const QString& destination, const QByteArray& png) {
    QFile file(stagedPath);
    if (!file.open(QIODevice::WriteOnly) || file.write(png) != png.size() || !file.flush()) {
        failToWrite(destination, file.errorString());
    }
}

} // namespace

/// Encoding takes longer than drawing, so it goes on beside it, a few frames at a time.
void stagePngs(ExportWork& work) {
    const ExportPlan& plan = work.plan;
    const bool isStill = exportFormatOf(plan.path) == ExportFormat::Png;
    const QString folder = plan.path + (plan.path.endsWith('/') ? "" : "/");
    const int dpi = plan.size.millimetres ? plan.dpi : 0;
    std::vector<Lane> lanes(laneCount(work.renderer.size));
    int count = 0;
    work.forEachPicture([&](const Picture& picture, const Progress&) {
        Lane& lane = lanes[count % lanes.size()];
        lane.waitUntilWritten();
        if (lane.image.isNull()) {
            lane.image = work.renderer.blankImage();
        }
        work.renderer.draw(picture, lane.image);
        const QString staged =
            work.staging.stage(isStill ? plan.path : folder + frameFileName(count));
        lane.start([&plan, &lane, staged, dpi, scene = writeScene(picture.scene)] {
            writePng(staged, plan.path, lane.encoder.encode(lane.image, scene, dpi));
        });
        ++count;
    });
    std::ranges::for_each(lanes, &Lane::waitUntilWritten);
    for (const QString& name : isStill ? QStringList() : frameFilesIn(plan.path)) {
        if (name > frameFileName(count - 1)) { // left over from a longer export
            work.staging.stageRemoval(folder + name);
        }
    }
}

} // namespace cutcell
