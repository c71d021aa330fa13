# Defines the targets `header_libraries`, `minizip_library`, `qr_library` and `imgui`. A native build takes them from the system.
# A cross build is given PIVOTLAB_SOURCES, the folder that `fetch_sources` in cross.sh fills.

function(require_known_imgui version)
  if(version VERSION_LESS 1.86 OR version VERSION_GREATER_EQUAL 1.93)
    message(FATAL_ERROR "PivotLab's window needs Dear ImGui 1.86 to 1.92, but this is ${version}: install one of "
                        "those, or build the command line alone with -DPIVOTLAB_WINDOW=OFF.")
  endif()
endfunction()

add_library(header_libraries INTERFACE)
if(PIVOTLAB_SOURCES)
  target_include_directories(header_libraries SYSTEM INTERFACE "${PIVOTLAB_SOURCES}/include")

  enable_language(C)
  set(folder "${PIVOTLAB_SOURCES}/zlib")
  set(zlib_sources adler32.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c zutil.c contrib/minizip/ioapi.c
                   contrib/minizip/unzip.c contrib/minizip/zip.c)
  list(TRANSFORM zlib_sources PREPEND "${folder}/")
  add_library(minizip_library STATIC ${zlib_sources})
  target_compile_options(minizip_library PRIVATE -w)
  target_compile_definitions(minizip_library PRIVATE USE_FILE32API NOCRYPT)
  target_include_directories(minizip_library SYSTEM PUBLIC "${folder}" "${folder}/contrib/minizip")

  set(folder "${PIVOTLAB_SOURCES}/qr-code-generator/cpp")
  add_library(qr_library STATIC "${folder}/qrcodegen.cpp")
  target_compile_options(qr_library PRIVATE -w)
  target_include_directories(qr_library SYSTEM PUBLIC "${folder}")

  set(folder "${PIVOTLAB_SOURCES}/imgui")
  file(STRINGS "${folder}/imgui.h" version REGEX "^#define IMGUI_VERSION ")
  string(REGEX MATCH "[0-9][0-9.]*" version "${version}")
  require_known_imgui("${version}")
  file(GLOB imgui_sources "${folder}/imgui*.cpp" "${folder}/misc/cpp/*.cpp" "${folder}/backends/imgui_impl_opengl3.cpp")
  list(FILTER imgui_sources EXCLUDE REGEX "imgui_demo")
  add_library(imgui STATIC ${imgui_sources})
  target_compile_options(imgui PRIVATE -w)
  target_include_directories(imgui SYSTEM PUBLIC "${folder}" "${folder}/backends" "${folder}/misc/cpp"
                                                 "${PIVOTLAB_SOURCES}/include")
  if(NOT EMSCRIPTEN)
    foreach(part DOCS TESTS EXAMPLES)
      set(GLFW_BUILD_${part} OFF CACHE BOOL "")
    endforeach()
    add_subdirectory("${PIVOTLAB_SOURCES}/glfw3" glfw EXCLUDE_FROM_ALL)
    set_target_properties(glfw PROPERTIES COMPILE_OPTIONS -w)
    target_link_libraries(imgui PUBLIC glfw opengl32 imm32)
  endif()
  return()
endif()

find_package(Boost 1.74 REQUIRED CONFIG)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(CLI11 REQUIRED)
target_link_libraries(header_libraries INTERFACE Boost::headers nlohmann_json::nlohmann_json CLI11::CLI11)
target_include_directories(header_libraries SYSTEM INTERFACE
                           "$<TARGET_PROPERTY:fmt::fmt-header-only,INTERFACE_INCLUDE_DIRECTORIES>")

# Each shared library adds to the time of every command, so the static ones are preferred.
find_path(MINIZIP_INCLUDE_DIR unzip.h PATH_SUFFIXES minizip REQUIRED)
find_library(MINIZIP_LIBRARY NAMES libminizip.a minizip REQUIRED)
find_library(Z_LIBRARY NAMES libz.a z REQUIRED)
add_library(minizip_library INTERFACE)
target_include_directories(minizip_library SYSTEM INTERFACE "${MINIZIP_INCLUDE_DIR}")
target_link_libraries(minizip_library INTERFACE "${MINIZIP_LIBRARY}" "${Z_LIBRARY}")
if(NOT PIVOTLAB_WINDOW)
  return()
endif()

find_path(QR_INCLUDE_DIR qrcodegen.hpp PATH_SUFFIXES qrcodegen qrcodegencpp REQUIRED)
find_library(QR_LIBRARY NAMES libqrcodegencpp.a qrcodegencpp REQUIRED)
add_library(qr_library INTERFACE)
target_include_directories(qr_library SYSTEM INTERFACE "${QR_INCLUDE_DIR}")
target_link_libraries(qr_library INTERFACE "${QR_LIBRARY}")

find_package(PkgConfig REQUIRED)
pkg_check_modules(IMGUI imgui)
if(NOT IMGUI_FOUND)
  message(FATAL_ERROR "Dear ImGui was not found. Run app/run to install it, or set -DPIVOTLAB_WINDOW=OFF.")
endif()
require_known_imgui("${IMGUI_VERSION}")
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
