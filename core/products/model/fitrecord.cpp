#include "core/products/model/fitrecord.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/field/sources/params.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/structure.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

// Numbers are rounded, so that another machine's last digits do not put a fit out of date.

const QString presentPrefix = "5:";

QString checksumIfFile(const QString& path)
{
    Feedback discardedFeedback;
    return QFileInfo(path).isFile() ? checksumOfFile(path, discardedFeedback) : QString();
}

QString fingerprintBy(const ScatteredValues& data, Context& context,
                      const std::function<QString(Arguments& options, const QString& id)>& ofHorizon)
{
    const Arguments model = modelOptionsIn(context);
    QString text = model[param::earth];
    for (BodySpec spec : bodySpecsOf(context)) {
        spec.options.set(param::free, {});
        for (const ParamName& id : bodyFileOptions()) {
            if (const QString checksum = checksumIfFile(spec.options.text(id)); !checksum.isEmpty())
                spec.options.set(id, checksum);
        }
        for (const ParamName& id : bodyHorizonOptions())
            text += spec.options.has(id) ? ofHorizon(spec.options, id) : QString();
        text += spec.kindId() + toJson(spec.options);
    }
    for (const ParamName& id : ParamNames{param::level, param::slopeEast, param::slopeNorth, param::origin})
        text += u' ' + model.text(id);
    for (std::size_t k = 0; k < data.size(); ++k)
        text += fixed(data.points[k].x + data.points[k].y, 1) + fixed(data.heights[k], 2) + fixed(data.values[k], 4);
    return checksumOf(text.toUtf8());
}

/// Format 4 went by a horizon's inputs, and not by its depths.
QString horizonInFormat4(const Inputs& inputs, const QString& name)
{
    const SeismicSpec& seismic = inputs.seismic;
    const HorizonSpec& horizon = seismic.horizons[seismic.indexOfHorizon(name)];
    QString text = name + toJson(spelled(inputs, horizon.options)) + seismic.options.text(param::datum) + u' ' +
                   seismic.options.text(param::stretch);
    for (const SeismicLine& line : seismic.lines) {
        if (horizon.picks.contains(line.id))
            text += line.track + horizon.picks.at(line.id) + toJson(line.options) + contentOfVelocities(line);
    }
    for (const WellSpec& well : seismic.wells)
        text += well.content;
    for (const auto& [id, decision] : inputs.decisions) {
        if (decision.kind == Finding::Kind::Mistie)
            text += id + decision.evidenceKey + (decision.isApproval ? u'+' : u'-');
    }
    for (const QString& part : horizon.faults()) {
        if (const LayerSpec* layer = findItem(inputs.layers, part))
            text += layer->options[param::points] + layer->options[param::crs] +
                    checksumIfFile(layer->options[param::file]);
    }
    return checksumOf(text.toUtf8());
}

} // namespace

QString fitFingerprintOf(const ScatteredValues& data, Context& context)
{
    return presentPrefix + fingerprintBy(data, context, [&context](Arguments& options, const QString& id) {
               const std::shared_ptr<const HorizonStructure> maps = structureOf(context, options.text(ParamName(id)));
               const Grid& depths = maps->depth().depths;
               options.set(ParamName(id), "horizon");
               QString text =
                   fixed(maps->depthError, 1) + pointsToText(std::array{depths.shape.origin, depths.shape.node(1, 1)});
               for (const double depth : depths.values)
                   text += fixed(maps->datum - depth, 1) + u' ';
               return text;
           });
}

bool isFitCurrent(const Inputs& inputs, const ScatteredValues& data, Context& context)
{
    const FitRecord& fit = inputs.model.fit;
    if (fit.numbers.empty())
        return false;
    if (fit.fingerprint.startsWith(presentPrefix))
        return fit.fingerprint == fitFingerprintOf(data, context);
    return fit.fingerprint == fingerprintBy(data, context, [&inputs](Arguments& options, const QString& id) {
               return horizonInFormat4(inputs, options.text(ParamName(id)));
           });
}

Table currentFitTable(const Project& project, Feedback& feedback)
{
    const FitRecord& fit = project.inputs.model.fit;
    if (fit.numbers.empty())
        throw Error("not-fitted", Text::tr("The model has not been fitted. The command is: fit PROJECT."));
    Context context = project.context(feedback);
    if (!isFitCurrent(project.inputs, ModelData(context, feedback).observed.data, context))
        throw Error("fit-out-of-date",
                    Text::tr("The fit is out of date: the model or the data have changed since. Fit again."));
    return fitTable(fit.numbers);
}

} // namespace isogal
