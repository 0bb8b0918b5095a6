package froggy.course.check;

import static froggy.course.check.Failure.fail;

import froggy.client.AnswerTooLongException;
import froggy.client.ClientResponse;
import froggy.client.FroggyClient;
import froggy.course.check.Failure.Symptom;
import froggy.lang.Program;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The methods of the probes that judge json-status.html and status.html as pages. */
final class PageProbes {
    /** With more programs than this, status.html may show only some. */
    private static final int MAX_ALWAYS_SHOWN = 20;

    /** A parsed page takes many times its size. */
    private static final int MAX_PARSED_BYTES = 256 << 10;

    private static final String SHOWN = "a page with the program's name and mood";

    private PageProbes() {}

    static Optional<Failure> listing(ScenarioRun run) {
        try {
            run.server().pages().forEachProgram(program -> {});
            return Optional.empty();
        } catch (IOException failure) {
            return fail(failure, "an array such as [{\"name\":\"Ada\",\"mood\":\"calm\"}]");
        }
    }

    static Optional<Failure> mediaType(ScenarioRun run) throws IOException {
        String expected = "Content-Type: application/json";
        String type =
                run.server().pages().getStartOrThrow(FroggyClient.JSON_STATUS).mediaType();
        String found = type.isEmpty() ? "no Content-Type" : "Content-Type: " + type;
        return found.equals(expected) ? Optional.empty() : fail(Symptom.BAD_PAGE, expected, found);
    }

    /** The page may shorten a name or change its case. */
    static Optional<Failure> showsProgram(ScenarioRun run) throws IOException, InterruptedException {
        Program program = run.scenario().programs().get(0);
        return judgeStatusPage(run, (response, page) -> {
            boolean named = contains(response, program.name());
            if (named && contains(response, program.mood())) {
                return Optional.empty();
            }
            return isExcused(run, page)
                    ? Optional.empty()
                    : fail(
                            named ? Symptom.BAD_PAGE : Symptom.UNSEEN,
                            SHOWN,
                            "a page without its " + (named ? "mood" : "name"));
        });
    }

    /** The program's name is {@code <u>Eve</u>} and its mood is {@code <s>sly</s>}. */
    static Optional<Failure> escapesText(ScenarioRun run) throws IOException, InterruptedException {
        return judgeStatusPage(run, (response, page) -> {
            boolean rawName = page.selectFirst("u:containsOwn(eve)") != null;
            boolean rawMood = page.selectFirst("s:containsOwn(sly)") != null;
            if ((rawName || rawMood) && !response.mediaType().equals("text/plain")) {
                return fail(
                        Symptom.BAD_PAGE,
                        "a page that shows names and moods as text",
                        "an unsafe page, in which the " + (rawName ? "name" : "mood") + " has become an HTML element");
            }
            return contains(response, "sly") || isExcused(run, page)
                    ? Optional.empty()
                    : fail(Symptom.UNSEEN, SHOWN, "a page without its mood");
        });
    }

    private static Optional<Failure> judgeStatusPage(
            ScenarioRun run, BiFunction<ClientResponse, Document, Optional<Failure>> judge)
            throws IOException, InterruptedException {
        run.send();
        run.awaitListed();
        ClientResponse response;
        try {
            response = run.server().pages().get(FroggyClient.STATUS, MAX_PARSED_BYTES);
        } catch (AnswerTooLongException tooLong) {
            run.couldNotVerify("the page has over " + (MAX_PARSED_BYTES >> 10) + " KiB");
            return Optional.empty();
        } catch (IOException failure) {
            return fail(failure, SHOWN);
        }
        return response.succeeded()
                ? judge.apply(response, Jsoup.parse(response.text()))
                : fail(Symptom.BAD_PAGE, SHOWN, "status.html answered " + response.describe());
    }

    private static boolean contains(ClientResponse response, String text) {
        return response.text().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether a correct page might lack the program. If so, the result says that it was not verified. */
    private static boolean isExcused(ScenarioRun run, Document page) {
        if (page.selectFirst("script[src], iframe[src]") != null
                || page.select("script").stream()
                        .anyMatch(script -> !script.data().isBlank())) {
            run.couldNotVerify("a script may fill in the page, and check runs none; look at it in a browser");
            return true;
        }
        if (run.listedCount() > MAX_ALWAYS_SHOWN) {
            run.couldNotVerify("over " + MAX_ALWAYS_SHOWN + " programs are running, and the page may show only some");
            return true;
        }
        return false;
    }
}
