#pragma once

#include <QObject>

#include <optional>

class QSplitter;

namespace mathprog::ui {

/// Lets the lower part of a splitter grow for a while. The sizes go back afterwards, unless the user has moved the
/// handle in between.
class BorrowedRoom : public QObject {
public:
    /// It belongs to the splitter, which has two parts.
    explicit BorrowedRoom(QSplitter& splitter);

    /// Gives the lower part that height, as far as the upper one keeps more than half. 0 gives the room back.
    void ask(int height);

private:
    QSplitter& splitter_;
    std::optional<int> ownHeight_;
};

} // namespace mathprog::ui
