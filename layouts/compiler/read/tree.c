#include "layouts/compiler/read/tree.h"

#include "layouts/compiler/read/names.h"
#include "layouts/compiler/read/pitfalls.h"
#include "layouts/compiler/read/syntax.h"

#include <string.h>
#include <yaml.h>

/* After a trap the repaired text is read again, for further errors, while that stays cheap. */
enum { MAX_ATTEMPTS = 20, MAX_BYTES_REREAD = 2 * 1024 * 1024 };

/* libyaml takes quadratic time over these. */
enum { MAX_TAG_DIRECTIVES = 16 };

typedef struct {
    size_t nodes, collections, text_bytes;
} weight_t;

typedef struct {
    node_t *node;
    location_t location;
    weight_t weight;
    size_t height;
    bool is_open, is_used;
} anchor_t;

typedef struct {
    node_t *node, **tail;
    anchor_t *anchor;
    weight_t weight_before;
    size_t height;
} level_t;

typedef struct {
    report_t *report;
    arena_t *scratch;
    const source_t *source;
    size_t cursor_characters, cursor_bytes;
    level_t levels[TREE_MAX_DEPTH + 1]; /* the first holds the root */
    size_t depth;
    weight_t weight;
    names_t anchors;
    bool has_stray_alias; /* which may be meant for an anchor that seems unused */
    node_t *root;
    syntax_fault_t fault;
    size_t last_line;
} tree_reader_t;

/* libyaml counts characters. Its marks come nearly in order, so a cursor finds their bytes. */
static uint32_t offset_of(tree_reader_t *reader, yaml_mark_t mark) {
    const uint8_t *text = (const uint8_t *)reader->source->text;
    size_t at = reader->cursor_bytes;
    size_t characters = reader->cursor_characters;
    for (; characters < mark.index && at < reader->source->length; characters++) {
        at += text[at] < 0x80 ? 1 : text[at] < 0xE0 ? 2 : text[at] < 0xF0 ? 3 : 4;
    }
    while (characters > mark.index) {
        characters -= (text[--at] & 0xC0) != 0x80;
    }
    reader->cursor_bytes = at;
    reader->cursor_characters = characters;
    return (uint32_t)at;
}

static location_t event_location(tree_reader_t *reader, const yaml_event_t *event) {
    const uint32_t start = offset_of(reader, event->start_mark);
    return (location_t){reader->source, start, offset_of(reader, event->end_mark) - start};
}

static bool add_weight(tree_reader_t *reader, location_t location, weight_t more, size_t height) {
    weight_t *weight = &reader->weight;
    weight->nodes += more.nodes;
    weight->collections += more.collections;
    weight->text_bytes += more.text_bytes;
    const struct {
        bool is_passed;
        int limit;
        const char *of;
    } limits[] = {
        {reader->depth + height > TREE_MAX_DEPTH, TREE_MAX_DEPTH, "levels of nesting"},
        {weight->nodes > TREE_MAX_NODES, TREE_MAX_NODES, "keys and values"},
        {weight->collections > TREE_MAX_COLLECTIONS, TREE_MAX_COLLECTIONS, "lists and mappings"},
        {weight->text_bytes > (size_t)TREE_MAX_TEXT_MB << 20, TREE_MAX_TEXT_MB, "MB of text"},
    };
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        if (limits[i].is_passed) {
            report_error(reader->report, location, "%s passes the limit of %d %s",
                         reader->source->text[location.offset] == '*' ? "expanding this alias"
                                                                      : "here the file",
                         limits[i].limit, limits[i].of);
            return false;
        }
    }
    return true;
}

static void raise_level(tree_reader_t *reader, size_t height) {
    level_t *level = &reader->levels[reader->depth];
    level->height = height > level->height ? height : level->height;
}

static node_t *add_node(tree_reader_t *reader, node_kind_t kind, location_t location) {
    node_t *node = ARENA_NEW(reader->scratch, node_t, 1);
    node->kind = kind;
    node->offset = location.offset;
    node->length = location.length;
    level_t *level = &reader->levels[reader->depth];
    *level->tail = node;
    level->tail = &node->next;
    return node;
}

/* A name that is given again stands for the later node from there on. */
static anchor_t *add_anchor(tree_reader_t *reader, const yaml_char_t *name, node_t *node,
                            location_t location) {
    if (name == NULL) {
        return NULL;
    }
    const size_t length = strlen((const char *)name);
    anchor_t **latest = names_find(&reader->anchors, (const char *)name);
    if (latest == NULL) {
        latest = ARENA_NEW(reader->scratch, anchor_t *, 1);
        names_add(reader->scratch, &reader->anchors,
                  arena_copy(reader->scratch, (const char *)name, length), latest);
    }
    *latest = ARENA_NEW(reader->scratch, anchor_t, 1);
    **latest = (anchor_t){.node = node, .location = location};
    return *latest;
}

/* An event's location starts with its anchor and tag. */
static location_t without_properties(location_t location, int properties) {
    const char *text = location.source->text + location.offset;
    size_t skipped = 0;
    for (; properties > 0 && skipped < location.length; properties--) {
        skipped += strcspn(text + skipped, " \t\n");
        skipped += strspn(text + skipped, " \t\n");
    }
    return skipped < location.length
               ? (location_t){location.source, location.offset + (uint32_t)skipped,
                              location.length - (uint32_t)skipped}
               : location;
}

static bool add_scalar(tree_reader_t *reader, const yaml_event_t *event, location_t location) {
    const yaml_char_t *name = event->data.scalar.anchor;
    const char *tag = (const char *)event->data.scalar.tag;
    const size_t length = event->data.scalar.length;
    node_t *node =
        add_node(reader, NODE_SCALAR, without_properties(location, (name != NULL) + (tag != NULL)));
    node->text = arena_copy(reader->scratch, (const char *)event->data.scalar.value, length);
    node->is_plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    node->is_faulty = pitfall_in_tag(reader->report, location, tag) ||
                      pitfall_in_scalar(reader->report, location, node, length);
    const weight_t weight = {1, 0, length};
    anchor_t *anchor = add_anchor(reader, name, node, location);
    if (anchor != NULL) {
        anchor->weight = weight;
    }
    return add_weight(reader, location, weight, 0);
}

static bool add_alias(tree_reader_t *reader, const char *name, location_t location) {
    anchor_t **latest = names_find(&reader->anchors, name);
    node_t *node = add_node(reader, NODE_SCALAR, location);
    if (latest != NULL && !(*latest)->is_open) {
        anchor_t *anchor = *latest;
        const node_t original = *anchor->node;
        *node = original;
        node->next = NULL;
        anchor->is_used = true;
        raise_level(reader, anchor->height);
        return add_weight(reader, location, anchor->weight, anchor->height);
    }
    if (latest != NULL) {
        report_error(reader->report, location,
                     "the alias '*%s' is inside its own anchor, so it would never end", name);
    } else {
        const char *cure = report_suggestion(reader->report, name, reader->anchors.all.at,
                                             reader->anchors.all.count);
        report_error(reader->report, location, "'*%s' is an alias, but no '&%s' comes before it%s",
                     name, name, *cure != '\0' ? cure : "; if it is text, put it in quotes");
    }
    reader->has_stray_alias = true;
    node->text = "";
    node->is_faulty = true;
    return add_weight(reader, location, (weight_t){1, 0, 0}, 0);
}

static bool open_collection(tree_reader_t *reader, const yaml_event_t *event, location_t location) {
    const bool is_list = event->type == YAML_SEQUENCE_START_EVENT;
    const yaml_char_t *name =
        is_list ? event->data.sequence_start.anchor : event->data.mapping_start.anchor;
    const yaml_char_t *tag =
        is_list ? event->data.sequence_start.tag : event->data.mapping_start.tag;
    const weight_t before = reader->weight;
    if (!add_weight(reader, location, (weight_t){1, 1, 0}, 1)) {
        return false;
    }
    node_t *node = add_node(reader, is_list ? NODE_LIST : NODE_MAPPING,
                            without_properties(location, (name != NULL) + (tag != NULL)));
    node->is_flow = is_list ? event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE
                            : event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    node->is_faulty = pitfall_in_tag(reader->report, location, (const char *)tag);
    anchor_t *anchor = add_anchor(reader, name, node, location);
    if (anchor != NULL) {
        anchor->is_open = true;
    }
    reader->levels[++reader->depth] = (level_t){node, &node->first, anchor, before, 0};
    reader->fault.brackets_open += node->is_flow;
    return true;
}

static void close_collection(tree_reader_t *reader, location_t location) {
    const level_t *level = &reader->levels[reader->depth--];
    node_t *node = level->node;
    const uint32_t end = location.offset + location.length;
    node->length = end > node->offset ? end - node->offset : 0;
    reader->fault.brackets_open -= node->is_flow;
    raise_level(reader, level->height + 1);
    if (level->anchor != NULL) {
        const weight_t now = reader->weight;
        const weight_t before = level->weight_before;
        level->anchor->weight =
            (weight_t){now.nodes - before.nodes, now.collections - before.collections,
                       now.text_bytes - before.text_bytes + node->length};
        level->anchor->height = level->height + 1;
        level->anchor->is_open = false;
    }
}

static bool take_event(tree_reader_t *reader, const yaml_event_t *event) {
    const location_t location = event_location(reader, event);
    if (event->start_mark.line != reader->last_line) {
        reader->last_line = event->start_mark.line;
        reader->fault.brackets_before_last_line = reader->fault.brackets_open;
    }
    reader->fault.last_read = location.offset;
    /* A stray '---' makes a document of one blank scalar, which does no harm. */
    const bool is_stray =
        reader->depth == 0 && event->type == YAML_SCALAR_EVENT && location.length == 0;
    if (is_stray || event->type <= YAML_DOCUMENT_END_EVENT) {
        return true;
    }
    if (reader->depth == 0 && reader->root != NULL) {
        report_error(reader->report, location,
                     "a second YAML document starts here, and a file holds one; remove the '---' "
                     "above, or move the rest to a file of its own");
        return false;
    }
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return add_scalar(reader, event, location);
    case YAML_ALIAS_EVENT:
        return add_alias(reader, (const char *)event->data.alias.anchor, location);
    case YAML_SEQUENCE_START_EVENT:
    case YAML_MAPPING_START_EVENT:
        return open_collection(reader, event, location);
    default:
        if (reader->depth > 0) {
            close_collection(reader, location);
        }
        return true;
    }
}

static void describe_fault(tree_reader_t *reader, const yaml_parser_t *parser) {
    syntax_fault_t *fault = &reader->fault;
    fault->problem = parser->problem != NULL ? parser->problem : "out of memory";
    fault->is_bad_character = parser->error == YAML_READER_ERROR;
    fault->offset = fault->is_bad_character ? (uint32_t)parser->problem_offset
                                            : offset_of(reader, parser->problem_mark);
    fault->context_offset =
        parser->context != NULL ? offset_of(reader, parser->context_mark) : fault->offset;
}

/* On a fault of syntax, reader->fault has a problem that is yet to be reported. */
static bool build(tree_reader_t *reader, const char *text) {
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_encoding(&parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, reader->source->length);
    reader->levels[0].tail = &reader->root;
    const size_t most_errors = report_errors(reader->report) + TREE_MAX_ERRORS;
    bool is_sound = true;
    for (bool has_ended = false; is_sound && !has_ended;) {
        yaml_event_t event;
        is_sound = yaml_parser_parse(&parser, &event);
        if (is_sound) {
            has_ended = event.type == YAML_STREAM_END_EVENT;
            is_sound = take_event(reader, &event) && report_errors(reader->report) < most_errors;
            yaml_event_delete(&event);
        } else {
            describe_fault(reader, &parser);
        }
    }
    yaml_parser_delete(&parser);
    return is_sound;
}

static const node_t *finish(tree_reader_t *reader) {
    for (size_t i = 0; i < reader->anchors.all.count && !reader->has_stray_alias; i++) {
        const anchor_t *anchor =
            *(anchor_t **)names_find(&reader->anchors, reader->anchors.all.at[i]);
        if (!anchor->is_used) {
            pitfall_in_unused_anchor(reader->report, anchor->location, anchor->node);
        }
    }
    if (reader->root == NULL) {
        report_error(reader->report, (location_t){reader->source, 0, 0},
                     "the file is empty, or holds only comments");
    }
    return reader->root;
}

/* Blanks the tabs before a comment, which indent nothing but upset libyaml. */
static bool prepare(report_t *report, const source_t *source, char *text) {
    int directives = 0;
    for (char *line = text; *line != '\0';) {
        const size_t indent = strspn(line, " \t");
        if (line[indent] == '#') {
            memset(line, ' ', indent);
        }
        if (pitfall_in_line(report, (location_t){source, (uint32_t)(line - text), 0})) {
            return false;
        }
        if (strncmp(line, "%TAG", 4) == 0 && ++directives > MAX_TAG_DIRECTIVES) {
            report_error(report, (location_t){source, (uint32_t)(line - text), 4},
                         "here the file passes the limit of %d %%TAG lines", MAX_TAG_DIRECTIVES);
            return false;
        }
        line += strcspn(line, "\n");
        line += *line == '\n';
    }
    return true;
}

const node_t *tree_read(report_t *report, arena_t *scratch, const source_t *source) {
    char *text = arena_copy(scratch, source->text, source->length);
    bool may_read = prepare(report, source, text);
    for (size_t attempt = 1; may_read; attempt++) {
        tree_reader_t reader = {.report = report, .scratch = scratch, .source = source};
        if (build(&reader, text)) {
            return finish(&reader);
        }
        may_read = reader.fault.problem != NULL &&
                   syntax_explain(report, source, text, &reader.fault) && attempt < MAX_ATTEMPTS &&
                   attempt * source->length <= MAX_BYTES_REREAD;
    }
    return NULL;
}
