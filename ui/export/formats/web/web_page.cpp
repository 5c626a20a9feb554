#include "ui/compute/picture_solver.h"
#include "ui/export/formats/formats.h"
#include "ui/export/formats/svg/svg_device.h"
#include "ui/export/formats/web/web_parts.h"
#include "ui/export/plan/slide_animation.h"
#include "ui/panels/run_names.h"
#include "ui/text/text.h"

#include <QCryptographicHash>

#include <future>

// The page's frame, style and script are in resources/web.

namespace cutcell {
namespace {

/// The frames under one slider.
struct WebFigure {
    std::vector<Scene> frames{};
    QStringList labels{};
    QString sliderName = Text::tr("Time");
    double fps = 1;

    void add(Scene scene, const QString& label) {
        scene.title.clear(); // it stands above, as text
        frames.push_back(std::move(scene));
        labels << label;
    }
};

QString labelOfTime(const Scene& scene) {
    const QString time = timeTexts(scene, scene.shownStep()).join(", ");
    return scene.view.slowMotion
               ? QString("%1: %2 %").arg(time).arg(qRound(100 * *scene.view.slowMotion))
               : time;
}

WebFigure figureOfSlide(const Scene& slide) {
    const SlideAnimation animation(slide);
    WebFigure figure{.fps = animation.fps()};
    for (int frame = 0; frame < animation.frameCount(); ++frame) {
        figure.add(animation.sceneAt(frame), labelOfTime(animation.sceneAt(frame)));
    }
    return figure;
}

WebFigure figureOfPlan(const ExportPlan& plan) {
    WebFigure figure{.fps = plan.fps};
    const Sweep* const sweep =
        plan.sweep && plan.sweep->key != "slow-motion" ? &*plan.sweep : nullptr;
    if (sweep != nullptr) {
        figure.sliderName = sweep->symbol;
    }
    for (int frame = 0; frame < plan.frameCount(); ++frame) {
        const Scene scene = plan.sceneAt(frame);
        figure.add(scene, sweep != nullptr ? figure.sliderName + " = " + sweep->textAt(frame)
                                           : labelOfTime(scene));
    }
    return figure;
}

QString webResource(const QString& name) {
    QFile file(":/web/" + name);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text)) {
        throw std::runtime_error("the program lacks its " + name.toStdString());
    }
    return QString::fromUtf8(file.readAll());
}

QString headOfPage(const UserText& title, const Theme& theme) {
    const QString script = webResource("page.js");
    const QString colours =
        QString("--paper: %1; --chrome: %2; --ink: %3; --rule: %4; --accent: %5;")
            .arg(theme.paper.name(), theme.chrome.name(), theme.ink.name(), theme.rule.name(),
                 theme.accent.name());
    return webResource("page.html")
        .arg(QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256).toBase64(),
             title.text.isEmpty() ? "Cut Cell Lab" : titleOfPage(title), colours,
             webResource("page.css"), script);
}

QString sizeAttributes(QSize size) {
    return QString(R"(width="%1" height="%2")").arg(size.width()).arg(size.height());
}

QString controlsOf(const WebFigure& figure) {
    return QString(R"(<p class="needs-script">%8</p>
<div class="controls" hidden>
<button class="play" data-play="%1" data-pause="%2">%1</button>
<button class="back" aria-label="%3">‹</button>
<button class="forward" aria-label="%4">›</button>
<input type="range" min="0" max="%5" value="0" autocomplete="off" aria-label="%6">
<output aria-live="off">%7</output>
</div>
)")
        .arg(Text::tr("Play"), Text::tr("Pause"), Text::tr("Previous frame"),
             Text::tr("Next frame"), QString::number(figure.frames.size() - 1),
             escaped(figure.sliderName), escaped(figure.labels.front()),
             Text::tr("This is the first picture of several. The others need scripts, which are "
                      "off here: open the page by itself."));
}

/// A slide's shape would be unreadable on a phone, so each frame is drawn again, upright.
FrameRenderer rendererForPhones(FrameRenderer renderer, const std::vector<Scene>& frames) {
    constexpr QSizeF phone(420, 540);
    constexpr int devicePixelRatio = 2;
    const double width =
        std::max(phone.width(), needsOf(frames.front(), renderer.style, 0).least.width());
    double height = 0;
    for (const Scene& scene : frames) {
        const FigureNeeds needs = needsOf(scene, renderer.style, width);
        height = std::max(
            {height, needs.least.height(), std::min(phone.height(), needs.comfortableHeight)});
    }
    renderer.style.fixedSize = QSizeF(width, std::ceil(height));
    renderer.size = devicePixelRatio * renderer.style.fixedSize->toSize();
    return renderer;
}

class WebPage {
public:
    explicit WebPage(ExportWork& work)
        : m_work(work), m_plan(work.plan), m_withFigure(work.renderer.withFigure),
          m_file(work.staging, m_plan.path) {}

    void write(const Progress& progress) {
        append(headOfPage(m_plan.titleText(), *m_plan.theme));
        if (m_plan.slides.empty()) {
            writeSection("h1", m_plan.scene, figureOfPlan(m_plan), progress);
        } else {
            writeLecture(progress);
        }
        append("</main>\n</body>\n</html>\n");
        m_file.close();
    }

private:
    void append(const QString& html) {
        const QByteArray bytes = html.toUtf8();
        m_size += bytes.size();
        if (m_size > qint64{mostWebMegabytes} * 1'000'000) {
            throw InputError("the page would pass " + std::to_string(mostWebMegabytes) +
                             " MB; choose fewer frames or a smaller size");
        }
        m_file.write(bytes);
    }

    void writeText(const QString& tag, const UserText& typed) {
        QString html;
        m_withFigure([&](Figure&) { html = htmlOf(typed); });
        if (!html.isEmpty()) {
            append(QString("<%1>%2</%1>\n").arg(tag, html));
        }
    }

    /// The slide after a question stays folded until the reader asks for it.
    void writeLecture(const Progress& progress) {
        const QList<Scene>& slides = m_plan.slides;
        writeText("h1", {m_plan.lectureTitle, Markup::Title, m_plan.titleText().macros});
        for (qsizetype i = 0; i < slides.size(); ++i) {
            const bool isAnswer = i > 0 && slides[i - 1].isQuestion();
            if (isAnswer) {
                append("<details><summary>" + Text::tr("Show the answer") + "</summary>\n");
            }
            writeSection("h2", slides[i], figureOfSlide(slides[i]),
                         progress.part(i, slides.size()));
            if (isAnswer) {
                append("</details>\n");
            }
        }
    }

    void writeSection(const QString& headingTag, const Scene& scene, const WebFigure& figure,
                      const Progress& progress) {
        const bool plays = figure.frames.size() > 1;
        append("<section>\n");
        writeText(headingTag, scene.titleText());
        writeText("div", scene.notesText());
        append(plays ? QString("<figure data-fps=\"%1\">\n").arg(figure.fps) : "<figure>\n");
        writeFrames(figure, progress);
        append((plays ? controlsOf(figure) : QString()) + "</figure>\n</section>\n");
    }

    void writeFrames(const WebFigure& figure, const Progress& progress) {
        const int count = static_cast<int>(figure.frames.size());
        FrameRenderer wide = m_work.renderer;
        wide.style.showsNotes = false;
        wide.style.isStill = m_plan.sweep || count == 1;
        if (m_plan.sweep) {
            holdAxesStill(m_plan, wide, progress.part(0, count + 1));
        }
        FrameRenderer narrow;
        m_withFigure([&](Figure&) { narrow = rendererForPhones(wide, figure.frames); });
        for (int frame = 0; frame < count; ++frame) {
            const Picture picture =
                m_solver.solve(figure.frames[frame], progress.part(frame + 1, count + 1),
                               m_plan.sweep ? 0 : figure.frames.back().step);
            m_work.noteRunsOf(picture);
            auto wideUrl = std::async(std::launch::async, dataUrlOf, wide.image(picture));
            QString description;
            m_withFigure(
                [&](Figure& drawn) { description = descriptionOf(picture, drawn.drawing()); });
            append(QString(R"(<picture data-label="%1"%2>)")
                       .arg(escaped(figure.labels[frame]), frame > 0 ? " hidden" : ""));

            append(R"html(<source media="(max-width: 640px)" )html" + sizeAttributes(narrow.size) +
                   QString(R"( srcset="%1">)").arg(dataUrlOf(narrow.image(picture))));
            append(QString(R"(<img decoding="sync" %1 alt="%2" src="%3">)")
                       .arg(sizeAttributes(wide.size), escaped(description), wideUrl.get()));
            append("</picture>\n");
        }
    }

    ExportWork& m_work;
    const ExportPlan& m_plan;
    WithFigure m_withFigure;
    StagedFile m_file;
    qint64 m_size = 0;
    PictureSolver m_solver;
};

} // namespace

void stageWebPage(ExportWork& work) {
    WebPage(work).write(work.progress);
}

} // namespace cutcell
