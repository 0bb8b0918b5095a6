package froggy.host.stay;

import java.util.List;
import java.util.OptionalLong;

/** Part of a list, and where the next part starts if there is more. */
public record Page<T>(List<T> items, OptionalLong next) {}
