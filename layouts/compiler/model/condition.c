/* Parses a condition, and turns it into tests that each name the next. */
#include "core/values/condition.h"
#include "layouts/compiler/model/builder.h"
#include "layouts/compiler/model/comparison.h"

#include <string.h>
#include <strings.h>

enum { MAX_NESTING = 32, MAX_TESTS = 64 };

typedef enum { NODE_TEST, NODE_TRUE, NODE_FALSE, NODE_NOT, NODE_AND, NODE_OR } node_kind_t;

typedef struct node {
    node_kind_t kind;
    const struct node *left, *right;
    test_t test;
} node_t;

typedef struct {
    builder_t *b;
    const char *text, *rest;
    token_t token; /* its text is empty at the end */
    int depth, tests;
    bool failed;
} parser_t;

static void fail(parser_t *p, const char *cause) {
    if (!p->failed) {
        report_error(p->b->report, p->token.place, "%s", cause);
    }
    p->failed = true;
}

static void advance(parser_t *p) {
    const char *start = p->rest + strspn(p->rest, " \t\n");
    const bool quoted = *start == '"' || *start == '\'';
    size_t length = strspn(start, "=!<>&|");
    const char *closing = quoted ? strchr(start + 1, *start) : NULL;
    if (quoted) {
        length = closing != NULL ? (size_t)(closing - start) + 1 : strlen(start);
    } else if (length == 0) {
        length = *start == '(' || *start == ')' ? 1 : strcspn(start, " \t\n()=!<>&|");
    }
    p->rest = start + length;
    p->token = (token_t){
        .text = closing != NULL ? arena_copy(p->b->arena, start + 1, length - 2)
                                : arena_copy(p->b->arena, start, length),
        .place = location_within(p->text, (size_t)(start - p->text), length),
        .quoted = quoted,
    };
    if (quoted && closing == NULL) {
        fail(p, "this quote is never closed");
    }
}

static bool is(const parser_t *p, const char *word) {
    return !p->token.quoted && strcasecmp(p->token.text, word) == 0;
}

static bool accept(parser_t *p, const char *word) {
    const bool found = !p->failed && is(p, word);
    if (found) {
        advance(p);
    }
    return found;
}

static void fail_at_token(parser_t *p, const char *wanted) {
    static const char *const cures[][2] = {{"=", "=="},  {"===", "=="}, {"<>", "!="}, {"=>", ">="},
                                           {"=<", "<="}, {"&&", "and"}, {"&", "and"}, {"||", "or"},
                                           {"|", "or"},  {"!", "not"}};
    const char *cause =
        is(p, "") ? arena_format(p->b->arena, "the condition ends where %s is needed", wanted)
                  : arena_format(p->b->arena, "%s is needed here, not '%s'", wanted, p->token.text);
    for (size_t i = 0; i < sizeof cures / sizeof *cures; i++) {
        if (is(p, cures[i][0])) {
            cause =
                arena_format(p->b->arena, "write '%s' in place of '%s'", cures[i][1], cures[i][0]);
        }
    }
    fail(p, cause);
}

static node_t *node_new(parser_t *p, node_kind_t kind, const node_t *left, const node_t *right) {
    node_t *node = ARENA_NEW(p->b->arena, node_t, 1);
    *node = (node_t){.kind = kind, .left = left, .right = right};
    return node;
}

static token_t take_operand(parser_t *p) {
    const token_t token = p->token;
    if (!token.quoted && strchr("()=!<>&|", token.text[0]) != NULL) {
        fail_at_token(p, "a value or a literal");
    }
    advance(p);
    return token;
}

static uint8_t take_operator(parser_t *p) {
    static const char *const operators[] = {
        [FASCIA_LESS] = "<",
        [FASCIA_EQUAL] = "==",
        [FASCIA_LESS | FASCIA_EQUAL] = "<=",
        [FASCIA_GREATER] = ">",
        [FASCIA_LESS | FASCIA_GREATER] = "!=",
        [FASCIA_EQUAL | FASCIA_GREATER] = ">=",
    };
    for (size_t passes = FASCIA_LESS; passes < sizeof operators / sizeof *operators; passes++) {
        if (accept(p, operators[passes])) {
            return (uint8_t)passes;
        }
    }
    if (!p->token.quoted && p->token.text[0] != '\0' && strchr("=!<>", p->token.text[0]) != NULL) {
        fail_at_token(p, "one of == != < <= > >=");
    }
    return 0;
}

static node_t *test_new(parser_t *p) {
    if (++p->tests > MAX_TESTS) {
        fail(p, arena_format(p->b->arena, "a condition has at most %d comparisons", MAX_TESTS));
    }
    return node_new(p, NODE_TEST, NULL, NULL);
}

/* No comparison holds for a value that is unset, so that is tested first. */
static const node_t *only_while_set(parser_t *p, value_ref_t ref, const node_t *node) {
    if (ref.value == NULL || !ref.value->optional) {
        return node;
    }
    node_t *is_set = test_new(p);
    is_set->test = (test_t){.left = ref, .number = value_highest(ref.value), .passes = FASCIA_LESS};
    return node_new(p, NODE_AND, is_set, node);
}

static const node_t *parse_comparison(parser_t *p) {
    node_t *node = test_new(p);
    const token_t left = take_operand(p);
    const uint8_t passes = take_operator(p);
    const token_t right = passes != 0 ? take_operand(p) : (token_t){0};
    const verdict_t verdict =
        p->failed ? VERDICT_WRONG : comparison_build(p->b, left, passes, right, &node->test);
    p->failed |= verdict == VERDICT_WRONG;
    if (verdict != VERDICT_TEST) {
        node->kind = verdict == VERDICT_TRUE ? NODE_TRUE : NODE_FALSE;
    }
    if (verdict != VERDICT_TEST || node->test.asks_unset) {
        return node;
    }
    return only_while_set(p, node->test.left, only_while_set(p, node->test.right, node));
}

static const node_t *parse_or(parser_t *p);

static const node_t *parse_term(parser_t *p) {
    const node_t *node;
    if (++p->depth > MAX_NESTING) {
        fail(p, arena_format(p->b->arena, "a condition nests at most %d deep", MAX_NESTING));
    }
    if (accept(p, "not")) {
        node = node_new(p, NODE_NOT, parse_term(p), NULL);
    } else if (accept(p, "(")) {
        node = parse_or(p);
        if (!accept(p, ")")) {
            fail_at_token(p, "')'");
        }
    } else {
        node = parse_comparison(p);
    }
    p->depth--;
    return node;
}

static const node_t *parse_and(parser_t *p) {
    const node_t *node = parse_term(p);
    while (accept(p, "and")) {
        node = node_new(p, NODE_AND, node, parse_term(p));
    }
    return node;
}

static const node_t *parse_or(parser_t *p) {
    const node_t *node = parse_and(p);
    while (accept(p, "or")) {
        node = node_new(p, NODE_OR, node, parse_and(p));
    }
    return node;
}

typedef struct {
    test_t at[MAX_TESTS];
    uint8_t count;
} backwards_t;

/* Adds the node's tests, last first, and returns where to start. */
static uint8_t flatten(backwards_t *tests, const node_t *node, uint8_t if_true, uint8_t if_false) {
    switch (node->kind) {
    case NODE_TRUE:
        return if_true;
    case NODE_FALSE:
        return if_false;
    case NODE_NOT:
        return flatten(tests, node->left, if_false, if_true);
    case NODE_AND:
        return flatten(tests, node->left, flatten(tests, node->right, if_true, if_false), if_false);
    case NODE_OR:
        return flatten(tests, node->left, if_true, flatten(tests, node->right, if_true, if_false));
    default:
        tests->at[tests->count] = node->test;
        tests->at[tests->count].if_passed = if_true;
        tests->at[tests->count].if_failed = if_false;
        return tests->count++;
    }
}

static uint8_t from_start(uint8_t label, uint8_t start) {
    return label >= FASCIA_FALSE ? label : (uint8_t)(start - label);
}

const condition_t *condition_build(builder_t *b, const char *scalar) {
    if (scalar == NULL) {
        return NULL;
    }
    parser_t p = {.b = b, .text = scalar, .rest = scalar};
    advance(&p);
    const node_t *root = parse_or(&p);
    if (!is(&p, "")) {
        fail_at_token(&p, "'and', 'or' or the end");
    }
    backwards_t backwards = {.count = 0};
    const uint8_t start =
        p.failed ? FASCIA_TRUE : flatten(&backwards, root, FASCIA_TRUE, FASCIA_FALSE);
    if (start == FASCIA_TRUE) {
        return NULL;
    }
    condition_t *condition = ARENA_NEW(b->arena, condition_t, 1);
    condition->place = location_of(scalar);
    for (int i = start; start != FASCIA_FALSE && i >= 0; i--) {
        test_t test = backwards.at[i];
        test.if_passed = from_start(test.if_passed, start);
        test.if_failed = from_start(test.if_failed, start);
        LIST_ADD(b->arena, condition->tests, test);
    }
    if (b->repeated == NULL) { /* it may well be false for some of the repetitions */
        LIST_ADD(b->arena, b->model->conditions, condition);
    }
    return condition;
}

static uint8_t moved(uint8_t label, size_t by, uint8_t if_true) {
    if (label >= FASCIA_FALSE) {
        return label == FASCIA_TRUE ? if_true : label;
    }
    return (uint8_t)(label + by);
}

const condition_t *condition_both(builder_t *b, const condition_t *one, const condition_t *other) {
    if (one == NULL || (other != NULL && other->tests.count == 0)) {
        return other;
    }
    if (other == NULL || one->tests.count == 0) {
        return one;
    }
    condition_t *both = ARENA_NEW(b->arena, condition_t, 1);
    both->place = one->place;
    for (size_t i = 0; i < one->tests.count + other->tests.count; i++) {
        const size_t start = i < one->tests.count ? 0 : one->tests.count;
        const uint8_t if_true = start == 0 ? (uint8_t)one->tests.count : FASCIA_TRUE;
        test_t test = start == 0 ? one->tests.at[i] : other->tests.at[i - start];
        test.if_passed = moved(test.if_passed, start, if_true);
        test.if_failed = moved(test.if_failed, start, if_true);
        LIST_ADD(b->arena, both->tests, test);
    }
    return both;
}

bool condition_mentions(const condition_t *condition, const value_t *value) {
    for (size_t i = 0; condition != NULL && i < condition->tests.count; i++) {
        const test_t *test = &condition->tests.at[i];
        if (test->left.value == value || test->right.value == value) {
            return true;
        }
    }
    return false;
}
