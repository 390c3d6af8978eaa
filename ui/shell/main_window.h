#pragma once

#include <QMainWindow>

#include <memory>

class QSplitter;

namespace mathprog::ui {

class Assistance;
class Console;
class Keychain;
class LessonTab;
class Presentation;
class ProjectSearch;
class ProjectTree;
class ResultsPane;
class RunBar;
class Settings;
struct ProjectFeatures;
struct SharedState;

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
    QWidget* makeWorkspace();
    QWidget* makeTexts(ProjectSearch& matches);
    void makeResults();
    Console* makeConsole(ProjectSearch& matches);
    QSplitter* split(const char* name, Qt::Orientation orientation, const QList<QWidget*>& parts,
                     const QList<int>& sizes);
    void addEditingAids();
    void addActions();
    void showTitle();

    Settings& settings_;
    std::unique_ptr<SharedState> shared_;
    std::unique_ptr<ProjectFeatures> projects_;
    std::unique_ptr<Assistance> assistance_;
    ProjectTree* tree_ = nullptr;
    ResultsPane* results_ = nullptr;
    RunBar* runBar_ = nullptr;
    LessonTab* lessons_ = nullptr;
    Presentation* presentation_ = nullptr;
    /// The editors above the console.
    QSplitter* rows_ = nullptr;
    /// The sidebar, the text and the results.
    QSplitter* columns_ = nullptr;
};

} // namespace mathprog::ui
