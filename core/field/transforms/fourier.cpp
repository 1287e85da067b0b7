#include "core/field/transforms/fourier.h"

#include "core/base/parallel.h"
#include "core/field/transforms/fftw-inl.h"

namespace isogal {
namespace {

/// Calls body(first, end) for runs of @p count items in parallel, and reports between waves of them.
void inRuns(int count, int run, Feedback& feedback, const std::function<void(int, int)>& body)
{
    constexpr int runsPerWave = 64;
    for (int first = 0; first < count; first += run * runsPerWave) {
        feedback.advance(1.0 * first / count);
        parallelFor(std::min(runsPerWave, (count - first + run - 1) / run), [&](std::size_t k) {
            const int start = first + static_cast<int>(k) * run;
            body(start, std::min(start + run, count));
        });
    }
}

/// A small grid is tripled or more, because the transform repeats it and a mass is felt from far; a large one cannot
/// afford that, and its anomalies are small beside it.
int extendedSize(int count, double step, double longest, double reach)
{
    if (count == 1)
        return 1;
    const double across = longest / step;
    const double margin = std::max({std::min(1.5 * across, 400.0), across / 16, std::min(8 * reach / step, across)});
    return quickSize(count + 2 * static_cast<int>(std::min(margin, 2.0 * count + 400)));
}

/// Fills a line of @p size from its first @p count values, so that it joins up with its own start.
class Extension {
public:
    Extension(int count, int size, FourierGrid::Edges edges) : m_count(count), m_size(size), m_edges(edges)
    {
        const int fading = std::min((size - count) / 2, std::max(count / 2, 4));
        const int sloping =
            edges == FourierGrid::Edges::Rounded ? fading : std::min({fading, count - 1, std::clamp(count / 8, 4, 24)});
        const auto taper = [](int length) {
            std::vector<double> weights(length);
            for (int k = 0; k < length; ++k)
                weights[k] = square(std::cos(pi / 2 * (k + 1) / (length + 1)));
            return weights;
        };
        m_fade = taper(fading);
        m_slopeFade = taper(sloping);
    }

    template<class Value>
    void fill(Value* line) const
    {
        const int last = m_count - 1;
        if (m_edges != FourierGrid::Edges::Tapered) {
            for (int k = m_count; k < m_size; ++k)
                line[k] = line[m_size - k];
            for (int k = 0; m_edges == FourierGrid::Edges::Rounded && k < std::ssize(m_slopeFade); ++k) {
                const double weight = (k + 1) * m_slopeFade[k];
                line[m_count + k] += weight * (3.0 * line[last] - 4.0 * line[last - 1] + line[last - 2]);
                line[m_size - 1 - k] += weight * (3.0 * line[0] - 4.0 * line[1] + line[2]);
            }
            return;
        }
        std::fill(line + m_count, line + m_size, Value());
        for (int k = 0; k < std::ssize(m_fade); ++k) {
            line[m_count + k] = m_fade[k] * line[last];
            line[m_size - 1 - k] = m_fade[k] * line[0];
        }
        for (int k = 0; k < std::ssize(m_slopeFade); ++k) {
            line[m_count + k] += m_slopeFade[k] * (line[last] - line[last - 1 - k]);
            line[m_size - 1 - k] += m_slopeFade[k] * (line[0] - line[k + 1]);
        }
    }

private:
    int m_count;
    int m_size;
    FourierGrid::Edges m_edges;
    std::vector<double> m_fade;
    std::vector<double> m_slopeFade;
};

} // namespace

FourierGrid::FourierGrid(const Grid& grid, Edges edges, double reach, Feedback& feedback)
    : m_shape(grid.shape), m_edges(edges)
{
    const double longest = std::max(m_shape.columns * m_shape.stepX, m_shape.rows * m_shape.stepY);
    const auto sizeFor = [&](int count, double step) {
        return edges != Edges::Tapered ? std::max(1, 2 * count - 2) : extendedSize(count, step, longest, reach);
    };
    m_width = sizeFor(m_shape.columns, m_shape.stepX);
    m_height = sizeFor(m_shape.rows, m_shape.stepY);
    m_terms = m_width / 2 + 1;
    m_rows = LargeArray<Complex>(static_cast<std::size_t>(m_terms) * m_shape.rows);
    const FftPlan plan(m_terms, [this](const FftBuffer& in, const FftBuffer& out) {
        return fftw_plan_dft_r2c_1d(m_width, in.reals(), out.raw(), FFTW_ESTIMATE);
    });
    const Extension extension(m_shape.columns, m_width, edges);
    inRuns(m_shape.rows, 16, feedback, [&](int first, int end) {
        const FftBuffer line(m_terms);
        const FftBuffer terms(m_terms);
        for (int row = first; row < end; ++row) {
            std::copy_n(&grid.values[m_shape.index(0, row)], m_shape.columns, line.reals());
            extension.fill(line.reals());
            fftw_execute_dft_r2c(plan.get(), line.reals(), terms.raw());
            std::copy_n(terms.terms(), m_terms, m_rows.data() + static_cast<std::size_t>(row) * m_terms);
        }
    });
}

double FourierGrid::wavenumberNorth(int term) const
{
    return 2 * pi * (2 * term <= m_height ? term : term - m_height) / (m_height * m_shape.stepY);
}

void FourierGrid::forEachColumn(const std::function<void(int, double, std::span<Complex>)>& visit, Complex* inverted,
                                Feedback& feedback) const
{
    const auto planFor = [this](int sign) {
        return FftPlan(m_height, [this, sign](const FftBuffer& in, const FftBuffer& out) {
            return fftw_plan_dft_1d(m_height, in.raw(), out.raw(), sign, FFTW_ESTIMATE);
        });
    };
    const FftPlan forward = planFor(FFTW_FORWARD);
    const FftPlan backward = planFor(FFTW_BACKWARD);
    const Extension extension(m_shape.rows, m_height, m_edges);
    // Eight columns at a time, so that whole cache lines are used.
    inRuns(m_terms, 8, feedback, [&](int first, int end) {
        std::vector<FftBuffer> lines;
        lines.reserve(end - first);
        for (int column = first; column < end; ++column)
            lines.emplace_back(m_height);
        const auto forEachTerm = [&](const auto& move) {
            for (int row = 0; row < m_shape.rows; ++row) {
                for (int column = first; column < end; ++column)
                    move(lines[column - first].terms()[row], static_cast<std::size_t>(row) * m_terms + column);
            }
        };
        forEachTerm([this](Complex& term, std::size_t k) { term = m_rows.data()[k]; });
        const FftBuffer terms(m_height);
        for (int column = first; column < end; ++column) {
            const FftBuffer& line = lines[column - first];
            extension.fill(line.terms());
            fftw_execute_dft(forward.get(), line.raw(), terms.raw());
            visit(column, 2 * pi * column / (m_width * m_shape.stepX),
                  {terms.terms(), static_cast<std::size_t>(m_height)});
            if (inverted)
                fftw_execute_dft(backward.get(), terms.raw(), line.raw());
        }
        if (inverted)
            forEachTerm([inverted](const Complex& term, std::size_t k) { inverted[k] = term; });
    });
}

std::vector<double> FourierGrid::filtered(const Response& response, Feedback& feedback) const
{
    const LargeArray<Complex> rows(static_cast<std::size_t>(m_terms) * m_shape.rows);
    std::vector<double> values(m_shape.size());
    filterInto(response, rows.data(), values.data(), feedback);
    return values;
}

std::vector<double> FourierGrid::spend(const Response& response, std::vector<double> storage, Feedback& feedback)
{
    storage.resize(m_shape.size());
    filterInto(response, m_rows.data(), storage.data(), feedback);
    m_rows = {};
    return storage;
}

void FourierGrid::filterInto(const Response& response, Complex* rows, double* values, Feedback& feedback) const
{
    const double scale = 1.0 / m_width / m_height;

    forEachColumn(
        [&](int /*column*/, double kx, std::span<Complex> terms) {
            for (int k = 0; k < m_height; ++k) {
                const double ky = wavenumberNorth(k);
                // The shortest wave has no direction.
                const Complex gain =
                    scale * (2 * k == m_height ? (response(kx, ky) + response(kx, -ky)) / 2.0 : response(kx, ky));
                terms[k] = {gain.real() * terms[k].real() - gain.imag() * terms[k].imag(),
                            gain.real() * terms[k].imag() + gain.imag() * terms[k].real()};
            }
        },
        rows, feedback);
    const FftPlan plan(m_terms, [this](const FftBuffer& in, const FftBuffer& out) {
        return fftw_plan_dft_c2r_1d(m_width, in.raw(), out.reals(), FFTW_ESTIMATE);
    });
    inRuns(m_shape.rows, 16, feedback, [&](int first, int end) {
        const FftBuffer terms(m_terms);
        const FftBuffer line(m_terms);
        for (int row = first; row < end; ++row) {
            std::copy_n(&rows[static_cast<std::size_t>(row) * m_terms], m_terms, terms.terms());
            fftw_execute_dft_c2r(plan.get(), terms.raw(), line.reals());
            std::copy_n(line.reals(), m_shape.columns, &values[m_shape.index(0, row)]);
        }
    });
}

std::vector<FourierGrid::Ring> FourierGrid::rings(double width, Feedback& feedback) const
{
    const auto count = static_cast<std::size_t>(std::hypot(pi / m_shape.stepX, pi / m_shape.stepY) / width) + 2;
    std::vector<std::vector<Ring>> byRun(m_terms / 8 + 1, std::vector<Ring>(count));
    forEachColumn(
        [&](int column, double kx, std::span<Complex> terms) {
            const double twins = column == 0 || 2 * column == m_width ? 1 : 2; // the western half is not stored
            for (int k = 0; k < m_height; ++k) {
                const double wavenumber = std::sqrt(square(kx) + square(wavenumberNorth(k)));
                Ring& ring = byRun[column / 8][std::lround(wavenumber / width)];
                ring = {ring.wavenumber + twins * wavenumber, ring.power + twins * std::norm(terms[k]),
                        ring.terms + twins};
            }
        },
        nullptr, feedback);
    std::vector<Ring> all;
    for (std::size_t k = 0; k < count; ++k) {
        Ring sum;
        for (const std::vector<Ring>& run : byRun)
            sum = {sum.wavenumber + run[k].wavenumber, sum.power + run[k].power, sum.terms + run[k].terms};
        if (sum.terms > 0)
            all.push_back(
                {sum.wavenumber / sum.terms, sum.power / sum.terms * square(m_shape.stepX * m_shape.stepY), sum.terms});
    }
    return all;
}

} // namespace isogal
