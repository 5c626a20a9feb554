#include "ui/options/scene_options.h"
#include "ui/panels/model_look.h"
#include "ui/panels/panel.h"

namespace cutcell {
namespace {

using Texts = SceneOption::Texts;

/// An option that a model has only if one of its panels reads it.
SceneOption ofPanel(SceneOption option) {
    option.appliesTo = [key = option.key](const Model& model) { return hasViewKey(model, key); };
    return option;
}

void addPanel(Scene& scene, std::string_view name) {
    const Names names = panelNames();
    const Panel panel = names[findName(name, names, "panel")];
    requireOnModel(panelsOf(*scene.model).contains(panel), "the panel " + std::string(panel),
                   *scene.model);
    scene.view.panels.insert(panel);
}

SceneOption panelsOption() {
    const auto parse = [](Scene& scene, std::string_view list) {
        scene.view.panels.clear();
        for (const std::string_view name : split(list, ',')) {
            addPanel(scene, name);
        }
    };
    const auto read = [](Scene& scene, json::Value list) {
        scene.view.panels.clear();
        json::readList(list, 1, static_cast<int>(panelNames().size()),
                       [&](json::Value name) { addPanel(scene, json::asTyped(name)); });
    };
    const auto write = [](const Scene& scene) {
        QStringList names;
        std::ranges::transform(namesOfPanels(scene), std::back_inserter(names), json::word);
        return json::list(names);
    };
    const std::string help =
        "Some of " + joined(panelNames()) +
        ", with commas between (the first three; on the ramp solution, closeup and along)";
    return {.key = "panels",
            .parse = parse,
            .texts = [](const Scene& scene) { return Texts{joined(namesOfPanels(scene), ",")}; },
            .read = read,
            .write = write,
            .flag = {{"LIST", help}}};
}

SceneOption layoutOption() {
    const auto parse = [](Scene& scene, std::string_view name) {
        scene.view.layout = static_cast<Layout>(findName(name, layoutNames, "layout"));
    };
    const auto texts = [](const Scene& scene) {
        return Texts{std::string(layoutNames[static_cast<int>(scene.view.layout)])};
    };
    return {.key = "layout",
            .parse = parse,
            .texts = texts,
            .flag = {{"NAME", "overlay, or grid: a small plot for each run (overlay)"}}};
}

SceneOption selectedRunOption() {
    const auto parse = [](Scene& scene, std::string_view number) {
        const Range numbers{1, static_cast<double>(scene.runs.size()), Range::Kind::Whole};
        scene.view.selectedRun = numbers.parseWhole(number) - 1;
    };
    return {.key = "selected-run", .parse = parse, .write = [](const Scene& scene) {
                return json::number(scene.view.selectedRun + 1);
            }};
}

/// A cell's name, or in a field its column and its row.
void readSelectedCell(Scene& scene, json::Value value) {
    if (value.isArray() && scene.model->variables == Variables::XAndY) {
        const Range numbers{1, scene.model->findParameter("cells")->range.high, Range::Kind::Whole};
        const auto [column, row] = json::readPair(value, numbers);
        scene.view.pickedCell = {static_cast<int>(column) - 1, static_cast<int>(row) - 1};
        return;
    }
    const ModelLook& look = lookOf(*scene.model);
    std::vector<std::string> names;
    std::ranges::transform(look.cellNames, std::back_inserter(names), lowerCase);
    const int index = findName(json::asTyped(value), {names.begin(), names.end()}, "cell");
    scene.view.selectedCell = index - look.farthestNamedCell();
}

QString writeSelectedCell(const Scene& scene) {
    if (const auto& cell = scene.view.pickedCell) {
        return json::pair(cell->first + 1, cell->second + 1);
    }
    const ModelLook& look = lookOf(*scene.model);
    return json::word(look.cellNames[scene.view.selectedCell + look.farthestNamedCell()]);
}

SceneOption zoomOption(std::string_view key, std::optional<Interval> View::* zoom, Range allowed) {
    const auto read = [=](Scene& scene, json::Value value) {
        const auto [low, high] = json::readPair(value, allowed);
        if (!Interval{low, high}.isDrawable()) {
            throw InputError("the second number must be clearly above the first");
        }
        scene.view.*zoom = {low, high};
    };
    const auto write = [=](const Scene& scene) {
        const std::optional<Interval>& axis = scene.view.*zoom;
        return axis ? json::pair(axis->low, axis->high) : "null";
    };
    return {.key = key, .read = read, .write = write};
}

SceneOption switchOption(const Choice<bool>& choice) {
    return ofPanel(
        {.key = choice.key,
         .read = [&](Scene& scene, json::Value on) { scene.view.set(choice, json::asSwitch(on)); },
         .write = [&](const Scene& scene) { return json::onOff(scene.view.get(choice)); }});
}

/// A file leaves it out while it is as usual. With `help`, it is a flag too.
SceneOption wordOption(const AnyChoice& choice, const std::string& help = {}) {
    const auto parse = [&](Scene& scene, std::string_view word) {
        const int index = findName(word, choice.words, "value");
        requireOnModel(choice.offers(index, *scene.model), choice.words[index], *scene.model);
        scene.view.setIndex(choice, index);
    };
    const auto texts = [&](const Scene& scene) {
        return Texts{std::string(choice.words[scene.view.indexOf(choice)])};
    };
    const auto write = [&choice, texts](const Scene& scene) {
        return scene.view.choices.contains(&choice) ? json::word(texts(scene)[0]) : QString();
    };
    const auto flag = help.empty() ? std::nullopt : std::optional(SceneOption::Flag{"NAME", help});
    return ofPanel(
        {.key = choice.key, .parse = parse, .texts = texts, .write = write, .flag = flag});
}

/// For a key that every release reads.
SceneOption alwaysWritten(SceneOption option) {
    option.write = nullptr;
    return option;
}

SceneOption slowMotionOption() {
    return {
        .key = "slow-motion",
        .parse =
            [](Scene& scene, std::string_view phase) {
                scene.view.slowMotion = slowMotionRange.parse(phase);
            },
        .write =
            [](const Scene& scene) { return json::number(scene.view.slowMotion.value_or(NAN)); },
        .appliesTo = &Model::hasSlowMotion};
}

SceneOption playOption() {
    return {
        .key = "play",
        .read = [](Scene& scene, json::Value on) { scene.view.playsOnClick = json::asSwitch(on); },
        .write = [](const Scene& scene) { return json::onOff(scene.view.playsOnClick); }};
}

SceneOption hiddenPartsOption() {
    const auto read = [](Scene& scene, json::Value list) {
        json::readList(list, 0, static_cast<int>(figurePartNames().size()), [&](json::Value name) {
            scene.view.hidden.insert(
                static_cast<FigurePart>(findName(json::asTyped(name), figurePartNames(), "part")));
        });
    };
    const auto write = [](const Scene& scene) {
        QStringList names;
        for (const FigurePart part : scene.view.hidden) {
            names << json::word(figurePartNames()[static_cast<int>(part)]);
        }
        return names.isEmpty() ? QString() : json::list(names);
    };
    return {.key = "hide", .read = read, .write = write};
}

/// It is left out unless it is set, so that earlier releases can read the scene.
SceneOption pointOption() {
    return ofPanel(
        {.key = "point",
         .parse = [](Scene& scene, std::string_view x) { scene.view.point = Range{0, 1}.parse(x); },
         .write =
             [](const Scene& scene) {
                 return scene.view.point ? json::number(*scene.view.point) : QString();
             }});
}

} // namespace

const std::vector<SceneOption>& viewOptions() {
    static const std::vector table{
        panelsOption(),
        layoutOption(),
        switchOption(choice::trueScale),
        selectedRunOption(),
        SceneOption{.key = "selected-cell", .read = readSelectedCell, .write = writeSelectedCell},
        zoomOption("x-range", &View::xZoom, {0, 1}),
        ofPanel(zoomOption("y-range", &View::yZoom, {0, 1})),
        zoomOption("u-range", &View::uZoom, {-1e101, 1e101}),
        switchOption(choice::continuation),
        alwaysWritten(wordOption(choice::matrix)),
        alwaysWritten(wordOption(choice::history)),
        alwaysWritten(wordOption(choice::norm)),
        slowMotionOption(),
        playOption(),
        hiddenPartsOption(),
        pointOption(),
        wordOption(choice::sweepOf, "What the sweep panel plots: " + joined(choice::sweepOf.words) +
                                        " (small-cell)"),
        wordOption(choice::sweepAgainst, "What it moves: " + joined(choice::sweepAgainst.words) +
                                             " (the first that applies)"),
    };
    return table;
}

} // namespace cutcell
