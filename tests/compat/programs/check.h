/* The checks are written in what C11 and C++11 have in common, and are built as both. */
#ifndef CHECK_H
#define CHECK_H

#ifdef __cplusplus
extern "C" {
#endif

/* Print the result, and end the program. */
void check_failed(const char *file, int line);
void checks_passed(void);

#ifdef __cplusplus
}
#endif

#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__))

void check_generated_calls(void);
void check_display_calls(void);

#endif
