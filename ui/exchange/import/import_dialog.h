#pragma once

#include "ui/exchange/import/source_dialog.h"

namespace dynpert::ui {

class ImportSettings;
class MappingEditor;
class NetworkPreview;
class SheetView;

/// Shows the project that a plan would become, and asks for what no file has.
class ImportDialog : public SourceDialog {
    Q_OBJECT

public:
    /// Takes the project, or returns false to keep the dialog open.
    using Adopt = std::function<bool(const Project&)>;

    ImportDialog(Adopt adopt, QWidget* parent);

    /// Each of these opens the dialog.
    void importFile(const QString& path);
    void importText(const QString& text);

private:
    struct OpenedSource {
        importing::ImportSource source;
        importing::TableChoice guess;
    };

    void read(bool isAgain) override;
    PreviewSummary preview() const override;
    bool adopt() override;
    void forget() override;

    void importBytes(const QString& title, std::function<QByteArray()> bytes, const QString& fileName);
    void showSource();
    void makeDraft();
    void showDraft();
    void complete();
    void showProject();

    Adopt m_adopt;
    QString m_fileName;
    QString m_project;                   ///< the project that the user chose, if the file has several
    std::function<QByteArray()> m_bytes; ///< called in the background
    bool m_keepsMapping = false;         ///< the same file is being read again

    MappingEditor* m_mapping;
    SheetView* m_activities;
    SheetView* m_teams;
    NetworkPreview* m_network;
    QWidget* m_projectChoice = nullptr;
    QComboBox* m_projects;
    ImportSettings* m_settings;

    // The three steps of core/import/source.h. Each job starts the next when it has a result.
    Job<OpenedSource> m_reading;
    Job<importing::ProjectDraft> m_drafting;
    Job<importing::ProjectDraft> m_completing;
};

} // namespace dynpert::ui
