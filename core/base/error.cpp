#include "core/base/error.h"

#include "core/base/text.h"

namespace isogal {

QString Origin::text() const
{
    return line > 0 ? Text::tr("%1, line %2").arg(file, whole(line)) : file;
}

QString Origin::says(const QString& message) const
{
    return text() + ": " + message;
}

Error::Error(const QString& message, std::vector<Answer> answers)
    : m_message(message.toUtf8()), m_answers(std::move(answers))
{
}

Error::Error(const Origin& origin, const QString& cause, std::vector<Answer> answers)
    : Error(origin.says(cause), std::move(answers))
{
}

Error asError(const std::exception& exception)
{
    if (const auto* error = dynamic_cast<const Error*>(&exception))
        return *error;
    if (dynamic_cast<const std::bad_alloc*>(&exception))
        return Error(Text::tr("There is not enough memory for this. Nothing was changed."));
    return Error(Text::tr("Internal error: %1. Nothing was changed.").arg(exception.what()));
}

} // namespace isogal
