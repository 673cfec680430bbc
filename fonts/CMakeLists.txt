file(GLOB generator_sources CONFIGURE_DEPENDS generate/*.c)
add_executable(font_generate ${generator_sources} art.c)
target_include_directories(font_generate PRIVATE ${PROJECT_SOURCE_DIR})

# The ROMs are in the order of rom_t. A file of glyphs may use those before it.
set(roms a00 a02 st7032 cyrillic european us2066_a us2066_b us2066_c)
set(glyphs ascii parts latin symbols greek cyrillic katakana full_width icons us2066 latin_bases)
list(TRANSFORM roms REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/roms/\\0.txt")
list(TRANSFORM glyphs REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/glyphs/\\0.txt")
add_custom_command(OUTPUT font_tables.c
  COMMAND font_generate font_tables.c ${roms} ${glyphs}
  DEPENDS font_generate ${roms} ${glyphs}
  VERBATIM)

add_library(fascia_fonts STATIC art.c charsets.c font.c font_tables.c)
target_include_directories(fascia_fonts PUBLIC ${PROJECT_SOURCE_DIR})
