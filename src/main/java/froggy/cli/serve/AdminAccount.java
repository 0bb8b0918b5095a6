package froggy.cli.serve;

import froggy.cli.CommandException;
import froggy.config.LocaleText;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;

/** The one user of {@code serve}, who has the role that tomcat-users.xml would grant. */
public record AdminAccount(String password, boolean generated) {
    public static final String VARIABLE = "FROGGY_ADMIN_PASSWORD";
    static final String USER = "admin";

    public static AdminAccount fromEnvironment() {
        String given = LocaleText.getenv(VARIABLE);
        if (given != null && !given.isEmpty()) {
            if (LocaleText.isGarbled(given)) {
                throw new CommandException(VARIABLE + " " + LocaleText.PROBLEM);
            }
            return new AdminAccount(given, false);
        }
        byte[] secret = new byte[12];
        new SecureRandom().nextBytes(secret);
        return new AdminAccount(Base64.getUrlEncoder().encodeToString(secret), true);
    }

    public Optional<String> announcement() {
        return generated
                ? Optional.of("To cancel programs, sign in as " + USER + " with the password " + password + " (or set "
                        + VARIABLE + ").")
                : Optional.empty();
    }
}
