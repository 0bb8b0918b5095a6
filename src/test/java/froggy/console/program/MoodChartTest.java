package froggy.console.program;

import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.seq;
import static froggy.lang.Forms.sleep;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Exp;
import froggy.lang.analysis.Timeline;
import froggy.server.status.Formats;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MoodChartTest {

    @Test
    void givesEachOfAFewMoodsOneColourOfItsOwn() {
        List<String> moods =
                List.of("packing", "sightseeing", "homesick", "glad to be back", "staying home", "packing");
        assertThat(moods.subList(0, 5).stream().map(Formats::hue).distinct()).hasSizeLessThan(5);

        List<String> hues = hues(moods);

        assertThat(hues.subList(0, 5)).doesNotHaveDuplicates();
        assertThat(hues.get(5)).isEqualTo(hues.get(0)).isEqualTo(Formats.hue("packing"));
    }

    @Property(tries = 200, seed = "13")
    void neighboursNeverShareAColour(@ForAll @Size(min = 2, max = 24) List<@IntRange(max = 30) Integer> moods) {
        List<String> hues = hues(moods.stream().map(String::valueOf).toList());

        for (int i = 1; i < hues.size(); i++) {
            assertThat(hues.get(i)).matches("hue-[0-7]").isNotEqualTo(hues.get(i - 1));
        }
    }

    private static List<String> hues(List<String> moods) {
        Exp[] steps = moods.stream().map(mood -> seq(mood(mood), sleep(1))).toArray(Exp[]::new);
        MoodChart chart = new MoodChart(Timeline.of(program("Ada", steps), 0, 24), 0, List.of());
        return chart.timeline().spans().stream().map(chart::hue).toList();
    }
}
