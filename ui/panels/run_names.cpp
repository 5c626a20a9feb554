#include "ui/panels/run_names.h"

#include "ui/panels/model_look.h"
#include "ui/text/text.h"

#include <QRegularExpression>

namespace cutcell {
namespace {

QString etaLabel(const Scheme& scheme, const Scene& scene) {
    const EtaRule rule = scheme.etaRule();
    const QString symbol = toQString(scheme.type().key(EtaRule::Fixed).symbol);
    if (rule.formula) {
        return toQString(scheme.type().key(rule.kind).symbol) + " = " +
               toQString(rule.formula->display());
    }
    if (rule.kind == EtaRule::Fixed) {
        return equation(symbol, rule.value);
    }
    if (rule.kind == EtaRule::LambdaC) {
        const bool isGiven = scheme.gives(scheme.type().key(rule.kind).name);
        return isGiven ? "λc = " + shortNumber(rule.value) : QString();
    }
    const double kappa = rule.value;
    const ModelLook& look = lookOf(*scene.model);
    if (look.hasManySmallCells) {
        return "κ = " + (kappa == 0.5 ? "½" : kappaNumber(kappa));
    }
    const bool isUpwind = rule.penaltyOn(scene.smallCell()).eta == 0;
    return symbol + " = " +
           (isUpwind ? QString("0 (κ = %1)").arg(shortNumber(kappa)) : look.etaFormula(kappa));
}

/// Up to three.
int digitsOf(double value) {
    int digits = 1;
    while (roundedToDigits(value, digits) != roundedToDigits(value, 3)) {
        ++digits;
    }
    return digits;
}

} // namespace

QStringList parameterTexts(const Scene& scene) {
    QStringList texts = lookOf(*scene.model).parameterTexts(scene.problem);
    if (scene.problem.beta != 1) {
        texts << "β = " + shortNumber(scene.problem.beta);
    }
    return texts;
}

QString kappaNumber(double kappa) {
    return shortNumber(kappa, std::max(6, digitsApartFrom(1, std::abs(kappa))));
}

QStringList timeTexts(const Scene& scene, int step) {
    if (scene.view.slowMotion) {
        return {Text::tr("step %1 → %2").arg(step).arg(step + 1)};
    }
    // All steps have the decimals that three digits of the first need.
    const double first = scene.problem.timeStep();
    const int lastPlace =
        static_cast<int>(std::floor(std::log10(roundedToDigits(first, 3)))) + 1 - digitsOf(first);
    const double time = scene.problem.timeAt(step);
    const QString number = lastPlace >= -7 && time < 1e6
                               ? QString::number(time, 'f', std::max(0, -lastPlace))
                               : shortNumber(time, 3);
    return {Text::tr("step %1").arg(step), "t = " + number};
}

const SchemeType* sharedSchemeType(const std::vector<Scheme>& schemes) {
    const auto isLikeFirst = [&](const Scheme& scheme) {
        return &scheme.type() == &schemes.front().type();
    };
    return !schemes.empty() && std::ranges::all_of(schemes, isLikeFirst) ? &schemes.front().type()
                                                                         : nullptr;
}

QString runLabel(const Run& run, const Scene& scene) {
    if (!run.label.isEmpty()) {
        return run.label.simplified();
    }
    const Scheme& scheme = run.scheme;
    QStringList parts;
    const QString eta = scheme.type().hasEta() ? etaLabel(scheme, scene) : QString();
    if (eta.isEmpty() || sharedSchemeType(scene.schemes()) == nullptr) { // else the header names it
        parts << translated(scheme.type().label);
    }
    if (!eta.isEmpty()) {
        parts << eta;
    }
    for (const Key& key : scheme.type().keys) {
        const double value = scheme.value(key.name);
        if (key.setsEta != EtaRule::None || value == scheme.fallback(key.name)) {
            continue;
        }
        const QString symbol = translated(key.symbol);
        if (!key.words.empty()) {
            parts << toQString(key.format(value));
        } else if (key.range.kind == Range::Kind::Whole) {
            parts << (key.isSwitch ? symbol : symbol + " " + shortNumber(value));
        } else {
            parts << symbol + " = " + shortNumber(value);
        }
    }
    return parts.join(", ");
}

QString verdictWords(Verdict verdict, int degree) {
    return QStringList{Text::tr("monotone"),
                       degree == 0 ? Text::tr("can overshoot") : Text::tr("stable"),
                       Text::tr("unstable")}
        .at(static_cast<int>(verdict));
}

QString verdictOnScheme(Verdict verdict, const Scheme& scheme) {
    return verdictWords(verdict, degreeOf(scheme)) +
           (isLimited(scheme) ? Text::tr(" without the limiter") : QString());
}

QString verdictSign(Verdict verdict, int degree) {
    return QStringList{"✓ ", degree == 0 ? "▲ " : "✓ ", "✗ "}.at(static_cast<int>(verdict));
}

QString verdictBadge(Verdict verdict, const Scheme& scheme) {
    return verdictSign(verdict, degreeOf(scheme)) + verdictOnScheme(verdict, scheme);
}

QString failureBadge(const RunFrame& run) {
    return run.failure ? "✗ " + translated(run.failure->brief()) : QString();
}

QString failureSentence(const RunFrame& run) {
    return run.failure ? Text::tr("This run fails: %1.").arg(QString::fromUtf8(run.failure->what()))
                       : QString();
}

QString valuesInCell(const Picture& picture, const std::vector<int>& runs, int cell) {
    QString lines;
    for (const int index : runs) {
        const RunFrame& run = picture.frame->runs[index];
        const QString value = run.blewUpAt ? Text::tr("blew up at step %1").arg(*run.blewUpAt)
                                           : shortNumber((*run.state)(cell, 0), 9);
        lines += '\n' + runLabel(picture.scene.runs[index], picture.scene) + ":  " + value;
    }
    return lines;
}

} // namespace cutcell
