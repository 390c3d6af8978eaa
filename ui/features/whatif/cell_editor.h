#pragma once

#include <QLineEdit>

#include <optional>
#include <unordered_map>

namespace mathprog::ui {

class CellCommands;
class GridView;
class Overrides;
class RunSession;

/// Lets the user type over a value in a parameter's grid, which overrides that member, and marks the cells that are
/// overridden. A double click, F2 or typing begins. Enter, Tab and the up and down keys end and move on, as in a
/// spreadsheet. Escape gives up.
class CellEditor : public QLineEdit {
    Q_OBJECT

public:
    /// The grid's table owns it.
    CellEditor(GridView& view, Overrides& overrides, RunSession& session);

    /// The name of the current cell's member. Empty unless it is a parameter of the model that Run runs.
    std::string currentTarget() const;
    /// Returns whether there is such a cell.
    bool begin();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool event(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    std::optional<std::uint32_t> currentMember() const;
    void markOverridden();
    void showPending();
    bool beginsWith(const QKeyEvent& key) const;
    /// Nothing for a text that the parameter cannot take.
    std::optional<std::string> typed() const;
    void end(bool keeps);
    /// Steps over cells that cannot be edited.
    void moveOn(int down, int across);

    GridView& view_;
    Overrides& overrides_;
    RunSession& session_;
    CellCommands* commands_;
    /// The values that no run has had yet, by their members.
    std::unordered_map<std::string, std::string> pending_;
    bool isSymbolic_ = false;
    /// Empty while no cell is being edited.
    std::string target_;
    QString before_;
};

} // namespace mathprog::ui
