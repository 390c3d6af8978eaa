#pragma once

#include "ui/session/tasks/latest_task.h"

#include <QComboBox>

namespace mathprog {
struct ModelObject;
}

namespace mathprog::ui {

class RunSession;

/// A field for the name of a declaration or a member. It offers those of the last run, and takes any other.
class MemberBox : public QComboBox {
    Q_OBJECT

public:
    /// All that takes an override, the variables and objectives, or each single objective.
    enum class Offer { Changeable, Results, Objectives };

    /// `first`, unless it is empty, is an entry above the others.
    MemberBox(RunSession& session, Offer offer, QString first = {});

    std::string target() const { return currentText().trimmed().toStdString(); }
    /// The declaration that the field names in the last run of this model, or null.
    const ModelObject* object() const;
    /// The value, limit or cost that the last run gave what the field names. Empty when that is not known.
    QString lastValue() const;
    /// For another model: drops what was offered, and puts `text` into the field.
    void startAfresh(const QString& text);

signals:
    void listed();

private:
    void list();

    RunSession& session_;
    Offer offer_;
    QString first_;
    LatestTask listing_;
};

} // namespace mathprog::ui
