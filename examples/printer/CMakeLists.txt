add_executable(printer main.c browser.c)
fascia_add_ui(printer printer.yaml)
target_link_libraries(printer PRIVATE Fascia::terminal)
