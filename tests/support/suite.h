#pragma once

#include "solver/input/input_error.h"

#include <QtTest>

#include <memory>

namespace cutcell {

using TestMaker = std::unique_ptr<QObject> (*)();

bool addToSuite(const char* file, TestMaker make) noexcept;

/// Makes a test class known under its file's name: `solver_tests mesh_test [Qt Test's options]`.
#define ADD_TO_SUITE(Class)                                                                        \
    const bool added##Class = addToSuite(                                                          \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); })

/// Fails on NaN too, and shows all digits.
#define COMPARE_NEAR(actual, expected, tolerance)                                                  \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                       \
             qPrintable(                                                                           \
                 QString("%1, not %2")                                                             \
                     .arg(QString::number(actual, 'g', 17), QString::number(expected, 'g', 17))))

#define VERIFY_CONTAINS(text, part)                                                                \
    QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))

/// The message of the exception that `attempt` throws; empty if it throws none.
template <typename Error = InputError, typename Attempt>
QString refusal(const Attempt& attempt) {
    try {
        attempt();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace cutcell
