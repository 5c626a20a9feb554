#pragma once

#include "ui/compute/background_task.h"
#include "ui/document/document.h"
#include "ui/figure/page/figure.h"

#include <QListWidget>

namespace cutcell {

/// The slides as small pictures. A click turns to one, and a drag moves it. Only those in view are
/// drawn, one at a time.
class SlideList : public QListWidget {
    Q_OBJECT

public:
    explicit SlideList(Document& document);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Wanted {
        int row;
        Scene slide;

        bool operator==(const Wanted&) const = default;
    };

    void refresh();
    void askForNextPicture();
    void takePicture();

    Document& m_document;
    bool m_isRefreshing = false;
    std::map<int, Scene> m_drawn; ///< what each row's picture is of
    QTimer m_pause;               ///< a picture waits until a slider or the typing rests
    Figure m_figure;
    BackgroundTask<Wanted, Picture> m_pictures;
};

} // namespace cutcell
