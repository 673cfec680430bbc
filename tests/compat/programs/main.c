#include "check.h"

int main(void) {
    check_generated_calls();
    check_display_calls();
    checks_passed();
    return 0;
}
