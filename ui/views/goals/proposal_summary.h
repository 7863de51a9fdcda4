#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QPushButton;

namespace dynpert::ui {

class ToneLabel;

/// What to do and what it buys; z, what it means and how it was obtained; or why there is no proposal.
class ProposalSummary : public QWidget {
    Q_OBJECT

public:
    ProposalSummary(Document& document, const Results& results, QWidget* parent = nullptr);

private:
    void refresh();
    void showProposal(const Proposal& proposal);
    void showAdvice();
    void showRefusal(const Problems& refusal);
    void showTexts(const QString& headline, const QString& meaning, const QString& method = {});

    Document& m_document;
    const Results& m_results;
    ToneLabel* m_advice;
    ToneLabel* m_headline;
    ToneLabel* m_status;
    ToneLabel* m_meaning;
    ToneLabel* m_method;
    QPushButton* m_mendButton;
    std::optional<Mend> m_mend;
};

} // namespace dynpert::ui
