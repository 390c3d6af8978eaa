#pragma once

#include <QMainWindow>

#include <memory>

class QSplitter;

namespace mathprog::ui {

class Assistance;
class Keychain;
class ProjectTree;
class Settings;
struct ProjectFeatures;

/// Makes the features, places their panels and keeps the layout. Each feature owns its actions, model and view.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Settings& settings);
    ~MainWindow() override;

    /// Data files among them are attached to the first model. Returns whether all could be opened.
    bool openFiles(const QStringList& paths);
    /// Opens what was open when the program last ended.
    void resume();
    void runModel();
    /// Without one, passwords last until the program ends. It must outlive the window.
    void useKeychain(Keychain* keychain);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    struct Features;

    QWidget* makeWorkspace();
    QSplitter* split(const char* name, Qt::Orientation orientation, const QList<QWidget*>& parts,
                     const QList<int>& sizes);
    void addEditingAids();
    void addActions();
    void showTitle();

    Settings& settings_;
    std::unique_ptr<Features> features_;
    std::unique_ptr<ProjectFeatures> projects_;
    std::unique_ptr<Assistance> assistance_;
    ProjectTree* tree_ = nullptr;
    QList<QSplitter*> splitters_;
};

} // namespace mathprog::ui
