#pragma once

#include "ui/import/source_dialog.h"

namespace dynpert::ui {

class MappingEditor;
class NumberBox;
class SheetView;

/// Shows the project that a plan would become, and asks for the arrival rate.
class ImportDialog : public SourceDialog {
    Q_OBJECT

public:
    /// Takes the project, or returns false to keep the dialog open.
    using Adopt = std::function<bool(const Project&)>;

    ImportDialog(Adopt adopt, QWidget* parent);

    /// Each opens the dialog.
    void importFile(const QString& path);
    void importText(const QString& text);

private:
    struct Reading {
        importing::Source source;
        importing::TableChoice guess;
    };

    void read(bool isAgain) override;
    Preview preview() const override;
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
    std::function<QByteArray()> m_bytes; ///< called in the background
    bool m_keepsMapping = false;         ///< the file is being read again, in another encoding
    bool m_rateIsTyped = false;

    MappingEditor* m_mapping;
    SheetView* m_activities;
    QWidget* m_rateRow;
    NumberBox* m_rate;
    QLabel* m_rateUnit;

    Job<Reading> m_reading;
    Job<importing::Draft> m_drafting;
    Job<importing::Draft> m_completing;
};

} // namespace dynpert::ui
