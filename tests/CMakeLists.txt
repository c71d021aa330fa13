find_package(doctest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(pivotlab-tests ${sources})
target_link_libraries(pivotlab-tests PRIVATE pivotlab_state doctest::doctest)
target_compile_definitions(pivotlab-tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                                                  PIVOTLAB_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples")
precompile(pivotlab-tests)
add_test(NAME unit COMMAND pivotlab-tests)

# Each Python file drives the built programs from outside.
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
if(PIVOTLAB_WINDOW)
  file(GLOB window_scripts CONFIGURE_DEPENDS window/test_*.py)
  list(APPEND scripts ${window_scripts})
endif()
foreach(script IN LISTS scripts)
  file(RELATIVE_PATH name "${CMAKE_CURRENT_SOURCE_DIR}" "${script}")
  string(REGEX REPLACE "test_|\\.py" "" name "${name}")
  add_test(NAME "${name}" COMMAND Python3::Interpreter -B "${script}")
  set_tests_properties("${name}" PROPERTIES SKIP_RETURN_CODE 77
                                            ENVIRONMENT "PIVOTLAB_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
endforeach()

# Without PIVOTLAB_FUZZ one target is still compiled, so that it cannot rot.
if(PIVOTLAB_FUZZ)
  foreach(reader any text cplex lp-solve lindo mps csv worksheet)
    add_executable(fuzz-${reader} fuzz/reader.cpp)
    target_compile_definitions(fuzz-${reader} PRIVATE PIVOTLAB_READER="${reader}")
    target_link_libraries(fuzz-${reader} PRIVATE pivotlab_core -fsanitize=fuzzer)
  endforeach()
else()
  add_library(fuzz-any OBJECT fuzz/reader.cpp)
  target_compile_definitions(fuzz-any PRIVATE PIVOTLAB_READER="any")
  target_link_libraries(fuzz-any PRIVATE pivotlab_core)
endif()
