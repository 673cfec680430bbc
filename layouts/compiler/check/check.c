/* The order of the checks, and the small ones. */
#include "layouts/compiler/check/check.h"

#include "layouts/compiler/check/context.h"

static void conditions_check(check_t *c) {
    for (size_t i = 0; i < c->model->conditions.count; i++) {
        const condition_t *condition = c->model->conditions.at[i];
        if (!solver_allows(c->solver, condition, NULL)) {
            report_warning(c->report, condition->place,
                           "this condition is never true, whatever the values are within their "
                           "ranges");
        }
    }
}

static void units_check(check_t *c, const value_t *value) {
    claims_t claims = {0};
    for (size_t i = 0; i < value->units.count; i++) {
        const unit_t *unit = &value->units.at[i];
        LIST_ADD(c->arena, claims, (claim_t){unit->when, false});
        if (i > 0 && solver_allows(c->solver, unit->when, NULL) &&
            solver_ask(c->solver, claims.at, claims.count, NULL) == ANSWER_NEVER) {
            report_warning(c->report, unit->place,
                           "this unit never shows: whenever it applies, an earlier one does too; "
                           "move this one up");
        }
        claims.at[i].negated = true;
    }
}

static void clock_check(check_t *c) {
    const panel_t *panel = &c->model->panel;
    const spec_display_t *spec = c->model->spec->display;
    const bus_facts_t *bus = bus_facts(panel->bus);
    if (bus->rated_hz != 0 && panel->clock_hz > bus->rated_hz && spec != NULL &&
        spec->clock != NULL) {
        report_warning(c->report, location_of(spec->clock),
                       "a %s is rated for %lu Hz, and this clock is %lu Hz", bus->chip,
                       (unsigned long)bus->rated_hz, (unsigned long)panel->clock_hz);
    }
}

static bool is_checked(const model_t *model, const model_options_t *options, size_t language) {
    return !options->one_language || options->language == NULL ||
           language == (size_t)model->language->initial;
}

static check_t check_begin(lower_t *l, const model_options_t *options) {
    return (check_t){.l = l,
                     .arena = l->arena,
                     .model = l->model,
                     .report = l->report,
                     .solver = solver_new(l->arena),
                     .language = l->model->language ? (size_t)l->model->language->initial : 0,
                     .warns = options->warnings};
}

static void languages_check(check_t *c, const model_options_t *options) {
    report_t *all = c->report;
    LIST_OF(report_case_t) cases = {0};
    for (c->language = 0; c->language < c->model->languages.count; c->language++) {
        if (!is_checked(c->model, options, c->language)) {
            continue;
        }
        c->report = report_new(c->arena, NULL);
        fit_check(c);
        if (c->warns) {
            texts_check(c);
            slots_check(c);
        }
        LIST_ADD(c->arena, cases,
                 (report_case_t){c->report, c->model->languages.at[c->language].id});
    }
    c->report = all;
    report_merge(all, cases.at, cases.count, c->model->languages.count, "in");
}

bool check_ui(lower_t *l, const model_options_t *options) {
    const size_t errors = report_errors(l->report);
    check_t c = check_begin(l, options);
    overlaps_check(&c);
    if (c.warns) {
        keys_check(&c);
    }
    reachability_check(&c);
    if (c.warns) {
        conditions_check(&c);
        for (size_t i = 0; i < c.model->values.count; i++) {
            units_check(&c, c.model->values.at[i]);
        }
        clock_check(&c);
    }
    languages_check(&c, options);
    return report_errors(l->report) == errors;
}

const size_t *check_slot_demands(lower_t *l, const model_options_t *options) {
    size_t *demands = ARENA_NEW(l->arena, size_t, l->model->pages.count);
    check_t c = check_begin(l, options);
    for (c.language = 0; c.language < l->model->languages.count; c.language++) {
        if (is_checked(l->model, options, c.language)) {
            slots_measure(&c, demands);
        }
    }
    return demands;
}
