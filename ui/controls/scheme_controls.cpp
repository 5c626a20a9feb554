#include "ui/controls/scheme_controls.h"

#include "solver/schemes/penalty.h"
#include "ui/controls/eta_controls.h"
#include "ui/controls/slider_row.h"
#include "ui/controls/widgets.h"
#include "ui/text/explanation.h"
#include "ui/text/text.h"

namespace cutcell {
namespace {

/// κ goes along to the new scheme, so that two stabilizations can be compared at one strength.
Scheme changedTo(const SchemeType& type, const Scheme& old) {
    if (&type == &old.type()) {
        return old;
    }
    const Scheme fresh = Scheme::parse(type.name);
    return type.hasKey("kappa") && old.gives("kappa") ? fresh.with("kappa", old.value("kappa"))
                                                      : fresh;
}

QWidget* makeTypeChooser(Document& document) {
    auto* const types = chooser(Text::tr("Stabilization"), {});
    for (const SchemeType& type : schemeTypes()) {
        types->addItem(toQString(type.title));
        types->setItemData(types->count() - 1, toQString(type.description), Qt::ToolTipRole);
    }
    QObject::connect(types, &QComboBox::activated, &document, [&document](int index) {
        document.edit(Text::tr("change the stabilization"), [index](Scene& scene) {
            scene.selectedRun().scheme =
                changedTo(schemeTypes()[index], scene.selectedRun().scheme);
        });
    });
    follow(document, types, [types](const Scene& scene) {
        types->setCurrentIndex(
            static_cast<int>(&scene.selectedRun().scheme.type() - schemeTypes().data()));
    });
    return widgetOf(rowOf({heading(Text::tr("Stabilization")), nullptr, types}));
}

QWidget* makeSentence(const LiveSolver& solver) {
    QLabel* const sentence = plainLabel();
    sentence->setObjectName("explanation");
    QObject::connect(&solver, &LiveSolver::pictureChanged, sentence, [sentence, &solver] {
        if (const auto& picture = solver.picture()) {
            sentence->setText(explainChoice(picture->scene.selectedRun().scheme,
                                            picture->scene.problem,
                                            *picture->selectedRun().analysis));
        }
    });
    return sentence;
}

} // namespace

QWidget* makeSchemeControls(Document& document, const LiveSolver& solver) {
    auto* const eta = new EtaControls(document, solver);
    QVBoxLayout* const column = columnOf({makeTypeChooser(document), eta, makeSentence(solver)});
    QWidget* const controls = widgetOf(column);
    follow(document, eta, [eta](const Scene& scene) {
        eta->setVisible(fixedEtaKey(scene.selectedRun().scheme.type()) != nullptr);
    });

    std::set<std::string_view> built;
    for (const SchemeType& type : schemeTypes()) {
        for (const Key& key : type.keys) {
            if (key.setsEta || !built.insert(key.name).second) {
                continue;
            }
            QWidget* const row = new SliderRow(document, keyQuantity(key));
            column->insertWidget(column->count() - 1, row);
            follow(document, row, [row, &key](const Scene& scene) {
                row->setVisible(scene.selectedRun().scheme.type().hasKey(key.name));
            });
        }
    }
    return controls;
}

} // namespace cutcell
