package froggy.course.teams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * Gives each row of the roster a key, and finds the row again after the roster is edited. A row keeps its key while it
 * keeps its name, and either its address or its identifying cells. So a link that was mailed still works after a move,
 * and does not open the page of another team that takes over its address. Any thread may call it.
 */
public final class TeamKeys {
    private static final int KEY_BYTES = 16;

    /** A key, and its row as it was last saved. The address is empty if there was no server. */
    record Owner(String key, String name, List<String> identity, String address) {
        static Owner of(String key, Roster.Row row) {
            return new Owner(key, row.name(), row.identity(), addressOf(row));
        }

        boolean hasAddressOf(Roster.Row row) {
            return address.equals(addressOf(row));
        }

        /** A column may have been added or removed since. */
        boolean hasIdentityOf(Roster.Row row) {
            return row.identity().containsAll(identity) || identity.containsAll(row.identity());
        }

        private static String addressOf(Roster.Row row) {
            return row.server().map(ServerUrl::toString).orElse("");
        }
    }

    /** A roster, and a team for each of its rows. */
    public record Listing(Roster roster, List<Team> teams) {}

    /** How to tell which row of one name is an owner's, surest first. */
    private static final List<BiPredicate<Owner, Roster.Row>> MATCHES = List.of(
            (owner, row) -> owner.hasIdentityOf(row) && owner.hasAddressOf(row),
            Owner::hasIdentityOf,
            (owner, row) -> owner.hasAddressOf(row) && row.server().isPresent());

    private final SecureRandom random = new SecureRandom();
    private final Supplier<Roster> roster;
    private final TeamStore store;
    private Roster matchedRoster = Roster.EMPTY;
    private List<Team> teams = List.of();
    private boolean saved = true;

    TeamKeys(Supplier<Roster> roster, TeamStore store) {
        this.roster = roster;
        this.store = store;
    }

    /** No key is given out before it is on disk. */
    public synchronized Listing all() {
        List<Team> all = current();
        if (!saved) {
            store.saveKeys(
                    all.stream().map(team -> Owner.of(team.key(), team.row())).toList());
            saved = true;
        }
        return new Listing(matchedRoster, all);
    }

    /** Empty if the key is unknown, was replaced, or belongs to a row that has left the roster. */
    public synchronized Optional<Team> find(String key) {
        return current().stream()
                .filter(team -> MessageDigest.isEqual(team.key().getBytes(UTF_8), key.getBytes(UTF_8)))
                .findFirst();
    }

    /** Gives the team with this key a new one. Empty if there is no such team. */
    public synchronized Optional<Team> replace(String key) {
        return find(key).map(old -> {
            Team replaced = new Team(newKey(), old.row());
            store.replaceKey(key, replaced.key());
            teams = teams.stream()
                    .map(team -> team.equals(old) ? replaced : team)
                    .toList();
            return replaced;
        });
    }

    private List<Team> current() {
        Roster now = roster.get();
        if (!now.equals(matchedRoster)) {
            teams = match(now.rows(), store.keys());
            matchedRoster = now;
            saved = false;
        }
        return teams;
    }

    private List<Team> match(List<Roster.Row> rows, List<Owner> owners) {
        Map<String, List<Owner>> unmatched = owners.stream().collect(groupingBy(Owner::name));
        Map<Roster.Row, String> keys = new HashMap<>();
        for (BiPredicate<Owner, Roster.Row> match : MATCHES) {
            for (Roster.Row row : rows) {
                List<Owner> candidates = unmatched.getOrDefault(row.name(), new ArrayList<>());
                Optional<Owner> owner = candidates.stream()
                        .filter(candidate -> match.test(candidate, row))
                        .findFirst();
                if (owner.isPresent() && !keys.containsKey(row)) {
                    keys.put(row, owner.get().key());
                    candidates.remove(owner.get());
                }
            }
        }
        return rows.stream()
                .map(row -> new Team(keys.computeIfAbsent(row, unknown -> newKey()), row))
                .toList();
    }

    private String newKey() {
        byte[] bytes = new byte[KEY_BYTES];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
