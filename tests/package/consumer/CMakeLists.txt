# A project that uses sphtri: installed, or fetched from the git URL in SPHTRI_URL.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(SPHTRI_URL)
  include(FetchContent)
  FetchContent_Declare(sphtri GIT_REPOSITORY "${SPHTRI_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(sphtri)
else()
  find_package(sphtri 1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE sphtri::sphtri)

if(WITH_TESTS)
  enable_testing()
  add_subdirectory(checks)
endif()
