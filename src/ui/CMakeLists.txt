# `ui` holds everything but the GL calls, so that it is tested natively. `app` is the page's WebAssembly module.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/ui/gl/")
add_library(ui STATIC ${sources})
target_link_libraries(ui PUBLIC practice imgui PRIVATE json)
# WebGL cannot offset indices, so 16 bits would limit a frame to 65536 vertices.
target_compile_definitions(imgui PUBLIC ImDrawIdx=unsigned IMGUI_DISABLE_FILE_FUNCTIONS IMGUI_DISABLE_DEMO_WINDOWS
  IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_OBSOLETE_FUNCTIONS)

if(NOT EMSCRIPTEN)
  return()
endif()

# The views are most of the page's download and take little of its time. The spectrogram is the other way round.
target_compile_options(ui PRIVATE -Os)
set_source_files_properties(spectrogram/column_analyzer.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_UNITY_BUILD_INCLUSION ON)

third_party(imgui_webgl INCLUDE ${imgui_SOURCE_DIR}/backends SOURCES ${imgui_SOURCE_DIR}/backends/imgui_impl_opengl3.cpp)
target_link_libraries(imgui_webgl PUBLIC imgui)
target_compile_definitions(imgui_webgl PUBLIC IMGUI_IMPL_OPENGL_ES3)

file(GLOB gl_sources CONFIGURE_DEPENDS gl/*.cpp)
add_executable(app ${PROJECT_SOURCE_DIR}/src/wasm/app.cpp ${gl_sources})
target_link_libraries(app PRIVATE ui imgui_webgl)
set_target_properties(app PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/site)
target_link_options(app PRIVATE --no-entry -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0
  -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)

file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
cantoscope_embed(app shaders KEEP_EXTENSION ${shaders})

set(unpack ${PROJECT_SOURCE_DIR}/scripts/unpack-woff.mjs)
foreach(weight 400 600)
  set(woff ${PROJECT_SOURCE_DIR}/node_modules/@fontsource/inter/files/inter-latin-${weight}-normal.woff)
  set(font ${CMAKE_CURRENT_BINARY_DIR}/inter${weight}.ttf)
  add_custom_command(OUTPUT ${font} DEPENDS ${woff} ${unpack} COMMAND node ${unpack} ${woff} ${font})
  list(APPEND fonts ${font})
endforeach()
cantoscope_embed(app fonts ${fonts})
