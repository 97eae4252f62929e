add_test(NAME layout.short-test-names
         COMMAND bash "${CMAKE_CURRENT_LIST_DIR}/short_test_names.sh" "${CMAKE_CTEST_COMMAND}" "${PROJECT_BINARY_DIR}")
