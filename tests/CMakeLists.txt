find_package(GTest CONFIG REQUIRED)
include(GoogleTest)

add_library(test_support STATIC support/program.cpp)
target_include_directories(test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(test_support PUBLIC
  SPHTRI_PROGRAM="$<TARGET_FILE:sphtri_cli>" SPHTRI_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  SPHTRI_BUILD_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(test_support PUBLIC sphtri_tools GTest::gmock GTest::gtest_main)
target_compile_options(test_support PUBLIC -O0)
target_precompile_headers(test_support PRIVATE <gtest/gtest.h> <chrono> <filesystem>)

# One test program for each folder of *_test.cpp files, compiled as one unit.
# The time goes into Arb, so the tests themselves are not optimised.
file(GLOB test_sources CONFIGURE_DEPENDS */*_test.cpp)
list(TRANSFORM test_sources REPLACE ".*/([^/]+)/[^/]+$" "\\1" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
add_custom_target(unit_tests)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  add_executable(${folder}_tests ${sources})
  set_target_properties(${folder}_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_precompile_headers(${folder}_tests REUSE_FROM test_support)
  target_link_libraries(${folder}_tests PRIVATE test_support)
  add_dependencies(${folder}_tests sphtri_cli)
  add_dependencies(unit_tests ${folder}_tests)
  gtest_discover_tests(${folder}_tests TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       NO_PRETTY_TYPES NO_PRETTY_VALUES PROPERTIES LABELS unit)
endforeach()

# Tests that are not GoogleTest programs.
file(GLOB test_scripts CONFIGURE_DEPENDS */tests.cmake)
foreach(script IN LISTS test_scripts)
  include("${script}")
endforeach()
