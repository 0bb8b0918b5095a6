package froggy.course.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.cli.ScriptedServer;
import froggy.client.ListedProgram;
import froggy.client.ServerUrl;
import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.syntax.ProgramReader;
import froggy.syntax.json.Json;
import froggy.testing.MockPeer;
import froggy.testing.RawHttp;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Lists each program until its goto, and then passes it on, well or badly. */
public final class RingServer implements AutoCloseable {
    public enum Kind {
        SOUND,
        /** Lists a program for long enough to be seen on a loaded machine, and then drops it. */
        LOSES_PROGRAMS,
        NEVER_ANSWERS,
        RUNS_ON_AFTER_GOTO,
        ADDS_ZERO_SLEEP,
        SENDS_TWICE,
        /** Changes the mood of a program that another server has sent. */
        SPOILS_VISITORS
    }

    private final Kind kind;
    private final List<ListedProgram> running = new CopyOnWriteArrayList<>();
    private final MockPeer peer = new MockPeer(this::serve);

    public RingServer(Kind kind) {
        this.kind = kind;
    }

    public ServerUrl url() {
        return ServerUrl.parse(String.valueOf(peer.port()));
    }

    private void serve(MockPeer self, RawHttp wire) throws IOException {
        RawHttp.Message request = wire.read();
        if (kind == Kind.NEVER_ANSWERS) {
            wire.readToEnd();
        } else if (request.firstLine().startsWith("GET")) {
            wire.write(ScriptedServer.json(Json.write(List.copyOf(running))));
        } else {
            wire.write(RawHttp.response(200));
            run(ProgramReader.STANDARD
                    .readBody(request.body().getBytes(UTF_8), null)
                    .program());
        }
    }

    private void run(Program program) throws IOException {
        Moment.Leaving leaving = (Moment.Leaving) Interpreter.end(program);
        ListedProgram listed = new ListedProgram(program.name(), leaving.mood());
        running.add(listed);
        try {
            Thread.sleep(leaving.time() / 1_000_000 * (kind == Kind.LOSES_PROGRAMS ? 3 : 1));
        } catch (InterruptedException closed) {
            return;
        }
        running.remove(listed);
        if (kind != Kind.LOSES_PROGRAMS) {
            boolean spoil = kind == Kind.SPOILS_VISITORS && !program.mood().equals("packed");
            Kont work = kind == Kind.ADDS_ZERO_SLEEP
                    ? new Kont.SeqK(List.of(new Exp.Sleep(BigDecimal.ZERO)), leaving.rest())
                    : leaving.rest();
            String body = Json.write(new Program(program.name(), spoil ? "sour" : leaving.mood(), work));
            for (int copies = kind == Kind.SENDS_TWICE ? 2 : 1; copies > 0; copies--) {
                try (RawHttp next = RawHttp.to(leaving.to().port())) {
                    next.write(RawHttp.post(body.length()) + body).readHead();
                }
            }
        }
        Program rest = new Program(program.name(), leaving.mood(), leaving.rest());
        if (kind == Kind.RUNS_ON_AFTER_GOTO && Interpreter.end(rest) instanceof Moment.Leaving) {
            run(rest);
        }
    }

    @Override
    public void close() throws IOException {
        peer.close();
    }
}
