#pragma once

#include "core/import/source.h"
#include "ui/document/job.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QProgressBar;
class QTabWidget;
class QTextBrowser;

namespace dynpert::ui {

class MappingEditor;
class NumberBox;
class SheetView;
class ToneLabel;

/// Shows what a file would become, lets the user correct how it is read, and asks for the arrival rate. All
/// reading is done in the background, and nothing leaves the dialog before Import is pressed.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Takes the project, or returns false to keep the dialog open.
    using Adopt = std::function<bool(const Project&)>;

    ImportDialog(Adopt adopt, QWidget* parent);

    /// Each opens the dialog.
    void importFile(const QString& path);
    void importText(const QString& text);

    bool isBusy() const;

    /// While the project is still being worked out, it waits for that.
    void accept() override;
    void done(int result) override;

private:
    struct Reading {
        importing::Source source;
        importing::TableChoice guess;
    };

    void arrange();
    void begin(const QString& title, std::function<QByteArray()> bytes, const QString& fileName);
    void read();
    void showSource();
    void makeDraft();
    void showDraft();
    void complete();
    void refresh();
    Problems obstacles() const;

    Adopt m_adopt;
    QString m_title;
    QString m_fileName;
    std::function<QByteArray()> m_bytes; ///< called in the background
    bool m_keepsMapping = false;         ///< the file is being read again, in another encoding
    bool m_rateIsTyped = false;
    bool m_acceptWhenReady = false;

    QLabel* m_heading;
    QLabel* m_encodingLabel;
    QComboBox* m_encoding;
    QTabWidget* m_tabs;
    MappingEditor* m_mapping;
    SheetView* m_activities;
    ToneLabel* m_listTitle;
    QTextBrowser* m_list;
    QWidget* m_rateRow;
    NumberBox* m_rate;
    QLabel* m_rateUnit;
    QLabel* m_counts;
    QProgressBar* m_busy;
    QPushButton* m_import = nullptr;

    Job<Reading> m_reading;
    Job<importing::Draft> m_drafting;
    Job<importing::Draft> m_completing;
};

} // namespace dynpert::ui
