# sphtri_add_claims and sphtri_add_check, which turn claims and tables into ctest tests. See docs/ci.md.
include_guard(GLOBAL)
cmake_policy(PUSH)
cmake_policy(VERSION 3.22)

# sphtri_add_claims(FILE... [PREFIX prefix] [DIGITS n] [LABELS label...] [ARGS argument...])
function(sphtri_add_claims)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "PREFIX;DIGITS" "LABELS;ARGS")
  list(REMOVE_ITEM arg_KEYWORDS_MISSING_VALUES PREFIX)
  if(NOT DEFINED arg_UNPARSED_ARGUMENTS OR arg_KEYWORDS_MISSING_VALUES)
    message(FATAL_ERROR "usage: sphtri_add_claims(FILE... [PREFIX prefix] [DIGITS n] [LABELS label...] [ARGS argument...])")
  endif()
  if(";${arg_ARGS};" MATCHES ";(--shard|--list|--help|-h)[;=]")
    message(FATAL_ERROR "sphtri_add_claims: with ${CMAKE_MATCH_1} a test would pass without checking its claim. "
                        "To split the tests among jobs, use ctest -I.")
  endif()
  if(DEFINED arg_DIGITS)
    if(NOT arg_DIGITS MATCHES "^[1-9][0-9]*$")
      message(FATAL_ERROR "sphtri_add_claims: DIGITS must be a positive integer, not '${arg_DIGITS}'")
    endif()
    list(APPEND arg_ARGS --digits ${arg_DIGITS})
  endif()
  set(files "")
  foreach(file IN LISTS arg_UNPARSED_ARGUMENTS)
    cmake_path(ABSOLUTE_PATH file NORMALIZE)
    cmake_path(IS_PREFIX CMAKE_BINARY_DIR "${file}" may_be_built)
    if(NOT EXISTS "${file}" AND NOT may_be_built)
      message(FATAL_ERROR "sphtri_add_claims: there is no file ${file}")
    endif()
    list(APPEND files "${file}")
  endforeach()
  _sphtri_require_program()

  # ctest reads this script whenever it starts, so the tests follow the files without a new build.
  set(script "")
  _sphtri_quote(script "include(" "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/SphtriDiscoverClaims.cmake")
  string(APPEND script ")\n_sphtri_discover_claims(")
  foreach(value "$<TARGET_FILE:sphtri::cli>" "${files}" "${arg_PREFIX}" "${arg_LABELS}" "${arg_ARGS}")
    _sphtri_quote(script " " "${value}")
  endforeach()
  _sphtri_generate(stem "${script})\n")
  get_property(has_configurations GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
  set(configuration "${CMAKE_BUILD_TYPE}")
  if(has_configurations)
    list(GET CMAKE_CONFIGURATION_TYPES 0 configuration)
  endif()
  file(WRITE "${stem}.cmake"
    "set(_sphtri_stem [==[${stem}]==])\n"
    "if(EXISTS \"\${_sphtri_stem}-\${CTEST_CONFIGURATION_TYPE}.cmake\" AND ${has_configurations})\n"
    "  include(\"\${_sphtri_stem}-\${CTEST_CONFIGURATION_TYPE}.cmake\")\n"
    "else()\n"
    "  include(\"\${_sphtri_stem}-${configuration}.cmake\")\n"
    "endif()\n")
  set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES "${stem}.cmake")
endfunction()

# sphtri_add_check(NAME name COMMAND program [argument...] [ARGS argument...])
function(sphtri_add_check)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "NAME" "COMMAND;ARGS")
  if(NOT DEFINED arg_NAME OR NOT DEFINED arg_COMMAND OR DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "usage: sphtri_add_check(NAME name COMMAND program [argument...] [ARGS argument...])")
  endif()
  _sphtri_require_program()

  # The arguments are taken one by one, as a formula may hold semicolons and brackets, which a list would not keep.
  set(quoted_COMMAND "")
  set(quoted_ARGS "")
  math(EXPR last "${ARGC} - 1")
  foreach(index RANGE ${last})
    set(value "${ARGV${index}}")
    if(value MATCHES "^(NAME|COMMAND|ARGS)$")
      set(part "${value}")
      continue()
    endif()
    if(value MATCHES "^(WORKING_DIRECTORY|TIMEOUT|LABELS|PROPERTIES|ENCODING|(INPUT|OUTPUT|ERROR|RESULTS?|ECHO|COMMAND)_[A-Z_]+)$")
      message(FATAL_ERROR "sphtri_add_check has no keyword ${value}; give the test properties with set_tests_properties")
    endif()
    if(part STREQUAL "COMMAND" AND quoted_COMMAND STREQUAL "" AND value MATCHES "^[A-Za-z0-9_.:+-]+$")
      set(is_target "$<TARGET_EXISTS:${value}>")
      set(value "$<${is_target}:$<TARGET_FILE:${value}>>$<$<NOT:${is_target}>:${value}>")
    endif()
    _sphtri_quote(quoted_${part} " " "${value}")
  endforeach()
  _sphtri_generate(stem "
execute_process(COMMAND${quoted_COMMAND}
                COMMAND [==[$<TARGET_FILE:sphtri::cli>]==] check -${quoted_ARGS}
                RESULTS_VARIABLE results)
list(GET results 0 of_program)
list(GET results -1 of_check)
# A check that stops early closes the pipe, which is no fault of the program.
if(NOT of_program STREQUAL \"0\" AND NOT (of_program STREQUAL \"SIGPIPE\" AND NOT of_check STREQUAL \"0\"))
  message(FATAL_ERROR \"The program that prints the table failed: \${of_program}\")
elseif(NOT of_check STREQUAL \"0\")
  message(FATAL_ERROR \"sphtri check failed: \${of_check}\")
endif()
")
  add_test(NAME "${arg_NAME}" COMMAND "${CMAKE_COMMAND}" -P "${stem}-$<CONFIG>.cmake")
endfunction()

# Appends a separator and one argument of a CMake command to a variable.
function(_sphtri_quote variable separator value)
  set(fence "==")
  while("${value}]" MATCHES "]${fence}]")
    string(APPEND fence "=")
  endwhile()
  set(${variable} "${${variable}}${separator}[${fence}[${value}]${fence}]" PARENT_SCOPE)
endfunction()

# Writes STEM-CONFIGURATION.cmake for each configuration, and gives the stem.
function(_sphtri_generate stem_variable script)
  get_property(count DIRECTORY PROPERTY SPHTRI_SCRIPT_COUNT)
  math(EXPR count "${count} + 1")
  set_property(DIRECTORY PROPERTY SPHTRI_SCRIPT_COUNT ${count})
  set(stem "${CMAKE_CURRENT_BINARY_DIR}/sphtri-tests/${count}")
  file(GENERATE OUTPUT "${stem}-$<CONFIG>.cmake" CONTENT "${script}")
  set(${stem_variable} "${stem}" PARENT_SCOPE)
endfunction()

# Inside another project's build, the program is compiled only once a test needs it.
function(_sphtri_require_program)
  if(NOT TARGET sphtri::cli)
    message(FATAL_ERROR "This test needs the program sphtri::cli. Call find_package(sphtri) in this directory or above it. "
                        "If sphtri is part of this build, -DSPHTRI_BUILD_CLI=ON names what it lacks.")
  endif()
  if(TARGET sphtri_cli)
    set_target_properties(sphtri_cli PROPERTIES EXCLUDE_FROM_ALL OFF)
  endif()
endfunction()

cmake_policy(POP)
