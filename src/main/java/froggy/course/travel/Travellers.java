package froggy.course.travel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.course.travel.TravellerJudge.Homecoming;
import froggy.server.run.stay.Hop;
import froggy.server.run.time.Clock;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sends travellers to a class from a running server, and keeps their ledger.
 *
 * <p>A traveller that comes home does not run here. It is judged, and if its tour goes on, this class posts the next
 * leg. So it goes only where its route says, whatever came home. Each is saved before it is posted. Any thread may call
 * this class, whose lock is never held while waiting for a server or the disk.
 */
public final class Travellers {
    /** How long after it is due a traveller is lost. */
    public static final Duration GRACE = Duration.ofSeconds(30);

    private static final Logger LOG = Logger.getLogger(Travellers.class.getName());
    private static final String TAG_START = "-trip";
    private static final Pattern TAG = Pattern.compile(TAG_START + "[0-9a-f]{16}");
    private static final Duration LATE = Duration.ofSeconds(2);

    private static final int TICKS_TO_FIND_HOME = 5;

    /** These bound the memory that a short interval can take. */
    private static final int MAX_OUT_PER_SERVER = 100;

    private static final int MAX_OUT = 10_000;

    /**
     * The class as the polls show it.
     *
     * @param home where travellers should come back to, if that is known
     */
    public record Conditions(List<ServerUrl> roster, Set<ServerUrl> up, Optional<ServerUrl> home) {}

    private final Optional<RoutePlanner> planner;
    private final Ledger ledger;
    private final Poster poster;
    private final Random random;
    private final Excuses excuses;
    private final HomeCheck homeCheck;
    private final RecentEntries recent = new RecentEntries();

    /** The servers that a traveller has come home from since the start. Only they are given others' travellers. */
    private final Set<ServerUrl> proven = new HashSet<>();

    private boolean lostOnOtherMachine;
    private int ticksWithoutHome;
    private boolean loaded;
    private boolean ledgerFailing;

    /**
     * @param interval empty to send none, and only wait for those that an earlier run sent
     * @param random must be secure, since names and secrets come from it
     */
    public Travellers(Optional<Duration> interval, Ledger ledger, Poster poster, Clock clock, Random random) {
        this.planner = interval.map(length -> new RoutePlanner(length, random));
        this.ledger = ledger;
        this.poster = poster;
        this.random = random;
        this.excuses = new Excuses(clock);
        this.homeCheck = new HomeCheck(newTag());
    }

    private String newTag() {
        return TAG_START + HexFormat.of().toHexDigits(random.nextLong());
    }

    /** The first traveller's tag in a name or a body. */
    public static Optional<String> findTag(String text) {
        return TAG.matcher(text).results().findFirst().map(MatchResult::group);
    }

    /** A name without its tag, for a place that has little room. */
    public static String shortName(String name) {
        return TAG.matcher(name).replaceFirst("");
    }

    /** Settles, saves and sends whatever is due. One thread must call it about once a second. */
    public void tick(Conditions conditions) {
        List<Runnable> posts = new ArrayList<>();
        try {
            loadOnce();
            List<LedgerEntry> changes = advance(conditions, posts);
            ledger.save(changes);
            noteSaved(changes);
            posts.forEach(Runnable::run);
        } catch (IOException failure) {
            noteUnsaved(failure);
        }
    }

    private void loadOnce() throws IOException {
        if (!loaded) {
            List<LedgerEntry> latest = ledger.latest(RecentEntries.MAX_ENDED);
            synchronized (this) {
                latest.forEach(recent::load);
            }
            loaded = true;
        }
    }

    private synchronized List<LedgerEntry> advance(Conditions conditions, List<Runnable> posts) {
        Instant now = excuses.now();
        ticksWithoutHome = conditions.home().isEmpty() ? ticksWithoutHome + 1 : 0;
        if (planner.isPresent() && conditions.home().isPresent()) {
            checkHome(conditions.home().get(), now, posts);
        }
        Set<ServerUrl> ready = ledgerFailing ? Set.of() : readyServers(conditions);
        for (Traveller traveller : recent.out()) {
            if (traveller.currentLegHas(Kind.RETURNED)) {
                beginNextLeg(traveller, ready, now, posts);
            } else if (now.isAfter(traveller.due(traveller.leg()).plus(GRACE))) {
                update(traveller, traveller.with(now, Kind.OVERDUE, ""));
            }
        }
        if (planner.isPresent() && conditions.home().isPresent() && homeCheck.hasResult()) {
            List<ServerUrl> partners = conditions.roster().stream()
                    .filter(server -> ready.contains(server) && proven.contains(server))
                    .toList();
            for (Route route : planner.get().due(conditions.roster(), ready, partners, now)) {
                Traveller traveller =
                        Traveller.start(route, conditions.home().get().asGoto(), newTag(), now, random);
                excuses.noteSent(traveller);
                begin(traveller, posts);
            }
        }
        excuses.forgetAllBut(recent.out());
        recent.assignBlame(conditions.roster().size(), now);
        return recent.unsaved();
    }

    private void checkHome(ServerUrl home, Instant now, List<Runnable> posts) {
        boolean late = recent.out().stream().anyMatch(traveller -> {
            Duration past = Duration.between(traveller.due(traveller.leg()), now);
            return past.compareTo(LATE) >= 0 && past.compareTo(LATE.multipliedBy(2)) <= 0;
        });
        homeCheck
                .startIfDue(now, late)
                .ifPresent(scout -> posts.add(() -> poster.post(
                        home, scout, newTag(), HomeCheck.TIMEOUT, (kind, detail) -> onHomeCheckResult(kind))));
        if (!homeCheck.isReachable()) {
            excuses.noteTrouble("this server could not be reached at its own address");
        }
    }

    private synchronized void onHomeCheckResult(Kind kind) {
        if (kind != Kind.ACCEPTED) {
            homeCheck.failed();
        }
    }

    private Set<ServerUrl> readyServers(Conditions conditions) {
        List<Traveller> out = recent.out();
        if (planner.isEmpty() || conditions.home().isEmpty() || out.size() >= MAX_OUT) {
            return Set.of();
        }
        Map<ServerUrl, Integer> held = new HashMap<>();
        out.forEach(traveller -> held.merge(traveller.currentLeg().first(), 1, Integer::sum));
        return conditions.up().stream()
                .filter(server -> Route.canSend(server, conditions.home().get()))
                .filter(server -> held.getOrDefault(server, 0) < MAX_OUT_PER_SERVER)
                .collect(Collectors.toSet());
    }

    private void beginNextLeg(Traveller traveller, Set<ServerUrl> ready, Instant now, List<Runnable> posts) {
        Traveller next = traveller.with(new TravellerEvent(now, Kind.POSTED, traveller.leg() + 1, ""));
        if (ready.containsAll(next.currentLeg().servers())) {
            begin(next, posts);
        } else {
            recent.put(next.with(now, Kind.WITHDRAWN, "its next server could not be sent a traveller just then"));
        }
    }

    private void begin(Traveller traveller, List<Runnable> posts) {
        recent.put(traveller);
        int leg = traveller.leg();
        posts.add(() -> poster.post(
                traveller.currentLeg().first(),
                traveller.programToPost(leg),
                postKey(traveller),
                traveller.currentLeg().stay(),
                (kind, detail) -> onPostResult(traveller.tag(), leg, kind, detail)));
    }

    private static String postKey(Traveller traveller) {
        return traveller.tag() + "-" + traveller.leg();
    }

    private synchronized void onPostResult(String tag, int leg, Kind kind, String detail) {
        recent.find(tag)
                .filter(traveller -> traveller.leg() == leg && traveller.outcome() == TravellerOutcome.OUT)
                .ifPresent(traveller -> recent.put(traveller.with(excuses.now(), kind, detail)));
    }

    /** Stores a change that may be a new fault, which is then excused if it should be. */
    private void update(Traveller before, Traveller after) {
        if (after.equals(before)) {
            return;
        }
        boolean needsExcuse =
                after.outcome().isFault() && after.first(Kind.EXCUSED).isEmpty();
        Optional<String> excuse = needsExcuse ? excuses.find(before, after) : Optional.empty();
        if (needsExcuse && excuse.isEmpty() && after.outcome() == TravellerOutcome.LOST) {
            lostOnOtherMachine |= !Route.isLoopback(after.currentLeg().last().host());
        }
        recent.put(excuse.map(reason -> after.with(excuses.now(), Kind.EXCUSED, reason))
                .orElse(after));
    }

    private synchronized void noteSaved(List<LedgerEntry> saved) {
        recent.markSaved(saved);
        ledgerFailing = false;
    }

    private synchronized void noteUnsaved(IOException failure) {
        LOG.log(Level.FINE, "The ledger cannot be used", failure);
        ledgerFailing = true;
        excuses.noteTrouble("this server could not use its disk");
    }

    /** Saves what has changed since the last tick. Call it when the server stops. */
    public void flush() {
        tick(new Conditions(List.of(), Set.of(), Optional.empty()));
    }

    /** No fault will count for a traveller that has been sent so far. The reason is a clause in the past tense. */
    public synchronized void noteTrouble(String reason) {
        excuses.noteTrouble(reason);
    }

    public synchronized void noteFailedPoll(ServerUrl server) {
        excuses.noteFailedPoll(server);
    }

    public synchronized void noteListed(ServerUrl server, Collection<String> tags) {
        for (String tag : tags) {
            recent.find(tag)
                    .filter(traveller -> traveller.outcome() == TravellerOutcome.OUT)
                    .filter(traveller -> traveller.currentLeg().servers().contains(server))
                    .ifPresent(traveller -> recent.put(traveller.with(excuses.now(), Kind.LISTED, server.toString())));
        }
    }

    /** The servers that should be polled soon, because they should list a traveller that they have not listed yet. */
    public synchronized Set<ServerUrl> serversToWatch() {
        Instant now = excuses.now();
        Set<ServerUrl> servers = new HashSet<>();
        for (Traveller traveller : recent.out()) {
            if (traveller.currentLeg().stay().compareTo(TravellerProgram.LONG_STAY) < 0
                    && now.isBefore(traveller.due(traveller.leg()))) {
                traveller.currentLeg().servers().stream()
                        .filter(server -> !traveller.wasListedAt(server))
                        .forEach(servers::add);
            }
        }
        return servers;
    }

    /** Judges a body that was posted to this server. Returns its tag if it is a traveller's, which must not run here. */
    public Optional<String> receive(byte[] body, @Nullable Hop hop, @Nullable String key) {
        String text = new String(body, ISO_8859_1);
        Optional<String> tag = findTag(text);
        if (tag.isEmpty()) {
            return tag;
        }
        // The hop's identity is a secret, so only a hash of it is kept.
        String hopHash = hop == null
                ? ""
                : Integer.toHexString(List.of(hop.journey(), hop.number()).hashCode());
        Optional<LedgerEntry> stored = isKnown(tag.get()) ? Optional.empty() : findInLedger(tag.get());
        synchronized (this) {
            stored.ifPresent(recent::load);
            Homecoming arrival = new Homecoming(excuses.now(), text, hopHash, Optional.empty());
            return tag.filter(found -> take(found, arrival, key));
        }
    }

    private synchronized boolean isKnown(String tag) {
        return tag.equals(homeCheck.tag()) || recent.find(tag).isPresent();
    }

    private Optional<LedgerEntry> findInLedger(String tag) {
        try {
            return ledger.find(tag);
        } catch (IOException failure) {
            noteUnsaved(failure);
            return Optional.empty();
        }
    }

    private boolean take(String tag, Homecoming arrival, @Nullable String key) {
        if (tag.equals(homeCheck.tag())) {
            homeCheck.arrived();
            return true;
        }
        Traveller traveller = recent.find(tag).orElse(null);
        if (traveller == null) {
            return false;
        }
        if (postKey(traveller).equals(key) && arrival.hasSecretOf(traveller)) {
            onPostResult(tag, traveller.leg(), Kind.WITHDRAWN, "that address leads to this server itself");
            return true;
        }
        update(traveller, TravellerJudge.judge(traveller, arrival));
        if (arrival.hasSecretOf(traveller)) {
            homeCheck.travellerCameHome();
            proven.addAll(traveller.currentLeg().servers());
        }
        return arrival.hasSecretOf(traveller);
    }

    /** What keeps travellers from being sent or from coming home, as sentences without their full stops. */
    public synchronized List<String> notices(Conditions conditions) {
        if (conditions.home().isEmpty()) {
            // The port opens a moment after the start.
            return ticksWithoutHome < TICKS_TO_FIND_HOME
                    ? List.of()
                    : List.of("No travellers are sent, because this server does not know its own address. Set"
                            + " public-url to an http address that the class can reach");
        }
        ServerUrl home = conditions.home().get();
        List<ServerUrl> roster = conditions.roster();
        List<String> notices = new ArrayList<>();
        long cutOff =
                roster.stream().filter(server -> !Route.canSend(server, home)).count();
        if (cutOff > 0) {
            notices.add("Servers on other machines (" + cutOff + " of " + roster.size() + ") get no travellers, because"
                    + " they cannot send them home to " + home + ". Set public-url to an address that they can reach");
        }
        homeCheck.notice(home).ifPresent(notices::add);
        if (notices.isEmpty()
                && lostOnOtherMachine
                && proven.stream().allMatch(server -> Route.isLoopback(server.host()))) {
            notices.add("No traveller has come home from another machine. A firewall may keep the class from reaching "
                    + home + ". Until one comes, their losses do not count");
        }
        return notices;
    }
}
