package froggy.syntax;

import froggy.lang.Program;
import java.util.List;

/** A program that was read, with a warning for each thing in it that other servers may refuse. */
public record Reading(Program program, List<String> warnings) {
    public Reading {
        warnings = List.copyOf(warnings);
    }
}
