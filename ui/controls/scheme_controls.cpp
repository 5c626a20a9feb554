#include "ui/controls/side_panel.h"

#include "solver/core/discretization.h"
#include "solver/core/penalty.h"
#include "ui/controls/eta_controls.h"
#include "ui/controls/slider_row.h"
#include "ui/controls/widgets.h"
#include "ui/figure/line/line_picture.h"
#include "ui/figure/text.h"

namespace cutcell {
namespace {

/// κ and the discretization go along to the new scheme, so that only the stabilization changes.
Scheme changedTo(const SchemeType& type, const Scheme& old) {
    if (&type == &old.type()) {
        return old;
    }
    Scheme changed(type);
    for (const char* key : {"kappa", "degree", "time", "theta", "limiter"}) {
        if (old.gives(key) && changed.takes(key)) {
            changed = changed.with(key, old.value(key));
        }
    }
    return changed;
}

QWidget* makeTypeChooser(Document& document) {
    auto* const types = chooser(Text::tr("Stabilization"), {});
    for (const SchemeType* const type : document.scene().model->schemeTypes) {
        types->addItem(translated(type->title));
        types->setItemData(types->count() - 1, translated(type->description), Qt::ToolTipRole);
    }
    QObject::connect(types, &QComboBox::activated, &document, [&document](int index) {
        document.edit(Text::tr("change the stabilization"), [index](Scene& scene) {
            scene.selectedRun().scheme =
                changedTo(*scene.model->schemeTypes[index], scene.selectedRun().scheme);
        });
    });
    follow(document, types, [types](const Scene& scene) {
        types->setCurrentText(translated(scene.selectedRun().scheme.type().title));
    });
    return widgetOf(wrappingRowOf({expanding(heading(Text::tr("Stabilization"))), types}));
}

QWidget* makeSentence(const LiveSolver& solver) {
    QLabel* const sentence = plainLabel();
    sentence->setObjectName("explanation");
    sentence->setAlignment(Qt::AlignTop);
    QObject::connect(&solver, &LiveSolver::pictureChanged, sentence, [sentence, &solver] {
        if (const auto& picture = solver.picture()) {
            // Three lines whatever it says, or the sliders below would jump while they are dragged.
            sentence->setMinimumHeight(3 * sentence->fontMetrics().lineSpacing() + 2);
            sentence->setText(explainChoice(selectedAnalysis(*picture)));
            if (solver.isPictureOld()) {
                sentence->setText(solver.error().isEmpty() ? Text::tr("Computing…") : QString());
            }
        }
    });
    return sentence;
}

/// For a key that takes words, or a few whole numbers.
QWidget* makeKeyChooser(Document& document, const Key& key) {
    QComboBox* const box = chooser(translated(key.symbol), {});
    const int count = key.words.empty() ? static_cast<int>(key.range.high) + 1
                                        : static_cast<int>(key.words.size());
    for (int value = 0; value < count; ++value) {
        box->addItem(toQString(key.format(value)));
    }
    QObject::connect(box, &QComboBox::activated, &document, [&document, &key](int value) {
        document.edit(Text::tr("change %1").arg(translated(key.symbol)), [&](Scene& scene) {
            Scheme& scheme = scene.selectedRun().scheme;
            if (scheme.takes(key.name) && scheme.value(key.name) != value) {
                scheme = scheme.with(key.name, value);
            }
        });
    });
    follow(document, box, [box, &key](const Scene& scene) {
        if (const Scheme& scheme = scene.selectedRun().scheme; scheme.takes(key.name)) {
            box->setCurrentIndex(static_cast<int>(scheme.value(key.name)));
        }
    });
    QWidget* const row = widgetOf(rowOf({new QLabel(translated(key.symbol)), nullptr, box}));
    row->setToolTip(translated(key.meaning));
    return row;
}

/// The η controls stand for κ and η. λc is the usual way to give η only above degree 0.
bool hasOwnControl(const Key& key, const Scheme& scheme) {
    return scheme.takes(key.name) &&
           (!key.setsEta || scheme.gives(key.name) || degreeOf(scheme) > 0);
}

} // namespace

QWidget* makeSchemeControls(Document& document, const LiveSolver& solver) {
    auto* const eta = new EtaControls(document, solver);
    QWidget* const sentence = makeSentence(solver);
    QVBoxLayout* const column =
        columnOf({makeTypeChooser(document), eta, sentence, makeStabilityRow(document, solver)}, 3);
    QWidget* const controls = widgetOf(column);
    follow(document, eta, [eta](const Scene& scene) {
        eta->setVisible(fixedEtaKey(scene.selectedRun().scheme.type()) != nullptr);
    });

    std::set<std::string_view> built{"kappa"};
    for (const SchemeType* const type : document.scene().model->schemeTypes) {
        for (const Key& key : type->keys) {
            if (&key == fixedEtaKey(*type) || !built.insert(key.name).second) {
                continue;
            }
            const bool isChoice = !key.words.empty() || key.range.kind == Range::Kind::Whole;
            QWidget* const row = isChoice ? makeKeyChooser(document, key)
                                          : new SliderRow(document, keyQuantity(key));
            column->insertWidget(key.isPenalty ? column->indexOf(sentence) : column->count(), row);
            follow(document, row, [row, &key](const Scene& scene) {
                row->setVisible(hasOwnControl(key, scene.selectedRun().scheme));
            });
        }
    }
    return controls;
}

} // namespace cutcell
