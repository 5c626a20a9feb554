#include "ui/export/frame_sink.h"
#include "ui/export/staging.h"
#include "ui/files/files.h"
#include "ui/files/png.h"
#include "ui/scene/scene_format.h"

#include <deque>
#include <future>

namespace cutcell {
namespace {

class PngSink final : public FrameSink {
public:
    PngSink(const ExportPlan& plan, const Easel& easel)
        : m_easel(easel), m_path(plan.path),
          m_isStill(exportFormatOf(plan.path) == ExportFormat::Png),
          m_staging(m_isStill ? QFileInfo(m_path).path() : m_path) {}

    /// Encoding takes longer than drawing, so it goes on beside it, a few frames at a time.
    void add(const Picture& picture, const Progress& /*progress*/) override {
        const qint64 imageBytes = qint64{4} * m_easel.size.width() * m_easel.size.height();
        const qint64 affordable = std::max<qint64>(1, (qint64{128} << 20U) / imageBytes);
        waitUntilEncoding(
            std::clamp<qint64>(std::thread::hardware_concurrency() + 1, 1, affordable) - 1);
        m_encoding.push_back(std::async(std::launch::async, &PngSink::write, this, m_count++,
                                        m_easel.image(picture), writeScene(picture.scene)));
    }

    void finish(const Progress& progress) override {
        waitUntilEncoding(0);
        progress.report(1); // the last chance to cancel
        if (m_isStill) {
            m_staging.publish(frameFileName(0), QFileInfo(m_path).fileName());
            return;
        }
        const QStringList earlier = frameFilesIn(m_path);
        for (const QString& name : earlier) {
            if (const QFileInfo old(QDir(m_path), name); old.isDir() && !old.isSymLink()) {
                failToWrite(old.filePath(), "it is a folder");
            }
        }
        for (int index = 0; index < m_count; ++index) {
            m_staging.publish(frameFileName(index), frameFileName(index));
        }
        for (const QString& name : earlier) {
            if (QFile stale(QDir(m_path).filePath(name));
                name > frameFileName(m_count - 1) && !stale.remove()) {
                failToWrite(stale.fileName(),
                            "this frame of an earlier export cannot be removed: " +
                                stale.errorString());
            }
        }
    }

private:
    void write(int index, const QImage& image, const QByteArray& scene) const {
        const QByteArray png = encodePng(image, scene);
        QFile file(m_staging.path(frameFileName(index)));
        if (!file.open(QIODevice::WriteOnly) || file.write(png) != png.size() || !file.flush()) {
            failToWrite(m_path, file.errorString());
        }
    }

    void waitUntilEncoding(qint64 most) {
        for (; std::ssize(m_encoding) > most; m_encoding.pop_front()) {
            m_encoding.front().get();
        }
    }

    const Easel& m_easel;
    QString m_path;
    bool m_isStill;
    Staging m_staging;
    int m_count = 0;
    std::deque<std::future<void>> m_encoding; // last: these end before the staging folder goes
};

} // namespace

std::unique_ptr<FrameSink> makePngSink(const ExportPlan& plan, const Easel& easel) {
    return std::make_unique<PngSink>(plan, easel);
}

} // namespace cutcell
