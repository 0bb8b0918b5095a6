package froggy.host;

/** A running program as every Froggy server lists it. */
public record Listing(String name, String mood) {}
