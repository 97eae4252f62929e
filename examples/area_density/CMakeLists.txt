# A project that guards one numerical function in three ways. With -DAS_PRINTED=ON it uses a formula that loses
# its digits, and the tests of its values fail.
cmake_minimum_required(VERSION 3.22)
project(area_density LANGUAGES CXX)
option(AS_PRINTED "Evaluate the formula as the paper prints it" OFF)

find_package(sphtri 1 REQUIRED)
find_package(GTest CONFIG REQUIRED)
include(GoogleTest)
enable_testing()

add_library(area_density area_density.cpp)
target_compile_features(area_density PUBLIC cxx_std_20)
target_compile_definitions(area_density PRIVATE AS_PRINTED=$<BOOL:${AS_PRINTED}>)

# The mathematics behind the code: a test for each claim.
sphtri_add_claims(claims.toml PREFIX claim. DIGITS 50)

# The numbers that a program prints.
add_executable(print_table print_table.cpp)
target_link_libraries(print_table PRIVATE area_density)
sphtri_add_check(NAME table COMMAND print_table ARGS --column "pdf=area_pdf(sigma)" --type double --digits 12)

# Single values, in unit tests.
add_executable(area_density_test area_density_test.cpp)
target_link_libraries(area_density_test PRIVATE area_density sphtri::sphtri GTest::gmock GTest::gtest_main)
gtest_discover_tests(area_density_test)
