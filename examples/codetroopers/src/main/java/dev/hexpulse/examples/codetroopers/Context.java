package dev.hexpulse.examples.codetroopers;

/** The server's question: what does this trooper do next? */
record Context(Trooper self, World world) {}
