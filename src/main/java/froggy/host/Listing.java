package froggy.host;

/** One entry of json-status.html. */
public record Listing(String name, String mood) {}
