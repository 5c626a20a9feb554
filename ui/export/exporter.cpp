#include "ui/export/exporter.h"

#include "ui/figure/style/typefaces.h"
#include "ui/figure/typeset/note_document.h"

#include <QFileInfo>

namespace cutcell {
namespace {

void stageTable(ExportWork& work) {
    const Scene& scene = work.plan.scene;
    StagedFile file(work.staging, work.plan.path);
    const auto write = [&](std::string_view rows) { file.write(rows); };
    if (const auto& sweep = work.plan.sweep) {
        for (const std::string& notice : writeSweepTable(
                 sweep->tableOf(scene, work.plan.findsStableLambda), write, work.progress)) {
            work.report.addNotice(notice);
        }
    } else {
        const StepRange steps =
            work.plan.steps.value_or(StepRange{scene.shownStep(), scene.shownStep()});
        work.report = writeSolutionTable(*scene.model, {scene.problem, scene.schemes(), steps},
                                         write, work.progress);
    }
    file.close();
}

auto stagerOf(ExportFormat format) {
    switch (format) {
    case ExportFormat::Csv:
        return stageTable;
    case ExportFormat::Html:
        return stageWebPage;
    case ExportFormat::Pdf:
        return stagePdf;
    case ExportFormat::Svg:
        return stageSvg;
    case ExportFormat::Mp4:
    case ExportFormat::Gif:
        return stageVideo;
    default:
        return stagePngs;
    }
}

QString textByUser(const Scene& scene, bool showsNotes) {
    QString text = scene.title + (showsNotes ? scene.notes : QString());
    for (const int run : scene.visibleRuns()) {
        text += scene.runs[run].label;
    }
    return text;
}

QString drawnTextByUser(const ExportPlan& plan) {
    // The notes of a page for the web are left to the browser.
    const bool showsNotes = !plan.slides.empty() && exportFormatOf(plan.path) != ExportFormat::Html;
    QString text = plan.slides.empty() ? textByUser(plan.scene, false) : QString();
    for (const Scene& slide : plan.slides) {
        text += textByUser(slide, showsNotes);
    }
    return plan.paper != nullptr ? text + plan.title() : text;
}

/// A notice for each title or notes with LaTeX that stays as typed.
std::vector<std::string> noticesOfRawLatex(const ExportPlan& plan) {
    std::vector<std::string> notices;
    const auto check = [&](const QString& place, const std::vector<UserText>& texts) {
        QStringList parts;
        for (const UserText& text : texts) {
            parts += rawPartsOf(text);
        }
        if (!parts.isEmpty()) {
            notices.push_back(
                (place + " has LaTeX that stays as typed: " + parts.join("; ")).toStdString());
        }
    };
    const bool isPage = exportFormatOf(plan.path) == ExportFormat::Html;
    if (plan.slides.empty()) {
        check("the scene", {plan.scene.titleText(), isPage ? plan.scene.notesText() : UserText()});
    } else if (!plan.lectureTitle.isEmpty() && (isPage || plan.paper != nullptr)) {
        check("the lecture's title", {plan.titleText()});
    }
    for (qsizetype i = 0; i < plan.slides.size(); ++i) {
        check(QString("slide %1").arg(i + 1),
              {plan.slides[i].titleText(), plan.slides[i].notesText()});
    }
    return notices;
}

void refuseToOverwrite(const ExportPlan& plan) {
    if (!plan.mayOverwrite && !plan.filesInTheWay().isEmpty()) {
        const bool isFolder = exportFormatOf(plan.path) == ExportFormat::Frames;
        throw InputError('"' + plan.path.toStdString() +
                         (isFolder ? "\" holds frames" : "\" exists") +
                         " already; give --force to overwrite");
    }
}

} // namespace

std::vector<std::string> runExport(const ExportPlan& plan, const WithFigure& withFigure,
                                   const Progress& progress,
                                   const std::function<void()>& beforeCommit) {
    plan.check();
    const ExportFormat format = exportFormatOf(plan.path);
    bool isUnreadable = false;
    QString boxes; // the user's characters that no typeface has
    std::string misfit;
    std::vector<std::string> rawLatex;
    withFigure([&](Figure&) {
        if (format != ExportFormat::Csv) {
            constexpr auto sampleOfOwnText = "a0αΔ₂⁻−≤→✓";
            isUnreadable = !charactersWithoutGlyph(sampleOfOwnText).isEmpty();
            boxes = charactersWithoutGlyph(drawnTextByUser(plan));
            rawLatex = noticesOfRawLatex(plan);
        }
        misfit = misfitOf(plan);
    });
    if (isUnreadable) {
        throw std::runtime_error("the figure's text would be empty boxes, since its typefaces are "
                                 "missing. Install Inter, STIX and DejaVu Sans");
    }
    if (!misfit.empty()) {
        throw InputError(misfit);
    }
    refuseToOverwrite(plan);
    Staging staging;
    staging.makeFolder(format == ExportFormat::Frames ? plan.path : QFileInfo(plan.path).path());
    ExportWork work{plan, {withFigure, plan.style(), plan.pixelSize()}, staging, progress};
    stagerOf(format)(work);
    RunReport& report = work.report;
    report.requireSomeRun();
    for (const std::string& notice : rawLatex) {
        report.addNotice(notice);
    }
    if (!boxes.isEmpty()) {
        report.addNotice("no typeface on this machine has " + inQuotes(boxes.toStdString()) +
                         ", so the picture shows empty boxes there");
    }
    progress.report(1);
    if (beforeCommit) {
        beforeCommit();
    }
    refuseToOverwrite(plan); // a file may have come meanwhile
    staging.commit();
    return report.notices();
}

} // namespace cutcell
