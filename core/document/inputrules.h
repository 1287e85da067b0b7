#pragma once

#include "core/derive/context.h"
#include "core/document/inputs.h"
#include "core/document/links.h"

namespace isogal {

struct Snapshot {
    Inputs inputs;
    StoredFiles files;
};

/// The parts of a snapshot, as rules read them.
namespace input {

/// Of the sources, in the order of import.
extern const Rule<QStringList> sourceIds;
/// By id, with only what bears on reading it.
extern const Rule<Source> source;
/// By id: the name and the units of its data set.
extern const Rule<Source> dataSet;
/// By checksum.
extern const Rule<QByteArray> storedFile;

extern const Rule<std::map<QString, EnteredDatum>> datum;
extern const Rule<std::map<QString, Arguments>> meters;
extern const Rule<std::vector<Edit>> edits;
/// Those on one kind of finding, by its name in exports; for no name, those on the survey's trips and network.
extern const Rule<Decisions> decisions;

extern const Rule<std::vector<LinkedFile>> dems;
/// "CHECKSUM NAME" of each.
extern const Rule<QStringList> demContents;
/// Of the DEMs and seismic files that are missing or have changed, by path.
extern const Rule<std::map<QString, LinkState>> brokenDems;
extern const Rule<std::map<QString, LinkState>> brokenSections;
/// By path.
extern const Rule<QStringList> fileStamps;

/// By id or name, without its style.
extern const Rule<std::optional<LayerSpec>> layer;
/// The ids of those of one kind, from the bottom up.
extern const Rule<QStringList> layersOfKind;
/// With names in their references.
extern const Rule<std::vector<BodySpec>> bodies;
/// Without its options.
extern const Rule<SeismicSpec> seismic;
/// A reference with names in place of ids.
extern const Rule<QString> spelling;

} // namespace input

// A rule depends on only those values that it reads.
[[nodiscard]] Arguments settingsIn(Context& context);
[[nodiscard]] Arguments modelOptionsIn(Context& context);
[[nodiscard]] Arguments seismicOptionsIn(Context& context);

[[nodiscard]] const Decisions& decisionsOn(Finding::Kind kind, Context& context);

/// The DEMs' paths. Throws Error unless all are whole.
[[nodiscard]] QStringList demPathsIn(Context& context);

} // namespace isogal
