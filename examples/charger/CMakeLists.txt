add_executable(charger main.c app.c)
fascia_add_ui(charger charger.yaml)
target_link_libraries(charger PRIVATE Fascia::terminal)
