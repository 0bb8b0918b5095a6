package froggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.cli.serve.AdminAccount;
import froggy.client.ClientResponse;
import froggy.client.FroggyClient;
import froggy.server.config.LocaleText;
import froggy.syntax.Printable;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.io.Console;
import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cancel",
        description = "Cancel every program with a name, from a sender, or both.",
        footer = "%nThe password comes from " + AdminAccount.VARIABLE + ", or is asked for on a terminal.")
final class CancelCommand extends Subcommand {
    private static final String PAGE = "api/programs/cancel";

    /** The server answers when it has been through all of its programs. */
    private static final Duration TIMEOUT = Duration.ofMinutes(5);

    @Mixin
    private ServerOption server = new ServerOption();

    @Option(names = "--name", paramLabel = "NAME", description = "The programs' exact name.")
    private @Nullable String name;

    @Option(names = "--sender", paramLabel = "ADDRESS", description = "The IP address that they came from.")
    private @Nullable String sender;

    @Option(names = "--for", paramLabel = "SECONDS", description = "Also cancel those that arrive during this time.")
    private @Nullable Long seconds;

    @Option(names = "--user", paramLabel = "USER", description = "The administrator (default: admin).")
    private String user = AdminAccount.USER;

    @Override
    public Integer call() throws IOException {
        Map<String, String> fields = fields();
        FroggyClient client = server.client(TIMEOUT);
        String credentials = Base64.getEncoder().encodeToString((user + ":" + password(client)).getBytes(UTF_8));
        ClientResponse response;
        try {
            response = client.postForm(PAGE, fields, Map.of("Authorization", "Basic " + credentials));
        } catch (ConnectException unreachable) {
            throw unreachable;
        } catch (IOException noAnswer) {
            throw new CommandException(
                    noAnswer.getMessage() + ". Programs may have been cancelled, and it is safe to try again",
                    noAnswer);
        }
        JsonObject result = response.fields();
        if (!response.succeeded() || !(result.get("cancelled") instanceof JsonNumber)) {
            throw new CommandException(explain(response, client));
        }
        report(result, client);
        return ExitCode.OK;
    }

    private Map<String, String> fields() {
        if (name == null && sender == null) {
            throw usageError("Expected --name, --sender or both");
        }
        if (Stream.of(name, user).anyMatch(text -> text != null && LocaleText.isGarbled(text))) {
            throw usageError("The --name or --user " + LocaleText.PROBLEM);
        }
        // An unset shell variable must not widen the match to every sender.
        if (sender != null && sender.isBlank()) {
            throw usageError("Expected an IP address after --sender but found nothing");
        }
        if (user.contains(":")) {
            throw usageError("A --user cannot hold a colon. Give the password in " + AdminAccount.VARIABLE);
        }
        Map<String, String> fields = new LinkedHashMap<>();
        Optional.ofNullable(name).ifPresent(value -> fields.put("name", value));
        Optional.ofNullable(sender).ifPresent(value -> fields.put("sender", value));
        Optional.ofNullable(seconds).ifPresent(value -> fields.put("for", value.toString()));
        return fields;
    }

    private String password(FroggyClient client) {
        return AdminAccount.passwordFromEnvironment()
                .or(() -> askForPassword(client))
                .orElseThrow(() -> new CommandException("Expected the password of " + user + ". Set "
                        + AdminAccount.VARIABLE + ", or run this on a terminal with no redirection and type it"));
    }

    @SuppressWarnings("SystemConsoleNull") // From Java 22 to 24 it may have no terminal, and then reads the input.
    private Optional<String> askForPassword(FroggyClient client) {
        Console console = System.console();
        char[] typed = console == null ? null : console.readPassword("Password of %s at %s: ", user, client.url());
        Optional<String> password = Optional.ofNullable(typed).map(String::new);
        if (password.filter(LocaleText::isGarbled).isPresent()) {
            throw new CommandException("The password " + LocaleText.PROBLEM);
        }
        return password.filter(text -> !text.isEmpty());
    }

    private String explain(ClientResponse response, FroggyClient client) {
        return switch (response.status()) {
            case HttpStatus.SC_UNAUTHORIZED -> client.url() + " did not accept that password for the user " + user;
            case HttpStatus.SC_OK, HttpStatus.SC_NOT_FOUND, HttpStatus.SC_METHOD_NOT_ALLOWED ->
                client.url() + " cannot cancel by name or sender (HTTP " + response.status()
                        + "). It is an older Froggy, or another kind of server";
            default -> client.url() + PAGE + " answered " + response.describe();
        };
    }

    private void report(JsonObject result, FroggyClient client) {
        int cancelled = result.getInt("cancelled");
        int discarded = result.getInt("discarded", 0);
        int sending = result.getInt("sending", 0);
        out().println(
                        cancelled + discarded + sending == 0
                                ? "No program here matches."
                                : "Cancelled " + cancelled + " running and discarded " + discarded + " stranded.");
        int mayHaveArrived = result.getInt("mayHaveArrived", 0);
        if (mayHaveArrived > 0) {
            out().println(mayHaveArrived
                    + " of them may have arrived at the next server on an earlier try, and may run on there.");
        }
        if (sending > 0) {
            out().println("Too late for " + sending + " being sent to another server.");
        }
        if (result.get("order") instanceof JsonObject order) {
            out().println(Printable.escape("Matches that arrive in the next " + order.getInt("secondsLeft", 0)
                    + " s will be cancelled. To lift this order, see " + client.url() + FroggyClient.STATUS));
        } else if (sending > 0 || cancelled + discarded == 0) {
            out().println("To catch a program that is on its way, add --for SECONDS.");
        }
        if (!result.getBoolean("saved", true)) {
            err().println("warning: The server cannot write to its store, so a crash would undo this.");
        }
    }
}
