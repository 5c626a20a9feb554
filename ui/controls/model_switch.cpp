#include "ui/controls/controls.h"

#include "ui/options/scene_options.h"
#include "ui/panels/model_look.h"
#include "ui/widgets/field.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QRadioButton>

namespace cutcell {

QWidget* makeModelSwitch(Document& document, QLabel& notice) {
    QHBoxLayout* const row = rowOf({});
    row->setSpacing(4);
    row->setContentsMargins(0, 0, 10, 0);
    for (const Model* const model : models()) {
        auto* const button = new QRadioButton;
        button->setText(translated(lookOf(*model).title));
        button->setAccessibleName(button->text());
        button->setToolTip(Text::tr("One cut on a line, or a ramp through a square. Switching "
                                    "keeps what applies, and can be undone."));
        button->setFocusPolicy(Qt::TabFocus); // the arrow keys go on stepping through time
        QObject::connect(button, &QRadioButton::clicked, &document, [&document, &notice, model] {
            Field::finishTyping();
            std::vector<std::string> leftOut;
            document.edit(Text::tr("switch the model"),
                          [&](Scene& scene) { leftOut = switchModel(scene, *model); });
            notice.setText(
                Text::tr("Left out, as they do not apply here: %1. Undo brings them back.")
                    .arg(toQString(joined({leftOut.begin(), leftOut.end()}))));
            notice.setVisible(!leftOut.empty());
        });
        follow(document, button,
               [button, model](const Scene& scene) { button->setChecked(scene.model == model); });
        row->addWidget(button);
    }
    QObject::connect(&document.histories(), &QUndoGroup::indexChanged, &notice, &QWidget::hide);
    QObject::connect(&document, &Document::loaded, &notice, &QWidget::hide);
    notice.hide();
    return widgetOf(row);
}

QWidget* onlyOn(const Model& model, const Document& document, QWidget* control) {
    QObject::connect(&document, &Document::changed, control, [&model, &document, control] {
        control->setVisible(document.scene().model == &model);
    });
    if (document.scene().model != &model) { // showing it before it has a parent would open a window
        control->hide();
    }
    return control;
}

QAction* onlyIf(const Document& document, const std::function<bool(const Model&)>& applies,
                QAction* action) {
    follow(document, action,
           [=](const Scene& scene) { action->setVisible(applies(*scene.model)); });
    return action;
}

} // namespace cutcell
