#pragma once

#include "core/model/project.h"

#include <QCoreApplication>
#include <QMultiHash>

namespace dynpert::ui {

/// Finds activities by the id or the name that a user typed. It indexes them once, so that each search is
/// quick in a large project.
class ActivityFinder {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ActivityFinder)

public:
    /// It refers to `activities`, whose ids and names must not change while it is in use.
    explicit ActivityFinder(const std::vector<Activity>& activities);

    struct Match {
        int place = 0;
        QString error; ///< says that no activity is called so, or that several are
    };
    /// Tries the ids, then the names, and then both without regard to case, accents and the script of digits.
    Match find(const QString& word) const;

    /// Splits "1 4 7" into three words, when each is an id and the whole is no activity's name.
    QStringList splitIntoIds(const QString& text) const;

private:
    QList<int> placesCalled(const QString& word) const;
    const QMultiHash<QString, int>& bySearchableText() const;

    const std::vector<Activity>& m_activities;
    QMultiHash<QString, int> m_byId;
    QMultiHash<QString, int> m_byName;
    /// Filled on first use: it costs most, and exact ids and names do not need it.
    mutable QMultiHash<QString, int> m_bySearchableText;
};

} // namespace dynpert::ui
