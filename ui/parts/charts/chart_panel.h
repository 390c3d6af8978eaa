#pragma once

#include "engine/study/view_content.h"
#include "ui/session/tasks/latest_task.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace mathprog::ui {

class Panel;
class PictureView;
class Theme;

/// A chart or picture of a grid, with the choice among the kinds that fit it. It does no work while it is hidden.
/// Its actions belong in a menu.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChartPanel(const Theme& theme);

    /// A view of the kind Table leaves the kind to the panel.
    void showGrid(std::shared_ptr<const Grid> grid, View view, Study study);
    /// What is drawn, with the kind and the roles that the panel has chosen.
    const View& view() const { return drawn_; }
    PictureView& pictureView() const { return *picture_; }

signals:
    void viewChosen(const mathprog::View& view);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Drawing {
        std::vector<View> fitting;
        View view;
        std::shared_ptr<const Picture> picture;
        QString whyNot;
    };

    static Drawing drawingOf(const Grid& grid, View view, const Study& study, const std::stop_token& stop);
    void draw();
    void showDrawing(Drawing drawing);
    void chooseKind(ViewKind kind);
    void setUp();

    QComboBox* kinds_;
    QAction* setUp_;
    QAction* save_;
    Panel* area_;
    PictureView* picture_;
    std::shared_ptr<const Grid> grid_;
    View wanted_;
    Study study_;
    View drawn_;
    std::vector<View> fitting_;
    LatestTask drawing_;
};

} // namespace mathprog::ui
