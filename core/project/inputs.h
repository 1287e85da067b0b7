#pragma once

#include "core/base/parameter.h"
#include "core/project/layerspec.h"
#include "core/project/modelspec.h"
#include "core/project/seismic/seismicspec.h"
#include "core/review/decision.h"

#include <QDir>

namespace isogal {

/// An imported file. Its bytes are kept in the project under the checksum.
struct Source {
    QString name;
    QString checksum;
    Arguments options; ///< how it is to be read

    bool operator==(const Source&) const = default;
};

/// A base station's gravity entered by hand, in mGal. It overrides any table.
struct EnteredDatum {
    double gravity; ///< at the mark
    double sd;
    std::optional<double> gradient{}; ///< mGal/m
    Datum::System system = Datum::System::Unstated;

    bool operator==(const EnteredDatum&) const = default;
};

/// All that people have put into a project. Every result derives from this, so undo is a return to earlier inputs.
struct Inputs {
    Inputs();

    std::vector<Source> sources;
    std::vector<LinkedFile> dems;
    std::map<QString, EnteredDatum> datum;
    std::map<QString, Arguments> meters; ///< values of meterParameters(), by the meter's name
    std::vector<Edit> edits;
    Decisions decisions;
    std::vector<LayerSpec> layers = defaultLayers(); ///< of the map, from the bottom up
    ModelSpec model;
    SeismicSpec seismic;
    Arguments settings; ///< with the defaults filled in, so that a later version's defaults change nothing

    bool operator==(const Inputs&) const = default;
};

/// @param folder  the project's, which links are relative to
[[nodiscard]] QString toJson(const Inputs& inputs, const QDir& folder);
/// Throws Error if the text is not what toJson() writes.
[[nodiscard]] Inputs inputsFromJson(const QString& json, const QDir& folder);

[[nodiscard]] QString toJson(const Arguments& arguments);
[[nodiscard]] Arguments argumentsFromJson(const QString& json);

} // namespace isogal
