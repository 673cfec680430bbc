add_dependencies(test_app fascia)
add_dependencies(test_app_preview fascia)
