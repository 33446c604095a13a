menu main;
    option { 1 + 1 }, action { };
    option { 2 + 2 }, key four;
    option "Disks", sub menu disks;
    option "Disks again", sub menu disks;
    option "Quit", key "exit", exit;

menu disks;
    option "One", exit;
