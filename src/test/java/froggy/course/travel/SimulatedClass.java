package froggy.course.travel;

import static froggy.lang.Nanos.SECOND;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.lang.Interpreter;
import froggy.lang.Kont;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.server.run.stay.Hop;
import froggy.syntax.json.Json;
import froggy.testing.FakeTime;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** The real {@link Travellers} among servers that exist only in memory, on a clock that the test moves. */
final class SimulatedClass implements Ledger, Poster {
    static final ServerUrl HOME = ServerUrl.parse("home.invalid");

    enum Manner {
        SOUND,
        /** Sound, and never answers run.html. */
        SILENT,
        /** Sound, and sends each hop twice with the same identity, as a Froggy does that got no answer. */
        REPEATS_HOPS,
        /** Sound, but three times as slow as the limit for a loss. */
        LATE,
        LOSES,
        DOUBLES,
        CHANGES_MOOD,
        DROPS_WORK,
        DROPS_OUTER_FRAMES,
        ADDS_A_LAP,
        SKIPS_SLEEPS,
        RUNS_ON,
        LOSES_ON_WAY_TO_PEER,
        LOSES_VISITORS
    }

    final class Server {
        final ServerUrl url = ServerUrl.parse("lab" + servers.size() + ".invalid");
        final List<Program> running = new ArrayList<>();
        Manner manner;
        double faultRate;
        boolean up = true;
        int postsWhileDown;

        private boolean acts(Manner fault) {
            return manner == fault && random.nextDouble() < faultRate;
        }

        private void run(Program program, boolean fromPeer) {
            if (!(Interpreter.end(program) instanceof Moment.Leaving leaving)) {
                return;
            }
            running.add(program);
            long nanos = acts(Manner.SKIPS_SLEEPS) ? 0 : leaving.time() + (acts(Manner.LATE) ? 90 * SECOND : 0);
            time.after(Duration.ofNanos(nanos).plusMillis(random.nextInt(300)), () -> {
                if (running.remove(program) && !acts(Manner.LOSES) && !(fromPeer && acts(Manner.LOSES_VISITORS))) {
                    leave(program.name(), leaving);
                }
            });
        }

        private void leave(String name, Moment.Leaving leaving) {
            ServerUrl to = ServerUrl.parse(leaving.to().authority());
            Program next =
                    new Program(name, acts(Manner.CHANGES_MOOD) ? "sour" : leaving.mood(), workToSend(leaving.rest()));
            Hop hop = manner == Manner.REPEATS_HOPS ? Hop.start() : null;
            if (to.equals(HOME) || !acts(Manner.LOSES_ON_WAY_TO_PEER)) {
                send(to, next, hop);
            }
            if (acts(Manner.DOUBLES) || (hop != null && to.equals(HOME))) {
                send(to, next, hop);
            }
            if (acts(Manner.RUNS_ON)) {
                run(next, false);
            }
        }

        private Kont workToSend(Kont rest) {
            if (rest instanceof Kont.LoopK loop && acts(Manner.DROPS_OUTER_FRAMES)) {
                return new Kont.LoopK(loop.count(), loop.body(), Kont.DONE);
            }
            if (rest instanceof Kont.LoopK loop && acts(Manner.ADDS_A_LAP)) {
                return new Kont.LoopK(loop.count() + 1, loop.body(), loop.next());
            }
            return acts(Manner.DROPS_WORK) ? Kont.DONE : rest;
        }
    }

    final FakeTime time = new FakeTime();
    final Map<String, LedgerEntry> entries = new LinkedHashMap<>();

    /** Every server that has ever had a fault saved against it, even if that was later revised. */
    final Set<ServerUrl> everBlamed = new HashSet<>();

    boolean firewalled;
    boolean wrongHomeAddress;
    boolean diskFull;
    ServerUrl home = HOME;
    Travellers travellers;

    private final Map<ServerUrl, Server> servers = new LinkedHashMap<>();
    private final Random random;
    private final Duration interval;

    SimulatedClass(long seed, int intervalSeconds) {
        random = new Random(seed);
        interval = Duration.ofSeconds(intervalSeconds);
        crash(0);
    }

    Server add(Manner manner) {
        return add(manner, 1);
    }

    Server add(Manner manner, double faultRate) {
        Server server = new Server();
        server.manner = manner;
        server.faultRate = faultRate;
        servers.put(server.url, server);
        return server;
    }

    /** Kills the instructor's server, and starts it again on the same ledger. */
    void crash(int seconds) {
        travellers = null;
        time.pass(seconds * SECOND);
        travellers = new Travellers(Optional.of(interval), this, this, time.newClock(), random);
    }

    void pass(int seconds) {
        for (int i = 0; i < seconds; i++) {
            for (Server server : servers.values()) {
                if (server.up) {
                    travellers.noteListed(
                            server.url,
                            server.running.stream()
                                    .flatMap(program -> Travellers.findTag(program.name()).stream())
                                    .toList());
                } else {
                    travellers.noteFailedPoll(server.url);
                }
            }
            travellers.tick(conditions());
            time.pass(SECOND);
        }
    }

    Travellers.Conditions conditions() {
        return new Travellers.Conditions(
                List.copyOf(servers.keySet()),
                servers.values().stream()
                        .filter(server -> server.up)
                        .map(server -> server.url)
                        .collect(Collectors.toSet()),
                Optional.of(home));
    }

    private void send(ServerUrl to, Program program, Hop hop) {
        if (to.equals(HOME)) {
            if (!firewalled) {
                arriveHome(program, hop);
            }
        } else if (servers.get(to).up) {
            servers.get(to).run(program, true);
        }
    }

    boolean arriveHome(Program program, Hop hop) {
        return travellers != null
                && !wrongHomeAddress
                && travellers
                        .receive(Json.write(program).getBytes(UTF_8), hop, null)
                        .isPresent();
    }

    @Override
    public void post(ServerUrl to, Program program, String key, Duration stay, Listener listener) {
        Server server = servers.get(to);
        if (to.equals(home)) {
            listener.onResult(arriveHome(program, null) ? Kind.ACCEPTED : Kind.WITHDRAWN, "");
        } else if (server.up) {
            server.run(program, false);
            if (server.manner != Manner.SILENT) {
                listener.onResult(Kind.ACCEPTED, "HTTP 200");
            }
        } else {
            server.postsWhileDown++;
        }
    }

    /** The outcomes in this server's counts. */
    List<TravellerOutcome> outcomes(Server server) {
        return entries.values().stream()
                .filter(entry -> entry.countsFor().contains(server.url))
                .map(entry -> entry.traveller().outcome())
                .toList();
    }

    @Override
    public void save(Collection<LedgerEntry> changed) throws IOException {
        if (diskFull && !changed.isEmpty()) {
            throw new IOException("The disk is full");
        }
        for (LedgerEntry entry : changed) {
            entries.put(entry.traveller().tag(), entry);
            entry.culprit().ifPresent(everBlamed::add);
        }
    }

    @Override
    public Optional<LedgerEntry> find(String tag) {
        return Optional.ofNullable(entries.get(tag));
    }

    @Override
    public List<LedgerEntry> latest(int count) {
        return List.copyOf(entries.values());
    }
}
