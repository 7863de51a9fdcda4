#pragma once

#include "core/model/project.h"

#include <QFrame>

class QLineEdit;
class QListWidget;

namespace dynpert::ui::canvas {

/// Asks for an activity by a part of its name or id, in the top right corner of its parent.
class Picker final : public QFrame {
    Q_OBJECT

public:
    using Take = std::function<void(const std::string& id)>;

    explicit Picker(QWidget* parent);

    /// Offers the activities of `project`, and calls `take` if one is chosen.
    void ask(const QString& prompt, std::shared_ptr<const Project> project, Take take);
    void finish();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showMatches();
    void choose();

    QLineEdit* m_query;
    QListWidget* m_matches;
    std::shared_ptr<const Project> m_project;
    Take m_take;
};

} // namespace dynpert::ui::canvas
