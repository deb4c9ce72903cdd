/* A server for `difftest --bison`. All numbers are 32 bits, in the machine's byte order.

   It first writes the numbers of token kinds and node kinds that it was exported with, and the year
   of its edition. Then, for each request on standard input (a count, and that many token kinds of
   one byte), it writes the number of nodes, which is 0 for a syntax error, and each node's kind and
   token in postorder. */

#include <stdio.h>
#include <stdlib.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

static uint8_t *kinds;
static uint32_t token_count, position;

static int yylex(void) {
  if (position == token_count) return 0;
  yylval.first = position;
  return FIRST_TOKEN + kinds[position++];
}

static void yyerror(const char *message) { (void)message; }

static void *resize(void *block, size_t bytes) {
  block = realloc(block, bytes + 1);
  if (!block) abort();
  return block;
}

int main(void) {
#ifdef _WIN32
  /* In text mode, the bytes 10, 13 and 26 would not get through as they are. */
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
#endif
  uint32_t greeting[] = {TOKEN_KIND_COUNT, NODE_KIND_COUNT, EDITION}, *reply = NULL;
  fwrite(greeting, sizeof greeting, 1, stdout);
  while (fflush(stdout) == 0 && fread(&token_count, sizeof token_count, 1, stdin) == 1) {
    /* No token has more than two nodes. */
    size_t most_nodes = 2 * (size_t)token_count;
    kinds = resize(kinds, token_count);
    links = resize(links, most_nodes * sizeof *links);
    reply = resize(reply, (1 + 2 * most_nodes) * sizeof *reply);
    if (fread(kinds, 1, token_count, stdin) != token_count) return 2;

    position = link_count = 0;
    reply[0] = yyparse() == 0 ? link_count : 0;
    for (uint32_t i = 0, at = root.first; i < reply[0]; i++, at = links[at].next) {
      reply[1 + 2 * i] = links[at].kind;
      reply[2 + 2 * i] = links[at].token;
    }
    fwrite(reply, sizeof *reply, 1 + 2 * (size_t)reply[0], stdout);
  }
  return 0;
}
