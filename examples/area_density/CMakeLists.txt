cmake_minimum_required(VERSION 3.22)
project(area_density LANGUAGES CXX)
find_program(SPHTRI sphtri REQUIRED)

add_executable(area_density area_density.cpp)
target_compile_features(area_density PRIVATE cxx_std_20)

enable_testing()
add_test(NAME accuracy COMMAND bash -o pipefail -c
  "'$<TARGET_FILE:area_density>' | '${SPHTRI}' check - --column 'pdf=area_pdf(sigma)' --type double --digits 12")
