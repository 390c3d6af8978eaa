#pragma once

#include "tests/engine/scratch_folder.h"

#include <sys/types.h>

namespace mathprog {

/// A MariaDB server of the tests' own, with its data and socket in a scratch folder and a free loopback port.
/// It reads no option files, and ends with this object or with the process.
class MariaDbServer {
public:
    MariaDbServer();
    MariaDbServer(const MariaDbServer&) = delete;
    MariaDbServer& operator=(const MariaDbServer&) = delete;
    ~MariaDbServer();

    std::string socket() const { return (folder_.path() / "socket").string(); }
    int port() const { return port_; }

    /// Runs statements as the administrator through the mariadb program, and returns the rows. Goes on after errors.
    std::string run(const std::string& sql) const;

private:
    ScratchFolder folder_;
    int port_ = 0;
    pid_t process_ = 0;
};

} // namespace mathprog
