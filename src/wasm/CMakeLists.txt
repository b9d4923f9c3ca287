# cantoscope_standalone(NAME SOURCE FOLDER) builds NAME.wasm with no JavaScript around it, since an AudioWorklet cannot
# run Emscripten's. web/src/core/instantiate.ts starts such a module.
function(cantoscope_standalone name source folder)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE take)
  target_link_options(${name} PRIVATE --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1MB)
  set_target_properties(${name} PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
endfunction()

cantoscope_standalone(live live.cpp site)
cantoscope_standalone(offline offline.cpp site)
cantoscope_standalone(packet_reader ${PROJECT_SOURCE_DIR}/tests/wasm/packet_reader.cpp tests)
