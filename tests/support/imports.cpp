#include "support/imports.h"

#include "core/io/files.h"
#include "support/projects.h"

namespace dynpert::test {
namespace {

QString joined(const std::vector<std::string>& texts, const char* separator)
{
    QStringList list;
    for (const std::string& text : texts)
        list.append(QString::fromStdString(text));
    return list.join(separator);
}

} // namespace

importing::ProjectDraft draftOfBytes(const QByteArray& bytes, const QString& name,
                                     const importing::DraftOptions& options)
{
    const importing::ImportSource source = importing::readSource(bytes, name);
    return draftOf(source, guessChoice(source), options);
}

QByteArray importFixture(const QString& name)
{
    return readFile(dataPath("import/" + name));
}

QString networkOf(const Project& project)
{
    QStringList activities;
    for (const Activity& activity : project.activities)
        activities.append(QString::fromStdString(activity.id + '=' + activity.terms.meanTime) +
                          (activity.after.empty() ? "" : "<") + joined(activity.after, ","));
    return activities.join(u' ');
}

QString notesOf(const importing::ProjectDraft& draft)
{
    QString text;
    for (const dynpert::Note& note : draft.notes.all())
        text += QString::fromStdString(note.text.english()) + u' ' + joined(note.places, "; ") + u'\n';
    return text;
}

} // namespace dynpert::test
