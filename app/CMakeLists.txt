# The folders of platform/ that serve this build.
set(system posix)
set(host desktop)
if(EMSCRIPTEN)
  set(host web)
elseif(WIN32)
  enable_language(RC)
  set(system windows)
  set(icon platform/windows/pivotlab.rc)
  set_source_files_properties(${icon} PROPERTIES INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}")
endif()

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
  set_source_files_properties("${output}" PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                                                     SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
  set(${variable} "${output}" PARENT_SCOPE)
endfunction()

embed(example_files example_file examples *.txt *.tsv)
embed(font_files font_file fonts *.ttf *.otf)

add_library(pivotlab_app STATIC assets/examples.cpp platform/class_files.cpp platform/files.cpp platform/hand_ins.cpp
                                platform/pdf.cpp platform/system_fonts.cpp platform/zip.cpp platform/course_package.cpp platform/${system}/system.cpp
                                "${example_files}" "${font_files}")
target_link_libraries(pivotlab_app PUBLIC pivotlab_core PRIVATE minizip_library)
compile_by_folder(pivotlab_app LIGHTLY)
target_compile_definitions(pivotlab_app PUBLIC PIVOTLAB_VERSION="${PROJECT_VERSION}")

# Only the headers of Cairo and of its fontconfig are needed here: the libraries are loaded when first used.
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND AND NOT CMAKE_CROSSCOMPILING)
  pkg_check_modules(CAIRO QUIET cairo-ft cairo-pdf)
endif()
if(CAIRO_FOUND)
  target_compile_definitions(pivotlab_app PRIVATE PIVOTLAB_CAIRO)
  target_include_directories(pivotlab_app SYSTEM PRIVATE ${CAIRO_INCLUDE_DIRS})
  target_link_libraries(pivotlab_app PRIVATE ${CMAKE_DL_LIBS})
endif()

if(NOT EMSCRIPTEN)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(pivotlab-cli ${cli_sources} ${icon})
  find_package(Threads REQUIRED)
  target_link_libraries(pivotlab-cli PRIVATE pivotlab_app Threads::Threads)
  compile_by_folder(pivotlab-cli LIGHTLY)
  # Loading the shared C++ library would take a third of a classroom problem's time.
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT PIVOTLAB_SANITISE)
    target_link_options(pivotlab-cli PRIVATE -static-libstdc++ -static-libgcc)
  endif()
endif()

# The window's state and its updates need no graphics, and are tested without any.
file(GLOB state_sources CONFIGURE_DEPENDS gui/state/*.cpp)
add_library(pivotlab_state STATIC ${state_sources})
compile_by_folder(pivotlab_state LIGHTLY)
target_link_libraries(pivotlab_state PUBLIC pivotlab_app)

if(NOT PIVOTLAB_WINDOW)
  return()
endif()

file(GLOB screen_sources CONFIGURE_DEPENDS gui/draw/*.cpp gui/layout/*.cpp gui/panels/*.cpp)
add_library(pivotlab_screen STATIC ${screen_sources})
compile_by_folder(pivotlab_screen FULLY)
# Dear ImGui's internals and stb_truetype declare some of the same names.
set_source_files_properties(gui/draw/imgui_versions.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(pivotlab_screen PUBLIC pivotlab_state imgui PRIVATE qr_library)

file(GLOB shell_sources CONFIGURE_DEPENDS gui/shell/*.cpp)
file(GLOB host_sources CONFIGURE_DEPENDS platform/${host}/*.cpp)
add_executable(pivotlab WIN32 gui/main.cpp ${shell_sources} ${host_sources} platform/input.cpp ${icon})
if(NOT EMSCRIPTEN)
  target_sources(pivotlab PRIVATE platform/${system}/system_dialog.cpp)
endif()
target_link_libraries(pivotlab PRIVATE pivotlab_screen)
compile_by_folder(pivotlab LIGHTLY)
if(EMSCRIPTEN)
  target_link_options(pivotlab PRIVATE --bind -sUSE_GLFW=3 -sALLOW_MEMORY_GROWTH -sFORCE_FILESYSTEM
                      -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0)
endif()
