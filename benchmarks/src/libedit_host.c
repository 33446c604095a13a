/* The peer of the editor's benchmark: `paste` reads one line, and `load FILE` loads a history. */
#include <histedit.h>
#include <limits.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>

static char *prompt(EditLine *editor) {
    (void)editor;
    return "> ";
}

int main(int argc, char **argv) {
    setlocale(LC_ALL, "");
    if (argc == 3 && strcmp(argv[1], "load") == 0) {
        History *entries = history_init();
        HistEvent event;
        history(entries, &event, H_SETSIZE, INT_MAX);
        return history(entries, &event, H_LOAD, argv[2]) < 0;
    }
    EditLine *editor = el_init("peer", stdin, stdout, stderr);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_PROMPT, prompt);
    int length = 0;
    el_gets(editor, &length);
    el_end(editor);
    printf("length %d.\n", length - 1);
    return 0;
}
