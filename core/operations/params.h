#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> action{"action"};
inline constexpr Param<QString> at{"at"};
inline constexpr Param<QStringList> body{"body"};
inline constexpr Param<bool> boxes{"boxes"};
inline constexpr Param<QString> by{"by"};
inline constexpr Param<bool> clear{"clear"};
inline constexpr Param<QString> criterion{"criterion"};
inline constexpr Param<QString> dataset{"dataset"};
inline constexpr Param<QString> decision{"decision"};
/// Among a source's options: it was typed in, and can be opened for editing again.
inline constexpr Param<bool> fieldbook{"fieldbook"};
inline constexpr Param<QString> folder{"folder"};
inline constexpr Param<double> gravity{"gravity"};
inline constexpr Param<QString> grid{"grid"};
inline constexpr Param<QString> id{"id"};
inline constexpr Param<QString> layer{"layer"};
inline constexpr Param<QString> link{"link"};
inline constexpr Param<bool> matchLevel{"match-level"};
inline constexpr Param<QString> model{"model"};
inline constexpr Param<int> number{"number"};
inline constexpr Param<QString> on{"on"};
inline constexpr Param<QStringList> option{"option"};
inline constexpr Param<QString> output{"output"};
inline constexpr Param<int> position{"position"};
inline constexpr Param<QString> reason{"reason"};
inline constexpr Param<QStringList> set{"set"};
inline constexpr Param<QStringList> setting{"setting"};
inline constexpr Param<QString> station{"station"};
inline constexpr Param<QString> subject{"subject"};
inline constexpr Param<double> to{"to"};
inline constexpr Param<QStringList> well{"well"};
inline constexpr Param<QString> what{"what"};
inline constexpr Param<QString> x{"x"};
inline constexpr Param<QString> y{"y"};

} // namespace isogal::param
