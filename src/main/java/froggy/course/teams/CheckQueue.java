package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.check.CheckProgress;
import froggy.course.check.CheckSettings;
import froggy.course.check.ProbeResult;
import froggy.course.check.Scoring;
import froggy.course.check.Stage;
import froggy.course.roster.Roster;
import froggy.server.store.StoreException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Runs the checks that were asked for, in order: one at a time for each server, and as many in all as the executor
 * has threads. It checks only addresses that are on the roster. Any thread may call it.
 */
public final class CheckQueue implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(CheckQueue.class.getName());

    interface Checker {
        /** The message of its IOException is safe to show a team. */
        void check(ServerUrl server, CheckSettings settings, CheckProgress progress)
                throws IOException, InterruptedException;
    }

    private final Supplier<Roster> roster;
    private final Scoring scoring;
    private final Checker checker;
    private final Executor threads;

    private final List<ServerUrl> waiting = new ArrayList<>();

    /** The servers whose check is running, or has failed. */
    private final Map<ServerUrl, CheckState> started = new HashMap<>();

    CheckQueue(Supplier<Roster> roster, Scoring scoring, Checker checker, Executor threads) {
        this.roster = roster;
        this.scoring = scoring;
        this.checker = checker;
        this.threads = threads;
    }

    /** Does nothing if the team has no server, or its check is already waiting or running. */
    public void add(Team team) {
        team.row().server().ifPresent(server -> add(server, CheckSettings.of(scoring)));
    }

    /** Gives every server the same programs. */
    public void addEveryone() {
        CheckSettings settings = CheckSettings.of(scoring);
        roster.get().servers().forEach(server -> add(server, settings));
    }

    private synchronized void add(ServerUrl server, CheckSettings settings) {
        if (!state(server).isBusy()) {
            waiting.add(server);
            threads.execute(() -> run(server, settings));
        }
    }

    public synchronized CheckState state(ServerUrl server) {
        int place = waiting.indexOf(server);
        return place >= 0 ? new CheckState.Waiting(place) : started.getOrDefault(server, new CheckState.Idle());
    }

    private void run(ServerUrl server, CheckSettings settings) {
        CheckState outcome =
                new CheckState.Failed("Something went wrong on the instructor's server; its log says what");
        try {
            Progress progress = new Progress(server, settings.titles().size());
            if (progress.begin() && roster.get().servers().contains(server)) {
                checker.check(server, settings, progress);
            }
            outcome = new CheckState.Idle();
        } catch (IOException failure) {
            LOG.log(Level.WARNING, "Cannot check " + server + ": " + failure.getMessage());
            outcome = new CheckState.Failed(String.valueOf(failure.getMessage()));
        } catch (StoreException unsaved) {
            outcome = new CheckState.Failed("The instructor's server could not save the result; its log says why");
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            end(server, outcome);
        }
    }

    private synchronized void end(ServerUrl server, CheckState outcome) {
        waiting.remove(server);
        started.put(server, outcome);
    }

    /** Drops the checks that are waiting. Stopping the executor ends the others, which leave no result. */
    @Override
    public synchronized void close() {
        waiting.clear();
    }

    /** Keeps the state of one running check up to date. */
    private final class Progress implements CheckProgress {
        private final ServerUrl server;
        private final int total;
        private final List<ProbeReport> finished = new ArrayList<>();
        private Stage stage = Stage.ROUTES;

        Progress(ServerUrl server, int total) {
            this.server = server;
            this.total = total;
        }

        /** False if the queue was closed. */
        boolean begin() {
            synchronized (CheckQueue.this) {
                publish();
                return waiting.remove(server);
            }
        }

        @Override
        public void stageStarted(Stage next) {
            stage = next;
            publish();
        }

        @Override
        public void probeFinished(ProbeResult result) {
            finished.add(ProbeReport.of(result, ""));
            publish();
        }

        private void publish() {
            synchronized (CheckQueue.this) {
                started.put(server, new CheckState.Running(stage, List.copyOf(finished), total));
            }
        }
    }
}
