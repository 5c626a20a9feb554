#include "ui/controls/controls.h"

#include "ui/controls/slider_row.h"
#include "ui/panels/model_look.h"
#include "ui/panels/run_names.h"
#include "ui/widgets/widgets.h"

#include <QAction>

namespace cutcell {
namespace {

/// κ and the discretization go along to the new scheme, so that only the stabilization changes.
Scheme changedTo(const SchemeType& type, const Scheme& old) {
    if (&type == &old.type()) {
        return old;
    }
    Scheme changed(type);
    for (const Key& key : old.type().keys) {
        if (key.goesAlong && old.gives(key.name) && changed.takes(key.name)) {
            changed = changed.withTyped(key.name, old.word(key.name));
        }
    }
    return changed;
}

QWidget* makeSentence(const LiveSolver& solver) {
    QLabel* const sentence = plainLabel();
    sentence->setObjectName("explanation");
    sentence->setAlignment(Qt::AlignTop);
    QObject::connect(&solver, &LiveSolver::pictureChanged, sentence, [sentence, &solver] {
        if (const auto& picture = solver.picture()) {
            // Three lines whatever it says, or the sliders below would jump while they are dragged.
            sentence->setMinimumHeight(3 * sentence->fontMetrics().lineSpacing() + 2);
            const RunFrame& run = selectedRun(*picture);
            sentence->setText(run.failure ? failureSentence(run)
                                          : lookOf(*picture->scene.model).explainRun(*picture));
            if (picture->scene.keepsVerdictsBack()) {
                sentence->clear();
            } else if (solver.isPictureOld()) {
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

bool uses(const Scheme& scheme, const Key& key) {
    if (!scheme.takes(key.name)) {
        return false;
    }
    return key.setsEta != EtaRule::None ? scheme.etaRule().kind == key.setsEta
                                        : scheme.value(key.name) != scheme.fallback(key.name);
}

/// A control for each key of a model's schemes. Those of penalties stand before `sentence`.
void addKeyControls(Document& document, const Model& model, QVBoxLayout& column,
                    const QWidget* sentence, const QAction& more) {
    std::set<std::string_view> built;
    for (const SchemeType* const type : model.schemeTypes) {
        for (const Key& key : type->keys) {
            if (key.takesFormula() ||
                !built.insert(key.name).second) { // the controls of η have those
                continue;
            }
            QWidget* row = key.isReal()
                               ? makeSliderRow(document, keyQuantity(key), RowShape::OneLine)
                               : makeKeyChooser(document, key);
            if (key.isFolded) {
                row = widgetOf(columnOf({folded(row, document, more, [&key](const Scheme& scheme) {
                    return uses(scheme, key);
                })}));
            }
            column.insertWidget(key.isPenalty ? column.indexOf(sentence) : column.count(), row);
            follow(document, row, [row, &key, &model](const Scene& scene) {
                row->setVisible(scene.model == &model &&
                                scene.selectedRun().scheme.takes(key.name));
            });
        }
    }
}

} // namespace

QWidget* makeTypeChooser(Document& document, const Model& model) {
    auto* const types = chooser(Text::tr("Stabilization"), {});
    for (const SchemeType* const type : model.schemeTypes) {
        types->addItem(translated(type->title));
        types->setItemData(types->count() - 1, translated(type->description), Qt::ToolTipRole);
    }
    QObject::connect(types, &QComboBox::activated, &document, [&document, &model](int index) {
        document.edit(Text::tr("change the stabilization"), [&](Scene& scene) {
            if (scene.model == &model) {
                scene.selectedRun().scheme =
                    changedTo(*model.schemeTypes[index], scene.selectedRun().scheme);
            }
        });
    });
    follow(document, types, [types](const Scene& scene) {
        types->setCurrentText(translated(scene.selectedRun().scheme.type().title));
    });
    return types;
}

QWidget* folded(QWidget* control, const Document& document, const QAction& more,
                const std::function<bool(const Scheme&)>& isUsedBy) {
    const auto isWanted = [=, &document, &more] {
        return more.isChecked() || isUsedBy(document.scene().selectedRun().scheme);
    };
    const auto decide = [=] { control->setVisible(isWanted()); };
    QObject::connect(&more, &QAction::toggled, control, decide);
    QObject::connect(&document, &Document::loaded, control, decide);
    QObject::connect(&document, &Document::changed, control, [=] {
        if (control->isHidden()) {
            decide();
        }
    });
    if (!isWanted()) { // showing it before it has a parent would open a window
        control->hide();
    }
    return control;
}

QWidget* makeSchemeControls(Document& document, const LiveSolver& solver, const QAction& more) {
    QWidget* const eta = makeEtaControls(document, solver, &more);
    QWidget* const sentence = insulated(makeSentence(solver));
    QVBoxLayout* const column =
        columnOf({eta, sentence, insulated(makeStabilityRow(document, solver))}, 3);
    QWidget* const controls = widgetOf(column);
    follow(document, eta, [eta](const Scene& scene) {
        eta->setVisible(scene.selectedRun().scheme.type().hasEta());
    });

    for (const Model* const model : models()) {
        column->insertWidget(
            0, onlyOn(*model, document,
                      widgetOf(wrappingRowOf({expanding(heading(Text::tr("Stabilization"))),
                                              makeTypeChooser(document, *model)}))));
        addKeyControls(document, *model, *column, sentence, more);
    }
    return controls;
}

} // namespace cutcell
