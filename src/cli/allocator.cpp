// jemalloc reads its settings from this name. A large program's trees fill hundreds of megabytes, and in huge
// pages they cost one fault for every 2 MiB, not 512. Only one thread works. What a stage has freed goes back
// to the system after a tenth of a second, unless the next has use for it.
extern "C" const char* const malloc_conf;
const char* const malloc_conf = "thp:always,narenas:1,dirty_decay_ms:100";
