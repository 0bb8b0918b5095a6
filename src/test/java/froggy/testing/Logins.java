package froggy.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.List;

/** Signs in by cancelling a program that does not exist, which gets 404 once the password is accepted. */
public final class Logins {
    private Logins() {}

    /** In both encodings that clients use. A wrong password must still be refused. */
    public static void assertAccepted(Site site, String user, String password) {
        for (Charset charset : List.of(UTF_8, ISO_8859_1)) {
            assertThat(status(site, user + ":" + password + "é", charset)).isEqualTo(401);
            assertThat(status(site, user + ":" + password, charset))
                    .as(charset.name())
                    .isEqualTo(404);
        }
    }

    private static int status(Site site, String credentials, Charset charset) {
        String header = "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(charset));
        return site.send("POST", "api/programs/none/cancel", new byte[0], "Authorization", header)
                .statusCode();
    }
}
