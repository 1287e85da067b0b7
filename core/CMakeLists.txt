add_library(isogal_core STATIC)
isogal_sources(isogal_core FOLDERS .)
target_include_directories(isogal_core PUBLIC ${PROJECT_SOURCE_DIR})
# The heavy libraries are private, so that the rest of the program cannot come to depend on them.
target_link_libraries(isogal_core
    PUBLIC Qt6::Core Qt6::Gui
    PRIVATE Qt6::Svg Boost::headers Eigen3::Eigen GDAL::GDAL SQLite::SQLite3 TBB::tbb hwy::hwy
            nanoflann::nanoflann PkgConfig::FFTW ${SEGYIO_LIBRARY})
# Highway compiles each of these once for each instruction set, by having it include itself.
file(GLOB kernels CONFIGURE_DEPENDS terrain/vector/*.cpp field/vector/*.cpp forward/vector/*.cpp seismic/vector/*.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
set_source_files_properties(base/version.cpp PROPERTIES COMPILE_DEFINITIONS ISOGAL_VERSION="${PROJECT_VERSION}")
