/* Carbon's grammar, written by `difftest grammar export --format bison`.
   Precedence is in the productions alone. Actions link the nodes of the tree in postorder. */

%expect 0
%define api.value.type {struct run}

%code requires {
#include <stdint.h>

/* A linked run of nodes. A terminal's value is its token's index, in `first`. */
struct run { uint32_t first, last; };
}

%code {
/* Operator chains have no limit, so neither has the stack. */
#define YYMAXDEPTH 1000000000

static int yylex(void);
static void yyerror(const char *message);

static struct link { uint32_t kind, token, next; } *links;
static uint32_t link_count;
static struct run root;

static inline struct run node(uint32_t kind, struct run token) {
  links[link_count] = (struct link){kind, token.first, 0};
  link_count++;
  return (struct run){link_count - 1, link_count - 1};
}

static inline struct run sequence(const struct run *parts, int count) {
  for (int i = 1; i < count; i++) links[parts[i - 1].last].next = parts[i].first;
  return (struct run){parts[0].first, parts[count - 1].last};
}

#define SEQ(...) \
  sequence((struct run[]){__VA_ARGS__}, sizeof((struct run[]){__VA_ARGS__}) / sizeof(struct run))
}

