#pragma once

#include "core/import/source.h"

#include <QWidget>

#include <memory>

class QComboBox;
class QHBoxLayout;
class QTableWidget;
class QVBoxLayout;

namespace dynpert::ui {

/// The first rows of a table as they are in the file, under a choice of what each column holds. A subclass
/// names the roles, of which the first is "not used", and stores what the user chooses.
class ColumnPicker : public QWidget {
    Q_OBJECT

signals:
    void edited();

protected:
    /// Where in the file the table is.
    struct Place {
        std::size_t sheet = 0;
        int header = -1;
    };

    ColumnPicker(QStringList roleNames, QWidget* parent);

    /// Adds a box that sets `choice`, beside the boxes for the sheet and the header. Its first entry makes
    /// the choice empty, and the others follow the order of the enum.
    template <typename Enum>
    QComboBox* addOption(const char* name, const QString& label, const QStringList& entries,
                         std::optional<Enum>& choice)
    {
        return addOption(name, label, entries, [&choice](int index) {
            choice = index > 0 ? std::optional(static_cast<Enum>(index - 1)) : std::nullopt;
        });
    }

    /// The boxes that are added after this call get a row of their own.
    void beginOptionRow();
    void setOptionVisible(QComboBox* box, bool isVisible);

    template <typename Enum>
    static int indexOfChoice(std::optional<Enum> value)
    {
        return value ? static_cast<int>(*value) + 1 : 0;
    }

    /// `source` is a table, for which the subclass has set its choices already. Null releases the last table.
    void showSource(std::shared_ptr<const importing::ImportSource> source);
    const std::vector<importing::SourceSheet>& sheets() const { return m_source->sheets; }

    virtual Place place() const = 0;
    /// Guesses the roles anew, and the header too where none is given.
    virtual void guess(std::size_t sheet, std::optional<int> header) = 0;
    virtual int roleOf(int column) const = 0;
    virtual void assign(int column, int role) = 0;

private:
    const importing::SourceSheet& sheet() const { return sheets()[place().sheet]; }
    QComboBox* addOption(const char* name, const QString& label, const QStringList& entries,
                         const std::function<void(int)>& choose);
    void addBox(QComboBox* box, const char* name, const QString& text);
    void showChoice();
    void showCells();
    QComboBox* makeRoleBox(int column);
    void showRoles();

    QStringList m_roleNames;
    std::shared_ptr<const importing::ImportSource> m_source;
    QVBoxLayout* m_optionRows;
    QHBoxLayout* m_options = nullptr; ///< the last of the option rows
    QComboBox* m_sheets;
    QComboBox* m_header;
    QComboBox* m_lastBox = nullptr;
    QTableWidget* m_cells;
    std::vector<int> m_shownColumns;
};

} // namespace dynpert::ui
