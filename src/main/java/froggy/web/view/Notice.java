package froggy.web.view;

import java.util.Optional;

/**
 * A page with one thing to say, mostly an error.
 *
 * @param about the page of the program that it concerns
 */
public record Notice(int status, String title, String detail, Optional<String> about) {

    public static Notice error(int status, String detail) {
        return new Notice(status, title(status), detail, Optional.empty());
    }

    private static String title(int status) {
        return switch (status) {
            case 401 -> "Administrators only";
            case 403 -> "Not allowed";
            case 404 -> "No frog here";
            default -> status >= 500 ? "Something went splash" : "That did not work";
        };
    }
}
