find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(sphtri_bench ${sources})
set_target_properties(sphtri_bench PROPERTIES UNITY_BUILD ${SPHTRI_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(sphtri_bench PRIVATE SPHTRI_PROGRAM="$<TARGET_FILE:sphtri_cli>")
target_link_libraries(sphtri_bench PRIVATE sphtri_tools benchmark::benchmark)
add_dependencies(sphtri_bench sphtri_cli)
