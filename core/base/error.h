#pragma once

#include "core/base/param.h"

#include <QStringList>

#include <exception>
#include <vector>

namespace isogal {

/// Where a piece of input came from.
struct Origin {
    QString file{};
    int line = 0; ///< from 1; 0 means the file as a whole

    /// "dump.txt, line 12"
    [[nodiscard]] QString text() const;
    /// "dump.txt, line 12: <message>"
    [[nodiscard]] QString says(const QString& message) const;
};

/// One way to settle a doubt about the input: the window offers it as a button, the command line as an option.
struct Answer {
    QString label;
    ParamName parameter;
    QStringList values;
};

/// Input was refused or work failed. The message is for the user: what happened, where, and what to do next.
class Error : public std::exception {
public:
    /// @param id  of the kind of error, the same in every language
    Error(const char* id, const QString& message, std::vector<Answer> answers = {});
    Error(const char* id, const Origin& origin, const QString& cause, std::vector<Answer> answers = {});

    /// The same kind of error in other words.
    [[nodiscard]] Error reworded(const QString& message, std::vector<Answer> answers = {}) const;

    [[nodiscard]] const QString& id() const { return m_id; }
    [[nodiscard]] QString message() const { return QString::fromUtf8(m_message); }
    [[nodiscard]] const std::vector<Answer>& answers() const { return m_answers; }
    [[nodiscard]] const char* what() const noexcept override { return m_message.constData(); }

private:
    QString m_id;
    QByteArray m_message;
    std::vector<Answer> m_answers;
};

/// An operation was asked for with wrong parameters, as opposed to wrong data.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Any exception as an Error, for the few places that catch everything.
[[nodiscard]] Error asError(const std::exception& exception);

/// Thrown by Feedback once the user has cancelled.
class Cancelled : public std::exception {};

} // namespace isogal
