#pragma once

#include "core/import/records/record_reader.h"
#include "ui/exchange/import/source_dialog.h"
#include "ui/exchange/records/match_editor.h"

namespace dynpert::ui {

class DateBox;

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
    struct OpenedRecordTable {
        importing::LongTable table;
        importing::RecordMapping guess;
    };
    /// The project and the records as they would be if the dialog were accepted.
    struct RecordsOutcome {
        Project project;
        OpenRecords records;
        Notes notes;
        std::size_t finished = 0;
        std::size_t unfinished = 0;
    };

    void read(bool isAgain) override;
    PreviewSummary preview() const override;
    bool adopt() override;
    void forget() override;

    void showTable();
    void readRows();
    void showLog();
    void review();
    /// The work of m_reviewing: applies the matches and `today`, and finds the projects under way.
    static RecordsOutcome outcomeOf(const Project& project, const OpenRecords& opened,
                                    const MatchEditor::ActivityMatches& matches,
                                    std::optional<DateTime> today, const Control& control);

    Document& m_document;
    QString m_path;
    std::optional<DateTime> m_typedToday;
    RecordMappingEditor* m_mapping;
    MatchEditor* m_matches;
    QWidget* m_todayRow;
    DateBox* m_today;

    Job<OpenedRecordTable> m_opening;
    Job<OpenRecords> m_reading;
    Job<RecordsOutcome> m_reviewing;
};

} // namespace dynpert::ui
