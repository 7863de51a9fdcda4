#pragma once

#include "core/model/records.h"
#include "ui/document/document.h"

#include <QWidget>

class QStringListModel;
class QTableWidget;

namespace dynpert::ui {

/// Lists the activities of the records. Those that match no activity of the network come first. Each can be
/// matched, added to the network, or left out.
class MatchEditor : public QWidget {
    Q_OBJECT

public:
    struct ActivityMatches {
        std::vector<std::string> ids; ///< for Records::activityIds
        std::set<std::size_t> added;  ///< the indices into `ids` of the activities to add to the network
    };

    explicit MatchEditor(QWidget* parent = nullptr);

    void present(const Records& records, Snapshot project);
    const ActivityMatches& choice() const { return m_choice; }

signals:
    void edited();

private:
    void choose(std::size_t logged, int entry);
    void addAllLeftOut();

    Snapshot m_project;
    ActivityMatches m_choice;
    QStringListModel* m_entries; ///< the choices, which all the boxes share
    QTableWidget* m_table;
};

} // namespace dynpert::ui
