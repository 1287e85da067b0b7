find_package(Qt6 6.4 REQUIRED COMPONENTS Network Test)

find_package(rapidcheck CONFIG REQUIRED)

# One executable holds every suite, and CTest runs each tst_*.cpp as a test of its own.
add_executable(isogal_tests)
isogal_sources(isogal_tests FOLDERS support core app bench PRECOMPILE <QTest>)
set_target_properties(isogal_tests PROPERTIES AUTOMOC ON)
target_sources(isogal_tests PRIVATE fuzz/targets.cpp)
target_link_libraries(isogal_tests PRIVATE isogal_app isogal_resources GDAL::GDAL SQLite::SQLite3 rapidcheck
    QCustomPlotQt6::QCustomPlotQt6 Qt6::Network Qt6::PrintSupport Qt6::Test)
target_compile_definitions(isogal_tests PRIVATE ISOGAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(isogal_tests isogal)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS tst_*.cpp)
foreach(suite ${suites})
    get_filename_component(name ${suite} NAME_WE)
    add_test(NAME ${name} COMMAND isogal_tests ${name})
endforeach()

# The entry points are compiled in every build, so that they are checked. Only the preset "fuzz" links them.
option(ISOGAL_FUZZ "Link the libFuzzer executable, which needs clang" OFF)
add_library(isogal_fuzz_entry OBJECT fuzz/entry.cpp)
target_link_libraries(isogal_fuzz_entry PUBLIC isogal_core)
if(ISOGAL_FUZZ)
    add_executable(isogal_fuzz fuzz/targets.cpp ../app/commandline.cpp ../app/help.cpp ../app/language.cpp)
    target_link_libraries(isogal_fuzz PRIVATE isogal_fuzz_entry)
    target_link_options(isogal_fuzz PRIVATE -fsanitize=fuzzer)
endif()

# Benchmarks print their figures beside the targets, and are no part of the tests.
add_custom_target(bench COMMAND isogal_tests bench_survey COMMAND isogal_tests bench_terrain
    COMMAND isogal_tests bench_map COMMAND isogal_tests bench_input COMMAND isogal_tests bench_model
    COMMAND isogal_tests bench_seismic USES_TERMINAL)
