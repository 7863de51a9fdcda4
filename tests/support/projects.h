#pragma once

#include "core/model/links.h"
#include "core/model/problem.h"

#include <QString>
#include <QTest>

#include <random>

/// Fails unless `actual` is within `tolerance` of `expected`.
#define COMPARE_NEAR(actual, expected, tolerance)                                                            \
    do {                                                                                                     \
        const double actualValue = (actual);                                                                 \
        const double expectedValue = (expected);                                                             \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                       \
                 qPrintable(QStringLiteral(#actual " is %1, not %2")                                         \
                                .arg(actualValue, 0, 'g', 15)                                                \
                                .arg(expectedValue, 0, 'g', 15)));                                           \
    } while (false)

namespace dynpert::test {

/// The path of a file in tests/data.
QString dataPath(const QString& name);

/// A project of tests/data/cases, by its name without the extension. The README there says where each
/// project's answers come from.
Project knownCase(const QString& name);

/// An acyclic network in shuffled order, in which each pair is linked with probability `density`.
AdjacencyLists randomLinks(std::mt19937& random, int size, double density);

/// A stable project in servers mode on `predecessors`, with the ids "1", "2", …, no goals, and `choices`
/// allocations for each activity.
Project randomProject(std::mt19937& random, const AdjacencyLists& predecessors, int choices = 3);

double uniform(std::mt19937& random, double low, double high);

/// The messages of the Refusal that `action` throws, in English; empty when it throws none.
QString refusalOf(const std::function<void()>& action);

} // namespace dynpert::test
