/* Needs jq. */
#include "layouts/compiler/read/json_schema.h"
#include "tests/read/sample_schema.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

#define WRITTEN BUILD_DIR "/test_json_schema.json"

static json_schema_hint_t describe(void *sizes, const cyaml_schema_field_t *field) {
    if (strcmp(field->key, "size") == 0) {
        return (json_schema_hint_t){"\"rows\" \\\ncolumns", sizes, 2};
    }
    return (json_schema_hint_t){0};
}

static int write_schema(void **state) {
    static const char *sizes[] = {"2x16", "4x20"};
    FILE *out = fopen(WRITTEN, "w");
    json_schema_write(out, "Sample", &sample_schema, describe, sizes);
    return fclose(out);
}

/* `at(KEY)` goes from one mapping's schema to that of the mapping, or the list of them, at KEY. */
#define assert_holds(claim)                                                                        \
    assert_int_equal(                                                                              \
        system("jq -e '. as $top | def at(key): .properties[key] | (.items // .)"                  \
               " | $top.definitions[.allOf[0][\"$ref\"] | ltrimstr(\"#/definitions/\")]; " claim   \
               "' '" WRITTEN "' >/dev/null"),                                                      \
        0)

static void a_mapping_lists_its_keys_and_allows_no_others(void **state) {
    assert_holds("(.properties | keys) == [\"display\", \"items\", \"name\"] and .required == []");
    assert_holds("at(\"items\") | .required == [\"label\"] and .additionalProperties == false");
}

static void a_submenu_refers_to_its_own_definition(void **state) {
    assert_holds(
        "(at(\"items\") | at(\"items\")) == at(\"items\") and (.definitions | length) == 2");
}

static void scalars_may_look_like_numbers_and_lists_may_be_blank(void **state) {
    assert_holds(".properties.name.type == [\"string\", \"number\", \"boolean\"]");
    assert_holds("at(\"items\").properties.options | .type == [\"array\", \"null\"]");
}

static void hints_reach_the_editor(void **state) {
    assert_holds("at(\"display\").properties.size | .anyOf[0].enum == [\"2x16\", \"4x20\"]"
                 " and .description == \"\\\"rows\\\" \\\\\\ncolumns\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mapping_lists_its_keys_and_allows_no_others),
        cmocka_unit_test(a_submenu_refers_to_its_own_definition),
        cmocka_unit_test(scalars_may_look_like_numbers_and_lists_may_be_blank),
        cmocka_unit_test(hints_reach_the_editor),
    };
    return cmocka_run_group_tests(tests, write_schema, NULL);
}
