#include "solver/threads/worker.h"
#include "ui/export/exporter.h"
#include "ui/files/png.h"
#include "ui/options/scene_file.h"

#include <future>
#include <thread>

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

class PngSink final : public FrameSink {
public:
    PngSink(const ExportPlan& plan, const FrameRenderer& renderer, Staging& staging)
        : m_renderer(renderer), m_path(plan.path), m_dpi(plan.size.millimetres ? plan.dpi : 0),
          m_isStill(exportFormatOf(plan.path) == ExportFormat::Png), m_staging(staging),
          m_lanes(laneCount(renderer.size)) {}

    /// Encoding takes longer than drawing, so it goes on beside it, a few frames at a time.
    void add(const Picture& picture, const Progress& /*progress*/) override {
        Lane& lane = m_lanes[m_count % m_lanes.size()];
        lane.waitUntilWritten();
        if (lane.image.isNull()) {
            lane.image = m_renderer.blankImage();
        }
        m_renderer.draw(picture, lane.image);
        const QString path = m_isStill ? m_path : pathOf(frameFileName(m_count));
        ++m_count;
        lane.start(
            [this, &lane, staged = m_staging.stage(path), scene = writeScene(picture.scene)] {
                write(staged, lane.encoder.encode(lane.image, scene, m_dpi));
            });
    }

    void finish(const Progress& /*progress*/) override {
        std::ranges::for_each(m_lanes, &Lane::waitUntilWritten);
        if (m_isStill) {
            return;
        }
        for (const QString& name : frameFilesIn(m_path)) {
            if (name > frameFileName(m_count - 1)) {
                m_staging.stageRemoval(pathOf(name));
            }
        }
    }

private:
    [[nodiscard]] QString pathOf(const QString& frameName) const {
        return m_path + (m_path.endsWith('/') ? "" : "/") + frameName;
    }

    void write(const QString& stagedPath, const QByteArray& png) const {
        QFile file(stagedPath);
        if (!file.open(QIODevice::WriteOnly) || file.write(png) != png.size() || !file.flush()) {
            failToWrite(m_path, file.errorString());
        }
    }

    const FrameRenderer& m_renderer;
    QString m_path;
    int m_dpi;
    bool m_isStill;
    Staging& m_staging;
    int m_count = 0;
    std::vector<Lane> m_lanes;
};

} // namespace

std::unique_ptr<FrameSink> makePngSink(const ExportPlan& plan, const FrameRenderer& renderer,
                                       Staging& staging) {
    return std::make_unique<PngSink>(plan, renderer, staging);
}

} // namespace cutcell
