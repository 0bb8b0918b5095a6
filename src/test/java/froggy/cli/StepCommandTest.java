package froggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StepCommandTest {
    private static final String ENDLESS = "(loop 1000000000000000000 (seq))";

    @Test
    void printsEachStep() {
        String source = "(program \"Ada\" \"calm\\e\" (goto \"localhost\" 8055) (sleep 0.5))";

        assertThat(Invocation.withInput(source, "step", "-")).isEqualTo(Invocation.success("""
                Step 0: The program arrives with no expression to run yet: all its work is in the continuation.
                  state  "calm\\u001b" at 0 s on the first server
                  kont   seq-k (goto "localhost" 8055) (sleep 0.5)
                         base-k

                Step 1: The seq-k frame gives its first expression to run next, and keeps the rest.
                  state  "calm\\u001b" at 0 s on the first server
                  next   (goto "localhost" 8055)
                  kont   seq-k (sleep 0.5)  <- changed
                         base-k
                  POST   http://localhost:8055/run.html
                  body   {"name":"Ada","mood":"calm\\u001b","kont":{"ty":"seq-k","args":\
                [[{"ty":"sleep","args":[0.5]}],{"ty":"base-k","args":[]}]}}

                Step 2: goto sends the name, the mood and the continuation to localhost:8055, which carries on.
                  state  "calm\\u001b" at 0 s on localhost:8055
                  kont   seq-k (sleep 0.5)
                         base-k

                Step 3: The seq-k frame gives its last expression to run next, and is popped.
                  state  "calm\\u001b" at 0 s on localhost:8055
                  next   (sleep 0.5)
                  kont   base-k

                Step 4: sleep lets 0.5 s pass, and leaves the continuation as it is.
                  state  "calm\\u001b" at 0.5 s on localhost:8055
                  kont   base-k

                Only base-k is left, so the program ends."""));
    }

    @Test
    void saysWhereItStopsAndStillSucceeds() {
        assertThat(Invocation.withInput(ENDLESS, "step", "--gotos", "-"))
                .isEqualTo(new Invocation(
                        0, "", "Stopped after 10000 steps, with work left. Use --limit N to go further.\n"));
        assertThat(Invocation.withInput(ENDLESS, "step", "--gotos", "--limit", "20000", "-")
                        .err())
                .startsWith("Stopped after 20000 steps");
        assertThat(Invocation.withInput("(sleep 1e30) (goto \"localhost\" 1)", "step", "--gotos", "-"))
                .isEqualTo(new Invocation(0, "", "Stopped after 2 steps: the program never wakes from this sleep.\n"));
    }

    @Test
    void boundsItsOutputWhenBodiesAreLarge() {
        String mood = "(set-mood \"" + "m".repeat(4000) + "\")";
        String source = "(loop 9999 (goto \"localhost\" 1) (loop 0 " + mood.repeat(100) + "))";

        Invocation result = Invocation.withInput(source, "step", "--gotos", "-");

        assertThat(result.out().length()).isBetween(16 << 20, 17 << 20);
        assertThat(result.err()).contains("because they are large");
    }

    @Test
    void refusesABadProgramOrLimit() {
        assertThat(Invocation.withInput("(slep 1)", "step", "-"))
                .isEqualTo(Invocation.failure("stdin:1:2: Unknown form slep; did you mean sleep?"));
        assertThat(Invocation.withInput(ENDLESS, "step", "--limit", "-1", "-").exitCode())
                .isEqualTo(2);
    }
}
