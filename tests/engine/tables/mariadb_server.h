#pragma once

#include "tests/engine/scratch_folder.h"

namespace mathprog {

/// A MariaDB server of the tests' own, with its data and socket in a scratch folder and a free loopback port.
/// It reads no option files, and ends with this object or with the process.
class MariaDbServer {
public:
    /// With TLS it has a certificate for "localhost" from the authority in ca.pem. Beside that lie client.pem and
    /// client.key from the same authority, and other-ca.pem of one that has signed nothing.
    enum class Tls { Off, On };

    explicit MariaDbServer(Tls tls = Tls::Off);
    MariaDbServer(const MariaDbServer&) = delete;
    MariaDbServer& operator=(const MariaDbServer&) = delete;
    ~MariaDbServer();

    std::string file(const std::string& name) const { return (folder_.path() / name).string(); }
    std::string socket() const { return home_ + "/socket"; }
    /// The keys of a connection string that lead to it. A program for Windows cannot use the socket.
    std::string address() const;
    int port() const { return port_; }

    /// Runs statements as the administrator through the mariadb program, and returns the rows. Goes on after errors.
    std::string run(const std::string& sql) const;

private:
    /// Returns the options that make the server use them.
    std::string makeCertificates() const;

    /// Runs a command line in the folder. Throws its output if it fails.
    void require(const std::string& line) const;

    ScratchFolder folder_;
    /// The folder as the server knows it.
    std::string home_;
    int port_ = 0;
};

} // namespace mathprog
