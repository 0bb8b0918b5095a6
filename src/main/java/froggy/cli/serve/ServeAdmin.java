package froggy.cli.serve;

import froggy.cli.CommandFailure;
import froggy.config.LocaleText;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;

/** The one user of {@code serve}, who has the role that tomcat-users.xml would grant. */
public record ServeAdmin(String password, boolean madeUp) {
    public static final String VARIABLE = "FROGGY_ADMIN_PASSWORD";
    static final String USER = "admin";

    public static ServeAdmin fromEnvironment() {
        String given = LocaleText.getenv(VARIABLE);
        if (given != null && !given.isEmpty()) {
            if (LocaleText.isGarbled(given)) {
                throw new CommandFailure(VARIABLE + " " + LocaleText.PROBLEM);
            }
            return new ServeAdmin(given, false);
        }
        byte[] secret = new byte[12];
        new SecureRandom().nextBytes(secret);
        return new ServeAdmin(Base64.getUrlEncoder().encodeToString(secret), true);
    }

    public Optional<String> announcement() {
        return madeUp
                ? Optional.of("To cancel programs, sign in as " + USER + " with the password " + password + " (or set "
                        + VARIABLE + ").")
                : Optional.empty();
    }
}
