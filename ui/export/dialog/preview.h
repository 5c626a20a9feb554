#pragma once

#include "ui/compute/background_task.h"
#include "ui/export/handout/page.h"

#include <QWidget>

namespace cutcell {

/// One frame or page of an export, at the export's shape.
class ExportPreview : public QWidget {
    Q_OBJECT

public:
    ExportPreview();

    /// With no page it is blank.
    void showPage(const std::optional<ExportPage>& page);
    [[nodiscard]] const Drawing& drawing() const { return m_figure.drawing(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void hideEvent(QHideEvent* /*event*/) override { m_work.reset(); }

private:
    /// It can hold hundreds of megabytes, so it lives only while there is a page on show.
    struct Work {
        explicit Work(ExportPreview& preview);

        PictureSolver solver; // only the thread of `pictures` touches it
        BackgroundTask<ExportPage, std::vector<Picture>> pictures;
    };

    QImage imageOf(const ExportPage& page, const std::vector<Picture>& pictures, QSize size);

    Figure m_figure;
    std::unique_ptr<Work> m_work;
};

} // namespace cutcell
