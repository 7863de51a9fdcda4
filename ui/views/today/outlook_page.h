#pragma once

#include "ui/views/today/outlook_job.h"

namespace dynpert::ui {

/// A page that shows one part of the outlook, for the current allocation and for the proposal.
class OutlookPage : public QWidget {
    Q_OBJECT

public:
    const OutlookJob& current() const { return m_current; }
    const OutlookJob& proposed() const { return m_proposed; }

protected:
    OutlookPage(const Document& document, Results& results, OutlookJob::Part part, QWidget* parent);

    /// Called while the page can be seen, when it is shown and whenever an outlook changes.
    virtual void refresh() = 0;
    void refreshIfVisible();
    void showEvent(QShowEvent* event) override;

private:
    OutlookJob m_current;
    OutlookJob m_proposed;
};

} // namespace dynpert::ui
