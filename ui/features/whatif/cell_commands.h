#pragma once

#include "engine/saving/pasted_block.h"

#include <QObject>

namespace mathprog::ui {

class GridView;
class Overrides;
class RunSession;

/// What the Edit menu does while a parameter's grid has the focus.
class CellCommands : public QObject {
    Q_OBJECT

public:
    /// The grid's table owns it.
    CellCommands(GridView& view, Overrides& overrides, RunSession& session);

    /// Nothing unless the grid shows a parameter of the model that Run runs, which can be overridden.
    std::optional<CellReading> reading() const;
    /// Takes the overrides of the selected cells away.
    void resetSelected();

public slots:
    void undo();
    void redo();
    void paste();

private:
    GridView& view_;
    Overrides& overrides_;
    RunSession& session_;
};

} // namespace mathprog::ui
