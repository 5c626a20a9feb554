#include "solver/line/schemes/line_scheme.h"

namespace cutcell::line {
namespace {

/// Berger and Giuliani. After an unstabilized step u*, with Q the mean of k₁ and the share w of k₂,
/// u_k₁ = Q and u_k₂ = wQ + (1 − w) u*_k₂.
struct Redistribution {
    double alpha;
    double oneMinusW; ///< kept, since it can be 2α

    [[nodiscard]] double w() const { return 1 - oneMinusW; }
    [[nodiscard]] double volume() const { return alpha + w() * (1 - alpha); }

    /// Both parts in one, so that u*_k₁, which can reach 10¹¹, is never formed.
    [[nodiscard]] Stencil afterUpwind(const Problem& problem) const {
        const double lambda = problem.lambda;
        const double leftInQ = lambda / volume();
        const double cutInQ = (alpha - lambda * oneMinusW) / volume();
        const double rightInQ = w() * (1 - alpha - lambda) / volume();

        Stencil stencil = Stencil::upwind(problem);
        stencil.rows[offset::cut] = {{offset::left, leftInQ}, {offset::right, rightInQ}};
        stencil.rows[offset::right] = {
            {offset::left, w() * leftInQ},
            {offset::cut, w() * cutInQ + oneMinusW * lambda / (1 - alpha)}};
        return stencil;
    }
};

class PremergingStepper final : public StencilStepper {
public:
    PremergingStepper(const Problem& problem, Redistribution redistribution)
        : StencilStepper(problem, redistribution.afterUpwind(problem)), m_mesh(problem),
          m_redistribution(redistribution) {}

    void prepare(State& initial) const override {
        double& cut = initial(m_mesh.smallCell());
        double& right = initial(m_mesh.cellAtOffset(offset::right));
        const double meanAboveRight =
            m_redistribution.alpha * (cut - right) / m_redistribution.volume();
        cut = right + meanAboveRight;
        right += m_redistribution.w() * meanAboveRight;
    }

private:
    Mesh m_mesh;
    Redistribution m_redistribution;
};

std::unique_ptr<Stepper> makeStateRedistributionStepper(const Problem& problem,
                                                        const Scheme& scheme) {
    const Redistribution redistribution{
        problem.alpha(), scheme.word("weights") == "original" ? 0.5 : 2 * problem.alpha()};
    if (scheme.value("premerge") != 0) {
        return std::make_unique<PremergingStepper>(problem, redistribution);
    }
    return std::make_unique<StencilStepper>(problem, redistribution.afterUpwind(problem));
}

} // namespace

LineScheme stateRedistributionScheme() {
    const std::vector<Key> keys{
        {.name = "weights",
         .symbol = translatable("weights"),
         .meaning = translatable("The share of k₂: monotone is 1 − 2α, original is ½"),
         .words = {"monotone", "original"}},
        {.name = "premerge",
         .symbol = "premerge",
         .meaning =
             translatable("1 redistributes the initial data too, as the published method does"),
         .range = {0, 1, Range::Kind::Whole},
         .isSwitch = true}};
    const SchemeType type{
        "state-redistribution", translatable("State redistribution"),
        translatable(
            "It takes the upwind step, and then averages the small cell with a share of k₂."),
        keys};
    return {.type = type, .makeStepper = makeStateRedistributionStepper, .premergeKey = "premerge"};
}

} // namespace cutcell::line
