# Tests may name parameters by text, as a user does.
add_compile_definitions(ISOGAL_IDS_FROM_TEXT)

find_package(Qt6 6.4 REQUIRED COMPONENTS Network Test)

find_package(rapidcheck CONFIG REQUIRED)

add_library(isogal_test_support STATIC)
isogal_sources(isogal_test_support FOLDERS support EXCLUDE "support/(project|window)" PRECOMPILE <QTest>)
target_link_libraries(isogal_test_support PUBLIC isogal_io GDAL::GDAL SQLite::SQLite3 Qt6::Test)
target_compile_definitions(isogal_test_support PUBLIC ISOGAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_library(isogal_project_support STATIC)
isogal_sources(isogal_project_support FOLDERS support/project PRECOMPILE <QTest>)
target_link_libraries(isogal_project_support PUBLIC isogal_test_support isogal_cli)

# The sample is made once, and each suite copies it.
set(sample ${CMAKE_CURRENT_BINARY_DIR}/sample)
add_test(NAME remove_sample COMMAND ${CMAKE_COMMAND} -E rm -rf ${sample})
add_test(NAME make_sample COMMAND isogal demo ${sample} --language en)
set_tests_properties(remove_sample make_sample PROPERTIES FIXTURES_SETUP sample)
set_tests_properties(make_sample PROPERTIES DEPENDS remove_sample)

function(isogal_test_on_sample name)
    add_test(NAME ${name} COMMAND ${ARGN})
    set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED sample ENVIRONMENT ISOGAL_SAMPLE=${sample})
endfunction()

# One executable for each level, so that a kernel's test links no project and a project's no widgets. CTest runs each
# tst_*.cpp as a test of its own.
function(isogal_tests level)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LIBRARIES")
    set(target isogal_${level}_tests)
    add_executable(${target})
    isogal_sources(${target} FOLDERS ${level} ${arg_FOLDERS} PRECOMPILE <QTest>)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_link_libraries(${target} PRIVATE ${arg_LIBRARIES})
    add_dependencies(${target} isogal)
    file(GLOB suites CONFIGURE_DEPENDS ${level}/tst_*.cpp)
    foreach(suite ${suites})
        get_filename_component(name ${suite} NAME_WE)
        isogal_test_on_sample(${name} ${target} ${name})
    endforeach()
endfunction()

isogal_tests(numerics LIBRARIES isogal_test_support)
isogal_tests(project LIBRARIES isogal_project_support isogal_resources rapidcheck)
target_sources(isogal_project_tests PRIVATE fuzz/targets.cpp)
isogal_tests(window FOLDERS support/window bench
    LIBRARIES isogal_project_support isogal_app isogal_resources QCustomPlotQt6::QCustomPlotQt6 Qt6::Network
              Qt6::PrintSupport)

# Every export of the sample and of the older formats' fixtures, as the last release gave it.
foreach(scenario sample sample-interpreted format-1 format-2 format-3 format-4 format-4-interpreted)
    isogal_test_on_sample(records_${scenario}
        python3 ${CMAKE_CURRENT_SOURCE_DIR}/records/records.py check $<TARGET_FILE:isogal> ${scenario})
endforeach()

# The entry points are compiled in every build, so that they are checked. Only the preset "fuzz" links them.
option(ISOGAL_FUZZ "Link the libFuzzer executable, which needs clang" OFF)
add_library(isogal_fuzz_entry OBJECT fuzz/entry.cpp)
target_link_libraries(isogal_fuzz_entry PUBLIC isogal_cli)
if(ISOGAL_FUZZ)
    add_executable(isogal_fuzz fuzz/targets.cpp)
    target_link_libraries(isogal_fuzz PRIVATE isogal_fuzz_entry)
    target_link_options(isogal_fuzz PRIVATE -fsanitize=fuzzer)
endif()

# Benchmarks print their figures beside the targets, and are no part of the tests.
file(GLOB benchmarks CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/bench bench/bench_*.cpp)
list(TRANSFORM benchmarks REPLACE "(.+)\\.cpp" "COMMAND;isogal_window_tests;\\1")
add_custom_target(bench ${benchmarks}
    COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/bench/bench_project.py $<TARGET_FILE:isogal> USES_TERMINAL)
