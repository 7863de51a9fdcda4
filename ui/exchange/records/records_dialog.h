#pragma once

#include "core/import/records/record_reader.h"
#include "ui/exchange/import/source_dialog.h"

namespace dynpert::ui {

class DateBox;
class MatchEditor;
class RecordMappingEditor;

/// Reads a table of records for the open project. Accepting it replaces the projects under way in one undo
/// step, and gives the document the records.
class RecordsDialog : public SourceDialog {
    Q_OBJECT

public:
    RecordsDialog(Document& document, QWidget* parent);

    /// Opens the dialog.
    void readFileAt(const QString& path);

private:
    struct Table {
        importing::LongTable table;
        importing::RecordMapping guess;
    };
    /// The project and the records as they would be.
    struct Outcome {
        Project project;
        OpenRecords records;
        Notes notes;
        std::size_t finished = 0;
        std::size_t unfinished = 0;
    };

    void read(bool isAgain) override;
    Preview preview() const override;
    bool adopt() override;
    void forget() override;

    void showTable();
    void readRows();
    void showLog();
    void review();

    Document& m_document;
    QString m_path;
    std::optional<DateTime> m_typedToday;
    RecordMappingEditor* m_mapping;
    MatchEditor* m_matches;
    QWidget* m_todayRow;
    DateBox* m_today;

    Job<Table> m_opening;
    Job<OpenRecords> m_reading;
    Job<Outcome> m_reviewing;
};

} // namespace dynpert::ui
