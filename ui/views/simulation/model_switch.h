#pragma once

#include "ui/document/document.h"

class QAction;

namespace dynpert::ui {

class Banners;

/// The choice between the Markov chain and the real queues, with its two banners: one when an edit has moved
/// the project to the queues, and one when an opened project has entries that the chain ignores.
class ModelSwitch : public QObject {
    Q_OBJECT

public:
    ModelSwitch(Document& document, Banners& banners, QObject* parent = nullptr);

    /// One for each model, of which the project's is checked.
    QList<QAction*> actions() const { return {m_chain, m_queues}; }

private:
    void choose(TimeModel model);
    void follow(Changes changes);

    Document& m_document;
    Banners& m_banners;
    QAction* m_chain;
    QAction* m_queues;
};

} // namespace dynpert::ui
