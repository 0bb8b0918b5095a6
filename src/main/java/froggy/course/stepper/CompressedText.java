package froggy.course.stepper;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.server.web.support.HttpStatusException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/** Text as a link holds it: UTF-8, compressed with zlib, in URL-safe Base64. Old links must stay readable. */
record CompressedText(String base64) {

    static CompressedText of(String text) {
        try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
            return new CompressedText(Base64.getUrlEncoder().withoutPadding().encodeToString(in.readAllBytes()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The text's size in bytes, found without keeping it. It throws a 413 if that is over the limit. */
    long size(int maxBytes) {
        try (InputStream in = open()) {
            long size = in.skip(maxBytes + 1L);
            if (size > maxBytes) {
                throw new HttpStatusException(413, "The program is over the limit of " + maxBytes + " bytes");
            }
            return size;
        } catch (IOException | IllegalArgumentException damaged) {
            throw damaged();
        }
    }

    /** Check the {@link #size} first, since a short link can hold a great deal. */
    String expand() {
        try (InputStream in = open()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException | IllegalArgumentException damaged) {
            throw damaged();
        }
    }

    private InputStream open() {
        return new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(base64)));
    }

    private static HttpStatusException damaged() {
        return new HttpStatusException(
                400, "The program in this link is cut short or changed. Ask for the whole link again");
    }
}
