#include "layouts/compiler/read/tree.h"

#include "layouts/compiler/read/names.h"
#include "layouts/compiler/read/syntax.h"
#include "layouts/compiler/read/traps.h"

#include <string.h>
#include <yaml.h>

/* After a trap the mended text is read again, for further errors, while that stays cheap. */
enum { MAX_ATTEMPTS = 20, MAX_BYTES_REREAD = 2 * 1024 * 1024 };

/* libyaml takes quadratic time over these. */
enum { MAX_TAG_DIRECTIVES = 16 };

typedef struct {
    size_t nodes, collections, text_bytes;
} weight_t;

typedef struct {
    node_t *node;
    location_t place;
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
} builder_t;

/* libyaml counts characters. Its marks come nearly in order, so a cursor finds their bytes. */
static uint32_t offset_of(builder_t *builder, yaml_mark_t mark) {
    const uint8_t *text = (const uint8_t *)builder->source->text;
    size_t at = builder->cursor_bytes;
    size_t characters = builder->cursor_characters;
    for (; characters < mark.index && at < builder->source->length; characters++) {
        at += text[at] < 0x80 ? 1 : text[at] < 0xE0 ? 2 : text[at] < 0xF0 ? 3 : 4;
    }
    while (characters > mark.index) {
        characters -= (text[--at] & 0xC0) != 0x80;
    }
    builder->cursor_bytes = at;
    builder->cursor_characters = characters;
    return (uint32_t)at;
}

static location_t place_of_event(builder_t *builder, const yaml_event_t *event) {
    const uint32_t start = offset_of(builder, event->start_mark);
    return (location_t){builder->source, start, offset_of(builder, event->end_mark) - start};
}

static bool add_weight(builder_t *builder, location_t place, weight_t more, size_t height) {
    weight_t *weight = &builder->weight;
    weight->nodes += more.nodes;
    weight->collections += more.collections;
    weight->text_bytes += more.text_bytes;
    const struct {
        bool is_passed;
        int limit;
        const char *of;
    } limits[] = {
        {builder->depth + height > TREE_MAX_DEPTH, TREE_MAX_DEPTH, "levels of nesting"},
        {weight->nodes > TREE_MAX_NODES, TREE_MAX_NODES, "keys and values"},
        {weight->collections > TREE_MAX_COLLECTIONS, TREE_MAX_COLLECTIONS, "lists and mappings"},
        {weight->text_bytes > (size_t)TREE_MAX_TEXT_MB << 20, TREE_MAX_TEXT_MB, "MB of text"},
    };
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++) {
        if (limits[i].is_passed) {
            report_error(builder->report, place, "%s passes the limit of %d %s",
                         builder->source->text[place.offset] == '*' ? "expanding this alias"
                                                                    : "here the file",
                         limits[i].limit, limits[i].of);
            return false;
        }
    }
    return true;
}

static void raise_level(builder_t *builder, size_t height) {
    level_t *level = &builder->levels[builder->depth];
    level->height = height > level->height ? height : level->height;
}

static node_t *add_node(builder_t *builder, node_kind_t kind, location_t place) {
    node_t *node = ARENA_NEW(builder->scratch, node_t, 1);
    node->kind = kind;
    node->offset = place.offset;
    node->length = place.length;
    level_t *level = &builder->levels[builder->depth];
    *level->tail = node;
    level->tail = &node->next;
    return node;
}

/* A name that is given again stands for the later node from there on. */
static anchor_t *add_anchor(builder_t *builder, const yaml_char_t *name, node_t *node,
                            location_t place) {
    if (name == NULL) {
        return NULL;
    }
    const size_t length = strlen((const char *)name);
    anchor_t **latest = names_find(&builder->anchors, (const char *)name);
    if (latest == NULL) {
        latest = ARENA_NEW(builder->scratch, anchor_t *, 1);
        names_add(builder->scratch, &builder->anchors,
                  arena_copy(builder->scratch, (const char *)name, length), latest);
    }
    *latest = ARENA_NEW(builder->scratch, anchor_t, 1);
    **latest = (anchor_t){.node = node, .place = place};
    return *latest;
}

/* An event's place starts with its anchor and tag. */
static location_t without_properties(location_t place, int properties) {
    const char *text = place.source->text + place.offset;
    size_t skipped = 0;
    for (; properties > 0 && skipped < place.length; properties--) {
        skipped += strcspn(text + skipped, " \t\n");
        skipped += strspn(text + skipped, " \t\n");
    }
    return skipped < place.length ? (location_t){place.source, place.offset + (uint32_t)skipped,
                                                 place.length - (uint32_t)skipped}
                                  : place;
}

static bool add_scalar(builder_t *builder, const yaml_event_t *event, location_t place) {
    const yaml_char_t *name = event->data.scalar.anchor;
    const char *tag = (const char *)event->data.scalar.tag;
    const size_t length = event->data.scalar.length;
    node_t *node =
        add_node(builder, NODE_SCALAR, without_properties(place, (name != NULL) + (tag != NULL)));
    node->text = arena_copy(builder->scratch, (const char *)event->data.scalar.value, length);
    node->is_plain = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
    node->is_faulty = trap_in_tag(builder->report, place, tag) ||
                      trap_in_scalar(builder->report, place, node, length);
    const weight_t weight = {1, 0, length};
    anchor_t *anchor = add_anchor(builder, name, node, place);
    if (anchor != NULL) {
        anchor->weight = weight;
    }
    return add_weight(builder, place, weight, 0);
}

static bool add_alias(builder_t *builder, const char *name, location_t place) {
    anchor_t **latest = names_find(&builder->anchors, name);
    node_t *node = add_node(builder, NODE_SCALAR, place);
    if (latest != NULL && !(*latest)->is_open) {
        anchor_t *anchor = *latest;
        const node_t original = *anchor->node;
        *node = original;
        node->next = NULL;
        anchor->is_used = true;
        raise_level(builder, anchor->height);
        return add_weight(builder, place, anchor->weight, anchor->height);
    }
    if (latest != NULL) {
        report_error(builder->report, place,
                     "the alias '*%s' is inside its own anchor, so it would never end", name);
    } else {
        const char *cure = report_suggestion(builder->report, name, builder->anchors.all.at,
                                             builder->anchors.all.count);
        report_error(builder->report, place, "'*%s' is an alias, but no '&%s' comes before it%s",
                     name, name, *cure != '\0' ? cure : "; if it is text, put it in quotes");
    }
    builder->has_stray_alias = true;
    node->text = "";
    node->is_faulty = true;
    return add_weight(builder, place, (weight_t){1, 0, 0}, 0);
}

static bool open_collection(builder_t *builder, const yaml_event_t *event, location_t place) {
    const bool is_list = event->type == YAML_SEQUENCE_START_EVENT;
    const yaml_char_t *name =
        is_list ? event->data.sequence_start.anchor : event->data.mapping_start.anchor;
    const yaml_char_t *tag =
        is_list ? event->data.sequence_start.tag : event->data.mapping_start.tag;
    const weight_t before = builder->weight;
    if (!add_weight(builder, place, (weight_t){1, 1, 0}, 1)) {
        return false;
    }
    node_t *node = add_node(builder, is_list ? NODE_LIST : NODE_MAPPING,
                            without_properties(place, (name != NULL) + (tag != NULL)));
    node->is_flow = is_list ? event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE
                            : event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    node->is_faulty = trap_in_tag(builder->report, place, (const char *)tag);
    anchor_t *anchor = add_anchor(builder, name, node, place);
    if (anchor != NULL) {
        anchor->is_open = true;
    }
    builder->levels[++builder->depth] = (level_t){node, &node->first, anchor, before, 0};
    builder->fault.brackets_open += node->is_flow;
    return true;
}

static void close_collection(builder_t *builder, location_t place) {
    const level_t *level = &builder->levels[builder->depth--];
    node_t *node = level->node;
    const uint32_t end = place.offset + place.length;
    node->length = end > node->offset ? end - node->offset : 0;
    builder->fault.brackets_open -= node->is_flow;
    raise_level(builder, level->height + 1);
    if (level->anchor != NULL) {
        const weight_t now = builder->weight;
        const weight_t before = level->weight_before;
        level->anchor->weight =
            (weight_t){now.nodes - before.nodes, now.collections - before.collections,
                       now.text_bytes - before.text_bytes + node->length};
        level->anchor->height = level->height + 1;
        level->anchor->is_open = false;
    }
}

static bool take_event(builder_t *builder, const yaml_event_t *event) {
    const location_t place = place_of_event(builder, event);
    if (event->start_mark.line != builder->last_line) {
        builder->last_line = event->start_mark.line;
        builder->fault.brackets_before_last_line = builder->fault.brackets_open;
    }
    builder->fault.last_read = place.offset;
    /* A stray '---' makes a document of one blank scalar, which does no harm. */
    const bool is_stray =
        builder->depth == 0 && event->type == YAML_SCALAR_EVENT && place.length == 0;
    if (is_stray || event->type <= YAML_DOCUMENT_END_EVENT) {
        return true;
    }
    if (builder->depth == 0 && builder->root != NULL) {
        report_error(builder->report, place,
                     "a second YAML document starts here, and a file holds one; remove the '---' "
                     "above, or move the rest to a file of its own");
        return false;
    }
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return add_scalar(builder, event, place);
    case YAML_ALIAS_EVENT:
        return add_alias(builder, (const char *)event->data.alias.anchor, place);
    case YAML_SEQUENCE_START_EVENT:
    case YAML_MAPPING_START_EVENT:
        return open_collection(builder, event, place);
    default:
        if (builder->depth > 0) {
            close_collection(builder, place);
        }
        return true;
    }
}

static void describe_fault(builder_t *builder, const yaml_parser_t *parser) {
    syntax_fault_t *fault = &builder->fault;
    fault->problem = parser->problem != NULL ? parser->problem : "out of memory";
    fault->is_bad_character = parser->error == YAML_READER_ERROR;
    fault->offset = fault->is_bad_character ? (uint32_t)parser->problem_offset
                                            : offset_of(builder, parser->problem_mark);
    fault->context_offset =
        parser->context != NULL ? offset_of(builder, parser->context_mark) : fault->offset;
}

/* On a fault of syntax, builder->fault has a problem that is yet to be reported. */
static bool build(builder_t *builder, const char *text) {
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_encoding(&parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, builder->source->length);
    builder->levels[0].tail = &builder->root;
    const size_t most_errors = report_errors(builder->report) + TREE_MAX_ERRORS;
    bool is_sound = true;
    for (bool has_ended = false; is_sound && !has_ended;) {
        yaml_event_t event;
        is_sound = yaml_parser_parse(&parser, &event);
        if (is_sound) {
            has_ended = event.type == YAML_STREAM_END_EVENT;
            is_sound = take_event(builder, &event) && report_errors(builder->report) < most_errors;
            yaml_event_delete(&event);
        } else {
            describe_fault(builder, &parser);
        }
    }
    yaml_parser_delete(&parser);
    return is_sound;
}

static const node_t *finish(builder_t *builder) {
    for (size_t i = 0; i < builder->anchors.all.count && !builder->has_stray_alias; i++) {
        const anchor_t *anchor =
            *(anchor_t **)names_find(&builder->anchors, builder->anchors.all.at[i]);
        if (!anchor->is_used) {
            trap_in_unused_anchor(builder->report, anchor->place, anchor->node);
        }
    }
    if (builder->root == NULL) {
        report_error(builder->report, (location_t){builder->source, 0, 0},
                     "the file is empty, or holds only comments");
    }
    return builder->root;
}

/* Blanks the tabs before a comment, which indent nothing but upset libyaml. */
static bool prepare(report_t *report, const source_t *source, char *text) {
    int directives = 0;
    for (char *line = text; *line != '\0';) {
        const size_t indent = strspn(line, " \t");
        if (line[indent] == '#') {
            memset(line, ' ', indent);
        }
        if (trap_in_line(report, (location_t){source, (uint32_t)(line - text), 0})) {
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
        builder_t builder = {.report = report, .scratch = scratch, .source = source};
        if (build(&builder, text)) {
            return finish(&builder);
        }
        may_read = builder.fault.problem != NULL &&
                   syntax_explain(report, source, text, &builder.fault) && attempt < MAX_ATTEMPTS &&
                   attempt * source->length <= MAX_BYTES_REREAD;
    }
    return NULL;
}
