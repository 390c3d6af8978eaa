#pragma once

#include "ui/results/line_set.h"

#include <QAbstractTableModel>
#include <QTimer>

namespace mathprog::ui {

/// Which lines of a LineSet to list.
struct LineQuery {
    /// One declaration, with a column for each index. Without it, all but the objectives, by their full names.
    std::optional<std::size_t> block;
    /// Each word must occur in the name, in any case. With a block, only the subscripts count.
    QString words;
    /// Only variables that are not zero, or constraints that are binding.
    bool activeOnly = false;
};

/// A table of variables or of generated constraints. Cells are made when they are asked for, and a search through
/// many lines goes on in short slices between events, adding rows as it finds them.
class LineModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit LineModel(QObject* parent = nullptr);

    /// A set without a problem gives an empty table.
    void show(const LineSet& set, const LineQuery& query);
    /// The row or column of the problem that a row of the table stands for.
    std::size_t lineAt(int row) const { return found_[row]; }
    bool isSearching() const { return next_ < end_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void searched();

private:
    enum class Field { Name, Index, Value, Lower, Upper, Kind, Dual, Terms, Limit, Use, Slack };

    void chooseFields();
    std::vector<std::uint32_t> searchSlice();
    bool matches(std::size_t line, const Block& block) const;
    /// A double, a text or nothing.
    QVariant exact(std::size_t line, int column) const;
    QString heading(int column) const;
    Qt::Alignment alignment(int column) const;

    LineSet set_;
    LineQuery query_;
    QStringList words_;
    /// The indexes come first.
    std::vector<Field> fields_;
    std::vector<std::uint32_t> found_;
    std::size_t next_ = 0;
    std::size_t end_ = 0;
    QTimer search_;
};

} // namespace mathprog::ui
