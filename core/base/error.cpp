#include "core/base/error.h"

#include "core/base/text.h"

namespace isogal {

QString Origin::text() const
{
    return line > 0 ? Text::tr("%1, line %2").arg(file, formatInteger(line)) : file;
}

QString Origin::says(const QString& message) const
{
    return text() + ": " + message;
}

Error::Error(const char* id, const QString& message, std::vector<Answer> answers)
    : m_id(id), m_message(message.toUtf8()), m_answers(std::move(answers))
{
}

Error::Error(const char* id, const Origin& origin, const QString& cause, std::vector<Answer> answers)
    : Error(id, origin.says(cause), std::move(answers))
{
}

Error Error::reworded(const QString& message, std::vector<Answer> answers) const
{
    return {qPrintable(m_id), message, std::move(answers)};
}

Error asError(const std::exception& exception)
{
    if (const auto* error = dynamic_cast<const Error*>(&exception))
        return *error;
    if (dynamic_cast<const std::bad_alloc*>(&exception))
        return Error("out-of-memory", Text::tr("There is not enough memory for this. Nothing was changed."));
    return Error("internal-error", Text::tr("Internal error: %1. Nothing was changed.").arg(exception.what()));
}

} // namespace isogal
