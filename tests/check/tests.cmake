add_test(NAME tables.worked-example
         COMMAND "${CMAKE_CURRENT_LIST_DIR}/worked_example.sh" $<TARGET_FILE:sphtri_cli> "${PROJECT_SOURCE_DIR}/examples/area_density"
                 "${CMAKE_COMMAND}" "${CMAKE_CTEST_COMMAND}" -G "${CMAKE_GENERATOR}" "-DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}")
set_tests_properties(tables.worked-example PROPERTIES LABELS tables)
