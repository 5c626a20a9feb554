#include "ui/controls/controls.h"

#include "ui/controls/slider_row.h"
#include "ui/panels/model_look.h"
#include "ui/panels/run_names.h"
#include "ui/widgets/field.h"
#include "ui/widgets/slider.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>

namespace cutcell {
namespace {

/// κ falls to the right, so that η grows to the right on both scales.
SliderScale kappaScale(const ModelLook& look) {
    const Range range = kappaKey().slider;
    SliderScale scale{.left = range.high, .right = range.low, .keyStep = 0.05};
    for (const double kappa : paperKappas) {
        scale.notches.insert(scale.notches.begin(),
                             {kappa, look.etaFormula(kappa).remove(' ').toStdString()});
    }
    return scale;
}

SliderScale plainScale(const Key& key, SmallCell cell, const ModelLook& look) {
    const Range range = key.slider;
    SliderScale scale{.left = range.low,
                      .right = range.high,
                      .resolution = 0.001,
                      .notches = {{0, "0"}, {0.5, "0.5", Snap::No}, {1, "1"}}};
    if (const double edge = Penalty::fromKappa(1, cell).eta; edge > 0) {
        scale.notches.push_back({edge, look.etaFormula(1).remove(' ').toStdString()});
    }
    return scale;
}

class EtaControls : public QWidget {
public:
    EtaControls(Document& document, const LiveSolver& solver, const QAction* more)
        : m_document(document), m_solver(solver),
          m_kappaField(new Field(
              "κ", *m_errors, [this](const std::string& text) { setTyped(EtaRule::Kappa, text); })),
          m_etaField(new Field(
              "η", *m_errors, [this](const std::string& text) { setTyped(EtaRule::Fixed, text); })),
          m_slider(new Slider(Text::tr("η, the strength of the stabilization"),
                              kappaScale(lookOf(*document.scene().model)))) {
        m_etaSymbol->setText("η =");
        m_etaField->setWidthInDigits(14);
        m_kappaField->setWidthInDigits(7);

        m_etaField->setToolTip(Text::tr(
            "The strength of the stabilization. Type a number, which stays fixed, or a rule\n"
            "such as 1 - alpha/(lambda+alpha), which follows α and λ."));
        m_slider->setObjectName("η");
        m_slider->setToolTip(
            Text::tr("Green: monotone. Yellow: can overshoot. Red and hatched: unstable."));
        undoDragsAsOne(*m_slider, document);
        m_plainScale->setText(Text::tr("Plain scale, η fixed"));
        m_plainScale->setToolTip(Text::tr("Otherwise the run holds κ, and η follows α and λ."));
        QWidget* const kappa = widgetOf(rowOf({new QLabel("κ"), m_kappaField}));
        if (more == nullptr) {
            QWidget* const fields =
                widgetOf(wrappingRowOf({m_etaSymbol, m_etaField, nullptr, kappa}));
            setLayout(columnOf({fields, m_errors, m_slider, m_plainScale}, 0));
            m_plainScale->hide();
        } else {
            const auto isPlain = [](const Scheme& one) { return one.etaRule().isFixedNumber(); };
            QWidget* const scaleSwitch =
                widgetOf(rowOf({folded(m_plainScale, document, *more, isPlain), nullptr}));
            setLayout(
                columnOf({widgetOf(wrappingRowOf({expanding(m_etaSymbol), m_etaField})), m_slider,
                          widgetOf(wrappingRowOf({expanding(scaleSwitch), kappa})), m_errors},
                         2));
        }

        connect(m_slider, &Slider::moved, this,
                [this](double value) { set({sliderScaleOf(scheme()), value}); });
        connect(m_slider, &Slider::resetRequested, this, [this] {
            const Penalty usual = Penalty::fromKappa(1, m_document.scene().smallCell());
            const EtaRule::Kind scale = sliderScaleOf(scheme());
            set({scale, scale == EtaRule::Fixed ? usual.eta : 1});
        });
        connect(m_plainScale, &QCheckBox::clicked, this, [this](bool isPlain) {
            const SmallCell cell = m_document.scene().smallCell();
            const Penalty penalty =
                scheme().etaRule().findPenaltyOn(cell).value_or(Penalty::fromKappa(1, cell));
            const double value = isPlain ? penalty.eta : penalty.kappa;
            set({isPlain ? EtaRule::Fixed : EtaRule::Kappa,
                 std::clamp(value, penaltyRange.low, penaltyRange.high)});
        });
        connect(&document, &Document::changed, this, &EtaControls::refresh);
        connect(&solver, &LiveSolver::controlStudiesChanged, this, &EtaControls::showTrack);

        refresh();
    }

private:
    [[nodiscard]] const Scheme& scheme() const { return m_document.scene().selectedRun().scheme; }

    void change(const Scheme& changed) {
        m_document.edit(
            Text::tr("change %1").arg(toQString(changed.type().key(EtaRule::Fixed).symbol)),
            [&](Scene& scene) { scene.selectedRun().scheme = changed; });
    }

    void set(const EtaRule& rule) {
        if (scheme().type().hasEta()) {
            change(scheme().with(rule));
        }
    }

    void setTyped(EtaRule::Kind kind, const std::string& text) {
        if (scheme().type().hasEta()) {
            change(scheme().withTyped(scheme().type().key(kind).name, text));
        }
    }

    void refresh() {
        const SchemeType& type = scheme().type();
        setEnabled(type.hasEta());
        showTrack();
        if (!type.hasEta()) {
            m_etaField->showText({});
            m_kappaField->showText({});
            return;
        }
        const ModelLook& look = lookOf(*m_document.scene().model);
        const SmallCell cell = m_document.scene().smallCell();
        const EtaRule rule = scheme().etaRule();
        const auto penalty = rule.findPenaltyOn(cell);
        const QString given =
            toQString(rule.formula ? rule.formula->text() : fieldText(rule.value));
        const QString eta =
            penalty ? QString::number(penalty->eta, 'g', digitsApartFrom(1, penalty->eta, 5)) : "";
        const QString kappa = penalty ? QString::number(penalty->kappa, 'g', 4) : "";
        showSymbol(rule, cell, look);
        m_etaField->showText(rule.kind == EtaRule::Fixed ? given : eta);
        m_kappaField->showText(rule.kind == EtaRule::Kappa ? given : kappa);
        m_kappaField->setToolTip(Text::tr("%1.\nType a number, or a rule in alpha and lambda.")
                                     .arg(translated(type.key(EtaRule::Kappa).meaning)));
        m_plainScale->setChecked(rule.isFixedNumber());
        m_slider->setScale(rule.isFixedNumber() ? plainScale(type.key(EtaRule::Fixed), cell, look)
                                                : kappaScale(look));
        if (penalty) {
            m_slider->showValue(rule.kind == sliderScaleOf(scheme()) ? rule.valueOn(cell)
                                                                     : penalty->kappa);
        }
    }

    void showSymbol(const EtaRule& rule, SmallCell cell, const ModelLook& look) {
        const QString symbol = toQString(scheme().type().key(EtaRule::Fixed).symbol);
        const bool isTyped = rule.kind == EtaRule::Fixed;
        m_etaSymbol->setTexts(
            {isTyped && rule.formula ? "η₁ =" : "η₁ = 1 − κα/λ ="}); // a rule needs the room
        if (rule.isHeldAtZero(cell)) {
            m_etaSymbol->setText(Text::tr("%1 is held at").arg(symbol));
        } else {
            m_etaSymbol->setText(symbol + (isTyped ? " =" : " = " + look.etaInKappa + " ="));
        }
    }

    void showTrack() {
        const auto track = m_solver.controlStudies().find<TrackRequest>();
        const bool isOfThisScale =
            track.result != nullptr && track.request->scale == sliderScaleOf(scheme());
        const bool isShown = isOfThisScale && !m_document.scene().keepsVerdictsBack();
        m_slider->setBands(isShown ? *track.result : std::vector<VerdictBand>(), track.isOld);
    }

    Document& m_document;
    const LiveSolver& m_solver;
    ErrorLabel* m_errors = new ErrorLabel;
    SteadyWidth<QLabel>* m_etaSymbol = new SteadyWidth<QLabel>({"η₁ = 1 − κα/λ ="});
    Field* m_kappaField;
    Field* m_etaField;
    Slider* m_slider;
    QCheckBox* m_plainScale = new QCheckBox;
};

} // namespace

QWidget* makeEtaControls(Document& document, const LiveSolver& solver, const QAction* more) {
    return new EtaControls(document, solver, more);
}

} // namespace cutcell
