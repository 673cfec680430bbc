add_executable(bath main.c app.c)
fascia_add_ui(bath bath.yaml)
target_link_libraries(bath PRIVATE Fascia::terminal)
