cmake_minimum_required(VERSION 3.21)
project(PivotLab VERSION 0.1.0 LANGUAGES CXX)

option(PIVOTLAB_WINDOW "Build the window, which needs Dear ImGui, GLFW and OpenGL" ON)
option(PIVOTLAB_TESTS "Build the tests, which need doctest" OFF)
option(PIVOTLAB_STRICT "Treat warnings as errors" OFF)
option(PIVOTLAB_SANITISE "Build with the address and undefined-behaviour sanitisers" OFF)
option(PIVOTLAB_FUZZ "Build the libFuzzer targets; needs Clang, the tests and the sanitisers" OFF)
option(PIVOTLAB_PRECOMPILE "Precompile the standard headers" ON)
option(PIVOTLAB_USE_GMP "Use GMP behind Boost.Multiprecision where it is found" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast
                    -Wnon-virtual-dtor -Woverloaded-virtual)
# GCC 12 reports these falsely inside std::string and std::optional when it optimises.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(PIVOTLAB_STRICT)
  add_compile_options(-Werror)
endif()

if(PIVOTLAB_SANITISE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(PIVOTLAB_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# The standard headers take most of the time that a small source file takes to compile.
function(precompile target)
  if(PIVOTLAB_PRECOMPILE)
    target_precompile_headers(${target} PRIVATE <algorithm> <cmath> <deque> <functional> <map> <memory> <optional>
                              <set> <stdexcept> <string> <unordered_map> <variant> <vector> ${ARGN})
  endif()
endfunction()

add_subdirectory(core)
add_subdirectory(app)
if(PIVOTLAB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
