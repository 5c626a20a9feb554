#include "solver/studies/sweep_table.h"
#include "solver/input/input_error.h"

#include <span>
#include <utility>

namespace cutcell {
namespace {

std::string csvLineOf(int run, double value, const SweepRow& row) {
    std::string line = std::to_string(run + 1);
    const auto append = [&line](std::initializer_list<double> numbers) {
        for (const double number : numbers) {
            line += ',' + (std::isfinite(number) ? formatNumber(number) : "");
        }
    };
    append({value, row.eta, row.kappa});
    line.append(",").append(row.verdict ? verdictName(*row.verdict) : "");
    append({row.spectralRadius, row.largestStableLambda, row.smallCell, row.variation,
            row.errors.l1, row.errors.l2, row.errors.linf, row.overshoot, row.smallCellError});
    return line + '\n';
}

/// Why some rows of a run have empty cells.
class Mishaps {
public:
    void note(double value, const SweepRow& row) {
        if (row.failure && m_failures++ == 0) {
            m_firstFailure = formatNumber(value) + ": " + row.failure->what();
        }
        if (row.blewUpAt && m_blowUps++ == 0) {
            m_firstBlowUp = formatNumber(value) + ", in step " + std::to_string(*row.blewUpAt);
        }
    }

    [[nodiscard]] std::size_t failures() const { return m_failures; }

    void addNotices(std::vector<std::string>& notices, int run,
                    const SweepTableRequest& request) const {
        const auto add = [&](const std::string& what, std::size_t count, const std::string& first) {
            if (count > 0) {
                notices.push_back("run " + std::to_string(run + 1) + what + std::to_string(count) +
                                  " of " + std::to_string(request.values.size()) +
                                  " values, first at " + request.setup.key + " = " + first);
            }
        };
        add(" failed at ", m_failures, m_firstFailure);
        add(" blew up at ", m_blowUps, m_firstBlowUp);
    }

private:
    std::size_t m_failures = 0;
    std::size_t m_blowUps = 0;
    std::string m_firstFailure;
    std::string m_firstBlowUp;
};

} // namespace

std::vector<std::string> writeSweepTable(SweepTableRequest request, const TextSink& write,
                                         const Progress& progress) {
    constexpr std::size_t valuesAtOnce = 512; // so that memory does not grow with their number
    SweepNeeds& needs = request.setup.needs;
    needs = {.stability = true,
             .stableLambda = needs.stableLambda,
             .steps = true,
             .measures = true,
             .smallCellError = true};
    const std::vector<double>& values = request.values;
    std::vector<Mishaps> mishaps(request.setup.schemes.size());
    std::string text =
        "run,value,eta,kappa,verdict,spectral_radius,largest_stable_lambda,small_cell,"
        "total_variation,l1,l2,linf,overshoot,small_cell_error\n";
    for (std::size_t first = 0; first < values.size(); first += valuesAtOnce) {
        const auto some =
            std::span(values).subspan(first, std::min(valuesAtOnce, values.size() - first));
        const Progress part([&](double fraction) {
            progress.report(
                (static_cast<double>(first) + fraction * static_cast<double>(some.size())) /
                static_cast<double>(values.size()));
        });
        const SweepRows rows =
            Sweeper().solve(request.setup, {some.begin(), some.end()}, request.step, part);
        for (std::size_t place = 0; place < some.size(); ++place) {
            for (int run = 0; run < std::ssize(mishaps); ++run) {
                text += csvLineOf(request.firstRun + run, some[place], rows[place][run]);
                mishaps[run].note(some[place], rows[place][run]);
            }
        }
        write(std::exchange(text, {}));
        part.report(1);
    }

    std::vector<std::string> notices;
    for (int run = 0; run < std::ssize(mishaps); ++run) {
        mishaps[run].addNotices(notices, request.firstRun + run, request);
    }
    if (std::ranges::all_of(mishaps,
                            [&](const Mishaps& one) { return one.failures() == values.size(); })) {
        throw InputError(joined(Names(notices.begin(), notices.end()), "; "));
    }
    return notices;
}

} // namespace cutcell
