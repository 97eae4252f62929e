# Without libFuzzer the entry point is only compiled, which keeps it linted and up to date.
if(SPHTRI_FUZZ)
  add_executable(formula_fuzzer fuzz/formula_fuzzer.cpp)
  target_link_options(formula_fuzzer PRIVATE -fsanitize=fuzzer)
else()
  add_library(formula_fuzzer OBJECT fuzz/formula_fuzzer.cpp)
endif()
target_link_libraries(formula_fuzzer PRIVATE sphtri)
