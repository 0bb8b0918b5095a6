package froggy.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;

/**
 * Signs in a user whose name or password is not ASCII. Basic authentication names no encoding: most clients send UTF-8
 * and some ISO-8859-1, while Tomcat 11 reads only the first and Tomcat 10.1 only the second. The container still checks
 * the password.
 */
final class NonAsciiLogin {
    private static final String SCHEME = "Basic ";

    private NonAsciiLogin() {}

    /** After false, nothing has been sent, and the container's usual check should follow. */
    static boolean succeeds(HttpServletRequest request) {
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
