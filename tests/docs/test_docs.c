/* The docs against the product: their YAML compiles, their links lead somewhere, and no key is
 * left out of the reference. */
#include "tests/support/ui.h"

#include <ctype.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_PAGE = 60000 };

static arena_t *arena;
static const char *root = SOURCE_DIR;
static glob_t pages;

static const char *page_text(const char *path) {
    FILE *file = fopen(path, "r");
    assert_non_null(file);
    char *text = ARENA_NEW(arena, char, LONGEST_PAGE + 1);
    assert_true(fread(text, 1, LONGEST_PAGE, file) < LONGEST_PAGE);
    fclose(file);
    return text;
}

/* The next fenced block of that language, or NULL. Moves *text past it. */
static const char *next_block(const char **text, const char *language) {
    const char *fence = arena_format(arena, "\n```%s\n", language);
    const char *start = strstr(*text, fence);
    if (start == NULL) {
        return NULL;
    }
    start += strlen(fence);
    *text = strstr(start, "\n```");
    assert_non_null(*text);
    return arena_copy(arena, start, (size_t)(*text - start) + 1);
}

static bool has_key(const char *yaml, const char *key) {
    return strstr(arena_format(arena, "\n%s", yaml), arena_format(arena, "\n%s:", key)) != NULL;
}

static void save(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

/* A fragment gets whichever required keys it lacks. */
static const char *completed(const char *yaml) {
    if (has_key(yaml, "fascia")) {
        return yaml;
    }
    const char *page = !has_key(yaml, "lists")
                           ? "lists: [{id: first_page}]\n"
                           : "screens: [{id: first_page, layouts: [{size: 1x16, widgets: []}]}]\n";
    return arena_format(
        arena, "%sfascia: 1\n%s%s%s%s", yaml, has_key(yaml, "name") ? "" : "name: sample\n",
        has_key(yaml, "display") ? "" : "display: {module: WH2004G2}\n",
        has_key(yaml, "home") ? "" : "home: first_page\n", has_key(yaml, "home") ? "" : page);
}

static void every_yaml_example_compiles(void **state) {
    int examples = 0;
    int failures = 0;
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *text = page_text(pages.gl_pathv[i]);
        for (const char *yaml; (yaml = next_block(&text, "yaml")) != NULL; examples++) {
            save("example.yaml", completed(yaml));
            if (ui_compile_file("example.yaml", &(model_options_t){.untranslated = true}) == NULL) {
                print_error("in %s:\n%s", pages.gl_pathv[i], ui_messages());
                failures++;
            }
        }
    }
    assert_true(examples > 0);
    assert_int_equal(failures, 0);
}

/* A recipe is a section with a `yaml` block and, after it, a `script` block. */
static void every_recipe_passes_its_script(void **state) {
    const char *at = strstr(page_text(SOURCE_DIR "/docs/recipes.md"), "\n## ");
    assert_non_null(at);
    while (at != NULL) {
        const char *next = strstr(at + 1, "\n## ");
        const char *recipe = next != NULL ? arena_copy(arena, at, (size_t)(next - at)) : at;
        print_message("%.*s\n", (int)strcspn(at + 1, "\n"), at + 1);
        const char *yaml = next_block(&recipe, "yaml");
        const char *script = next_block(&recipe, "script");
        assert_non_null(yaml);
        assert_non_null(script);
        assert_non_null(strstr(script, "expect"));
        ui_compile_with(completed(yaml), &(model_options_t){.warnings = true});
        assert_string_equal(ui_messages(), "");
        ui_start(NULL);
        play(script);
        at = next;
    }
}

static void the_readme_shows_the_glass_that_its_yaml_gives(void **state) {
    const char *text = page_text(SOURCE_DIR "/README.md");
    ui_open(next_block(&text, "yaml"));
    assert_string_equal(ui_glass() + 1, next_block(&text, "text"));
}

/* Every heading of a page as a link names it, each between newlines. */
static const char *anchors_of(const char *text) {
    char *anchors = ARENA_NEW(arena, char, strlen(text) + 3);
    size_t length = 0;
    anchors[length++] = '\n';
    for (const char *at = text; (at = strstr(at, "\n#")) != NULL; anchors[length++] = '\n') {
        for (at += 2 + strspn(at + 1, "#"); *at != '\n' && *at != '\0'; at++) {
            if (isalnum((unsigned char)*at) || strchr(" -_", *at) != NULL) {
                anchors[length++] = (char)(*at == ' ' ? '-' : tolower((unsigned char)*at));
            }
        }
    }
    return anchors;
}

static bool leads_somewhere(const char *page, const char *link) {
    const int folder = (int)(strrchr(page, '/') - page);
    const int file = (int)strcspn(link, "#");
    const char *target =
        file == 0 ? page : arena_format(arena, "%.*s/%.*s", folder, page, file, link);
    return access(target, F_OK) == 0 &&
           (link[file] == '\0' || strstr(anchors_of(page_text(target)),
                                         arena_format(arena, "\n%s\n", link + file + 1)) != NULL);
}

static void every_link_leads_somewhere(void **state) {
    int broken = 0;
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        for (const char *at = page_text(pages.gl_pathv[i]); (at = strstr(at, "](")) != NULL;) {
            at += 2;
            const char *link = arena_copy(arena, at, strcspn(at, ")"));
            if (strstr(link, "://") == NULL && !leads_somewhere(pages.gl_pathv[i], link)) {
                print_error("%s: %s\n", pages.gl_pathv[i], link);
                broken++;
            }
        }
    }
    assert_int_equal(broken, 0);
}

static int undocumented(const cyaml_schema_value_t *schema, const char *reference, names_t *seen) {
    if (schema->type == CYAML_SEQUENCE) {
        return undocumented(schema->sequence.entry, reference, seen);
    }
    if (schema->type != CYAML_MAPPING ||
        names_add(arena, seen, arena_format(arena, "%p", (void *)schema->mapping.fields), seen) !=
            NULL) {
        return 0;
    }
    int missing = 0;
    for (const cyaml_schema_field_t *field = schema->mapping.fields; field->key != NULL; field++) {
        if (strstr(reference, arena_format(arena, "`%s`", field->key)) == NULL) {
            print_error("the key '%s' is not in the reference\n", field->key);
            missing++;
        }
        missing += undocumented(&field->value, reference, seen);
    }
    return missing;
}

static void the_reference_has_every_key(void **state) {
    const char *reference = arena_format(arena, "%s%s", page_text(SOURCE_DIR "/docs/language.md"),
                                         page_text(SOURCE_DIR "/docs/widgets.md"));
    schema_t *schema = spec_schema(report_new(arena, stderr), value_types, widget_types);
    assert_int_equal(
        undocumented(schema_for_cyaml(schema, spec_file_keys), reference, &(names_t){0}), 0);
}

static int find_pages(void **state) {
    arena = arena_new();
    (void)mkdir(BUILD_DIR "/tests/docs", 0777);
    const char *pattern = arena_format(arena, "%s/{README.md,docs/*.md,examples/README.md}", root);
    return glob(pattern, GLOB_BRACE, NULL, &pages) || chdir(BUILD_DIR "/tests/docs");
}

/* Given the absolute path of an installed copy, checks only its links. */
int main(int argc, char **argv) {
    if (argc > 1) {
        root = argv[1];
        cmocka_set_test_filter("every_link_leads_somewhere");
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_yaml_example_compiles),
        cmocka_unit_test(every_recipe_passes_its_script),
        cmocka_unit_test(the_readme_shows_the_glass_that_its_yaml_gives),
        cmocka_unit_test(every_link_leads_somewhere),
        cmocka_unit_test(the_reference_has_every_key),
    };
    return cmocka_run_group_tests(tests, find_pages, NULL);
}
