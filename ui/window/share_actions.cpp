#include "ui/window/actions.h"

#include "ui/export/dialog/dialog.h"
#include "ui/widgets/messages.h"

#include <QClipboard>
#include <QGuiApplication>

namespace cutcell {
namespace {

ExportDialog& showExportDialog(const Document& document, QWidget& owner) {
    auto* dialog = owner.findChild<ExportDialog*>();
    if (dialog == nullptr) {
        dialog = new ExportDialog(document, &owner);
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
    return *dialog;
}

void copyPicture(const Document& document, const LiveSolver& solver, QWidget& owner) {
    if (auto picture = solver.picture()) {
        picture->scene.macros = document.contents().macros();
        tryOrExplain(&owner, Text::tr("The picture was not copied."), [&] {
            Figure figure;
            const FrameRenderer renderer{directly(figure), FigureStyle(), ExportSize().pixels};
            QGuiApplication::clipboard()->setImage(renderer.image(*picture));
        });
    }
}

} // namespace

ShareActions::ShareActions(const Document& document, const LiveSolver& solver, QWidget& owner)
    : exportAnything(owner.addAction(Text::tr("&Export…"), Text::tr("Ctrl+E"), &owner,
                                     [&] { showExportDialog(document, owner); })),
      exportFrames(owner.addAction(Text::tr("Export the run as PNG &frames…"),
                                   Text::tr("Ctrl+Shift+E"), &owner,
                                   [&] { showExportDialog(document, owner).chooseFrames(); })),
      exportHandout(owner.addAction(Text::tr("Export a &handout…"), &owner,
                                    [&] { showExportDialog(document, owner).chooseHandout(); })),
      copyImage(owner.addAction(Text::tr("&Copy image"), QKeySequence::Copy, &owner,
                                [&] { copyPicture(document, solver, owner); })),
      copyCommandLine(
          owner.addAction(Text::tr("Copy as command &line"), Text::tr("Ctrl+Shift+C"), &owner, [&] {
              tryOrExplain(&owner, Text::tr("The command was not copied."), [&] {
                  QGuiApplication::clipboard()->setText(commandLineOf(document.scene()));
              });
          })) {
    exportAnything->setIconText(Text::tr("Export…"));
    exportAnything->setToolTip(
        Text::tr("For slides, for print, for the web, or as numbers  (Ctrl+E)"));
}

} // namespace cutcell
