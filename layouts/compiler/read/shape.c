#include "layouts/compiler/read/shape.h"

#include "layouts/compiler/read/numeral.h"
#include "layouts/compiler/read/traps.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct {
    report_t *report;
    arena_t *scratch;
    const source_t *source;
    const node_t *root;
    size_t faults;
} checker_t;

/* A mapping while its keys are gathered. */
typedef struct {
    shaped_t *shaped, **tail;
    const cyaml_schema_field_t *fields;
    bool has_stray_key;
} gathering_t;

#define FAULT(checker, node, ...)                                                                  \
    ((checker)->faults++,                                                                          \
     report_error((checker)->report, node_place((checker)->source, node), __VA_ARGS__))

static void check(checker_t *checker, shaped_t *shaped, const cyaml_schema_value_t *schema);

static const char *subject(const checker_t *checker, const shaped_t *shaped) {
    if (shaped->key == NULL) {
        return "the file";
    }
    return arena_format(checker->scratch, "%s'%s'", shaped->field == NULL ? "an entry of " : "",
                        shaped->key->text);
}

static const node_t *headline(const shaped_t *shaped) {
    return shaped->field != NULL ? shaped->key : shaped->node;
}

static bool lacks_space_after_colon(checker_t *checker, const node_t *node,
                                    const cyaml_schema_field_t *fields) {
    for (; fields->key != NULL; fields++) {
        const char *at = node->text;
        if (numeral_word(&at, fields->key) &&
            (numeral_word(&at, ":") || numeral_word(&at, "=") || numeral_word(&at, "\uFF1A"))) {
            FAULT(checker, node, "a key needs a ':' and a space after it; write '%s: %s'",
                  fields->key, at);
            return true;
        }
    }
    return false;
}

static void refuse_key(checker_t *checker, const gathering_t *mapping, const node_t *key) {
    if (lacks_space_after_colon(checker, key, mapping->fields)) {
        return;
    }
    if (strncmp(key->text, "\u00A0", 2) == 0) {
        FAULT(checker, key, "a no-break space cannot indent YAML; use plain spaces");
        return;
    }
    LIST_OF(const char *) names = {0};
    for (const cyaml_schema_field_t *field = mapping->fields; field->key != NULL; field++) {
        LIST_ADD(checker->scratch, names, field->key);
    }
    const char *suggestion = report_suggestion(checker->report, key->text, names.at, names.count);
    FAULT(checker, key, "unknown key '%s'%s", key->text, suggestion);
    if (*suggestion == '\0' && report_errors(checker->report) <= REPORT_MAX_SHOWN) {
        const char *known = "";
        for (size_t i = 0; i < names.count; i++) {
            known = arena_format(checker->scratch, "%s%s%s", known, i > 0 ? ", " : "", names.at[i]);
        }
        report_note(checker->report, (location_t){0}, "the keys here are: %s", known);
    }
}

static const cyaml_schema_field_t *field_named(const cyaml_schema_field_t *field, const char *key) {
    while (field->key != NULL && strcasecmp(field->key, key) != 0) {
        field++;
    }
    return field->key != NULL ? field : NULL;
}

static const shaped_t *find_field(const shaped_t *member, const cyaml_schema_field_t *field) {
    while (member != NULL && member->field != field) {
        member = member->next;
    }
    return member;
}

static bool is_merge(const node_t *key) {
    return key->kind == NODE_SCALAR && key->is_plain && strcmp(key->text, "<<") == 0;
}

/* `own` is where the keys of the mapping being read start; those before it override them. */
static void take_key(checker_t *checker, gathering_t *mapping, shaped_t *const *own,
                     const node_t *key) {
    const bool is_text = key->kind == NODE_SCALAR;
    if (is_text && mapping->shaped->node == checker->root &&
        strncasecmp(key->text, SHAPE_FREE_KEY_PREFIX, sizeof SHAPE_FREE_KEY_PREFIX - 1) == 0) {
        return;
    }
    const cyaml_schema_field_t *field = is_text ? field_named(mapping->fields, key->text) : NULL;
    if (field == NULL) {
        mapping->has_stray_key = true;
        if (key->is_faulty) {
            checker->faults++;
        } else if (is_text) {
            refuse_key(checker, mapping, key);
        } else {
            FAULT(checker, key, "a key must be a word; if this is text, put it in quotes");
        }
        return;
    }
    const shaped_t *earlier = find_field(*own, field);
    if (earlier != NULL) {
        FAULT(checker, key, "'%s' is given twice; remove one, or start a new entry with '- '",
              field->key);
        report_note(checker->report, node_place(checker->source, earlier->key),
                    "it is first given here");
    } else if (find_field(mapping->shaped->first, field) == NULL) {
        shaped_t *member = ARENA_NEW(checker->scratch, shaped_t, 1);
        *member = (shaped_t){.node = key->next, .key = key, .field = field};
        *mapping->tail = member;
        mapping->tail = &member->next;
        check(checker, member, &field->value);
    }
}

/* `{label: Stop, go}` has lost its quotes, but `{id: light, persist}` has lost a value. */
static bool may_be_split(const gathering_t *mapping, const node_t *value) {
    const node_t *key = value->next;
    if (key == NULL || !node_is_blank(key->next) || value->kind != NODE_SCALAR) {
        return false;
    }
    return key->kind != NODE_SCALAR || field_named(mapping->fields, key->text) == NULL ||
           isupper((unsigned char)*value->text);
}

static void gather(checker_t *checker, gathering_t *mapping, const node_t *node);

static void merge(checker_t *checker, gathering_t *mapping, const node_t *key, const node_t *node) {
    if (node->kind == NODE_MAPPING) {
        gather(checker, mapping, node);
        return;
    }
    mapping->has_stray_key = true;
    if (node->is_faulty) {
        checker->faults++;
    } else {
        FAULT(checker, key, "'<<' merges mappings; give it an alias of one, or a list of those");
    }
}

static void gather(checker_t *checker, gathering_t *mapping, const node_t *node) {
    shaped_t *const *own = mapping->tail;
    for (const node_t *key = node->first; key != NULL && checker->faults < TREE_MAX_ERRORS;) {
        const node_t *value = key->next;
        if (!is_merge(key)) {
            take_key(checker, mapping, own, key);
        }
        if (node->is_flow && may_be_split(mapping, value)) {
            const node_t *last = trap_in_braces(checker->report, checker->source, value);
            checker->faults += last != NULL;
            value = last != NULL ? last : value;
        }
        key = value->next;
    }
    for (const node_t *key = node->first; key != NULL; key = key->next->next) {
        if (is_merge(key) && key->next->kind == NODE_LIST) {
            for (const node_t *entry = key->next->first; entry != NULL; entry = entry->next) {
                merge(checker, mapping, key, entry);
            }
        } else if (is_merge(key)) {
            merge(checker, mapping, key, key->next);
        }
    }
}

static void check_mapping(checker_t *checker, shaped_t *shaped,
                          const cyaml_schema_field_t *fields) {
    gathering_t mapping = {shaped, &shaped->first, fields, false};
    gather(checker, &mapping, shaped->node);
    /* A key that seems to be missing is most likely the misspelt one. */
    for (; fields->key != NULL && !mapping.has_stray_key && checker->faults < TREE_MAX_ERRORS;
         fields++) {
        if (!(fields->value.flags & CYAML_FLAG_OPTIONAL) &&
            find_field(shaped->first, fields) == NULL) {
            FAULT(checker, headline(shaped), "%s needs the key '%s'", subject(checker, shaped),
                  fields->key);
        }
    }
}

static void check_count(checker_t *checker, const shaped_t *shaped, size_t count, uint32_t min,
                        uint32_t max, const char *one, const char *many) {
    if (count < min || count > max) {
        const uint32_t bound = count < min ? min : max;
        FAULT(checker, headline(shaped), "%s %s %u %s, but has %zu", subject(checker, shaped),
              count < min ? "needs at least" : "may have at most", bound, bound == 1 ? one : many,
              count);
    }
}

static void check_list(checker_t *checker, shaped_t *shaped, const cyaml_schema_value_t *schema) {
    size_t count = 0;
    shaped_t **tail = &shaped->first;
    if (shaped->node->kind == NODE_LIST) {
        for (const node_t *entry = shaped->node->first; entry != NULL; entry = entry->next) {
            *tail = ARENA_NEW(checker->scratch, shaped_t, 1);
            **tail = (shaped_t){.node = entry, .key = shaped->key};
            check(checker, *tail, schema->sequence.entry);
            tail = &(*tail)->next;
            count++;
        }
        if (shaped->node->is_flow) {
            trap_in_brackets(checker->report, checker->source, shaped->node);
        }
    }
    check_count(checker, shaped, count, schema->sequence.min, schema->sequence.max, "entry",
                "entries");
}

static void refuse_shape(checker_t *checker, const shaped_t *shaped,
                         const cyaml_schema_value_t *schema) {
    static const char *const found[] = {
        [NODE_SCALAR] = "a single value", [NODE_LIST] = "a list", [NODE_MAPPING] = "keys"};
    const node_t *node = shaped->node;
    const char *name = subject(checker, shaped);
    if (node_is_blank(node)) {
        FAULT(checker, headline(shaped), "%s has no value; give it one%s, or remove it", name,
              schema->type == CYAML_STRING ? " (\"\" is empty text)" : "");
    } else if (schema->type == CYAML_SEQUENCE) {
        FAULT(checker, node, "%s takes a list, not %s; start each entry with '- ', or write [a, b]",
              name, found[node->kind]);
    } else if (schema->type == CYAML_STRING) {
        if (trap_in_collection(checker->report, checker->source, node)) {
            checker->faults++;
        } else {
            FAULT(checker, node, "%s takes a single value, not %s", name, found[node->kind]);
        }
    } else if (node->kind != NODE_SCALAR ||
               !lacks_space_after_colon(checker, node, schema->mapping.fields)) {
        FAULT(checker, node, "%s takes keys, such as '%s: ...', not %s", name,
              schema->mapping.fields->key, found[node->kind]);
    }
}

static void check(checker_t *checker, shaped_t *shaped, const cyaml_schema_value_t *schema) {
    const node_t *node = shaped->node;
    const bool is_text = schema->type == CYAML_STRING && node->kind == NODE_SCALAR;
    if (node->is_faulty || checker->faults >= TREE_MAX_ERRORS ||
        (is_text && trap_in_comment(checker->report, checker->source, node))) {
        checker->faults++;
    } else if (is_text && !node_is_blank(node)) {
        check_count(checker, shaped, strlen(node->text), schema->string.min, schema->string.max,
                    "byte of text", "bytes of text");
    } else if (schema->type == CYAML_SEQUENCE && (node->kind == NODE_LIST || node_is_blank(node))) {
        check_list(checker, shaped, schema);
    } else if (schema->type == CYAML_MAPPING && node->kind == NODE_MAPPING) {
        check_mapping(checker, shaped, schema->mapping.fields);
    } else {
        refuse_shape(checker, shaped, schema);
    }
}

const shaped_t *shape_check(report_t *report, arena_t *scratch, const source_t *source,
                            const node_t *root, const cyaml_schema_value_t *schema) {
    checker_t checker = {report, scratch, source, root, 0};
    shaped_t *shaped = ARENA_NEW(scratch, shaped_t, 1);
    shaped->node = root;
    check(&checker, shaped, schema);
    return checker.faults == 0 ? shaped : NULL;
}
