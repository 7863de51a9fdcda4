#include "support/ui/desk.h"

namespace dynpert::test {

Desk::Desk(Project project) : document(std::move(project))
{
    setLayout(new QHBoxLayout);
}

Desk::~Desk()
{
    // The views refer to the document, which would otherwise go first.
    while (auto* view = findChild<QWidget*>(QString(), Qt::FindDirectChildrenOnly))
        delete view;
}

bool Desk::open()
{
    resize(1100, 500);
    show();
    return takeKeyboard(*this);
}

const Activity& Desk::activity(std::string_view id) const
{
    const Activity* found = findById(document.project().activities, id);
    if (!found)
        qFatal("There is no activity %s", std::string(id).c_str());
    return *found;
}

} // namespace dynpert::test
