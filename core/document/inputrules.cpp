#include "core/document/inputrules.h"

#include "core/document/documentmembers.h"
#include "core/document/references.h"
#include "core/io/files.h"

namespace isogal {
namespace {

const Arguments& optionsOf(const Snapshot& snapshot, QStringView owner)
{
    return owner == u"model"     ? snapshot.inputs.model.options
           : owner == u"seismic" ? snapshot.inputs.seismic.options
                                 : snapshot.inputs.settings;
}

const Rule<Arguments> allOptions{
    "options", [](const Snapshot& snapshot, const QString& owner) { return optionsOf(snapshot, owner); },
    compared<Arguments>()};

const Rule<QStringList> oneOption{
    "option",
    [](const Snapshot& snapshot, const QString& argument) {
        return optionsOf(snapshot, argument.section(u' ', 0, 0)).list(ParamName(argument.section(u' ', 1)));
    },
    compared<QStringList>()};

template<auto member>
auto copyOf(const Snapshot& snapshot, const QString& /*argument*/)
{
    return snapshot.inputs.*member;
}

using LinkStates = std::map<QString, LinkState>;

void noteIfBroken(LinkStates& broken, const LinkedFile& file)
{
    Feedback discardedFeedback;
    if (const LinkState state = stateOf(file, discardedFeedback); state != LinkState::Whole)
        broken[file.path] = state;
}

Source sourceWithId(const Snapshot& snapshot, const QString& id)
{
    const Source* found = findItem(snapshot.inputs.sources, id);
    return found ? *found : Source();
}

} // namespace

namespace input {

const Rule<QStringList> sourceIds{"sources",
                                  [](const Snapshot& snapshot, const QString&) {
                                      QStringList ids;
                                      for (const Source& one : snapshot.inputs.sources)
                                          ids.append(one.id);
                                      return ids;
                                  },
                                  compared<QStringList>()};

const Rule<Source> source{"source",
                          [](const Snapshot& snapshot, const QString& id) {
                              const Source whole = sourceWithId(snapshot, id);
                              return Source{{.options = whole.options}, whole.file, whole.checksum};
                          },
                          compared<Source>()};

const Rule<Source> dataSet{"data-set-name", sourceWithId, compared<Source>()};

// Its argument is the digest of its content, so there is nothing to compare.
const Rule<QByteArray> storedFile{
    "stored-file",
    [](const Snapshot& snapshot, const QString& checksum) { return snapshot.files.value(checksum); },
    {}};

const Rule<std::map<QString, EnteredDatum>> datum{"datum", copyOf<&Inputs::datum>,
                                                  compared<std::map<QString, EnteredDatum>>()};
const Rule<std::map<QString, Arguments>> meters{"meters", copyOf<&Inputs::meters>,
                                                compared<std::map<QString, Arguments>>()};
const Rule<std::vector<Edit>> edits{"edits", copyOf<&Inputs::edits>, compared<std::vector<Edit>>()};
const Rule<std::vector<LinkedFile>> dems{"dems", copyOf<&Inputs::dems>, compared<std::vector<LinkedFile>>()};

const Rule<Decisions> decisions{"decisions",
                                [](const Snapshot& snapshot, const QString& kind) {
                                    using enum Finding::Kind;
                                    Decisions own = snapshot.inputs.decisions;
                                    std::erase_if(own, [&kind](const auto& entry) {
                                        const Finding::Kind on = entry.second.kind;
                                        const bool isApart =
                                            on == Height || on == Misfit || on == Listing || on == Mistie;
                                        return kind != (isApart ? findingKindIds()[static_cast<int>(on)] : QString());
                                    });
                                    return own;
                                },
                                compared<Decisions>()};

const Rule<QStringList> demContents{"dem-contents",
                                    [](const Snapshot& snapshot, const QString&) {
                                        QStringList contents;
                                        for (const LinkedFile& dem : snapshot.inputs.dems)
                                            contents.append(dem.checksum + u' ' + fileNameOf(dem.path));
                                        return contents;
                                    },
                                    compared<QStringList>()};

const Rule<LinkStates> brokenDems{"broken-dems",
                                  [](const Snapshot& snapshot, const QString&) {
                                      LinkStates broken;
                                      for (const LinkedFile& dem : snapshot.inputs.dems)
                                          noteIfBroken(broken, dem);
                                      return broken;
                                  },
                                  compared<LinkStates>()};

const Rule<LinkStates> brokenSections{"broken-sections",
                                      [](const Snapshot& snapshot, const QString&) {
                                          LinkStates broken;
                                          for (const SeismicLine& line : snapshot.inputs.seismic.lines) {
                                              for (const LineSection& section : line.sections)
                                                  noteIfBroken(broken, section.file);
                                          }
                                          return broken;
                                      },
                                      compared<LinkStates>()};

const Rule<QStringList> fileStamps{
    "linked-file", [](const Snapshot&, const QString& path) { return stampsOfFile(path); }, compared<QStringList>()};

const Rule<std::optional<LayerSpec>> layer{
    "layer-definition",
    [](const Snapshot& snapshot, const QString& reference) {
        const LayerSpec* found = findItem(snapshot.inputs.layers, reference);
        return found ? std::optional(LayerSpec{{{}, found->definition(), found->id}, found->kind}) : std::nullopt;
    },
    compared<std::optional<LayerSpec>>()};

const Rule<QStringList> layersOfKind{"layers",
                                     [](const Snapshot& snapshot, const QString& kind) {
                                         QStringList ids;
                                         for (const LayerSpec& one : snapshot.inputs.layers) {
                                             if (one.kindId() == kind)
                                                 ids.append(one.id);
                                         }
                                         return ids;
                                     },
                                     compared<QStringList>()};

const Rule<std::vector<BodySpec>> bodies{"bodies",
                                         [](const Snapshot& snapshot, const QString&) {
                                             std::vector<BodySpec> all = snapshot.inputs.model.bodies;
                                             for (BodySpec& body : all)
                                                 body.options = spelled(snapshot.inputs, body.options);
                                             return all;
                                         },
                                         compared<std::vector<BodySpec>>()};

const Rule<SeismicSpec> seismic{"seismic",
                                [](const Snapshot& snapshot, const QString&) {
                                    SeismicSpec spec = snapshot.inputs.seismic;
                                    spec.options = {};
                                    return spec;
                                },
                                compared<SeismicSpec>()};

const Rule<QString> spelling{
    "name", [](const Snapshot& snapshot, const QString& reference) { return spelled(snapshot.inputs, reference); },
    compared<QString>()};

} // namespace input

Arguments settingsIn(Context& context)
{
    return context.observed(allOptions, oneOption, "settings");
}

Arguments modelOptionsIn(Context& context)
{
    return context.observed(allOptions, oneOption, "model");
}

Arguments seismicOptionsIn(Context& context)
{
    return context.observed(allOptions, oneOption, "seismic");
}

const Decisions& decisionsOn(Finding::Kind kind, Context& context)
{
    return context.get(input::decisions, findingKindIds()[static_cast<int>(kind)]);
}

QStringList demPathsIn(Context& context)
{
    static_cast<void>(context.digestOf(input::brokenDems));
    return linkedPaths(context.get(input::dems), context.feedback());
}

} // namespace isogal
