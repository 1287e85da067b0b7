#include "core/review/surveyedplaces.h"

#include "core/base/parallel.h"
#include "core/base/text.h"

#include <charconv>

namespace isogal {
namespace {

/// Appends what fixed() gives, several times as fast. @p unit is 10 to the power of @p decimals.
void appendFixed(QByteArray& text, double value, int decimals, qint64 unit)
{
    // Below 1e15 every half is a double, so rounding the product can bring it onto a half but never across one.
    const double scaled = std::abs(value) * static_cast<double>(unit);
    if (!(scaled < 1e15) || scaled - std::floor(scaled) == 0.5) {
        text += fixed(value, decimals).toLatin1();
        return;
    }
    const qint64 units = std::llround(scaled);
    const auto append = [&text](qint64 number, int skipped) {
        std::array<char, 20> digits{};
        const char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
        text.append(digits.data() + skipped, end - digits.data() - skipped);
    };
    if (value < 0 && units > 0)
        text += '-';
    append(units / unit, 0);
    text += '.';
    append(unit + units % unit, 1); // the leading 1 keeps the zeros
}

void appendPlace(QByteArray& text, const SurveyedPlace& surveyed)
{
    for (const double coordinate : {surveyed.place.x, surveyed.place.y}) {
        appendFixed(text, coordinate, 7, 10'000'000);
        text += ' ';
    }
    appendFixed(text, surveyed.height, 2, 100);
}

/// Places with one id lie in the same or in neighbouring cells.
std::pair<qint64, qint64> cellOf(Point place)
{
    const auto step = [](double value) { return std::llround(std::clamp(knownOr(value, 0), -1e12, 1e12) * 1e6); };
    return {step(place.x), step(place.y)};
}

} // namespace

Approvals::Approvals(const Decisions& decisions, Finding::Kind kind)
{
    for (const auto& [id, decision] : decisions) {
        if (decision.kind != kind || !decision.isApproval)
            continue;
        ids.insert(id);
        for (const Edit& edit : decision.remedy)
            names.insert(edit.station);
    }
}

bool Approvals::mayName(const QString& name, const QStringList& formerNames) const
{
    return names.contains(name) ||
           std::ranges::any_of(formerNames, [this](const QString& former) { return names.contains(former); });
}

void identifyByPlace(Finding& finding, const QString& prefix, const SurveyedPlace& surveyed)
{
    QByteArray text;
    appendPlace(text, surveyed);
    identify(finding, prefix + QString::fromLatin1(text), QString::fromLatin1(text));
}

std::vector<std::size_t> placesWithIds(std::span<const SurveyedPlace> places, const QString& prefix,
                                       const QSet<QString>& ids, std::span<const std::size_t> likely)
{
    if (ids.isEmpty())
        return {};
    const QByteArray start = prefix.toUtf8();
    const auto idAt = [&](std::size_t index) {
        QByteArray subject;
        subject.reserve(64);
        appendPlace(subject += start, places[index]);
        return findingIdOf(subject);
    };
    QSet<QString> met;
    QSet<std::pair<qint64, qint64>> cells;
    for (const std::size_t index : likely) {
        const QString id = idAt(index);
        if (!ids.contains(id))
            continue;
        met.insert(id);
        const auto [column, row] = cellOf(places[index].place);
        for (int k = 0; k < 9; ++k)
            cells.insert({column + k % 3 - 1, row + k / 3 - 1});
    }
    std::vector<char> hasId(places.size());
    parallelFor(places.size(), [&](std::size_t i) {
        hasId[i] =
            (met.size() < ids.size() || cells.contains(cellOf(places[i].place))) && ids.contains(idAt(i)) ? 1 : 0;
    });
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (hasId[i] != 0)
            found.push_back(i);
    }
    return found;
}

} // namespace isogal
