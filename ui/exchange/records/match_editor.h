#pragma once

#include "core/model/records.h"
#include "ui/document/document.h"

#include <QWidget>

class QStringListModel;
class QTableWidget;

namespace dynpert::ui {

/// Lists the activities of the records, those that match none of the network first. Each can be matched,
/// added to the network, or left out.
class MatchEditor : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        std::vector<std::string> ids; ///< as Records::activityIds
        std::set<std::size_t> added;  ///< places among those
    };

    explicit MatchEditor(QWidget* parent = nullptr);

    void present(const Records& records, Snapshot project);
    const Choice& choice() const { return m_choice; }

signals:
    void edited();

private:
    void choose(std::size_t logged, int entry);
    void addAllLeftOut();

    Snapshot m_project;
    Choice m_choice;
    QStringListModel* m_entries; ///< of every box
    QTableWidget* m_table;
};

} // namespace dynpert::ui
