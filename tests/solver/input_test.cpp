#include "solver/line/line_model.h"
#include "solver/line/schemes/line_scheme.h"
#include "solver/problem/scheme.h"
#include "tests/support/suite.h"

namespace cutcell {

class InputTest : public QObject {
    Q_OBJECT

    static Range rangeOf(std::string_view name) { return line::model().findParameter(name)->range; }

private slots:
    static void readsNumbersAsPeopleTypeThem() {
        for (const char* text :
             {"0.001", "0,001", "1e-3", "1E−3", " +.001\t", "1/1000", "0,5 / 500", "0.001\u00A0"}) {
            QCOMPARE(parseNumber(text), 0.001);
        }
        QVERIFY(parseNumber("1/3") == 1.0 / 3);
    }

    static void refusesWhatIsNoFiniteNumber() {
        for (const char* text : {"", "nan", "inf", "1e999", "1/0", "0/0", "1/2/3", "1,000.5",
                                 "0x10", "1 2", "+-1", "2cm"}) {
            VERIFY_CONTAINS(refusal([&] { parseNumber(text); }), "not a finite number");
        }
    }

    static void rangesSayWhatIsAllowed() {
        const auto refused = [](const char* name, const char* text) {
            return refusal([&] { return rangeOf(name).parse(text); });
        };
        QCOMPARE(refused("alpha", "0"), "\"0\" is out of range; allowed: 1e-12 to 0.5");
        VERIFY_CONTAINS(refused("cut-at", "1"), "0 to below 1");
        VERIFY_CONTAINS(refused("cells", "10.5"), "whole numbers");
        VERIFY_CONTAINS(refused("cells", "10,000"), "ambiguous");
        QCOMPARE(refused("cells", "1e6"), "");
    }

    static void printsNumbersThatReadBackExactly() {
        for (const double value : {0.1 + 0.2, 1e-12, 1 - 2.5e-12, 1e100, -1.0 / 3, 1e6}) {
            QVERIFY(parseNumber(formatNumber(value)) == value);
        }
    }

    static void warnsOfACommaThatCouldGroupThousands() {
        const auto warningOf = [](const char* name, const char* text) {
            const InputWarnings warnings;
            std::ignore = readAt(name, [&] { return rangeOf(name).parse(text); });
            return warnings.messages().empty() ? std::string() : warnings.messages().front();
        };
        QCOMPARE(warningOf("beta", "10,000"),
                 "beta: \"10,000\" is read as 10; for 10000, leave the comma out");
        VERIFY_CONTAINS(warningOf("lambda", "1/1,000").c_str(), "read as 1; for 0.001");
        for (const char* clear : {"0,001", "10,00", "10.125", "1000,125", "1/3"}) {
            QCOMPARE(warningOf("beta", clear), "");
        }
        QCOMPARE(warningOf("lambda", "1,000"), ""); // a thousand is out of range
    }

    static void readsSchemes() {
        QCOMPARE(line::lineScheme(" Ghost:ETA2=0,5:kappa=1/2").text(), "ghost:kappa=0.5:eta2=0.5");
        QCOMPARE(line::lineScheme("dod:kappa=2").with("eta", 0.5).text(), "dod:eta=0.5");
    }

    static void refusesBadSchemes() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"dodd", "nearest is \"dod\""},
            {"dod:kapa=1", "nearest is \"kappa\""},
            {"dod:kappa=1:eta=1", "kappa and eta"},
            {"dod:kappa=11", "-10 to 10"},
            {"dod:kappa", "key=value"},
            {"dod:eta=1:eta=1", "twice"},
            {"advect-average:eta=1", "\"eta\""}};
        for (const auto& bad : cases) {
            VERIFY_CONTAINS(refusal([&] { line::lineScheme(bad.first); }), bad.second);
        }
    }
};

ADD_TO_SUITE(InputTest);

} // namespace cutcell

#include "input_test.moc"
