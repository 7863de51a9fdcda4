#pragma once

#include "core/import/draft.h"
#include "ui/document/job.h"
#include "ui/widgets/diagram/diagram.h"

#include <QWidget>

class QLabel;

namespace dynpert::ui {

class DiagramView;

/// The network of a draft with its longest path lit, so that a wrong reading can be seen before the import.
class NetworkPreview : public QWidget {
    Q_OBJECT

public:
    explicit NetworkPreview(QWidget* parent = nullptr);

    /// Null shows nothing.
    void present(const std::shared_ptr<const importing::ProjectDraft>& draft);

private:
    struct Drawing {
        Diagram diagram;
        Diagram::Lights longestPath;
        QString caption;
    };

    static Drawing drawingOf(const importing::ProjectDraft& draft, const Control& control);
    void showDrawing();

    QLabel* m_length;
    QLabel* m_caption;
    DiagramView* m_view;
    Job<Drawing> m_drawing;
};

} // namespace dynpert::ui
