#include "ui/results/line_model.h"

#include "ui/results/algebra.h"
#include "ui/widgets/numbers.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/table_view.h"

#include <QDeadlineTimer>

namespace mathprog::ui {
namespace {

constexpr int sliceMilliseconds = 12;
constexpr std::size_t linesBetweenLooksAtClock = 1024;
constexpr std::size_t termsInCell = 8;

} // namespace

LineModel::LineModel(QObject* parent) : QAbstractTableModel(parent) {
    search_.setSingleShot(true);
    connect(&search_, &QTimer::timeout, this, [this] {
        if (const std::vector<std::uint32_t> more = searchSlice(); !more.empty()) {
            beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(more.size()) - 1);
            found_.insert(found_.end(), more.begin(), more.end());
            endInsertRows();
        }
        emit searched();
    });
}

void LineModel::show(const LineSet& set, const LineQuery& query) {
    beginResetModel();
    set_ = set;
    query_ = query;
    words_ = query.words.split(' ', Qt::SkipEmptyParts);
    fields_.clear();
    next_ = end_ = 0;
    if (set_.problem) {
        const Lines& lines = set_.lines();
        next_ = query.block ? lines.blocks[*query.block].first : 0;
        end_ = query.block ? next_ + lines.blocks[*query.block].count : lines.size();
        chooseFields();
    }
    found_ = searchSlice();
    endResetModel();
    emit searched();
}

void LineModel::chooseFields() {
    const auto add = [this](bool applies, std::initializer_list<Field> fields) {
        for (const Field field : fields)
            if (applies)
                fields_.push_back(field);
    };
    fields_.assign(query_.block ? set_.lines().blocks[*query_.block].indexNames.size() : 0, Field::Index);
    add(fields_.empty(), {Field::Name});
    const bool solved = set_.solution != nullptr;
    if (set_.side == Side::Variables) {
        const std::uint8_t* isInteger = set_.problem->isInteger.data();
        add(solved, {Field::Value});
        add(true, {Field::Lower, Field::Upper});
        add(std::find(isInteger + next_, isInteger + end_, 1) != isInteger + end_, {Field::Kind});
    } else {
        add(solved, {Field::Value, Field::Limit, Field::Use, Field::Slack});
        add(!solved, {Field::Terms, Field::Limit});
    }
    add(set_.hasDuals(), {Field::Dual});
}

std::vector<std::uint32_t> LineModel::searchSlice() {
    std::vector<std::uint32_t> found;
    for (const QDeadlineTimer slice(sliceMilliseconds); isSearching() && !slice.hasExpired();) {
        const Block& block = set_.lines().blockOf(next_);
        for (const std::size_t stop = std::min(next_ + linesBetweenLooksAtClock, block.first + block.count);
             next_ < stop; ++next_)
            if (matches(next_, block))
                found.push_back(static_cast<std::uint32_t>(next_));
    }
    if (isSearching())
        search_.start();
    return found;
}

bool LineModel::matches(std::size_t line, const Block& block) const {
    if (block.isObjective && !query_.block)
        return false;
    if (query_.activeOnly && set_.solution &&
        (set_.side == Side::Variables ? set_.value(line) == 0 : set_.slack(line) != 0.0))
        return false;
    if (words_.isEmpty())
        return true;
    // The whole name is searched for a word with a bracket, so that a name can be pasted in.
    const QString name = fromUtf8(set_.lines().name(line));
    const qsizetype subscripts = fields_.front() == Field::Index ? name.indexOf('[') : 0;
    return std::all_of(words_.begin(), words_.end(), [&](const QString& word) {
        return name.indexOf(word, word.contains('[') ? 0 : subscripts, Qt::CaseInsensitive) >= 0;
    });
}

int LineModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(found_.size());
}

int LineModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(fields_.size());
}

QVariant LineModel::exact(std::size_t line, int column) const {
    const Lines& lines = set_.lines();
    const Bounds& bounds = lines.bounds[line];
    switch (fields_[column]) {
    case Field::Name: return fromUtf8(lines.name(line));
    case Field::Index: {
        const Symbol member = lines.subscripts(line)[column];
        return member.isNumber() ? QVariant(member.number()) : QVariant(fromUtf8(member.string()));
    }
    case Field::Value: return set_.value(line);
    case Field::Lower: return bounds.lower;
    case Field::Upper: return bounds.upper;
    case Field::Kind:
        if (!set_.problem->isInteger[line])
            return tr("continuous");
        return bounds.lower == 0 && bounds.upper == 1 ? tr("binary") : tr("integer");
    case Field::Dual: return set_.dual(line);
    case Field::Terms: return rowTerms(*set_.problem, line, termsInCell);
    case Field::Limit: return limitText(bounds);
    case Field::Use: return set_.slack(line) == 0.0 ? tr("binding") : QString();
    case Field::Slack: return set_.slack(line) ? QVariant(*set_.slack(line)) : QVariant();
    }
    return {};
}

QVariant LineModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const std::size_t line = lineAt(index.row());
    const Field field = fields_[index.column()];
    switch (role) {
    case Qt::DisplayRole: {
        const QVariant cell = exact(line, index.column());
        if (cell.typeId() != QMetaType::Double)
            return cell.toString();
        return field == Field::Index ? shownNumber(cell.toDouble(), 15) : shownNumber(cell.toDouble());
    }
    case ExactRole: return exact(line, index.column());
    case Qt::TextAlignmentRole: return static_cast<int>(alignment(index.column()));
    case DimmedRole: {
        const QVariant cell = exact(line, index.column());
        return field != Field::Index && cell.typeId() == QMetaType::Double &&
               (cell.toDouble() == 0 || std::abs(cell.toDouble()) >= noBound);
    }
    case BarRole: return field == Field::Use && set_.use(line) ? QVariant(*set_.use(line)) : QVariant();
    default: return {};
    }
}

QString LineModel::heading(int column) const {
    const bool variables = set_.side == Side::Variables;
    switch (fields_[column]) {
    case Field::Name: return variables ? tr("Variable") : tr("Constraint");
    case Field::Index: return fromUtf8(set_.lines().blocks[*query_.block].indexNames[column]);
    case Field::Value: return variables ? tr("Value") : tr("Activity");
    case Field::Lower: return tr("Lower");
    case Field::Upper: return tr("Upper");
    case Field::Kind: return tr("Kind");
    case Field::Dual: return variables ? tr("Reduced cost") : tr("Shadow price");
    case Field::Terms: return tr("Terms");
    case Field::Limit: return tr("Limit");
    case Field::Use: return tr("Use");
    case Field::Slack: return tr("Slack");
    }
    return {};
}

Qt::Alignment LineModel::alignment(int column) const {
    const bool isText = QList{Field::Name, Field::Index, Field::Terms, Field::Use}.contains(fields_[column]);
    return (isText ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter;
}

QVariant LineModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(alignment(section));
    return role == Qt::DisplayRole ? heading(section) : QVariant();
}

} // namespace mathprog::ui
