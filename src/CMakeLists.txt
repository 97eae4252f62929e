find_package(Arb REQUIRED)
find_package(Boost CONFIG REQUIRED)
find_package(TBB REQUIRED)

set(strict_warnings "")
if(SPHTRI_STRICT)
  set(strict_warnings -Wall -Wextra -Wconversion -Werror)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    list(APPEND strict_warnings -Wno-restrict)  # a false alarm inside libstdc++ at every "a" + std::string()
  endif()
endif()

# Adds a static library of the sources in some folders below this one.
function(sphtri_library target)
  add_library(${target} STATIC)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    target_sources(${target} PRIVATE ${sources})
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  if(SPHTRI_UNITY)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  endif()
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                                              "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>")
  target_compile_options(${target} PRIVATE ${strict_warnings})
endfunction()

# ThreadSanitizer cannot follow oneTBB; see runtime/handover.hpp. Optimisation inlines oneTBB's templates, so that
# the linker does not choose instrumented copies of what they call.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=thread")
  set_source_files_properties(sphtri/runtime/parallel.cpp sphtri/io/stream.cpp PROPERTIES
    COMPILE_OPTIONS "-fno-sanitize=thread;-O2" COMPILE_DEFINITIONS SPHTRI_THREAD_SANITIZER SKIP_UNITY_BUILD_INCLUSION ON)
endif()

# The mathematics: what the C++ library consists of.
sphtri_library(sphtri sphtri/runtime sphtri/ball sphtri/quad sphtri/sphere sphtri/laws sphtri/formula
               sphtri/functions sphtri/proof sphtri/evaluate sphtri/integrate sphtri/plane sphtri/text
               sphtri/compare sphtri/library)
add_library(sphtri::sphtri ALIAS sphtri)
set_target_properties(sphtri PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(sphtri PRIVATE "$<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>")
target_link_libraries(sphtri PUBLIC Arb::Arb Boost::headers PRIVATE TBB::tbb)

# A project that fetches the library need not have the program's dependencies.
set(need QUIET)
if(SPHTRI_BUILD_CLI)
  set(need REQUIRED)
endif()
foreach(package CLI11 fmt nlohmann_json tomlplusplus)
  find_package(${package} ${need})
  if(NOT ${package}_FOUND)
    return()
  endif()
endforeach()

# What only the program needs.
sphtri_library(sphtri_tools sphtri/calculus sphtri/io sphtri/claims sphtri/tabulate sphtri/read sphtri/check sphtri/report sphtri/page)
target_link_libraries(sphtri_tools
  PUBLIC sphtri fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE TBB::tbb tomlplusplus::tomlplusplus)

# The paper's ledger is built in.
set(ledger "${PROJECT_SOURCE_DIR}/data/claims")
file(GLOB ledger_files CONFIGURE_DEPENDS "${ledger}/*.toml")
add_custom_command(OUTPUT builtin_ledger.cpp
  COMMAND "${CMAKE_COMMAND}" "-DLEDGER=${ledger}" -DOUTPUT=builtin_ledger.cpp -P "${PROJECT_SOURCE_DIR}/cmake/EmbedLedger.cmake"
  DEPENDS "${ledger}" ${ledger_files} "${PROJECT_SOURCE_DIR}/cmake/EmbedLedger.cmake" VERBATIM)
target_sources(sphtri_tools PRIVATE builtin_ledger.cpp)

sphtri_library(sphtri_commands cli)
target_link_libraries(sphtri_commands PUBLIC sphtri_tools)
target_compile_definitions(sphtri_commands PUBLIC SPHTRI_VERSION="${PROJECT_VERSION}")

add_executable(sphtri_cli main.cpp)
add_executable(sphtri::cli ALIAS sphtri_cli)
set_target_properties(sphtri_cli PROPERTIES OUTPUT_NAME sphtri EXPORT_NAME cli
                                            RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(sphtri_cli PRIVATE sphtri_commands CLI11::CLI11)
target_compile_options(sphtri_cli PRIVATE ${strict_warnings})
if(NOT SPHTRI_BUILD_CLI)
  set_target_properties(sphtri_tools sphtri_commands sphtri_cli PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
