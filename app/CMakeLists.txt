include(GNUInstallDirs)

# Makes `variable` the path of a generated source that defines `function`, with the files that match the globs.
function(embed variable function folder)
  set(root "${PROJECT_SOURCE_DIR}/assets/${folder}")
  list(TRANSFORM ARGN PREPEND "${root}/")
  file(GLOB paths CONFIGURE_DEPENDS ${ARGN})
  string(REPLACE "${root}/" "" names "${paths}")
  string(REPLACE ";" "," names "${names}")
  set(output "${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp")
  add_custom_command(
    OUTPUT "${output}"
    COMMAND "${CMAKE_COMMAND}" "-DROOT=${root}" "-DFILES=${names}" "-DFUNCTION=${function}" "-DOUTPUT=${output}"
            -P "${CMAKE_CURRENT_SOURCE_DIR}/assets/embed.cmake"
    DEPENDS ${paths} assets/embed.cmake
    VERBATIM)
  set_source_files_properties("${output}" PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
  set(${variable} "${output}" PARENT_SCOPE)
endfunction()

embed(example_files example_file examples *.txt *.tsv)
embed(font_files font_file fonts *.ttf *.otf)

add_library(pivotlab_app STATIC assets/examples.cpp platform/class_files.cpp platform/files.cpp platform/pdf.cpp
                                "${example_files}" "${font_files}")
target_link_libraries(pivotlab_app PUBLIC pivotlab_core)
target_compile_definitions(pivotlab_app PUBLIC PIVOTLAB_VERSION="${PROJECT_VERSION}")

# Only Cairo's headers are needed here: the library is loaded when a PDF is asked for.
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND AND NOT CMAKE_CROSSCOMPILING)
  pkg_check_modules(CAIRO QUIET cairo-ft cairo-pdf)
endif()
if(CAIRO_FOUND)
  target_compile_definitions(pivotlab_app PRIVATE PIVOTLAB_CAIRO)
  target_include_directories(pivotlab_app SYSTEM PRIVATE ${CAIRO_INCLUDE_DIRS})
  target_link_libraries(pivotlab_app PRIVATE ${CMAKE_DL_LIBS})
endif()

find_package(CLI11 REQUIRED)
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(pivotlab-cli ${cli_sources})
target_link_libraries(pivotlab-cli PRIVATE pivotlab_app CLI11::CLI11)
precompile(pivotlab-cli)
install(TARGETS pivotlab-cli)

# The window's state and its updates need no graphics, and are tested without any.
file(GLOB state_sources CONFIGURE_DEPENDS gui/state/*.cpp)
add_library(pivotlab_state STATIC ${state_sources})
precompile(pivotlab_state)
target_link_libraries(pivotlab_state PUBLIC pivotlab_app)

if(NOT PIVOTLAB_WINDOW)
  return()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(IMGUI imgui)
if(NOT IMGUI_FOUND)
  message(FATAL_ERROR "Dear ImGui was not found. Run app/run to install it, or set -DPIVOTLAB_WINDOW=OFF.")
endif()
find_package(glfw3 3.3 REQUIRED)
find_package(OpenGL REQUIRED)
# With the static stb, the program needs no shared one where it is installed.
find_library(STB_LIBRARY NAMES libstb.a stb)
list(FILTER IMGUI_LINK_LIBRARIES EXCLUDE REGEX "libstb")
add_library(imgui INTERFACE)
list(TRANSFORM IMGUI_INCLUDE_DIRS APPEND /backends OUTPUT_VARIABLE backend_folders)
target_include_directories(imgui SYSTEM INTERFACE ${IMGUI_INCLUDE_DIRS} ${backend_folders})
target_link_libraries(imgui INTERFACE ${IMGUI_LINK_LIBRARIES} $<$<BOOL:${STB_LIBRARY}>:${STB_LIBRARY}> glfw OpenGL::GL
                                      ${CMAKE_DL_LIBS})

file(GLOB screen_sources CONFIGURE_DEPENDS gui/draw/*.cpp gui/panels/*.cpp)
add_library(pivotlab_screen STATIC ${screen_sources})
precompile(pivotlab_screen)
target_link_libraries(pivotlab_screen PUBLIC pivotlab_state imgui)

file(GLOB shell_sources CONFIGURE_DEPENDS gui/shell/*.cpp)
add_executable(pivotlab gui/main.cpp ${shell_sources} platform/system_dialog.cpp platform/user_store.cpp)
target_link_libraries(pivotlab PRIVATE pivotlab_screen)
install(TARGETS pivotlab)
