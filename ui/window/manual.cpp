#include "ui/widgets/widgets.h"
#include "ui/window/actions.h"

#include <QAbstractTextDocumentLayout>
#include <QDialog>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace cutcell {
namespace {

/// As in a link to it: "the-figure" for "The figure".
QString anchorOf(const QString& heading) {
    static const QRegularExpression signs(R"([^\p{L}\p{N} -])");
    return heading.toLower().remove(signs).replace(' ', '-');
}

class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() { connect(this, &QTextBrowser::sourceChanged, this, &ManualBrowser::polish); }

private:
    /// Qt's reader of Markdown gives headings no anchors, and paragraphs and tables no room.
    void polish(const QUrl& url) {
        for (QTextFrame* const frame : document()->rootFrame()->childFrames()) {
            if (auto* const table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                table->setFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (QTextCursor cursor(block); cursor.currentTable() == nullptr &&
                                           !format.hasProperty(QTextFormat::BlockCodeFence) &&
                                           !format.nonBreakableLines()) {
                format.setTopMargin(format.headingLevel() > 0 ? 18 : 7);
                cursor.setBlockFormat(format);
            }
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 &&
                anchorOf(block.text()) == url.fragment()) {
                verticalScrollBar()->setValue(
                    qRound(document()->documentLayout()->blockBoundingRect(block).top()));
            }
        }
    }

    /// A picture is no wider than the page.
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        const QImage image = QImage::fromData(resource.toByteArray());
        if (type != QTextDocument::ImageResource || image.isNull()) {
            return resource;
        }
        return image.scaledToWidth(std::min(image.width(), window()->width() - 90),
                                   Qt::SmoothTransformation);
    }
};

} // namespace

void showManual(QWidget* window) {
    auto* dialog = window->findChild<QDialog*>("manual");
    if (dialog == nullptr) {
        auto* const browser = new ManualBrowser;
        browser->setAccessibleName(Text::tr("Manual"));
        browser->setOpenExternalLinks(true);
        browser->document()->setDocumentMargin(14);
        dialog = new QDialog(window);
        dialog->setObjectName("manual");
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(Text::tr("Manual"));
        QAction* const back = dialog->addAction(Text::tr("Back"), QKeySequence::Back, browser,
                                                &QTextBrowser::backward);
        QAction* const start =
            dialog->addAction(Text::tr("First page"), browser, &QTextBrowser::home);
        back->setEnabled(false);
        QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
        dialog->setLayout(
            columnOf({widgetOf(rowOf({buttonFor(back), buttonFor(start), nullptr})), browser}));
        dialog->layout()->setContentsMargins(6, 6, 6, 6);
        resizeToFit(*dialog, {64, 60});
        browser->setSource(QUrl("qrc:/manual/README.md"));
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace cutcell
