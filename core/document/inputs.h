#pragma once

#include "core/base/parameter.h"
#include "core/document/layerspec.h"
#include "core/document/modelspec.h"
#include "core/document/seismicspec.h"
#include "core/review/decision.h"

#include <QHash>

namespace isogal {

/// A project's stored files, by checksum.
using StoredFiles = QHash<QString, QByteArray>;

/// An imported file. Its name is that of its data set, and its options say how it is read.
struct Source : Item {
    QString file{};                     ///< as messages and tables call it
    QString checksum{};                 ///< of its bytes among the stored files
    std::map<QString, QString> units{}; ///< that the user has given to columns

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
    std::vector<LayerSpec> layers; ///< of the map, from the bottom up
    ModelSpec model;
    SeismicSpec seismic;
    Arguments settings; ///< with the defaults filled in, so that a later version's defaults change nothing

    /// The checksums of the stored files that it needs.
    [[nodiscard]] QStringList storedFiles() const;
    bool operator==(const Inputs&) const = default;
};

/// The file's name without its suffix, with a number if another data set has that.
[[nodiscard]] QString unusedDataSetName(const std::vector<Source>& sources, const QString& file);

[[nodiscard]] QString toJson(const Arguments& arguments);
[[nodiscard]] Arguments argumentsFromJson(const QString& json);

} // namespace isogal
