package froggy.console.admin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.HttpStatusException;
import froggy.syntax.Printable;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.Objects;

/** Signs in an administrator. The container checks the password and the role. */
public final class AdminLogin {
    public static final String ROLE = "froggy-admin";
    public static final String NEEDS_ROLE = "This needs a user with the role " + ROLE;

    private static final String SCHEME = "Basic ";

    private AdminLogin() {}

    /**
     * Has the container check the user, and ask for a password if need be. A security constraint would do so
     * before {@link SecurityFilter} ran, and then another site could make a visitor's browser ask for it.
     *
     * @return false if the request has been answered
     */
    public static boolean signIn(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        if (!signInBeyondAscii(request) && !request.authenticate(response)) {
            return false;
        }
        if (request.isUserInRole(ROLE)) {
            return true;
        }
        String user = Objects.requireNonNullElse(request.getRemoteUser(), "");
        if (!Objects.requireNonNullElse(request.getHeader("Accept"), "").contains("text/html")) {
            throw new HttpStatusException(
                    403, NEEDS_ROLE + ". In Tomcat's conf/tomcat-users.xml, add it to the user: " + userLine(user));
        }
        AdminPages.noRole(user, FroggyServlet.pathToRoot(request, request.getRequestURI()))
                .writeTo(response);
        return false;
    }

    /** The user's line in tomcat-users.xml once it has the role. The dots stand for what is there already. */
    public static String userLine(String user) {
        String name = Printable.escape(user)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
        return "<user username=\"" + name + "\" password=\"...\" roles=\"...," + ROLE + "\"/>";
    }

    /**
     * Signs in a user whose name or password is not ASCII. Basic authentication names no encoding: most clients send
     * UTF-8 and some ISO-8859-1, while Tomcat 11 reads only the first and Tomcat 10.1 only the second. After false,
     * nothing has been sent, and the container's usual check should follow.
     */
    private static boolean signInBeyondAscii(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return false;
        }
        try {
            String credentials = decode(
                    Base64.getDecoder().decode(header.substring(SCHEME.length()).strip()));
            int colon = credentials.indexOf(':');
            if (colon < 0 || credentials.chars().allMatch(character -> character < 0x80)) {
                return false;
            }
            request.login(credentials.substring(0, colon), credentials.substring(colon + 1));
            return true;
        } catch (IllegalArgumentException | ServletException refused) {
            return false;
        }
    }

    private static String decode(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, ISO_8859_1);
        }
    }
}
