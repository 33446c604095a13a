{
#include <stdio.h>
}
menu main;
	option "A", action { int *answer = arg; /* see /* above */ *answer = 1; };
