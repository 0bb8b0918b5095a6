package froggy.cli.serve;

import froggy.cli.CommandException;
import froggy.server.config.LocaleText;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;

/** The one user of {@code serve}, who has the role that tomcat-users.xml would grant. */
public record AdminAccount(String password, boolean generated) {
    public static final String VARIABLE = "FROGGY_ADMIN_PASSWORD";
    public static final String USER = "admin";

    static AdminAccount fromEnvironment() {
        return passwordFromEnvironment()
                .map(given -> new AdminAccount(given, false))
                .orElseGet(AdminAccount::generate);
    }

    public static Optional<String> passwordFromEnvironment() {
        String given = LocaleText.getenv(VARIABLE);
        if (given != null && LocaleText.isGarbled(given)) {
            throw new CommandException(VARIABLE + " " + LocaleText.PROBLEM);
        }
        return Optional.ofNullable(given).filter(text -> !text.isEmpty());
    }

    private static AdminAccount generate() {
        byte[] secret = new byte[12];
        new SecureRandom().nextBytes(secret);
        return new AdminAccount(Base64.getUrlEncoder().encodeToString(secret), true);
    }
}
