# Read by ctest on behalf of sphtri_add_claims: asks the program for the ids, and adds a test for each.
cmake_policy(PUSH)
cmake_policy(VERSION 3.22)

function(_sphtri_discover_claims program files prefix labels arguments)
  set(claims "${files}")
  list(TRANSFORM claims PREPEND "--claims=")
  execute_process(COMMAND "${program}" verify ${claims} --list --format ids
                  OUTPUT_VARIABLE ids RESULT_VARIABLE result ERROR_QUIET)

  # Files that cannot be read become one test, which fails with the reason.
  if(NOT result STREQUAL "0")
    set(name claims)
    if(NOT files MATCHES ";")
      cmake_path(GET files FILENAME name)
    endif()
    add_test("${prefix}${name}" "${program}" verify ${claims} --list)
    set_tests_properties("${prefix}${name}" PROPERTIES LABELS "${labels}")
    return()
  endif()

  # An id may hold semicolons and brackets, so the lines never become a list.
  while(ids MATCHES "^([^\n]+)\n")
    set(id "${CMAKE_MATCH_1}")
    string(LENGTH "${CMAKE_MATCH_0}" length)
    string(SUBSTRING "${ids}" ${length} -1 ids)
    string(REGEX REPLACE "[][*?\\]" "\\\\\\0" glob "${id}")
    add_test("${prefix}${id}" "${program}" verify ${claims} ${arguments} -- "${glob}")
    set_tests_properties("${prefix}${id}" PROPERTIES LABELS "${labels}")
  endwhile()
endfunction()

cmake_policy(POP)
