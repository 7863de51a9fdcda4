#pragma once

#include <QWidget>

class QComboBox;

namespace dynpert::ui {

class Document;
class Notice;
class Results;
class ModelComparison;
class ToneLabel;

/// Says how far the chain is from the real queues, and holds the choice of the simulation's precision.
class ComparisonBar : public QWidget {
    Q_OBJECT

public:
    ComparisonBar(const Document& document, const Results& results, ModelComparison& comparison,
                  QWidget* parent = nullptr);

private:
    void listPrecisions();
    void refresh();

    const Document& m_document;
    const Results& m_results;
    const ModelComparison& m_comparison;
    ToneLabel* m_verdict;
    QComboBox* m_precision;
    Notice* m_notice;
};

} // namespace dynpert::ui
