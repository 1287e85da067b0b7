find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# One executable holds every suite, and CTest runs each tst_*.cpp as a test of its own.
add_executable(isogal_tests)
isogal_sources(isogal_tests FOLDERS support core app bench PRECOMPILE <QTest>)
set_target_properties(isogal_tests PROPERTIES AUTOMOC ON)
target_link_libraries(isogal_tests PRIVATE isogal_app GDAL::GDAL QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport Qt6::Test)
target_compile_definitions(isogal_tests PRIVATE ISOGAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(isogal_tests isogal)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS tst_*.cpp)
foreach(suite ${suites})
    get_filename_component(name ${suite} NAME_WE)
    add_test(NAME ${name} COMMAND isogal_tests ${name})
endforeach()

# Benchmarks print their figures beside the targets, and are no part of the tests.
add_custom_target(bench COMMAND isogal_tests bench_survey COMMAND isogal_tests bench_terrain
    COMMAND isogal_tests bench_map USES_TERMINAL)
