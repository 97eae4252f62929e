cmake_minimum_required(VERSION 3.22)
project(sphtri VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Rigorous verification of Finch and Jones's Random Spherical Triangles")

option(SPHTRI_BUILD_CLI "Build the sphtri program even if no test asks for it" ${PROJECT_IS_TOP_LEVEL})
option(SPHTRI_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SPHTRI_BUILD_BENCH "Build the benchmark" OFF)
option(SPHTRI_STRICT "Treat strict warnings in the source as errors" OFF)
option(SPHTRI_UNITY "Compile each folder as one unit, which is quicker from scratch" ON)
option(SPHTRI_FUZZ "Link the fuzzer with libFuzzer" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)

include(SphtriTests)

add_subdirectory(src)
if(PROJECT_IS_TOP_LEVEL)
  include(Packaging)
endif()

if(SPHTRI_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SPHTRI_BUILD_BENCH)
  add_subdirectory(bench)
endif()
