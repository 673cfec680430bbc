#include "layouts/compiler/read/validate.h"

#include "layouts/compiler/read/numeral.h"
#include "layouts/compiler/read/pitfalls.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct {
    report_t *report;
    arena_t *scratch;
    const source_t *source;
    const node_t *root;
    size_t faults;
} validator_t;

/* A mapping while its keys are gathered. */
typedef struct {
    valid_node_t *valid, **tail;
    const cyaml_schema_field_t *fields;
    bool has_stray_key;
} mapping_check_t;

#define FAULT(validator, node, ...)                                                                \
    ((validator)->faults++,                                                                        \
     report_error((validator)->report, node_location((validator)->source, node), __VA_ARGS__))

static void check(validator_t *validator, valid_node_t *valid, const cyaml_schema_value_t *schema);

static const char *subject(const validator_t *validator, const valid_node_t *valid) {
    if (valid->key == NULL) {
        return "the file";
    }
    return arena_format(validator->scratch, "%s'%s'", valid->field == NULL ? "an entry of " : "",
                        valid->key->text);
}

static const node_t *node_to_blame(const valid_node_t *valid) {
    return valid->field != NULL ? valid->key : valid->node;
}

static bool lacks_space_after_colon(validator_t *validator, const node_t *node,
                                    const cyaml_schema_field_t *fields) {
    for (; fields->key != NULL; fields++) {
        const char *at = node->text;
        if (numeral_word(&at, fields->key) &&
            (numeral_word(&at, ":") || numeral_word(&at, "=") || numeral_word(&at, "\uFF1A"))) {
            FAULT(validator, node, "a key needs a ':' and a space after it; write '%s: %s'",
                  fields->key, at);
            return true;
        }
    }
    return false;
}

static void refuse_key(validator_t *validator, const mapping_check_t *mapping, const node_t *key) {
    if (lacks_space_after_colon(validator, key, mapping->fields)) {
        return;
    }
    if (strncmp(key->text, "\u00A0", 2) == 0) {
        FAULT(validator, key, "a no-break space cannot indent YAML; use plain spaces");
        return;
    }
    LIST_OF(const char *) names = {0};
    for (const cyaml_schema_field_t *field = mapping->fields; field->key != NULL; field++) {
        LIST_ADD(validator->scratch, names, field->key);
    }
    const char *suggestion = report_suggestion(validator->report, key->text, names.at, names.count);
    FAULT(validator, key, "unknown key '%s'%s", key->text, suggestion);
    if (*suggestion == '\0' && report_errors(validator->report) <= REPORT_MAX_SHOWN) {
        const char *known = "";
        for (size_t i = 0; i < names.count; i++) {
            known =
                arena_format(validator->scratch, "%s%s%s", known, i > 0 ? ", " : "", names.at[i]);
        }
        report_note(validator->report, (location_t){0}, "the keys here are: %s", known);
    }
}

static const cyaml_schema_field_t *field_named(const cyaml_schema_field_t *field, const char *key) {
    while (field->key != NULL && strcasecmp(field->key, key) != 0) {
        field++;
    }
    return field->key != NULL ? field : NULL;
}

static const valid_node_t *find_field(const valid_node_t *member,
                                      const cyaml_schema_field_t *field) {
    while (member != NULL && member->field != field) {
        member = member->next;
    }
    return member;
}

static bool is_merge(const node_t *key) {
    return key->kind == NODE_SCALAR && key->is_plain && strcmp(key->text, "<<") == 0;
}

/* `own` is where the keys of the mapping being read start; those before it override them. */
static void take_key(validator_t *validator, mapping_check_t *mapping, valid_node_t *const *own,
                     const node_t *key) {
    const bool is_text = key->kind == NODE_SCALAR;
    if (is_text && mapping->valid->node == validator->root &&
        strncasecmp(key->text, IGNORED_KEY_PREFIX, sizeof IGNORED_KEY_PREFIX - 1) == 0) {
        return;
    }
    const cyaml_schema_field_t *field = is_text ? field_named(mapping->fields, key->text) : NULL;
    if (field == NULL) {
        mapping->has_stray_key = true;
        if (key->is_faulty) {
            validator->faults++;
        } else if (is_text) {
            refuse_key(validator, mapping, key);
        } else {
            FAULT(validator, key, "a key must be a word; if this is text, put it in quotes");
        }
        return;
    }
    const valid_node_t *earlier = find_field(*own, field);
    if (earlier != NULL) {
        FAULT(validator, key, "'%s' is given twice; remove one, or start a new entry with '- '",
              field->key);
        report_note(validator->report, node_location(validator->source, earlier->key),
                    "it is first given here");
    } else if (find_field(mapping->valid->first, field) == NULL) {
        valid_node_t *member = ARENA_NEW(validator->scratch, valid_node_t, 1);
        *member = (valid_node_t){.node = key->next, .key = key, .field = field};
        *mapping->tail = member;
        mapping->tail = &member->next;
        if (key->next->kind == NODE_LIST && field->value.type == CYAML_STRING &&
            strcmp(field->key, "default") == 0 &&
            field_named(mapping->fields, "defaults") != NULL) {
            FAULT(validator, key,
                  "'default' takes a single value; write 'defaults' for one for each element");
        } else {
            check(validator, member, &field->value);
        }
    }
}

/* `{label: Stop, go}` has lost its quotes, but `{id: light, persist}` has lost a value. */
static bool may_be_split(const mapping_check_t *mapping, const node_t *value) {
    const node_t *key = value->next;
    if (key == NULL || !node_is_blank(key->next) || value->kind != NODE_SCALAR) {
        return false;
    }
    return key->kind != NODE_SCALAR || field_named(mapping->fields, key->text) == NULL ||
           isupper((unsigned char)*value->text);
}

static void gather(validator_t *validator, mapping_check_t *mapping, const node_t *node);

static void merge(validator_t *validator, mapping_check_t *mapping, const node_t *key,
                  const node_t *node) {
    if (node->kind == NODE_MAPPING) {
        gather(validator, mapping, node);
        return;
    }
    mapping->has_stray_key = true;
    if (node->is_faulty) {
        validator->faults++;
    } else {
        FAULT(validator, key, "'<<' merges mappings; give it an alias of one, or a list of those");
    }
}

static void gather(validator_t *validator, mapping_check_t *mapping, const node_t *node) {
    valid_node_t *const *own = mapping->tail;
    for (const node_t *key = node->first; key != NULL && validator->faults < TREE_MAX_ERRORS;) {
        const node_t *value = key->next;
        if (!is_merge(key)) {
            take_key(validator, mapping, own, key);
        }
        if (node->is_flow && may_be_split(mapping, value)) {
            const node_t *last = pitfall_in_braces(validator->report, validator->source, value);
            validator->faults += last != NULL;
            value = last != NULL ? last : value;
        }
        key = value->next;
    }
    for (const node_t *key = node->first; key != NULL; key = key->next->next) {
        if (is_merge(key) && key->next->kind == NODE_LIST) {
            for (const node_t *entry = key->next->first; entry != NULL; entry = entry->next) {
                merge(validator, mapping, key, entry);
            }
        } else if (is_merge(key)) {
            merge(validator, mapping, key, key->next);
        }
    }
}

static void check_mapping(validator_t *validator, valid_node_t *valid,
                          const cyaml_schema_field_t *fields) {
    mapping_check_t mapping = {valid, &valid->first, fields, false};
    gather(validator, &mapping, valid->node);
    /* A key that seems to be missing is most likely the misspelt one. */
    for (; fields->key != NULL && !mapping.has_stray_key && validator->faults < TREE_MAX_ERRORS;
         fields++) {
        if (!(fields->value.flags & CYAML_FLAG_OPTIONAL) &&
            find_field(valid->first, fields) == NULL) {
            FAULT(validator, node_to_blame(valid), "%s needs the key '%s'",
                  subject(validator, valid), fields->key);
        }
    }
}

static void check_list(validator_t *validator, valid_node_t *valid,
                       const cyaml_schema_value_t *schema) {
    valid_node_t **tail = &valid->first;
    for (const node_t *entry = valid->node->first; entry != NULL; entry = entry->next) {
        *tail = ARENA_NEW(validator->scratch, valid_node_t, 1);
        **tail = (valid_node_t){.node = entry, .key = valid->key};
        check(validator, *tail, schema->sequence.entry);
        tail = &(*tail)->next;
    }
    if (valid->node->is_flow) {
        pitfall_in_brackets(validator->report, validator->source, valid->node);
    }
}

static void refuse_node_kind(validator_t *validator, const valid_node_t *valid,
                             const cyaml_schema_value_t *schema) {
    static const char *const found[] = {
        [NODE_SCALAR] = "a single value", [NODE_LIST] = "a list", [NODE_MAPPING] = "keys"};
    const node_t *node = valid->node;
    const char *name = subject(validator, valid);
    if (node_is_blank(node)) {
        FAULT(validator, node_to_blame(valid), "%s has no value; give it one%s, or remove it", name,
              schema->type == CYAML_STRING ? " (\"\" is empty text)" : "");
    } else if (schema->type == CYAML_SEQUENCE) {
        FAULT(validator, node,
              "%s takes a list, not %s; start each entry with '- ', or write [a, b]", name,
              found[node->kind]);
    } else if (schema->type == CYAML_STRING) {
        if (pitfall_in_collection(validator->report, validator->source, node)) {
            validator->faults++;
        } else {
            FAULT(validator, node, "%s takes a single value, not %s", name, found[node->kind]);
        }
    } else if (node->kind != NODE_SCALAR ||
               !lacks_space_after_colon(validator, node, schema->mapping.fields)) {
        FAULT(validator, node, "%s takes keys, such as '%s: ...', not %s", name,
              schema->mapping.fields->key, found[node->kind]);
    }
}

static void check(validator_t *validator, valid_node_t *valid, const cyaml_schema_value_t *schema) {
    const node_t *node = valid->node;
    const bool is_text = schema->type == CYAML_STRING && node->kind == NODE_SCALAR;
    if (node->is_faulty || validator->faults >= TREE_MAX_ERRORS ||
        (is_text && pitfall_in_comment(validator->report, validator->source, node))) {
        validator->faults++;
    } else if (schema->type == CYAML_SEQUENCE && node->kind == NODE_LIST) {
        check_list(validator, valid, schema);
    } else if (schema->type == CYAML_MAPPING && node->kind == NODE_MAPPING) {
        check_mapping(validator, valid, schema->mapping.fields);
    } else if (node_is_blank(node) ? schema->type != CYAML_SEQUENCE : !is_text) {
        refuse_node_kind(validator, valid, schema);
    }
}

const valid_node_t *validate_tree(report_t *report, arena_t *scratch, const source_t *source,
                                  const node_t *root, const cyaml_schema_value_t *schema) {
    validator_t validator = {report, scratch, source, root, 0};
    valid_node_t *valid = ARENA_NEW(scratch, valid_node_t, 1);
    valid->node = root;
    check(&validator, valid, schema);
    return validator.faults == 0 ? valid : NULL;
}
