/* The checks of the contract. Each has a process of its own, with the FMU's library not yet loaded. */
#ifndef CHECKS_H
#define CHECKS_H

#include "run.h"

extern const char *folder;
extern char library[TEXT_SIZE];

void check_host(void);
void check_locale(void);
void check_paths(void);
void check_tables(void);
void check_instance_cycles(void);
void check_load_cycles(void);
void check_crowd(void);
void check_replay(void);
void check_time(void);
void check_dependencies(void);
void check_refusals(void);
void check_random_calls(void);

/* Fails unless a call was refused with a message that has these words and shows no internal fault. */
void require_refusal(Instance *instance, int status, const char *words, const char *what);

#endif
