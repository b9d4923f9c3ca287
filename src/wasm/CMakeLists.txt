# cantoscope_standalone(NAME FOLDER SOURCES...) builds NAME.wasm with no JavaScript around it, since an AudioWorklet
# cannot run Emscripten's. web/src/core/instantiate.ts starts such a module.
function(cantoscope_standalone name folder)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE take json)
  target_link_options(${name} PRIVATE --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1MB)
  set_target_properties(${name} PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
endfunction()

cantoscope_standalone(live site live.cpp analysis_options.cpp switching_analyzer.cpp)
cantoscope_standalone(offline site offline.cpp analysis_options.cpp calibration.cpp isolation.cpp)
# The worker gives it `readFile`.
target_link_options(offline PRIVATE -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)
cantoscope_standalone(packer site packer.cpp)
cantoscope_standalone(archive site archive.cpp)
cantoscope_standalone(packet_reader tests ${PROJECT_SOURCE_DIR}/tests/wasm/packet_reader.cpp)
cantoscope_standalone(columns tests ${PROJECT_SOURCE_DIR}/tests/wasm/columns.cpp
  ${PROJECT_SOURCE_DIR}/src/ui/spectrogram/column_analyzer.cpp ${PROJECT_SOURCE_DIR}/src/ui/state/readings.cpp
  ${PROJECT_SOURCE_DIR}/src/ui/state/notation.cpp)
set_target_properties(columns PROPERTIES EXCLUDE_FROM_ALL ON)
