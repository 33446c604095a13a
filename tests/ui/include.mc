include "missing.mc";
include "include.mc";
