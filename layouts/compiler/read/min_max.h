/* Each evaluates an argument twice. Some systems' headers have them too. */
#ifndef LAYOUTS_COMPILER_READ_MIN_MAX_H
#define LAYOUTS_COMPILER_READ_MIN_MAX_H

#ifndef MIN
#define MIN(one, other) ((one) < (other) ? (one) : (other))
#endif
#ifndef MAX
#define MAX(one, other) ((one) > (other) ? (one) : (other))
#endif

#endif
