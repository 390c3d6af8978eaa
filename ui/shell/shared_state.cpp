#include "ui/shell/shared_state.h"

#include "ui/parts/widgets/plain_text.h"

namespace mathprog::ui {

SharedState::SharedState(Settings& settings, QWidget& window)
    : settings(settings), theme(settings, actions), documents(theme), access(project, window),
      permissions(settings.folder()), choice(documents.texts(), settings),
      session(documents.texts(), choice, settings, permissions, [this] { return access.connections(); }),
      configuration(project, documents.texts(), choice, session),
      kept(project, configuration, documents.texts(), choice, session), views(project, configuration, kept) {
    const auto tell = [&window](const QString& what, const QString& why) { showFailure(&window, what, why); };
    QObject::connect(&project, &CurrentProject::failed, &window, tell);
    QObject::connect(&session, &RunSession::failed, &window, tell);
    QObject::connect(&kept, &KeptRuns::failed, &window, tell);
    QObject::connect(&access.passwords(), &Passwords::keychainFailed, &window, [tell](const QString& cause) {
        tell(Passwords::tr("The system keychain did not take the password, so it lasts until you quit."),
             Passwords::tr("It may be locked, or no keychain service may be running. It said: %1").arg(cause));
    });
}

} // namespace mathprog::ui
