package froggy.lang;

/** What travels between servers. The name is a label, not an identity. */
public record Program(String name, String mood, Kont kont) {}
