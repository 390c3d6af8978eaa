#include "ui/parts/charts/picture_form.h"

#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/study/view_content.h"
#include "ui/parts/widgets/forms.h"
#include "ui/session/text/conversions.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace mathprog::ui {
namespace {

class PictureForm : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PictureForm)

public:
    PictureForm(QWidget* parent, View view, const MemberTable& table, const Study& study)
        : QDialog(parent), view_(std::move(view)), form_(formLayout()) {
        setObjectName("pictureForm");
        setWindowTitle(tr("Set Up: %1").arg(translated(kindName(view_.kind))));
        for (const Dimension& index : table.dimensions)
            if (!index.isScenario)
                indexes_ << fromUtf8(index.name);
        if (study.shown.result && study.shown.result->inspector)
            objects_ = study.shown.result->inspector->objects();
        addText("title", tr("Title"), view_.name)->setPlaceholderText(fromUtf8(view_.declaration));
        addText("unit", tr("Unit"), view_.unit)->setPlaceholderText(tr("Such as GWh a year"));
        addRoles();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connectButtons(*buttons, *this);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(form_);
        layout->addWidget(buttons);
        resize(fontMetrics().averageCharWidth() * 66, sizeHint().height());
    }

    View view() const {
        View chosen = view_;
        std::erase_if(chosen.roles, [](const auto& role) { return role.second.empty(); });
        return chosen;
    }

private:
    void addRoles() {
        const auto width = static_cast<std::size_t>(indexes_.size());
        if (view_.kind == ViewKind::Points)
            addRole("against", tr("Along the x axis"), valuesWith(0, width));
        if (view_.kind == ViewKind::Network || view_.kind == ViewKind::Sankey) {
            addRole("from", tr("From"), indexes_);
            addRole("to", tr("To"), indexes_);
            auto* sides = new QCheckBox(tr("The two indexes run over different things"));
            sides->setChecked(view_.role("sides") == "two");
            connect(sides, &QCheckBox::toggled, this, [this](bool on) { view_.roles["sides"] = on ? "two" : ""; });
            form_->addRow(QString(), sides);
            addRole("also", tr("Further flows"), valuesWith(2, 2), true);
        }
        if (view_.kind == ViewKind::Network) {
            addRole("capacity", tr("Capacity"), valuesWith(0, width));
            addRole("x", tr("East, or longitude"), valuesWith(1, 1), true);
            addRole("y", tr("North, or latitude"), valuesWith(1, 1), true);
            addRole("open", tr("Whether a node is open"), valuesWith(1, 1), true);
        } else if (view_.kind == ViewKind::Gantt) {
            addRole("task", tr("Tasks"), indexes_);
            addRole("duration", tr("Duration"), valuesWith(0, width));
            addRole("end", tr("Or the end"), valuesWith(1, width));
            addRole("resource", tr("Resource"), indexes_ + valuesWith(1, width));
            addRole("order", tr("Pairs of tasks in order"), namesOf([](const ModelObject& object) {
                        return object.kind == ModelObject::Kind::Set ? object.indexNames.size() <= 1
                                                                     : object.indexNames.size() == 2;
                    }));
        } else if (view_.kind == ViewKind::Roster) {
            addRole("row", tr("Rows"), indexes_);
            addRole("column", tr("Columns"), indexes_);
            addRole("label", tr("Labels in the cells"), indexes_);
        }
    }

    QStringList namesOf(const std::function<bool(const ModelObject&)>& fits) const {
        QStringList names;
        for (const ModelObject& object : objects_)
            if (object.name != view_.declaration && fits(object))
                names << fromUtf8(object.name);
        return names;
    }

    QStringList valuesWith(std::size_t fewest, std::size_t most) const {
        return namesOf([=](const ModelObject& object) {
            return object.kind != ModelObject::Kind::Set && object.kind != ModelObject::Kind::Constraint &&
                   object.indexNames.size() >= fewest && object.indexNames.size() <= most;
        });
    }

    QLineEdit* addText(const char* name, const QString& title, std::string& text) {
        auto* field = new QLineEdit(fromUtf8(text));
        field->setObjectName(name);
        connect(field, &QLineEdit::textChanged, this,
                [&text](const QString& typed) { text = typed.trimmed().toStdString(); });
        addRow(*form_, title, field);
        return field;
    }

    void addRole(const char* role, const QString& title, QStringList names, bool takesSeveral = false) {
        QComboBox* box = takesSeveral ? editableCombo() : narrowCombo();
        box->setObjectName(role);
        const QString current = fromUtf8(view_.role(role));
        names.prepend({});
        if (!names.contains(current))
            names << current;
        box->addItems(names);
        box->setCurrentIndex(static_cast<int>(names.indexOf(current)));
        if (takesSeveral)
            box->setToolTip(tr("Type several names with commas between them."));
        connect(box, &QComboBox::currentTextChanged, this,
                [this, role](const QString& name) { view_.roles[role] = name.trimmed().toStdString(); });
        addRow(*form_, title, box);
    }

    View view_;
    QFormLayout* form_;
    QStringList indexes_;
    std::vector<ModelObject> objects_;
};

} // namespace

std::optional<View> askForSetUp(QWidget* parent, View view, const std::shared_ptr<const MemberTable>& table,
                                const Study& study) {
    PictureForm form(parent, std::move(view), *table, study);
    return form.exec() == QDialog::Accepted ? std::optional(form.view()) : std::nullopt;
}

} // namespace mathprog::ui
