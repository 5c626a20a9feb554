#include "ui/panels/ramp/parts/shares.h"

#include "ui/text/text.h"

namespace cutcell::ramp {

QString nameOfSource(Cell source, Cell cell, const Mesh& mesh) {
    if (source.isOutside()) {
        return Text::tr("inflow");
    }
    if (!letterOf(source, mesh).isEmpty()) {
        return letterOf(source, mesh);
    }
    if (source == cell) {
        return Text::tr("itself");
    }
    return Text::tr("N").repeated(source.j - cell.j) + Text::tr("S").repeated(cell.j - source.j) +
           Text::tr("W").repeated(cell.i - source.i);
}

std::vector<Share> sharesOf(const Picture& picture) {
    const Mesh& mesh = meshOf(picture);
    const Cell cell = selectedCellOf(picture);
    const auto& stencil = detailsOf(picture, shownRun(picture)).stencil;
    std::vector<Share> shares;
    const auto shareOf = [&](Cell source) -> Share& {
        const QString name = nameOfSource(source, cell, mesh);
        const auto found = std::ranges::find(shares, name, &Share::name);
        return found != shares.end()
                   ? *found
                   : shares.emplace_back(
                         Share{{0, stencil ? std::optional(0.0) : std::nullopt}, source, name});
    };
    for (const auto& [source, share] : trueSharesOf(cell, mesh, picture.scene.problem.lambda)) {
        shareOf(source).trueShare += share;
    }
    for (const auto& [source, weight] : stencil ? withoutRoundOff(stencil->rowOf(cell)) : Row()) {
        if (weight != 0) {
            Share& share = shareOf(source);
            share.weight = share.weight.value_or(0) + weight;
        }
    }
    std::ranges::stable_sort(shares, std::greater(), [](const Share& share) {
        return std::pair(share.trueShare, std::abs(share.weight.value_or(0)));
    });
    return shares;
}

} // namespace cutcell::ramp
