package froggy.cli.serve;

import froggy.cli.CommandException;
import froggy.config.LocaleText;
import java.security.SecureRandom;
import java.util.Base64;

/** The one user of {@code serve}, who has the role that tomcat-users.xml would grant. */
record AdminAccount(String password, boolean generated) {
    static final String VARIABLE = "FROGGY_ADMIN_PASSWORD";
    static final String USER = "admin";

    static AdminAccount fromEnvironment() {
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
}
