#include "engine/system/credential_store.h"

#include "engine/system/windows/win32.h"

#include <cstring>
#include <memory>

#include <wincred.h>

namespace mathprog {

// A password is kept in UTF-16, as the Credential Manager's own dialog writes it.

std::optional<std::string> readCredential(const std::string& name) {
    CREDENTIALW* found = nullptr;
    if (!CredReadW(widened(name).c_str(), CRED_TYPE_GENERIC, 0, &found))
        return std::nullopt;
    const std::unique_ptr<void, void (*)(void*)> owner(found, CredFree);
    std::wstring password(found->CredentialBlobSize / sizeof(wchar_t), L'\0');
    if (!password.empty())
        std::memcpy(password.data(), found->CredentialBlob, password.size() * sizeof(wchar_t));
    return narrowed(password);
}

std::error_code writeCredential(const std::string& name, const std::string& password) {
    std::wstring target = widened(name);
    std::wstring user = L"MathProg Studio";
    std::wstring secret = widened(password);
    CREDENTIALW entry = {.Type = CRED_TYPE_GENERIC,
                         .TargetName = target.data(),
                         .CredentialBlobSize = static_cast<DWORD>(secret.size() * sizeof(wchar_t)),
                         .CredentialBlob = reinterpret_cast<BYTE*>(secret.data()),
                         .Persist = CRED_PERSIST_LOCAL_MACHINE,
                         .UserName = user.data()};
    return {CredWriteW(&entry, 0) ? 0 : static_cast<int>(GetLastError()), std::system_category()};
}

void eraseCredential(const std::string& name) {
    CredDeleteW(widened(name).c_str(), CRED_TYPE_GENERIC, 0);
}

} // namespace mathprog
