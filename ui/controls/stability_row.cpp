#include "ui/controls/controls.h"

#include "ui/widgets/widgets.h"

namespace cutcell {
namespace {

QString stabilityText(const Finding<StabilityRequest>& finding) {
    if (!finding.error.isEmpty()) {
        return Text::tr("No largest stable λ: %1.").arg(finding.error);
    }
    if (finding.result == nullptr || finding.isOld) {
        return Text::tr("Largest stable λ: …");
    }
    const Range allowed = lambdaRange;
    const auto lambda = finding.result->largestLambda;
    if (!lambda) {
        return Text::tr("Stable for no λ ≥ %1").arg(shortNumber(allowed.low));
    }
    return (*lambda == allowed.high ? Text::tr("Stable up to λ = %1 at least")
                                    : Text::tr("Largest stable λ: %1"))
        .arg(shortNumber(*lambda, 5));
}

void makeStable(Scene& scene, const StableChoices& choices) {
    if (const auto& cure = choices.withKappa) {
        scene.selectedRun().scheme = scene.selectedRun().scheme.with({EtaRule::Kappa, cure->kappa});
        scene.problem.lambda = std::min(scene.problem.lambda, cure->largestLambda);
    } else {
        scene.problem.lambda = choices.largestLambda.value_or(scene.problem.lambda);
    }
}

/// Empty if there is nothing to offer.
QString offerText(double lambda, const StableChoices& choices) {
    if (!choices.withKappa) {
        return choices.largestLambda ? Text::tr("Use this λ") : QString();
    }
    return Text::tr("Use κ = %1 and λ = %2")
        .arg(shortNumber(choices.withKappa->kappa),
             shortNumber(std::min(lambda, choices.withKappa->largestLambda)));
}

} // namespace

QWidget* makeStabilityRow(Document& document, const LiveSolver& solver) {
    QLabel* const limit = plainLabel();
    limit->setObjectName("stability");
    auto* const button = new QToolButton;
    QObject::connect(button, &QToolButton::clicked, &document, [&document, &solver] {
        const auto finding = solver.controlStudies().find<StabilityRequest>();
        if (finding.result != nullptr &&
            *finding.request == StabilityRequest::of(document.scene())) {
            document.edit(
                Text::tr("make the run stable"),
                [choices = *finding.result](Scene& scene) { makeStable(scene, choices); });
        }
    });
    const auto refresh = [=, &document, &solver] {
        const auto finding = solver.controlStudies().find<StabilityRequest>();
        const auto& picture = solver.picture();
        const bool isKeptBack = document.scene().keepsVerdictsBack();
        const bool needsCure = !isKeptBack && finding.result != nullptr && !finding.isOld &&
                               picture && !solver.isPictureOld() &&
                               selectedRun(*picture).verdict == Verdict::Unstable;
        limit->setText(isKeptBack ? QString() : stabilityText(finding));
        if (limit->wordWrap() == finding.error.isEmpty()) { // it would repaint in any case
            limit->setWordWrap(!finding.error.isEmpty());
        }
        button->setText(needsCure ? offerText(document.scene().problem.lambda, *finding.result)
                                  : QString());
        button->setAccessibleName(button->text());
        button->setVisible(!button->text().isEmpty());
        limit->setMinimumHeight(button->sizeHint().height());
    };
    QObject::connect(&solver, &LiveSolver::controlStudiesChanged, limit, refresh);
    QObject::connect(&solver, &LiveSolver::pictureChanged, limit, refresh);
    QWidget* const row = widgetOf(wrappingRowOf({expanding(limit), button}));
    button->hide();
    return row;
}

} // namespace cutcell
