# What `fascia web` puts into a page, built into the command.
include(${PROJECT_SOURCE_DIR}/tools/cmake/Embed.cmake)

file(GLOB compiled CONFIGURE_DEPENDS drivers/catalogue/*.[ch] drivers/emulator/*.[ch]
  fonts/font.[ch] fonts/tables.h tools/pictures/picture.[ch] tools/web/board/*.[ch])
fascia_embed(fascia_host web_board_files BASE "${PROJECT_SOURCE_DIR}" FILES ${compiled})

# Linking fascia_fonts has this file made first.
fascia_embed(fascia_host font_table_files BASE "${PROJECT_BINARY_DIR}" FILES fonts/font_tables.c)

# The board is for WebAssembly. This only has the compiler's warnings and the checks see it.
if(FASCIA_TESTS)
  list(FILTER compiled INCLUDE REGEX "/board/[^/]*\\.c$")
  add_library(fascia_web_board OBJECT ${compiled})
  target_link_libraries(fascia_web_board PRIVATE fascia_runtime fascia_fonts)
endif()

# The scripts become one, in this order.
fascia_embed(fascia_host web_page_files BASE "${CMAKE_CURRENT_LIST_DIR}/page" FILES style.css
  elements.js firmware.js appliance.js contacts.js controls.js values.js screen.js main.js)
