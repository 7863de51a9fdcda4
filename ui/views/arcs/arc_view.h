#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace dynpert::ui {

class ArcCanvas;
class Notice;
struct ArcDiagram;

/// The AoA network, with a switch to its phase-expanded form and a choice of its cuts.
class ArcView : public QWidget {
    Q_OBJECT

public:
    ArcView(Document& document, Results& results, QWidget* parent = nullptr);

private:
    void listCuts();
    void chooseCut(int row);
    void describe();

    Document& m_document;
    ArcCanvas* m_canvas;
    QComboBox* m_cuts;
    QLabel* m_summary;
    Notice* m_notice;
    std::shared_ptr<const ArcDiagram> m_listed;
};

} // namespace dynpert::ui
